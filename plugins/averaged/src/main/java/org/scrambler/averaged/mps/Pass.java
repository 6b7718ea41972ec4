package org.scrambler.averaged.mps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * The series in one metric at one cutoff, as far as it has been asked for.
 *
 * <p>The ket and the bra meet in the middle. A bra starts from the last layer, so there is one for
 * each layer of the schedule's period. A round measures one period's results on the chains as they
 * are, while other threads make the next round's. A bra that is not local stays as it is.
 */
final class Pass {
  /**
   * The share of the layers that the ket takes. At one half, both chains would reach the far end
   * just where they meet, and there rounding costs the most.
   */
  private static final double KET_SHARE = 0.6;

  final Setting setting;
  private final ReplicaModel model;
  private final Frame ketFrame;
  private final Frame braFrame;
  private final Overlap overlap;
  private final boolean meets;
  private final int period;
  private final Optional<Mps> normalizingBra;
  private final List<Sample> samples = new ArrayList<>();

  /** The bras, by the number of layers modulo the period, and then the ket. */
  private List<Mps> chains = new ArrayList<>();

  private int round;
  private Cost cost = Cost.NOTHING;

  Pass(ReplicaModel model, Setting setting) {
    this.model = model;
    this.setting = setting;
    ProductState bra = ProductState.of(model.bra(), model.covacua());
    meets = bra.isLocal() && model.normalizingBra().isEmpty();
    period = meets ? model.schedule().period().size() : 1;
    ketFrame = Frame.ofKet(model, setting.metric());
    braFrame = Frame.ofBra(model, meets ? setting.metric() : new Metric(1, Placement.WIDEST));
    overlap = new Overlap(braFrame, ketFrame);
    normalizingBra =
        model.normalizingBra().map(sites -> ProductState.of(sites, model.covacua()).in(braFrame));
    chains.addAll(
        Collections.nCopies(period, meets ? Evolution.start(braFrame, bra) : bra.in(braFrame)));
    chains.add(Evolution.start(ketFrame, ProductState.of(model.ket(), model.vacua())));
  }

  /** Returns the results so far; entry n is that after n layers. */
  List<Sample> samples() {
    return samples;
  }

  /** Forgets the states, and keeps the results. */
  void release() {
    chains = List.of();
  }

  boolean canGoOn() {
    return !chains.isEmpty();
  }

  /** Returns the next round on the way to that many results, of which this has fewer. */
  Round next(int results, Runnable poll) {
    return new Round(results, poll);
  }

  /** Jobs that may run at once, and leave the pass as it is until they are committed. */
  final class Round {
    final List<Runnable> evolutions = new ArrayList<>();
    final List<Runnable> measurements = new ArrayList<>();
    private final Mps[] evolved = chains.toArray(Mps[]::new);
    private final Cost[] costs = new Cost[period + 1];
    private final Sample[] measured = new Sample[round * period + 1 - samples.size()];
    private final boolean advances;

    private Round(int results, Runnable poll) {
      Arrays.fill(costs, Cost.NOTHING);
      advances = round * period + 1 < results;
      for (int chain = period; advances && chain >= (meets ? 0 : period); chain--) {
        int which = chain;
        evolutions.add(() -> evolve(which, poll));
      }
      for (int i = 0; i < measured.length; i++) {
        int which = i;
        measurements.add(() -> measured[which] = measure(samples.size() + which));
      }
    }

    void commit() {
      samples.addAll(List.of(measured));
      chains = List.of(evolved);
      cost = Stream.of(costs).reduce(cost, Cost::plus);
      round += advances ? 1 : 0;
    }

    private void evolve(int chain, Runnable poll) {
      Truncation truncation = new Truncation(setting.cutoff(), setting.maxBond());
      Evolution evolution = new Evolution(chain == period ? ketFrame : braFrame, truncation, poll);
      for (int depth = depth(chain, round); depth < depth(chain, round + 1); depth++) {
        int layer = chain == period ? depth : Math.floorMod(chain - 1 - depth, period);
        List<Bond> bonds = new ArrayList<>(model.schedule().layer(layer).bonds());
        if (chain < period) {
          Collections.reverse(bonds);
        }
        evolved[chain] = evolution.apply(evolved[chain], bonds);
      }
      costs[chain] = truncation.cost();
    }
  }

  /** Returns the layers that a chain has had in a round. */
  private int depth(int chain, int inRound) {
    if (inRound == 0) {
      return 0;
    }
    int ket = (int) ((inRound - 1.0) * period * (meets ? KET_SHARE : 1)) + 1;
    return chain == period ? ket : inRound * period - Math.floorMod(-chain, period) - ket;
  }

  private Sample measure(int layers) {
    Mps ket = chains.get(period);
    Overlap.Sum sum = overlap.of(chains.get(layers % period), ket);
    Overlap.Sum none = new Overlap.Sum(Scaled.ZERO, Scaled.ZERO);
    return new Sample(sum, normalizingBra.map(bra -> overlap.of(bra, ket)).orElse(none), cost);
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(round);
    cost.save(out);
    out.writeInt(samples.size());
    for (Sample sample : samples) {
      sample.save(out);
    }
    out.writeInt(chains.size());
    for (Mps chain : chains) {
      chain.save(out);
    }
  }

  /** Puts a new pass into the state that one with the same setting has saved. */
  void load(DataInput in) throws IOException {
    round = in.readInt();
    cost = Cost.load(in);
    for (int count = in.readInt(); count > 0; count--) {
      samples.add(Sample.load(in));
    }
    chains = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      chains.add(Mps.load(in, ketFrame));
    }
  }
}
