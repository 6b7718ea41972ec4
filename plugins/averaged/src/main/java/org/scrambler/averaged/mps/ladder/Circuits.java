package org.scrambler.averaged.mps.ladder;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.averaged.model.ReplicaModel;

/** What the shape of a circuit means for its runs. */
public final class Circuits {
  private Circuits() {}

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

  /** Returns whether the layers take a signal to the far end and back, or once around a ring. */
  static boolean outlastFirstStage(ReplicaModel model, int layers) {
    List<Layer> period = model.schedule().period();
    double gates = period.stream().mapToInt(layer -> layer.bonds().size()).average().orElse(0);
    double sites = model.sites();
    return gates * layers > sites * (isRing(model.schedule()) ? sites / 2 : sites - 1);
  }
}
