package org.scrambler.numerics.qubits;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scrambler.numerics.qubits.kernels.PauliKernels;
import org.scrambler.numerics.qubits.tiles.DoubleStorage;
import org.scrambler.numerics.qubits.tiles.Masks;
import org.scrambler.numerics.qubits.tiles.Operation;

/** Reads the {@link PauliVector.Parts} at one digit, tile by tile. */
final class Weighing implements Operation {
  /** As many as the lanes of any vector. */
  private static final double[] ONES = DoubleStream.generate(() -> 1).limit(64).toArray();

  private final double[] numbers;
  private final int origin;
  private final int[] bits;
  private final Scope scope;

  /** The axis, then the scales of the digit's X, Y and Z. */
  private final double[] m;

  /** Those that change with the operations, until its own turn has come; then a copy. */
  private LetterScales scales;

  /** The scales of the other digits in a tile, or a few ones; and those digits' bits. */
  private double[] table = ONES;

  private int tile;
  private double alone;

  /** By the tile's address, so that the order of their sum does not depend on the threads. */
  private final Map<Integer, double[]> terms = new ConcurrentSkipListMap<>();

  /**
   * Whether the sums of squares are taken, and whether they must wait for gates on other digits.
   */
  enum Scope {
    NO_SUMS,
    ANY_TIME,
    IN_TURN
  }

  Weighing(DoubleStorage storage, int digit, double[] axis, LetterScales scales, Scope scope) {
    numbers = storage.numbers;
    origin = storage.address(0);
    this.scales = scales;
    this.scope = scope;
    m = Arrays.copyOf(axis, 6);
    bits = new int[] {2 * digit, 2 * digit + 1};
  }

  int digit() {
    return bits[0] / 2;
  }

  @Override
  public int[] bits() {
    return bits;
  }

  @Override
  public int order() {
    return scope == Scope.IN_TURN ? -1 : mask();
  }

  @Override
  public void prepare(int[] inTile) {
    scales = scales.copy();
    System.arraycopy(scales.of(digit()), 1, m, 3, 3);
    tile = mask() | IntStream.of(inTile).map(bit -> 1 << bit).sum();
    table = scope == Scope.NO_SUMS || scales.areOnes() ? ONES : scales.table(inTile);
  }

  @Override
  public void apply(int base, int[] offsets, int[] strides, boolean wide) {
    if (base == origin) {
      int[] letters = {strides[0], strides[1], strides[0] + strides[1]};
      for (int letter = 0; letter < 3; letter++) {
        alone += m[letter] * (numbers[base + letters[letter]] * m[3 + letter]);
      }
    }
    if (scope != Scope.NO_SUMS) {
      terms.put(
          base,
          wide
              ? PauliKernels.weights(numbers, m, table, strides, base, offsets)
              : oneByOne(strides[0], strides[1], base, offsets));
    }
  }

  private double[] oneByOne(int toX, int toY, int base, int[] offsets) {
    double empty = 0;
    double along = 0;
    double occupied = 0;
    for (int n = 0; n < offsets.length; n++) {
      int at = base + offsets[n];
      double scale = table[n & table.length - 1];
      double i = numbers[at] * scale;
      double x = numbers[at + toX] * scale * m[3];
      double y = numbers[at + toY] * scale * m[4];
      double z = numbers[at + toX + toY] * scale * m[5];
      double component = m[0] * x + m[1] * y + m[2] * z;
      empty += i * i;
      along += component * component;
      occupied += x * x + y * y + z * z;
    }
    return new double[] {empty, along, occupied};
  }

  /** Returns the parts, once every tile has been read. */
  PauliVector.Parts parts() {
    List<double[]> inOrder = List.copyOf(terms.values());
    double[] outside =
        IntStream.range(0, inOrder.size())
            .mapToDouble(n -> scales.ofString(Masks.spread(n, ~tile & Integer.MAX_VALUE)))
            .toArray();
    IntToDoubleFunction sum =
        which ->
            IntStream.range(0, outside.length)
                .mapToDouble(n -> inOrder.get(n)[which] * outside[n] * outside[n])
                .sum();
    return new PauliVector.Parts(
        alone, sum.applyAsDouble(0), sum.applyAsDouble(1), sum.applyAsDouble(2));
  }
}
