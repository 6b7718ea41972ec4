package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.qubits.tiles.Blocking;
import org.scrambler.numerics.qubits.tiles.DoubleStorage;
import org.scrambler.numerics.qubits.tiles.Layout;
import org.scrambler.numerics.qubits.tiles.Operation;
import org.scrambler.numerics.qubits.tiles.Storage;

/**
 * The real coefficients of 4^n strings of I, X, Y, Z, at first all zero. Digit k of the index is
 * the letter at place k. Only the digits that have been used cost any time: the others are I.
 */
public final class PauliVector {
  /** The most digits that fit in a Java array. */
  public static final int MOST_DIGITS = Storage.MOST_BITS / 2;

  /** A vector with up to this many digits is a single tile, and so stays in the cache. */
  public static final int CACHED_DIGITS = 8;

  /** Sums are taken over parts of a fixed size, so that they do not depend on the threads. */
  private static final int PART_BITS = 16;

  /** From this many digits on, all operations are SIMD loops, which a crossing needs. */
  private static final int LEAST_FOR_CROSSINGS = 5;

  private final int capacity;
  private final DoubleStorage storage;
  private final LetterScales scales;
  private int digits = 1;

  /** Allocates room for that many digits. */
  public PauliVector(int capacity) {
    this.capacity = capacity;
    scales = new LetterScales(capacity);
    storage = new DoubleStorage(2 * capacity, 1);
  }

  /** Returns the bytes that a vector takes. */
  public static double bytes(int digits) {
    return Storage.bytes(Double.BYTES, 2 * digits);
  }

  /** Returns the number of digits in use. */
  public int digits() {
    return digits;
  }

  /** Returns a coefficient. */
  public double get(int index) {
    return storage.get(storage.address(index)) * scales.ofString(index);
  }

  /** Sets a coefficient. */
  public void set(int index, double value) {
    use((Integer.SIZE - 1 - Integer.numberOfLeadingZeros(index | 1)) / 2);
    storage.set(storage.address(index), value / scales.ofString(index));
  }

  private void use(int digit) {
    digits = Math.max(digits, Objects.checkIndex(digit, capacity) + 1);
  }

  /**
   * Gates, and what to read after them.
   *
   * @param axes by digit, the unit vectors n for which {@link Parts} are wanted
   * @param weighed those of the digits for which the sums of squares are wanted too
   */
  public record Stage(
      List<PauliGate> gates, SortedMap<Integer, double[]> axes, Set<Integer> weighed) {}

  /**
   * What a vector holds at one digit, for the letter n·(X, Y, Z). The sums of squares are 0 unless
   * they were wanted.
   *
   * @param alone the coefficient of the string that has that letter, and I elsewhere
   * @param empty the sum of squares of the strings with I at the digit
   * @param along that of the strings with the letter
   * @param occupied that of all strings with X, Y or Z
   */
  public record Parts(double alone, double empty, double along, double occupied) {
    /** Writes the four numbers. */
    public void write(DataOutput out) throws IOException {
      out.writeDouble(alone);
      out.writeDouble(empty);
      out.writeDouble(along);
      out.writeDouble(occupied);
    }

    /** Reads what {@link #write} wrote. */
    public static Parts read(DataInput in) throws IOException {
      return new Parts(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
  }

  /** Applies each gate in turn. The result does not depend on the number of threads. */
  public void apply(List<PauliGate> gates, int threads) {
    advance(List.of(new Stage(gates, new TreeMap<>(), Set.of())), false, threads);
  }

  /**
   * Goes through the stages in few passes over the vector, and returns the parts of each, by digit.
   * The rounding of a sum depends on all the stages, but not on the threads.
   *
   * @param orthogonal whether every gate keeps the sum of squares. A digit's parts then do not
   *     depend on the gates elsewhere, which may run ahead and share a pass
   */
  public List<Map<Integer, Parts>> advance(List<Stage> stages, boolean orthogonal, int threads) {
    LetterScales live = scales.copy();
    List<Operation> operations = new ArrayList<>();
    List<List<Weighing>> weighings = new ArrayList<>();
    for (Stage stage : stages) {
      for (PauliGate gate : stage.gates) {
        Operation operation = operation(gate);
        operations.add(new Scaling(operation, scales.copy(), live));
      }
      List<Weighing> readings = new ArrayList<>();
      stage.axes.forEach(
          (digit, axis) -> {
            use(digit);
            Weighing.Scope scope = orthogonal ? Weighing.Scope.ANY_TIME : Weighing.Scope.IN_TURN;
            readings.add(
                new Weighing(
                    storage,
                    digit,
                    axis,
                    live,
                    stage.weighed.contains(digit) ? scope : Weighing.Scope.NO_SUMS));
          });
      operations.addAll(readings);
      weighings.add(readings);
    }
    new Blocking(storage, 2 * digits, 4).search(operations, threads);
    return weighings.stream()
        .map(all -> all.stream().collect(Collectors.toMap(Weighing::digit, Weighing::parts)))
        .toList();
  }

  /** Returns a gate's operation, and changes the scales to those after it. */
  private Operation operation(PauliGate gate) {
    use(gate.first());
    use(gate.second());
    double[] turns = gate.turns();
    return turns != null
            && digits >= LEAST_FOR_CROSSINGS
            && storage.laneBits() > 0
            && PauliCrossing.takes(turns)
        ? PauliCrossing.of(storage.numbers, gate, turns, scales)
        : new PauliOperation(storage.numbers, gate, scales);
  }

  /** A gate that gives its digits their new scales in {@code live}, once its turn has come. */
  private record Scaling(Operation gate, LetterScales after, LetterScales live)
      implements Operation {
    @Override
    public int[] bits() {
      return gate.bits();
    }

    @Override
    public void prepare(int[] inTile) {
      for (int bit : bits()) {
        live.set(bit / 2, after.of(bit / 2));
      }
    }

    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {
      gate.apply(base, offsets, strides, wide);
    }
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

  private double[] products(double[][] factors, int from, int to) {
    double[] products = new double[1 << 2 * (to - from)];
    for (int index = 0; index < products.length; index++) {
      products[index] = 1;
      for (int k = from; k < to; k++) {
        int letter = index >> 2 * (k - from) & 3;
        products[index] *= factors[k][letter] * scales.of(k)[letter];
      }
    }
    return products;
  }

  /** Writes the coefficients in use, in a form that is the same on any machine. */
  public void write(DataOutput out) throws IOException {
    // A negative count announces the scales, so that data without them stay as they are.
    out.writeInt(scales.areOnes() ? digits : -digits);
    scales.write(scales.areOnes() ? 0 : digits, out);
    storage.write(2 * digits, out);
  }

  /** Reads what {@link #write} wrote into a new vector, which must have room for it. */
  public void read(DataInput in) throws IOException {
    int count = in.readInt();
    use(Math.abs(count) - 1);
    scales.read(Math.max(0, -count), in);
    storage.read(2 * digits, in.readDouble(), in);
  }
}
