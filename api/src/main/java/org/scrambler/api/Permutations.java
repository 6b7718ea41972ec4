package org.scrambler.api;

import java.util.ArrayList;
import java.util.List;

/** Lists permutations. */
final class Permutations {
  private Permutations() {}

  /** Returns the images of all permutations of 0 … size−1, in lexicographic order. */
  static List<int[]> all(int size) {
    if (size == 0) {
      return List.of(new int[0]);
    }
    List<int[]> all = new ArrayList<>();
    List<int[]> shorter = all(size - 1);
    for (int first = 0; first < size; first++) {
      for (int[] rest : shorter) {
        int[] image = new int[size];
        image[0] = first;
        for (int i = 1; i < size; i++) {
          image[i] = rest[i - 1] < first ? rest[i - 1] : rest[i - 1] + 1;
        }
        all.add(image);
      }
    }
    return all;
  }
}
