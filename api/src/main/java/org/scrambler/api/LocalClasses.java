package org.scrambler.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replaces a set of two-qubit gates by at most ten of them that have the same mean on the span of
 * the permutations, up to order 4.
 *
 * <p>That mean does not see single-site unitaries, so a gate enters only through its Makhlin
 * invariants G₁ and G₂. A moment of order 4 has degree 4 in the gate and in its conjugate, which
 * makes it linear in ten functions of those. Among any eleven gates, weight can therefore be moved
 * until one has none and the means of all ten are as they were (Carathéodory's theorem).
 */
final class LocalClasses {
  private static final int FUNCTIONS = 10;

  /** A pivot below this is the rounding of a zero. */
  private static final double NONE = 1e-14;

  /** U^T Y⊗Y U Y⊗Y has the eigenvalues of Makhlin's matrix. */
  private static final ComplexMatrix FLIP = ComplexMatrix.Y.tensor(ComplexMatrix.Y);

  private static final List<int[]> ROWS = Permutations.all(4);

  private LocalClasses() {}

  private record Weighted(ComplexMatrix gate, double share, double[] functions) {}

  static List<Gates.Member> few(List<Gates.Member> members) {
    if (members.size() <= FUNCTIONS) {
      return members;
    }
    return reduced(
            members.stream()
                .map(m -> new Weighted(m.gate(), m.share(), functions(m.gate())))
                .toList())
        .stream()
        .map(kept -> new Gates.Member(kept.gate(), kept.share()))
        .toList();
  }

  private static double[] functions(ComplexMatrix gate) {
    ComplexMatrix m =
        ComplexMatrix.of(4, (i, j) -> gate.get(j, i)).times(FLIP).times(gate).times(FLIP);
    ComplexMatrix square = m.times(m);
    Complex trace = m.trace();
    Complex phase = determinant(gate).conjugate();
    Complex g1 = trace.times(trace).times(phase).times(1.0 / 16);
    double a = g1.abs();
    // G₂ / 3, so that every function lies between −1 and 1.
    double b = (16 * g1.real() - square.trace().times(phase).real()) / 12;
    return new double[] {
      1, a, b, g1.real(), g1.imaginary(), a * a, a * b, b * b, b * g1.real(), b * g1.imaginary()
    };
  }

  private static Complex determinant(ComplexMatrix gate) {
    Complex sum = Complex.of(0);
    for (int[] image : ROWS) {
      Complex term = Complex.of(1);
      for (int row = 0; row < image.length; row++) {
        term = term.times(gate.get(row, image[row]));
        for (int earlier = 0; earlier < row; earlier++) {
          term = image[earlier] > image[row] ? term.times(-1) : term;
        }
      }
      sum = sum.plus(term);
    }
    return sum;
  }

  /** Halves first, so that rounding grows with the logarithm of the set's size only. */
  private static List<Weighted> reduced(List<Weighted> set) {
    int half = set.size() / 2;
    List<Weighted> left =
        half <= FUNCTIONS
            ? set
            : Stream.of(set.subList(0, half), set.subList(half, set.size()))
                .flatMap(part -> reduced(part).stream())
                .toList();
    while (left.size() > FUNCTIONS) {
      left = withoutOne(left);
    }
    return left;
  }

  private static List<Weighted> withoutOne(List<Weighted> set) {
    double[] shift = dependence(set);
    int emptied = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shift.length; i++) {
      if (shift[i] > 0 && set.get(i).share() / shift[i] < step) {
        emptied = i;
        step = set.get(i).share() / shift[i];
      }
    }
    List<Weighted> rest = new ArrayList<>();
    for (int i = 0; i < set.size(); i++) {
      double share = set.get(i).share() - (i < shift.length ? step * shift[i] : 0);
      if (i != emptied && share > 0) {
        rest.add(new Weighted(set.get(i).gate(), share, set.get(i).functions()));
      }
    }
    return rest;
  }

  /**
   * Returns coefficients of the first gates, the last being 1, with which their functions cancel.
   */
  private static double[] dependence(List<Weighted> set) {
    // Each row is a gate's functions less its share of the earlier rows, and then its coefficients.
    List<double[]> rows = new ArrayList<>();
    int[] pivots = new int[FUNCTIONS + 1];
    while (true) {
      int gate = rows.size();
      double[] row = Arrays.copyOf(set.get(gate).functions(), 2 * FUNCTIONS + 1);
      row[FUNCTIONS + gate] = 1;
      for (int earlier = 0; earlier < gate; earlier++) {
        double[] other = rows.get(earlier);
        double factor = row[pivots[earlier]] / other[pivots[earlier]];
        Arrays.setAll(row, i -> row[i] - factor * other[i]);
        row[pivots[earlier]] = 0;
      }
      for (int i = 1; i < FUNCTIONS; i++) {
        pivots[gate] = Math.abs(row[i]) > Math.abs(row[pivots[gate]]) ? i : pivots[gate];
      }
      if (Math.abs(row[pivots[gate]]) < NONE) {
        return Arrays.copyOfRange(row, FUNCTIONS, FUNCTIONS + gate + 1);
      }
      rows.add(row);
    }
  }
}
