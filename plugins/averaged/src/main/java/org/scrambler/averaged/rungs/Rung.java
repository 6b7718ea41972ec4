package org.scrambler.averaged.rungs;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Bond;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.plain.Contractions;
import org.scrambler.averaged.plain.PlainEvolution;
import org.scrambler.averaged.plain.PlainMps;
import org.scrambler.numerics.Parallel;

/**
 * One evolution, at one cutoff and in one metric. What it gives after a number of layers depends on
 * nothing else: not on the threads, nor on how far it will go.
 */
final class Rung {
  private final ChainModel model;
  private final Fineness fineness;
  private final List<SiteVector> bra;
  private final Optional<List<SiteVector>> probes;
  private final Optional<List<SiteVector>> normalizingBra;
  private final double[][] across;

  /** The ket; then, if they meet in the middle, a bra for each layer of the period to end on. */
  private final List<PlainEvolution> chains = new ArrayList<>();

  private final List<PlainEvolution.Workbench> workbenches = new ArrayList<>();
  private final List<Snapshot> snapshots = new ArrayList<>();

  /** The size for each unit of the norms. */
  private final Scaled unit;

  /** The overlap with the bra without a probe, if the gates keep it and it is not zero. */
  private final Optional<Scaled> total;

  Rung(ChainModel model, Fineness fineness) {
    this.model = model;
    this.fineness = fineness;
    SiteMap metric = model.ket.metric(fineness.widths());
    SiteMap opposite = model.movingBra.map(side -> side.metric(fineness.widths())).orElse(metric);
    bra = metric.covectors(model.bra);
    probes = model.probes.map(metric::covectors);
    normalizingBra = model.normalizingBra.map(metric::covectors);
    across = metric.form(opposite, SiteMap.identity(model.dimension()));
    chains.add(model.ket.start(metric));
    model.movingBra.ifPresent(
        side -> model.schedule.period().forEach(layer -> chains.add(side.start(opposite))));
    PlainMps ket = chains.get(0).state();
    Scaled norms = chains.size() == 1 ? ket.norm() : ket.norm().times(chains.get(1).state().norm());
    Scaled size = model.initialSize();
    unit = norms.signum() == 0 ? Scaled.ZERO : size.dividedBy(norms);
    total =
        Optional.of(Contractions.withProduct(bra, ket))
            .filter(sum -> model.isBraStationary() && Math.abs(Snapshot.share(sum, size)) > 0.01);
  }

  Fineness fineness() {
    return fineness;
  }

  /** Returns the number of snapshots, which are those after 0, 1, … layers. */
  int results() {
    return snapshots.size();
  }

  Snapshot snapshot(int layers) {
    return snapshots.get(layers);
  }

  /** Adds the snapshots of one period, or fewer if there would be more than the limit in all. */
  void advance(int limit, int threads) {
    int first = snapshots.size();
    int count = Math.min(limit - first, model.schedule.period().size());
    for (int chain = workbenches.size(); chain < chains.size(); chain++) {
      int each = (threads + chains.size() - 1) / chains.size();
      workbenches.add(chains.get(chain).workbench(fineness.cutoff(), fineness.maxBond(), each));
    }
    PlainMps[] kets = new PlainMps[count];
    Parallel.forEach(
        threads,
        chains.size() == 1 ? 1 : 1 + count,
        job -> {
          for (int i = 0; job == 0 && i < count; i++) {
            kets[i] = evolveKet(first + i);
          }
          if (job > 0) {
            evolveBra(first + job - 1);
          }
        });
    Snapshot[] more = new Snapshot[count];
    Parallel.forEach(threads, count, i -> more[i] = read(kets[i], first + i));
    Collections.addAll(snapshots, more);
  }

  /** Frees the work space until the next layer. */
  void rest() {
    workbenches.clear();
  }

  /** Returns how many of the layers the bra takes; less than half if there are several bras. */
  private int braLayers(int layers) {
    return chains.size() == 1 ? 0 : chains.size() == 2 ? layers / 2 : (int) (layers * 9L / 20);
  }

  private int braChain(int layers) {
    return 1 + layers % model.schedule.period().size();
  }

  private PlainMps evolveKet(int layers) {
    PlainEvolution ket = chains.get(0);
    while (ket.layers() < layers - braLayers(layers)) {
      ket.apply(model.schedule.layer(ket.layers()).bonds(), workbenches.get(0));
    }
    return ket.state().copy();
  }

  private void evolveBra(int layers) {
    PlainEvolution chain = chains.get(braChain(layers));
    while (chain.layers() < braLayers(layers)) {
      List<Bond> bonds = new ArrayList<>(model.schedule.layer(layers - 1 - chain.layers()).bonds());
      Collections.reverse(bonds);
      chain.apply(bonds, workbenches.get(braChain(layers)));
    }
  }

  private Snapshot read(PlainMps ket, int layers) {
    Scaled size = unit.times(ket.norm());
    if (chains.size() > 1) {
      PlainMps other = chains.get(braChain(layers)).state();
      Scaled both = size.times(other.norm());
      return new Snapshot(
          both,
          new double[] {Snapshot.share(Contractions.between(other, across, ket), both)},
          Math.max(ket.loss(), other.loss()),
          Math.max(ket.bond(), other.bond()));
    }
    double[] values = new double[columns(model)];
    if (probes.isPresent()) {
      Scaled[] probed = Contractions.withEachProbe(bra, probes.get(), ket);
      // Cuts let the weights of all strings drift from their total, which is known.
      double drift =
          total.map(sum -> Snapshot.share(Contractions.withProduct(bra, ket), sum)).orElse(1.0);
      for (int site = 0; site < probed.length; site++) {
        values[site] =
            Snapshot.share(probed[model.position(site)], size) / (drift > 0.5 ? drift : 1);
      }
    } else {
      values[0] = Snapshot.share(Contractions.withProduct(bra, ket), size);
    }
    normalizingBra.ifPresent(
        sites ->
            values[values.length - 1] = Snapshot.share(Contractions.withProduct(sites, ket), size));
    return new Snapshot(size, values, ket.loss(), ket.bond());
  }

  /** Returns the number of values in a snapshot. */
  static int columns(ChainModel model) {
    return (model.probes.isPresent() ? model.sites() : 1)
        + (model.normalizingBra.isPresent() ? 1 : 0);
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(snapshots.size());
    for (Snapshot snapshot : snapshots) {
      snapshot.save(out);
    }
    for (PlainEvolution chain : chains) {
      chain.save(out);
    }
  }

  /** Takes a new rung to where a saved one was. */
  void load(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      snapshots.add(Snapshot.load(in, columns(model)));
    }
    for (PlainEvolution chain : chains) {
      chain.load(in);
    }
  }
}
