package org.scrambler.averaged.mps.evolution;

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
import org.scrambler.averaged.mps.state.BoundaryState;
import org.scrambler.averaged.mps.state.Coordinates;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.averaged.mps.state.Mps;

/**
 * The series in one metric at one cutoff, as far as it has been asked for.
 *
 * <p>The ket and the bra meet in the middle. A bra starts from the last layer, so there is one for
 * each layer of the schedule's period. A round measures one period's results on the chains as they
 * are, while other threads make the next round's. A bra that is not local stays as it is.
 */
public final class TruncatedRun {
  public final Accuracy accuracy;
  private final ReplicaModel model;
  private final Coordinates ketCoordinates;
  private final Coordinates braCoordinates;
  private final Overlap overlap;
  private final boolean meets;
  private final int period;
  private final double ketShare;
  private final Optional<Mps> normalizingBra;
  private final List<RunPoint> points = new ArrayList<>();

  /** The bras, by the number of layers modulo the period, and then the ket. */
  private List<Mps> chains = new ArrayList<>();

  private int round;
  private TruncationCost cost = TruncationCost.NOTHING;

  /**
   * Starts a run.
   *
   * @param ketShare the share of the layers that the ket takes, if it meets a bra
   */
  public TruncatedRun(ReplicaModel model, Accuracy accuracy, double ketShare) {
    this.ketShare = ketShare;
    this.model = model;
    this.accuracy = accuracy;
    BoundaryState bra = BoundaryState.of(model.bra(), model.covacua());
    meets = bra.isLocal() && model.normalizingBra().isEmpty();
    period = meets ? model.schedule().period().size() : 1;
    ketCoordinates = Coordinates.ofKet(model, accuracy.metric(), accuracy.nudge());
    braCoordinates =
        Coordinates.ofBra(
            model, meets ? accuracy.metric() : new Metric(1, Metric.NO_LIFT), accuracy.nudge());
    overlap = new Overlap(braCoordinates, ketCoordinates);
    normalizingBra =
        model
            .normalizingBra()
            .map(sites -> BoundaryState.of(sites, model.covacua()).in(braCoordinates));
    chains.addAll(
        Collections.nCopies(
            period, meets ? Propagator.start(braCoordinates, bra) : bra.in(braCoordinates)));
    chains.add(Propagator.start(ketCoordinates, BoundaryState.of(model.ket(), model.vacua())));
  }

  /** Returns the results so far; entry n is that after n layers. */
  public List<RunPoint> points() {
    return points;
  }

  /** Forgets the states, and keeps the results. */
  public void release() {
    chains = List.of();
  }

  public boolean canGoOn() {
    return !chains.isEmpty();
  }

  /** Returns the next round on the way to that many results, of which this has fewer. */
  public Round next(int results, Runnable poll) {
    return new Round(results, poll);
  }

  /** Jobs that may run at once, and leave the run as it is until they are committed. */
  public final class Round {
    public final List<Runnable> evolutions = new ArrayList<>();
    public final List<Runnable> measurements = new ArrayList<>();
    private final Mps[] evolved = chains.toArray(Mps[]::new);
    private final TruncationCost[] costs = new TruncationCost[period + 1];
    private final RunPoint[] measured = new RunPoint[round * period + 1 - points.size()];
    private final boolean advances;

    private Round(int results, Runnable poll) {
      Arrays.fill(costs, TruncationCost.NOTHING);
      advances = round * period + 1 < results;
      for (int chain = period; advances && chain >= (meets ? 0 : period); chain--) {
        int which = chain;
        evolutions.add(() -> evolve(which, poll));
      }
      for (int i = 0; i < measured.length; i++) {
        int which = i;
        measurements.add(() -> measured[which] = measure(points.size() + which));
      }
    }

    public void commit() {
      points.addAll(List.of(measured));
      chains = List.of(evolved);
      cost = Stream.of(costs).reduce(cost, TruncationCost::plus);
      round += advances ? 1 : 0;
    }

    private void evolve(int chain, Runnable poll) {
      Truncation truncation = new Truncation(accuracy.cutoff(), accuracy.maxBond());
      Propagator evolution =
          new Propagator(chain == period ? ketCoordinates : braCoordinates, truncation, poll);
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
    int ket = (int) ((inRound - 1.0) * period * (meets ? ketShare : 1)) + 1;
    return chain == period ? ket : inRound * period - Math.floorMod(-chain, period) - ket;
  }

  private RunPoint measure(int layers) {
    Mps ket = chains.get(period);
    Mps bra = chains.get(layers % period);
    Overlap.Sum none = new Overlap.Sum(Scaled.ZERO, Scaled.ZERO);
    return new RunPoint(
        overlap.of(bra, ket),
        normalizingBra.map(other -> overlap.of(other, ket)).orElse(none),
        accuracy.metric().diagonal() ? overlap.peak(bra, ket) : Scaled.ZERO,
        cost);
  }

  public void save(DataOutput out) throws IOException {
    out.writeInt(round);
    cost.save(out);
    out.writeInt(points.size());
    for (RunPoint point : points) {
      point.save(out);
    }
    out.writeInt(chains.size());
    for (Mps chain : chains) {
      chain.save(out);
    }
  }

  /** Puts a new run into the state that one with the same accuracy has saved. */
  public void load(DataInput in) throws IOException {
    round = in.readInt();
    cost = TruncationCost.load(in);
    for (int count = in.readInt(); count > 0; count--) {
      points.add(RunPoint.load(in));
    }
    chains = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      chains.add(Mps.load(in, ketCoordinates));
    }
  }
}
