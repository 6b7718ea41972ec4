package org.scrambler.observables;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Option;
import org.scrambler.api.ReplicaOperator;

/** The operators on one site, and on its replicas, that the observables are made of. */
final class SiteOperators {
  static final Option<Integer> SOURCE = Option.site("source", "the site of V", 0).withDefault(0);
  static final Option<String> V = axis("v", "V");
  static final Option<Integer> PROBE = Option.site("probe", "the site of W", 0).withDefault(1);
  static final Option<String> W = axis("w", "W");

  private SiteOperators() {}

  static Option<String> axis(String name, String symbol) {
    return Option.choice(name, "the Pauli matrix " + symbol, "x", "y", "z").withDefault("z");
  }

  static Option<Integer> order(String help) {
    return Option.integer("order", help, 2, 32).withDefault(2);
  }

  /** Returns the spin along an axis, scaled to Tr V² = q: for a qubit, the Pauli matrix. */
  static ComplexMatrix spin(String axis, int q) {
    double scale = Math.sqrt(3.0 / (q * q - 1));
    return ComplexMatrix.of(
        q,
        (row, column) -> {
          int upper = Math.max(row, column);
          double ladder = Math.abs(row - column) == 1 ? scale * Math.sqrt(upper * (q - upper)) : 0;
          return switch (axis) {
            case "x" -> Complex.of(ladder);
            case "y" -> new Complex(0, ladder == 0 ? 0 : ladder * (row - column));
            default -> Complex.of(row == column ? scale * (q - 1 - 2 * row) : 0);
          };
        });
  }

  /** Returns A^⊗k. */
  static ReplicaOperator replicated(ComplexMatrix operator, int order) {
    return ReplicaOperator.product(Collections.nCopies(order, operator));
  }

  /** Returns A^⊗k times the cyclic permutation, which turns a tensor product into a product. */
  static ReplicaOperator cycled(ComplexMatrix operator, int order) {
    return cycled(operator, operator, order);
  }

  /** Returns the same with another operator on the first replica. */
  static ReplicaOperator cycled(ComplexMatrix first, ComplexMatrix others, int order) {
    return ReplicaOperator.of(
        IntStream.range(0, order).mapToObj(r -> r == 0 ? first : others).toList(),
        IntStream.range(0, order).map(r -> (r + 1) % order).toArray());
  }

  /** Returns V^⊗k at the source, and the identity elsewhere. */
  static List<ReplicaOperator> localKet(Chain chain, ComplexMatrix v, int source, int order) {
    return except(
        chain, replicated(ComplexMatrix.identity(chain.q()), order), source, replicated(v, order));
  }

  static List<ReplicaOperator> except(
      Chain chain, ReplicaOperator everywhere, int site, ReplicaOperator there) {
    return IntStream.range(0, chain.sites()).mapToObj(i -> i == site ? there : everywhere).toList();
  }
}
