package org.scrambler.averaged.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Charge;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;

/** Finds the experiments whose value a conserved charge keeps the same at all times. */
public final class Standstill {
  /** A number below this share of its like is rounding. */
  private static final double NONE = 1e-12;

  private Standstill() {}

  /** Returns whether every gate, with its noise, leaves the bra as it is. */
  public static boolean keepsBra(ReplicaModel model) {
    return model.schedule().period().stream()
        .flatMap(layer -> layer.bonds().stream())
        .map(bond -> List.of(model.bra().get(bond.first()), model.bra().get(bond.second())))
        .distinct()
        .allMatch(pair -> keeps(model.gate(), pair.get(0), pair.get(1)));
  }

  private static boolean keeps(double[][] gate, SiteVector first, SiteVector second) {
    int d = first.real().length;
    List<Complex> pair =
        IntStream.range(0, d * d).mapToObj(z -> first.at(z / d).times(second.at(z % d))).toList();
    double size = pair.stream().mapToDouble(Complex::abs).max().orElseThrow();
    for (int old = 0; old < d * d; old++) {
      Complex change = pair.get(old).times(-1);
      for (int now = 0; now < d * d; now++) {
        change = change.plus(pair.get(now).times(gate[now][old]));
      }
      if (change.abs() > NONE * size) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether one factor of the ket and the bra changes the first replica's charge, and no
   * other can undo that. The value is then zero.
   */
  public static boolean breaksCharge(ReplicaModel model, Charge charge) {
    List<SiteVector> changing =
        Stream.concat(model.ket().stream(), model.bra().stream())
            .filter(factor -> hasPart(model, charge, factor, false))
            .limit(2)
            .toList();
    return changing.size() == 1 && !hasPart(model, charge, changing.get(0), true);
  }

  /**
   * Returns whether a factor holds a state that can keep that charge, or one that can change it.
   */
  private static boolean hasPart(
      ReplicaModel model, Charge charge, SiteVector factor, boolean isKeeping) {
    return IntStream.range(0, model.dimension())
        .filter(z -> factor.at(z).abs() != 0)
        .anyMatch(z -> hasEntry(model.states().get(z).matrix(), charge, isKeeping));
  }

  private static boolean hasEntry(ComplexMatrix state, Charge charge, boolean isKeeping) {
    int others = state.size() / charge.levels().size();
    for (int row = 0; row < state.size(); row++) {
      for (int column = 0; column < state.size(); column++) {
        int from = charge.sector(charge.levels().get(row / others));
        int to = charge.sector(charge.levels().get(column / others));
        if ((from == to) == isKeeping && state.get(row, column).abs() > NONE) {
          return true;
        }
      }
    }
    return false;
  }
}
