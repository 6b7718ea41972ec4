package org.scrambler.numerics.qubits;

import org.scrambler.numerics.qubits.kernels.PauliKernels;
import org.scrambler.numerics.qubits.tiles.Operation;

/**
 * A {@link PauliGate} on an array. For each axis P, with Q and R the next two, the coupling mixes
 * only the strings PI, QR, IP and RQ. It turns (PI + IP, QR + RQ) by twice θ_R − θ_Q, and (PI − IP,
 * QR − RQ) by twice θ_R + θ_Q.
 */
final class PauliOperation implements Operation {
  private static final int SECOND = 9;
  private static final int TURNS = 18;

  private final double[] numbers;
  private final int[] bits;

  /** The two 3 × 3 matrices, then half the cosine, sine and negative sine of each turn. */
  private final double[] m = new double[TURNS + 18];

  /** Makes the operation, which also applies the scales of its two digits. */
  PauliOperation(double[] numbers, PauliGate gate, LetterScales scales) {
    this.numbers = numbers;
    bits = gate.bits();
    double[] one = scales.take(gate.first());
    double[] two = scales.take(gate.second());
    for (int entry = 0; entry < SECOND; entry++) {
      m[entry] = gate.onFirst()[entry] * one[1 + entry % 3];
      m[SECOND + entry] = gate.onSecond()[entry] * two[1 + entry % 3];
    }
    for (int turn = 0; turn < 6; turn++) {
      double q = gate.angles()[(turn / 2 + 1) % 3];
      double r = gate.angles()[(turn / 2 + 2) % 3];
      double angle = 2 * (turn % 2 == 0 ? r - q : r + q);
      m[TURNS + 3 * turn] = StrictMath.cos(angle) / 2;
      m[TURNS + 3 * turn + 1] = StrictMath.sin(angle) / 2;
      m[TURNS + 3 * turn + 2] = -m[TURNS + 3 * turn + 1];
    }
  }

  @Override
  public int[] bits() {
    return bits;
  }

  @Override
  public void apply(int base, int[] offsets, int[] strides, boolean wide) {
    if (wide) {
      PauliKernels.gate(numbers, m, strides, base, offsets);
      return;
    }
    int[] first = {strides[0], strides[1], strides[0] + strides[1]};
    int[] second = {strides[2], strides[3], strides[2] + strides[3]};
    for (int offset : offsets) {
      int at = base + offset;
      for (int other = 0; other < 4; other++) {
        mix(0, at + (other == 0 ? 0 : second[other - 1]), first);
      }
      for (int other = 0; other < 4; other++) {
        mix(SECOND, at + (other == 0 ? 0 : first[other - 1]), second);
      }
      for (int p = 0; p < 3; p++) {
        int q = (p + 1) % 3;
        int r = (p + 2) % 3;
        turn(
            TURNS + 6 * p,
            at + first[p],
            at + first[q] + second[r],
            at + second[p],
            at + first[r] + second[q]);
      }
    }
  }

  private void mix(int matrix, int at, int[] letters) {
    double x = numbers[at + letters[0]];
    double y = numbers[at + letters[1]];
    double z = numbers[at + letters[2]];
    for (int row = 0, k = matrix; row < 3; row++, k += 3) {
      numbers[at + letters[row]] = m[k] * x + m[k + 1] * y + m[k + 2] * z;
    }
  }

  private void turn(int k, int pi, int qr, int ip, int rq) {
    double u = numbers[pi] + numbers[ip];
    double v = numbers[qr] + numbers[rq];
    double sum0 = m[k] * u - m[k + 1] * v;
    double sum1 = m[k + 1] * u + m[k] * v;
    u = numbers[pi] - numbers[ip];
    v = numbers[qr] - numbers[rq];
    double gap0 = m[k + 3] * u - m[k + 4] * v;
    double gap1 = m[k + 4] * u + m[k + 3] * v;
    numbers[pi] = sum0 + gap0;
    numbers[qr] = sum1 + gap1;
    numbers[ip] = sum0 - gap0;
    numbers[rq] = sum1 - gap1;
  }
}
