package org.scrambler.averaged.plain.ladder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scrambler.api.Bond;
import org.scrambler.averaged.plain.state.PlainEvolution;
import org.scrambler.averaged.plain.state.PlainMps;
import org.scrambler.numerics.Parallel;

/**
 * One evolution, at one cutoff and in one metric. What it gives after a number of layers depends on
 * nothing else: not on the threads, nor on how far it will go.
 */
final class PlainRun {
  private final PlainModel model;
  private final PlainAccuracy accuracy;
  private final SnapshotReader reader;

  /** The ket; then, if they meet in the middle, a bra for each layer of the period to end on. */
  private final List<PlainEvolution> chains = new ArrayList<>();

  private final List<PlainEvolution.Workbench> workbenches = new ArrayList<>();
  private final List<Snapshot> snapshots = new ArrayList<>();

  PlainRun(PlainModel model, PlainAccuracy accuracy) {
    this.model = model;
    this.accuracy = accuracy;
    CoordinateChange metric = model.ket.metric(accuracy.widths());
    CoordinateChange opposite =
        model.movingBra.map(side -> side.metric(accuracy.widths())).orElse(metric);
    chains.add(model.ket.start(metric));
    model.movingBra.ifPresent(
        side -> model.schedule.period().forEach(layer -> chains.add(side.start(opposite))));
    reader = new SnapshotReader(model, metric, opposite);
  }

  PlainAccuracy accuracy() {
    return accuracy;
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
      workbenches.add(chains.get(chain).workbench(accuracy.cutoff(), accuracy.maxBond(), each));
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
    return chains.size() == 1
        ? reader.of(ket)
        : reader.of(chains.get(braChain(layers)).state(), ket);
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

  /** Takes a new run to where a saved one was. */
  void load(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      snapshots.add(Snapshot.load(in, model.columns()));
    }
    for (PlainEvolution chain : chains) {
      chain.load(in);
    }
  }
}
