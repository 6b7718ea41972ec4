package org.scrambler.numerics.krylov;

import java.util.Arrays;
import org.scrambler.numerics.Parallel;

/**
 * Sums over long vectors, block by block, so that each vector crosses the memory bus once. The
 * blocks, and so the results, are the same on any number of threads.
 */
final class LongVectors {
  private static final int BLOCK = 2048;
  private static final int BLOCKS_A_TURN = 16;

  private final int length;
  private final int threads;

  @FunctionalInterface
  private interface Block {
    void visit(int turn, int from, int to);
  }

  LongVectors(int length, int threads) {
    this.length = length;
    this.threads = threads;
  }

  private int turns() {
    return (length - 1) / (BLOCK * BLOCKS_A_TURN) + 1;
  }

  private void forEach(Block block) {
    Parallel.forEach(
        threads,
        turns(),
        turn -> {
          int from = turn * BLOCK * BLOCKS_A_TURN;
          for (int i = 0; i < BLOCKS_A_TURN && from < length; i++) {
            int to = from + Math.min(BLOCK, length - from);
            block.visit(turn, from, to);
            from = to;
          }
        });
  }

  /** Returns the inner product of x with each of the first {@code count} vectors. */
  double[] dots(double[][] vectors, int count, double[] x) {
    double[][] parts = new double[turns()][count];
    forEach(
        (turn, from, to) -> {
          for (int j = 0; j < count; j++) {
            parts[turn][j] += dot(vectors[j], x, from, to);
          }
        });
    double[] dots = new double[count];
    for (double[] part : parts) {
      Arrays.setAll(dots, j -> dots[j] + part[j]);
    }
    return dots;
  }

  /** Four sums at once hide the latency of an addition. */
  private static double dot(double[] x, double[] y, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < to; i++) {
      a += x[i] * y[i];
    }
    return a + b + c + d;
  }

  double norm(double[] x) {
    return Math.sqrt(dots(new double[][] {x}, 1, x)[0]);
  }

  /** Adds factor · Σ weights[j] · vectors[j] to x. */
  void add(double factor, double[] weights, double[][] vectors, double[] x) {
    forEach(
        (turn, from, to) -> {
          for (int j = 0; j < weights.length; j++) {
            add(factor * weights[j], vectors[j], x, from, to);
          }
        });
  }

  private static void add(double weight, double[] term, double[] x, int from, int to) {
    if (weight != 0) {
      for (int i = from; i < to; i++) {
        x[i] += weight * term[i];
      }
    }
  }

  void scale(double factor, double[] x) {
    for (int i = 0; i < length; i++) {
      x[i] *= factor;
    }
  }

  /** Replaces each vector k by Σ_j weights[k][j] · vectors[j], all at once. */
  void mix(double[][] weights, double[][] vectors) {
    int step = 256;
    forEach(
        (turn, from, to) -> {
          double[][] old = new double[weights[0].length][step];
          double[] sum = new double[step];
          for (int at = from; at < to; at += step) {
            int size = Math.min(step, to - at);
            for (int j = 0; j < old.length; j++) {
              System.arraycopy(vectors[j], at, old[j], 0, size);
            }
            for (int k = 0; k < weights.length; k++) {
              Arrays.fill(sum, 0);
              for (int j = 0; j < old.length; j++) {
                add(weights[k][j], old[j], sum, 0, size);
              }
              System.arraycopy(sum, 0, vectors[k], at, size);
            }
          }
        });
  }
}
