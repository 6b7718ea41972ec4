package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.scrambler.numerics.Parallel;

/**
 * The real coefficients of 4^n strings of I, X, Y, Z, at first all zero. Digit k of the index is
 * the letter at place k. Only the digits that have been used cost any time: the others are I.
 */
public final class PauliVector {
  /** The most digits that fit in a Java array. */
  public static final int MOST_DIGITS = Storage.MOST_BITS / 2;

  /** Sums are taken over parts of a fixed size, so that they do not depend on the threads. */
  private static final int PART_BITS = 16;

  private final int capacity;
  private final Storage.Doubles storage;
  private int digits = 1;

  /** Allocates room for that many digits. */
  public PauliVector(int capacity) {
    this.capacity = capacity;
    storage = new Storage.Doubles(2 * capacity, 1);
  }

  /** Returns the bytes that a vector takes. */
  public static double bytes(int digits) {
    return Storage.bytes(Precision.DOUBLE, 2 * digits);
  }

  /** Returns the number of digits in use. */
  public int digits() {
    return digits;
  }

  /** Returns a coefficient. */
  public double get(int index) {
    return storage.get(storage.address(index));
  }

  /** Sets a coefficient. */
  public void set(int index, double value) {
    use((Integer.SIZE - 1 - Integer.numberOfLeadingZeros(index | 1)) / 2);
    storage.set(storage.address(index), value);
  }

  private void use(int digit) {
    digits = Math.max(digits, Objects.checkIndex(digit, capacity) + 1);
  }

  /** Applies each gate in turn. The result does not depend on the number of threads. */
  public void apply(List<PauliGate> gates, int threads) {
    List<Operation> operations = new ArrayList<>();
    for (PauliGate gate : gates) {
      use(gate.first());
      use(gate.second());
      operations.add(new PauliOperation(storage.numbers, gate));
    }
    new Blocking(storage, 2 * digits, 4).apply(operations, threads, () -> {});
  }

  /**
   * Returns the sums of squares of three parts of the vector: the strings with I at that digit,
   * those with the letter n·(X, Y, Z) for the unit vector n, and all those with X, Y or Z.
   */
  public double[] weights(int digit, double[] n, int threads) {
    use(digit);
    int toX = storage.layout.offset(1 << 2 * digit);
    int toY = storage.layout.offset(2 << 2 * digit);
    int rest = (1 << 2 * digits) - 1 & ~(3 << 2 * digit);
    int lanes =
        storage.laneBits() <= 2 * digit && 2 * digits >= Blocking.LEAST_WIDE_BITS
            ? storage.laneBits()
            : 0;
    int[] inner = storage.layout.offsets((rest & (1 << PART_BITS) - 1) >> lanes << lanes);
    int[] parts = storage.layout.offsets(rest >> PART_BITS << PART_BITS);
    double[][] sums = new double[parts.length][];
    Parallel.forEach(
        threads,
        parts.length,
        part -> {
          int base = storage.layout.origin() + parts[part];
          sums[part] =
              lanes > 0
                  ? PauliKernels.weights(storage.numbers, n, toX, toY, base, inner)
                  : weights(storage.numbers, n, toX, toY, base, inner);
        });
    return IntStream.range(0, 3)
        .mapToDouble(which -> Arrays.stream(sums).mapToDouble(part -> part[which]).sum())
        .toArray();
  }

  private static double[] weights(
      double[] c, double[] n, int toX, int toY, int base, int[] offsets) {
    double empty = 0;
    double along = 0;
    double occupied = 0;
    for (int offset : offsets) {
      int i = base + offset;
      double x = c[i + toX];
      double y = c[i + toY];
      double z = c[i + toX + toY];
      double component = n[0] * x + n[1] * y + n[2] * z;
      empty += c[i] * c[i];
      along += component * component;
      occupied += x * x + y * y + z * z;
    }
    return new double[] {empty, along, occupied};
  }

  /** Returns Σ c[string] Π factors[k][letter at k], over the digits in use. */
  public double contract(double[][] factors, int threads) {
    int near = Math.min(digits, Layout.ROW_BITS / 2);
    int middle = Math.min(digits, PART_BITS / 2);
    double[] inRow = products(factors, 0, near);
    double[] ofRow = products(factors, near, middle);
    double[] terms = products(factors, middle, digits);
    Parallel.forEach(
        threads,
        terms.length,
        part -> {
          // Adding rows, where dot products would wait for each sum, lets the JIT use SIMD.
          double[] columns = new double[inRow.length];
          for (int row = 0; row < ofRow.length; row++) {
            int start = storage.address(part << PART_BITS | row << Layout.ROW_BITS);
            addRow(storage.numbers, start, ofRow[row], columns);
          }
          double sum = 0;
          for (int i = 0; i < columns.length; i++) {
            sum += columns[i] * inRow[i];
          }
          terms[part] *= sum;
        });
    return Arrays.stream(terms).sum();
  }

  private static void addRow(double[] numbers, int start, double factor, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * numbers[start + i];
    }
  }

  private static double[] products(double[][] factors, int from, int to) {
    double[] products = new double[1 << 2 * (to - from)];
    for (int index = 0; index < products.length; index++) {
      products[index] = 1;
      for (int k = from; k < to; k++) {
        products[index] *= factors[k][index >> 2 * (k - from) & 3];
      }
    }
    return products;
  }

  /** Writes the coefficients in use, in a form that is the same on any machine. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(digits);
    storage.write(2 * digits, out);
  }

  /** Reads what {@link #write} wrote into a new vector, which must have room for it. */
  public void read(DataInput in) throws IOException {
    use(in.readInt() - 1);
    storage.read(2 * digits, in);
  }
}
