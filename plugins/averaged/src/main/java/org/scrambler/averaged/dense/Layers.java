package org.scrambler.averaged.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.stationary.Vacua;
import org.scrambler.numerics.tensor.PairMatrix;
import org.scrambler.numerics.tensor.SiteTensor;
import org.scrambler.numerics.tensor.Sweep;

/** A model's layers, as sweeps over the vector of all coefficients. */
public final class Layers {
  private final ReplicaModel model;
  private final PairMatrix gate;
  private final Map<Integer, Sweep> forward = new HashMap<>();
  private final Map<Integer, Sweep> backward = new HashMap<>();

  /** Plans nothing until a layer is used. */
  public Layers(ReplicaModel model) {
    this(model, model.gate());
  }

  Layers(ReplicaModel model, double[][] gate) {
    this.model = model;
    this.gate = new PairMatrix(gate);
  }

  /** Returns a rough estimate of the seconds that one core takes for the first layers. */
  public static double seconds(ReplicaModel model, int layers) {
    return secondsAfterEach(model, layers)[layers];
  }

  static double[] secondsAfterEach(ReplicaModel model, int layers) {
    int d = model.dimension();
    // A larger matrix is applied without its zeros.
    double products =
        d == 2
            ? 4
            : 1
                + Stream.of(model.gate())
                        .flatMapToDouble(DoubleStream::of)
                        .filter(x -> x != 0)
                        .count()
                    / (double) (d * d);
    double[] total = new double[layers + 1];
    int reach = reachOfKet(model);
    for (int n = 0; n < layers; n++) {
      List<Sweep.Pair> pairs = new ArrayList<>();
      reach = grow(model, n, reach, pairs);
      // Nanoseconds for each coefficient: the gates' products, then the overlaps.
      double cost =
          pairs.size() * (0.03 + 0.07 * Math.max(products, Math.min(d * d, 10)))
              + 0.5 * (1 + model.vacua().size());
      total[n + 1] = total[n] + 1e-9 * cost * Math.pow(d, reach);
    }
    return total;
  }

  /** Returns whether the gate leaves two sites in state 0 exactly as they are. */
  public static boolean keepsStateZero(ReplicaModel model) {
    double[][] gate = model.gate();
    return IntStream.range(0, gate.length).allMatch(z -> gate[z][0] == (z == 0 ? 1 : 0));
  }

  /** Returns how many sites, from 0 on, hold more than a state 0 that the gates keep. */
  static int reachOfKet(ReplicaModel model) {
    // Taking the sectors out of the ket reaches every site.
    boolean kept = keepsStateZero(model) && model.sectors().isEmpty();
    int reach = model.sites();
    while (kept && reach > 1 && Vacua.basisState(model.ket().get(reach - 1)).orElse(-1) == 0) {
      reach--;
    }
    return reach;
  }

  /** Collects a layer's gates that touch the light cone, and returns the cone's new reach. */
  private static int grow(ReplicaModel model, int index, int reach, List<Sweep.Pair> pairs) {
    int wider = reach;
    for (Bond bond : model.schedule().layer(index).bonds()) {
      if (Math.min(bond.first(), bond.second()) < wider) {
        wider = Math.max(wider, Math.max(bond.first(), bond.second()) + 1);
        pairs.add(new Sweep.Pair(bond.first(), bond.second()));
      }
    }
    return wider;
  }

  /**
   * Applies a layer to a chain's first sites, the rest being in state 0, and returns the view of
   * the sites that it has reached.
   */
  public SiteTensor forward(int index, SiteTensor tensor, int threads) {
    List<Sweep.Pair> pairs = new ArrayList<>();
    SiteTensor wider = tensor.firstSites(grow(model, index, tensor.sites(), pairs));
    Supplier<Sweep> plan = () -> new Sweep(gate, wider.sites(), pairs);
    Sweep sweep =
        tensor.sites() < model.sites()
            ? plan.get()
            : forward.computeIfAbsent(phase(index), phase -> plan.get());
    sweep.apply(wider, threads);
    return wider;
  }

  /** Applies a layer's transpose to the weights of a covector on the whole chain. */
  public void backward(int index, SiteTensor tensor, int threads) {
    backward
        .computeIfAbsent(
            phase(index),
            phase -> {
              List<Sweep.Pair> pairs = new ArrayList<>();
              grow(model, phase, model.sites(), pairs);
              Collections.reverse(pairs);
              return new Sweep(gate.transposed(), model.sites(), pairs);
            })
        .apply(tensor, threads);
  }

  private int phase(int index) {
    return index % model.schedule().period().size();
  }
}
