package org.scrambler.bases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.Basis;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;

/** As many of the k! permutations as are linearly independent. */
@Extension
public final class Permutation implements Basis {
  private static final int MAX_ORDER = 4;

  @Override
  public String name() {
    return "permutation";
  }

  @Override
  public String summary() {
    return "Permutations of 2 to 4 replicas: for qubits 2, 5 and 14 states a site.";
  }

  @Override
  public boolean supports(int order) {
    return order >= 2;
  }

  @Override
  public SiteBasis states(Settings settings, int order) {
    if (order > MAX_ORDER) {
      throw new Refusal(
          "observable.order",
          "averaged dynamics reaches order "
              + MAX_ORDER
              + ", got "
              + order
              + "; sampled dynamics takes any order");
    }
    int q = settings.q();
    List<SiteBasis.State> states = new ArrayList<>();
    for (int[] image : images(order)) {
      // Those with no falling subsequence longer than q are a basis (Schur–Weyl duality).
      if (longestFall(image) <= q) {
        ReplicaOperator state = ReplicaOperator.permutation(q, image);
        double cycles =
            Math.rint(
                Math.log(ReplicaOperator.permutations(q, order).get(0).inner(state).real())
                    / Math.log(q));
        String label =
            IntStream.of(image)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("", "[", "]"));
        String meaning = cycles == order ? "identity" : cycles == 1 ? "full cycle" : label;
        states.add(
            new SiteBasis.State(label, meaning, state, 1 - 2 * (order - cycles) / (order - 1)));
      }
    }
    return new SiteBasis(states, ReplicaOperator.permutations(q, order));
  }

  /** Returns the permutations in lexicographic order. */
  private static List<int[]> images(int order) {
    return IntStream.range(0, (int) Math.pow(order, order))
        .mapToObj(
            code ->
                IntStream.range(0, order)
                    .map(r -> code / (int) Math.pow(order, order - 1 - r) % order)
                    .toArray())
        .filter(image -> IntStream.of(image).distinct().count() == order)
        .toList();
  }

  private static int longestFall(int[] image) {
    int[] endingAt = new int[image.length];
    for (int i = 0; i < image.length; i++) {
      endingAt[i] = 1;
      for (int j = 0; j < i; j++) {
        if (image[j] > image[i]) {
          endingAt[i] = Math.max(endingAt[i], endingAt[j] + 1);
        }
      }
    }
    return IntStream.of(endingAt).max().orElseThrow();
  }
}
