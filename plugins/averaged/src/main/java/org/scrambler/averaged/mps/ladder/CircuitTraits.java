package org.scrambler.averaged.mps.ladder;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.state.BoundaryState;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.averaged.mps.state.SiteVectors;

/** What the shape of a circuit means for its runs. */
public final class CircuitTraits {
  private CircuitTraits() {}

  /** Returns whether some gate acts on sites that are not neighbours in the chain. */
  public static boolean isRing(Schedule schedule) {
    return schedule.period().stream()
        .flatMap(layer -> layer.bonds().stream())
        .anyMatch(gate -> distance(gate) > 1);
  }

  /** Returns how far apart a gate's sites lie in the chain. */
  public static int distance(Bond gate) {
    return Math.abs(gate.first() - gate.second());
  }

  /** Returns whether it is an OTOC of order 2 with noise, whose short and long strings compete. */
  static boolean isNoisyOtoc(ReplicaModel model) {
    return model.vacua().size() == 1
        && model.dimension() == 2
        && model.normalizingBra().isPresent();
  }

  /** Returns the least length that a gate and its noise leave of one excited site. */
  static double survival(ReplicaModel model) {
    return IntStream.range(1, model.dimension())
        .mapToDouble(old -> Stream.of(model.gate()).mapToDouble(row -> row[old] * row[old]).sum())
        .map(Math::sqrt)
        .min()
        .orElse(1);
  }

  /** Returns whether it is a two-point function in Pauli strings: its bra is the one covacuum. */
  static boolean isTwoPoint(ReplicaModel model) {
    return model.vacua().size() == 1
        && SiteVectors.parallel(Metric.usual(model.bra()), model.covacua().get(0));
  }

  /**
   * Returns whether a small value of a two-point function may come from strings that every cutoff
   * drops: those that are rare, that noise has damped, or that lie across the two ends of a ring.
   */
  static boolean hidesStrings(ReplicaModel model) {
    return isTwoPoint(model) && (isRing(model.schedule()) || hasRareStrings(model));
  }

  /** Returns whether the gate is dual unitary, and a zero is not merely a weight that was cut. */
  static boolean vanishesOffRays(ReplicaModel model) {
    return model.chances().filter(chances -> chances.stay() == 0).isPresent()
        && !hasRareStrings(model);
  }

  private static boolean hasRareStrings(ReplicaModel model) {
    return survival(model) < Policy.STRONG_NOISE
        || model
            .chances()
            .filter(chances -> chances.spread() > 0 && chances.spread() < Policy.RARE_SPREADING)
            .isPresent();
  }

  /** Returns the layers after which the ket's light cone has met the bra, or else {@code most}. */
  static int contact(ReplicaModel model, int most) {
    BoundaryState ket = BoundaryState.of(model.ket(), model.vacua());
    BoundaryState bra = BoundaryState.of(model.bra(), model.covacua());
    BitSet cone = new BitSet();
    cone.set(ket.first(), ket.last() + 1);
    int layers = 0;
    for (; layers < most && cone.get(bra.first(), bra.last() + 1).isEmpty(); layers++) {
      for (Bond gate : model.schedule().layer(layers).bonds()) {
        if (cone.get(gate.first()) || cone.get(gate.second())) {
          cone.set(gate.first());
          cone.set(gate.second());
        }
      }
    }
    return layers;
  }

  /** Returns whether the layers take a signal to the far end and back, or once around a ring. */
  static boolean outlastFirstStage(ReplicaModel model, int layers) {
    List<Layer> period = model.schedule().period();
    double gates = period.stream().mapToInt(layer -> layer.bonds().size()).average().orElse(0);
    double sites = model.sites();
    return gates * layers > sites * (isRing(model.schedule()) ? sites / 2 : sites - 1);
  }
}
