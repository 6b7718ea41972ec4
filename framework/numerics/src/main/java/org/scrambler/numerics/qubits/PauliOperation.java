package org.scrambler.numerics.qubits;

import java.util.Arrays;

/** A {@link PauliGate} on an array. */
final class PauliOperation implements Operation {
  private final double[] numbers;
  private final PauliGate gate;
  private final int[] bits;

  /** For each axis P, the cosine and sine of twice the angles of the next two axes, Q and R. */
  private final double[][] turns = new double[3][];

  PauliOperation(double[] numbers, PauliGate gate) {
    this.numbers = numbers;
    this.gate = gate;
    bits =
        new int[] {
          2 * gate.first(), 2 * gate.first() + 1, 2 * gate.second(), 2 * gate.second() + 1
        };
    double[] cos = Arrays.stream(gate.angles()).map(angle -> StrictMath.cos(2 * angle)).toArray();
    double[] sin = Arrays.stream(gate.angles()).map(angle -> StrictMath.sin(2 * angle)).toArray();
    for (int p = 0; p < 3; p++) {
      int q = (p + 1) % 3;
      int r = (p + 2) % 3;
      turns[p] = new double[] {cos[r], sin[r], cos[q], -sin[q]};
    }
  }

  @Override
  public int[] bits() {
    return bits;
  }

  @Override
  public void apply(int base, int[] offsets, int[] strides, boolean wide) {
    int[] first = {strides[0], strides[1], strides[0] + strides[1]};
    int[] second = {strides[2], strides[3], strides[2] + strides[3]};
    for (int other = 0; other < 4; other++) {
      mix(gate.onFirst(), first, base + (other == 0 ? 0 : second[other - 1]), offsets, wide);
    }
    for (int other = 0; other < 4; other++) {
      mix(gate.onSecond(), second, base + (other == 0 ? 0 : first[other - 1]), offsets, wide);
    }
    for (int p = 0; p < 3; p++) {
      int q = (p + 1) % 3;
      int r = (p + 2) % 3;
      // K mixes only PI, QR, IP and RQ: RR turns PI to QR, and QQ turns it away from RQ.
      int[] at = {first[p], first[q] + second[r], second[p], first[r] + second[q]};
      turn(turns[p], at, base, offsets, wide);
    }
  }

  private void mix(double[] m, int[] at, int base, int[] offsets, boolean wide) {
    if (wide) {
      DoubleKernels.real3(numbers, m, at, base, offsets);
      return;
    }
    for (int offset : offsets) {
      int i = base + offset;
      double x = numbers[i + at[0]];
      double y = numbers[i + at[1]];
      double z = numbers[i + at[2]];
      for (int row = 0; row < 3; row++) {
        numbers[i + at[row]] = m[3 * row] * x + m[3 * row + 1] * y + m[3 * row + 2] * z;
      }
    }
  }

  private void turn(double[] by, int[] at, int base, int[] offsets, boolean wide) {
    if (wide) {
      DoubleKernels.turn4(numbers, by, at, base, offsets);
      return;
    }
    for (int offset : offsets) {
      int i = base + offset;
      turn(i + at[0], i + at[1], by[0], by[1]);
      turn(i + at[2], i + at[3], by[0], by[1]);
      turn(i + at[0], i + at[3], by[2], by[3]);
      turn(i + at[2], i + at[1], by[2], by[3]);
    }
  }

  private void turn(int from, int to, double cos, double sin) {
    double old = numbers[from];
    numbers[from] = cos * old - sin * numbers[to];
    numbers[to] = sin * old + cos * numbers[to];
  }
}
