package org.scrambler.ensembles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;

/**
 * The mean of U†^⊗k · U^⊗k over gates that are Haar-random in each sector of the charge, on any
 * states. It is the projection on the operators that commute with every U^⊗k.
 *
 * <p>Give each replica a charge, 0, 1 or 2, in the rows and in the columns. The phases of 00 and 11
 * leave only the blocks whose rows and columns have each charge equally often. In such a block the
 * m replicas of charge 1 are m qubits, 01 or 10, whose Haar unitary leaves their permutations.
 */
final class SectorAverage {
  private static final int MAX_ORDER = 4;

  private SectorAverage() {}

  /**
   * The states of k replicas of two sites in which each replica has a given charge.
   *
   * @param first for each state of the replicas of charge 1, the first site's row
   * @param second the same for the second site
   */
  private record Sector(int[] first, int[] second) {
    /** Takes the charges as digits in base 3. */
    static Sector of(int charges, int order) {
      Sector sector = new Sector(new int[1], new int[1]);
      for (int replica = 0, rest = charges; replica < order; replica++, rest /= 3) {
        int charge = rest % 3;
        sector =
            new Sector(
                extended(sector.first, charge == 1 ? new int[] {0, 1} : new int[] {charge / 2}),
                extended(sector.second, charge == 1 ? new int[] {1, 0} : new int[] {charge / 2}));
      }
      return sector;
    }

    private static int[] extended(int[] rows, int[] levels) {
      return IntStream.of(rows)
          .flatMap(row -> IntStream.of(levels).map(level -> 2 * row + level))
          .toArray();
    }
  }

  /** See {@link org.scrambler.api.GateAverage#moment}. */
  static ComplexMatrix moment(List<ReplicaOperator> states) {
    int order = states.get(0).order();
    if (order > MAX_ORDER) {
      throw new Refusal(
          "observable.order", "haar-u1 is averaged up to order " + MAX_ORDER + ", got " + order);
    }
    List<ComplexMatrix> matrices = states.stream().map(ReplicaOperator::matrix).toList();
    int pairs = states.size() * states.size();
    double[][] real = new double[pairs][pairs];
    double[][] imaginary = new double[pairs][pairs];
    for (List<Sector> alike : sectorsByCharges(order).values()) {
      for (double[] invariant : invariants(alike.get(0).first().length)) {
        double weight = 1 / dot(invariant, invariant);
        for (Sector rows : alike) {
          for (Sector columns : alike) {
            Complex[] overlaps = overlaps(matrices, invariant, rows, columns);
            for (int now = 0; now < pairs; now++) {
              Complex bra = overlaps[now].conjugate().times(weight);
              for (int old = 0; old < pairs; old++) {
                Complex term = bra.times(overlaps[old]);
                real[now][old] += term.real();
                imaginary[now][old] += term.imaginary();
              }
            }
          }
        }
      }
    }
    return ComplexMatrix.of(real, imaginary);
  }

  /** Groups the sectors that have each charge equally often. */
  private static Map<String, List<Sector>> sectorsByCharges(int order) {
    Map<String, List<Sector>> groups = new TreeMap<>();
    for (int charges = 0; charges < Math.pow(3, order); charges++) {
      String counted =
          Integer.toString(charges, 3)
              .replace("0", "")
              .chars()
              .sorted()
              .boxed()
              .toList()
              .toString();
      groups.computeIfAbsent(counted, key -> new ArrayList<>()).add(Sector.of(charges, order));
    }
    return groups;
  }

  /** Returns Tr[invariant† (a ⊗ b)] in one block, at a · n + b. */
  private static Complex[] overlaps(
      List<ComplexMatrix> states, double[] invariant, Sector rows, Sector columns) {
    int n = states.size();
    int size = rows.first().length;
    Complex[] overlaps = new Complex[n * n];
    for (int pair = 0; pair < n * n; pair++) {
      Complex sum = Complex.of(0);
      for (int at = 0; at < invariant.length; at++) {
        if (invariant[at] != 0) {
          Complex a = states.get(pair / n).get(rows.first()[at / size], columns.first()[at % size]);
          Complex b =
              states.get(pair % n).get(rows.second()[at / size], columns.second()[at % size]);
          sum = sum.plus(a.times(b).times(invariant[at]));
        }
      }
      overlaps[pair] = sum;
    }
    return overlaps;
  }

  /** Returns orthogonal matrices, by rows, that span the permutations of log₂(size) qubits. */
  private static List<double[]> invariants(int size) {
    if (size == 1) {
      return List.of(new double[] {1});
    }
    List<double[]> basis = new ArrayList<>();
    for (ReplicaOperator permutation :
        ReplicaOperator.permutations(2, Integer.numberOfTrailingZeros(size))) {
      ComplexMatrix matrix = permutation.matrix();
      double[] rest =
          IntStream.range(0, size * size)
              .mapToDouble(at -> matrix.get(at / size, at % size).real())
              .toArray();
      for (double[] known : basis) {
        double share = dot(known, rest) / dot(known, known);
        for (int at = 0; at < rest.length; at++) {
          rest[at] -= share * known[at];
        }
      }
      // From three qubits on, some permutations are sums of others.
      if (dot(rest, rest) > 1e-9) {
        basis.add(rest);
      }
    }
    return basis;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(at -> one[at] * other[at]).sum();
  }
}
