package org.scrambler.numerics.qubits;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scrambler.numerics.qubits.kernels.PauliKernels;
import org.scrambler.numerics.qubits.tiles.Masks;
import org.scrambler.numerics.qubits.tiles.Operation;

/** Takes the sums of {@link PauliVector#weights}, tile by tile. */
final class Weighing implements Operation {
  /** As many as the lanes of any vector. */
  private static final double[] ONES = DoubleStream.generate(() -> 1).limit(64).toArray();

  private final double[] numbers;
  private final int[] bits;
  private final LetterScales scales;

  /** The axis, then the scales of the digit's X, Y and Z. */
  private final double[] m;

  /** The scales of the other digits in a tile, or a few ones; and those digits' bits. */
  private double[] table = ONES;

  private int tile;

  /** By the tile's address, so that the order of their sum does not depend on the threads. */
  private final Map<Integer, double[]> parts = new ConcurrentSkipListMap<>();

  Weighing(double[] numbers, int digit, double[] axis, LetterScales scales) {
    this.numbers = numbers;
    this.scales = scales;
    double[] own = scales.of(digit);
    m = new double[] {axis[0], axis[1], axis[2], own[1], own[2], own[3]};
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
  public void prepare(int[] inTile) {
    tile = mask() | IntStream.of(inTile).map(bit -> 1 << bit).sum();
    table = scales.areOnes() ? ONES : scales.table(inTile);
  }

  @Override
  public void apply(int base, int[] offsets, int[] strides, boolean wide) {
    parts.put(
        base,
        wide
            ? PauliKernels.weights(numbers, m, table, strides, base, offsets)
            : oneByOne(strides[0], strides[1], base, offsets));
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

  /** Returns the three sums, once every tile has been read. */
  double[] sums() {
    List<double[]> inOrder = List.copyOf(parts.values());
    double[] outside =
        IntStream.range(0, inOrder.size())
            .mapToDouble(n -> scales.ofString(Masks.spread(n, ~tile & Integer.MAX_VALUE)))
            .toArray();
    return IntStream.range(0, 3)
        .mapToDouble(
            which ->
                IntStream.range(0, outside.length)
                    .mapToDouble(n -> inOrder.get(n)[which] * outside[n] * outside[n])
                    .sum())
        .toArray();
  }
}
