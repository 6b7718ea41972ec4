package org.scrambler.api;

import java.util.ArrayList;
import java.util.List;

/** The operators on a site's replicas that commute with the dressing of a charge. */
final class NeutralStates {
  private NeutralStates() {}

  /**
   * One of an orthonormal basis of a site's operators.
   *
   * @param change by how much it raises the charge
   * @param adjoint the index of its adjoint in that basis
   */
  private record Unit(String label, ComplexMatrix matrix, int change, int adjoint) {}

  /** See {@link Charge#basis}. */
  static SiteBasis of(Charge charge, int order) {
    requireLow(order);
    List<Unit> units = units(charge);
    int n = units.size();
    List<SiteBasis.State> states = new ArrayList<>();
    for (int index = 0; index < (order == 1 ? n : n * n); index++) {
      List<Unit> factors =
          order == 1
              ? List.of(units.get(index))
              : List.of(units.get(index / n), units.get(index % n));
      int adjoint = factors.stream().mapToInt(Unit::adjoint).reduce(0, (sum, a) -> sum * n + a);
      if (adjoint >= index && charge.sector(factors.stream().mapToInt(Unit::change).sum()) == 0) {
        addHermitian(states, factors, adjoint == index);
      }
    }
    return new SiteBasis(states, ReplicaOperator.permutations(charge.levels().size(), order));
  }

  static void requireLow(int order) {
    if (order > 2) {
      throw new Refusal(
          "observable.order",
          "with a symmetry the order must be 1 or 2, got "
              + order
              + "; lower it, or leave the symmetry out and run the gates as they are, with"
              + " dynamics = floquet, or dynamics = sampled and dressing = none");
    }
  }

  private static void addHermitian(
      List<SiteBasis.State> states, List<Unit> factors, boolean isHermitian) {
    String label = String.join(",", factors.stream().map(Unit::label).toList());
    ReplicaOperator product = ReplicaOperator.product(factors.stream().map(Unit::matrix).toList());
    if (isHermitian) {
      states.add(state(label, product, states.isEmpty()));
      return;
    }
    ReplicaOperator adjoint =
        ReplicaOperator.product(factors.stream().map(unit -> unit.matrix().adjoint()).toList());
    double half = Math.sqrt(0.5);
    states.add(state("Re " + label, product.plus(adjoint).times(half), false));
    states.add(
        state("Im " + label, product.plus(adjoint.times(-1)).times(new Complex(0, half)), false));
  }

  private static SiteBasis.State state(String label, ReplicaOperator operator, boolean isEmpty) {
    return new SiteBasis.State(
        "[" + label + "]", isEmpty ? "empty" : "occupied", operator, isEmpty ? 1 : -1);
  }

  /**
   * The identity, the traceless diagonal matrices of Gell-Mann, and then each ∣a⟩⟨b∣ and ∣b⟩⟨a∣.
   */
  private static List<Unit> units(Charge charge) {
    int q = charge.levels().size();
    List<Unit> units = new ArrayList<>();
    units.add(new Unit("1", ComplexMatrix.identity(q).times(1 / Math.sqrt(q)), 0, 0));
    for (int level = 1; level < q; level++) {
      units.add(new Unit(q == 2 ? "Z" : "Z" + level, traceless(q, level), 0, level));
    }
    for (int a = 0; a < q; a++) {
      for (int b = a + 1; b < q; b++) {
        int change = charge.levels().get(a) - charge.levels().get(b);
        int at = a * q + b;
        ComplexMatrix unit =
            ComplexMatrix.of(q, (row, column) -> Complex.of(row * q + column == at ? 1 : 0));
        units.add(new Unit(a + "" + b, unit, change, units.size() + 1));
        units.add(new Unit(b + "" + a, unit.adjoint(), -change, units.size() - 1));
      }
    }
    return units;
  }

  private static ComplexMatrix traceless(int q, int level) {
    double scale = 1 / Math.sqrt(level * (level + 1.0));
    return ComplexMatrix.of(
        q,
        (row, column) ->
            Complex.of(row != column || row > level ? 0 : row < level ? scale : -level * scale));
  }
}
