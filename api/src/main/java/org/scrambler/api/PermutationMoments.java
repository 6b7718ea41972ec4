package org.scrambler.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The moments of gates among sums of permutations. A permutation of both sites' replicas commutes
 * with U^⊗k, so every moment is one of the traces Tr[(x ⊗ y)† U†^⊗k (1 ⊗ ρ) U^⊗k], with one ρ from
 * each conjugacy class. At order 4 that takes 5 conjugations by the gate instead of 196.
 */
final class PermutationMoments {
  private static final int HIGHEST_ORDER = 4;

  private final List<int[]> images;

  /** The number of the operator product of two permutations. */
  private final int[][] products;

  private final int[] inverses;

  /** For each permutation, its class, and a g with which it is g ρ g⁻¹ for the first ρ there. */
  private final int[] classes;

  private final int[] conjugators;

  /** The mean traces, as [class][x · k! + y]. */
  private final List<Complex[]> traces;

  private PermutationMoments(int q, int order, List<Gates.Member> gates) {
    GateMoments moments = new GateMoments(q, order);
    images = Permutations.all(order);
    int count = images.size();
    products = new int[count][count];
    inverses = new int[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        int[] second = images.get(b);
        products[a][b] = number(IntStream.of(images.get(a)).map(r -> second[r]).toArray());
        inverses[a] = products[a][b] == 0 ? b : inverses[a];
      }
    }
    classes = new int[count];
    conjugators = new int[count];
    Arrays.fill(classes, -1);
    List<Integer> firsts = new ArrayList<>();
    for (int rho = 0; rho < count; rho++) {
      if (classes[rho] < 0) {
        for (int g = 0; g < count; g++) {
          classes[conjugate(inverses[g], rho)] = firsts.size();
          conjugators[conjugate(inverses[g], rho)] = g;
        }
        firsts.add(rho);
      }
    }
    traces = moments.columns(gates, ReplicaOperator.permutations(q, order), firsts);
  }

  /** Returns whether those states are sums of permutations, of few enough replicas. */
  static boolean takes(List<ReplicaOperator> states) {
    return states.get(0).order() <= HIGHEST_ORDER
        && states.stream().allMatch(state -> state.permutationCoefficients().isPresent());
  }

  /** See {@link GateAverage#moment}; this {@link #takes} the states. */
  static ComplexMatrix of(List<Gates.Member> gates, List<ReplicaOperator> states) {
    return new PermutationMoments(states.get(0).q(), states.get(0).order(), gates).among(states);
  }

  private int number(int[] image) {
    return IntStream.range(0, images.size())
        .filter(a -> Arrays.equals(images.get(a), image))
        .findFirst()
        .orElseThrow();
  }

  /** Returns g⁻¹ x g. */
  private int conjugate(int g, int x) {
    return products[products[inverses[g]][x]][g];
  }

  /** Returns Tr[(α ⊗ β)† U†^⊗k (σ ⊗ τ) U^⊗k], where σ ⊗ τ = (1 ⊗ τσ⁻¹)(σ ⊗ σ). */
  private Complex moment(int alpha, int beta, int sigma, int tau) {
    int rho = products[tau][inverses[sigma]];
    int x = conjugate(conjugators[rho], products[alpha][inverses[sigma]]);
    int y = conjugate(conjugators[rho], products[beta][inverses[sigma]]);
    return traces.get(classes[rho])[x * images.size() + y];
  }

  private ComplexMatrix among(List<ReplicaOperator> states) {
    List<Map<List<Integer>, Complex>> sums =
        states.stream().map(state -> state.permutationCoefficients().orElseThrow()).toList();
    List<List<Integer>> used = new ArrayList<>();
    images.stream()
        .map(image -> IntStream.of(image).boxed().toList())
        .filter(image -> sums.stream().anyMatch(sum -> sum.containsKey(image)))
        .forEach(used::add);
    int[] numbers =
        used.stream()
            .mapToInt(image -> number(image.stream().mapToInt(r -> r).toArray()))
            .toArray();
    // Both lists are padded with zeros to one length, as a matrix is square.
    int n = states.size();
    int size = Math.max(n, used.size());
    ComplexMatrix site =
        ComplexMatrix.of(
            size,
            (p, state) ->
                p < used.size() && state < n
                    ? sums.get(state).getOrDefault(used.get(p), Complex.of(0))
                    : Complex.of(0));
    int[] padded = Arrays.copyOf(numbers, size);
    ComplexMatrix bare =
        ComplexMatrix.of(
            size * size,
            (now, old) ->
                moment(
                    padded[now / size],
                    padded[now % size],
                    padded[old / size],
                    padded[old % size]));
    ComplexMatrix pair = site.tensor(site);
    ComplexMatrix whole = pair.adjoint().times(bare).times(pair);
    return ComplexMatrix.of(
        n * n, (now, old) -> whole.get(now / n * size + now % n, old / n * size + old % n));
  }
}
