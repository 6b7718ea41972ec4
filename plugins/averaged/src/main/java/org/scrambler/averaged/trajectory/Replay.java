package org.scrambler.averaged.trajectory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Visits the states of an evolution from the last to the first while holding only a few, by
 * recomputing the others from them (Griewank's binomial checkpointing).
 */
final class Replay {
  private final Deque<Weights> free = new ArrayDeque<>();
  private final Step advance;
  private final Step visit;

  /** Does something with the state after that many layers. */
  @FunctionalInterface
  interface Step {
    void accept(int layers, Weights state);
  }

  /** Uses the spare vectors; {@code advance} applies the next layer in place. */
  Replay(List<Weights> spare, Step advance, Step visit) {
    free.addAll(spare);
    this.advance = advance;
    this.visit = visit;
  }

  /** Returns how many spare vectors it takes to compute no layer more than that many times. */
  static int vectors(int layers, int repeats) {
    int vectors = 1;
    while (reach(vectors, repeats) < layers) {
      vectors++;
    }
    return vectors;
  }

  /**
   * Returns how many layers those vectors and repeats can reverse: a binomial coefficient less 1.
   */
  private static long reach(int vectors, int repeats) {
    long binomial = 1;
    for (int r = 1; r <= repeats; r++) {
      binomial = binomial * (vectors + r) / r;
    }
    return binomial - 1;
  }

  /** Visits the states after {@code last} … {@code first} layers, given the one after the first. */
  void reverse(Weights known, int first, int last) {
    for (int end = last; end > first; ) {
      int repeats = 1;
      while (reach(free.size(), repeats) < end - first) {
        repeats++;
      }
      int middle = (int) Math.max(first + 1, end - reach(free.size() - 1, repeats));
      Weights state = free.pop();
      state.set(known);
      for (int layers = first; layers < middle; layers++) {
        advance.accept(layers, state);
      }
      reverse(state, middle, end);
      free.push(state);
      end = middle - 1;
    }
    visit.accept(first, known);
  }
}
