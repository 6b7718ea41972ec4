package org.scrambler.averaged.plain.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.plain.state.PlainEvolution;

/**
 * A boundary state that is evolved, in orthonormal coordinates of definite parities.
 *
 * @param gate for a ket the transfer matrix, for a bra its transpose
 * @param vectors the state on each site
 * @param facing the mean covector of the opposite boundary, which is even
 * @param vacua the identity, then the swap if the gate keeps it
 * @param coincidence the sum over the levels of the state with all replicas on that level
 */
record MovingBoundary(
    Parities parities,
    double[][] gate,
    List<double[]> vectors,
    double[] facing,
    List<double[]> vacua,
    double[] coincidence) {
  /** A gate that changes a product by less than this keeps it. */
  private static final double ROUNDING = 2e-14;

  /** Returns the state before any layer, in the coordinates of that metric. */
  PlainEvolution start(CoordinateChange metric) {
    return new PlainEvolution(
        parities.labels(),
        parities.sectors(),
        metric.gate(gate),
        metric.vectors(vectors),
        resting(gate, vectors));
  }

  /**
   * Returns the map to coordinates whose length is the norm that bonds are cut in. The first is
   * what the opposite boundary sees of a site. The others measure the distance from a point halfway
   * between the two vacua, and are scaled by the widths. So both vacua have the same length: a
   * stretch of the one weighs as much as a stretch of the other, however long they are. Between two
   * boundaries that are mostly the identity the swap does not count, and that point is the
   * identity.
   */
  CoordinateChange metric(MetricWidths widths) {
    int d = facing.length;
    double[] seen = unit(facing);
    double[] identity = vacua.get(0);
    boolean hasSwap = vacua.size() == 2 && !isBetweenIdentities();
    double[] swap = hasSwap ? level(vacua.get(1), seen) : seen;
    double[] centre =
        CoordinateChange.scaled(0.5, CoordinateChange.plus(level(identity, seen), 1, swap));
    List<double[]> rows = new ArrayList<>(List.of(seen));
    CoordinateChange.extend(rows, unit(identity));
    CoordinateChange.extend(rows, unit(swap));
    int betweenVacua = rows.size();
    CoordinateChange.extend(rows, unit(coincidence));
    int withVoids = rows.size();
    for (double[] state : CoordinateChange.identity(d)) {
      CoordinateChange.extend(rows, state);
    }
    for (int s = 1; s < d; s++) {
      double[] row =
          CoordinateChange.plus(rows.get(s), -CoordinateChange.product(rows.get(s), centre), seen);
      double width =
          s < betweenVacua ? widths.vacua() : s < withVoids ? widths.voids() : widths.others();
      rows.set(s, CoordinateChange.scaled(width, row));
    }
    return new CoordinateChange(rows.toArray(double[][]::new));
  }

  /** Returns whether both boundaries are mostly the identity, as for a two-point function. */
  boolean isBetweenIdentities() {
    return Math.min(cosine(facing, vacua.get(0)), cosine(background(vectors), vacua.get(0)))
        > 1 - 1e-9;
  }

  /** Returns the identity on every site, at unit length, as a boundary of the same gates. */
  MovingBoundary identity() {
    return new MovingBoundary(
        parities,
        gate,
        Collections.nCopies(vectors.size(), unit(vacua.get(0))),
        facing,
        vacua,
        coincidence);
  }

  /** Returns the overlap with that, which no gate changes; exactly 0 for a traceless operator. */
  Scaled identityPart() {
    double[] identity = unit(vacua.get(0));
    Scaled part = Scaled.ONE;
    for (double[] vector : vectors) {
      part =
          part.times(
              cosine(identity, vector) < ROUNDING ? 0 : CoordinateChange.product(identity, vector));
    }
    return part;
  }

  private static double[] unit(double[] vector) {
    return CoordinateChange.scaled(1 / CoordinateChange.length(vector), vector);
  }

  /** Returns the multiple of a vacuum of which 1 is seen, or else what is seen itself. */
  private static double[] level(double[] vacuum, double[] seen) {
    return cosine(vacuum, seen) < 0.01
        ? seen
        : CoordinateChange.scaled(1 / CoordinateChange.product(vacuum, seen), vacuum);
  }

  /** Returns the size of the cosine between two vectors. */
  static double cosine(double[] x, double[] y) {
    double lengths = CoordinateChange.length(x) * CoordinateChange.length(y);
    return lengths == 0 ? 0 : Math.abs(CoordinateChange.product(x, y)) / lengths;
  }

  /** Numbers the distinct vectors v whose v ⊗ v the gate keeps, and gives the others −1. */
  static int[] resting(double[][] gate, List<double[]> vectors) {
    Map<List<Double>, Integer> kinds = new LinkedHashMap<>();
    return CoordinateChange.siteBySite(
            vectors,
            v -> isKept(gate, v) ? kinds.computeIfAbsent(key(v), unseen -> kinds.size()) : -1)
        .stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static boolean isKept(double[][] gate, double[] v) {
    int d = v.length;
    double[] pair = IntStream.range(0, d * d).mapToDouble(p -> v[p / d] * v[p % d]).toArray();
    double[] image =
        Arrays.stream(gate).mapToDouble(row -> CoordinateChange.product(row, pair)).toArray();
    return CoordinateChange.length(CoordinateChange.plus(image, -1, pair))
        <= ROUNDING * CoordinateChange.length(pair);
  }

  /** Returns the mean over the sites, without those that hold a single operator of their own. */
  static double[] background(List<double[]> vectors) {
    Map<List<Double>, Integer> counts = new LinkedHashMap<>();
    vectors.forEach(v -> counts.merge(key(v), 1, Integer::sum));
    boolean repeats = counts.size() < vectors.size();
    double[] sum = new double[vectors.get(0).length];
    for (double[] v : vectors) {
      if (!repeats || counts.getOrDefault(key(v), 0) > 1) {
        sum = CoordinateChange.plus(sum, 1, v);
      }
    }
    return CoordinateChange.length(sum) > 0 ? sum : CoordinateChange.identity(sum.length)[0];
  }

  private static List<Double> key(double[] vector) {
    return Arrays.stream(vector).boxed().toList();
  }
}
