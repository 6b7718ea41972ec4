package org.scrambler.numerics.qubits.tiles;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.scrambler.numerics.qubits.kernels.DoubleLayerKernels;
import org.scrambler.numerics.qubits.kernels.RowKernels;

/** One array with 2^bits real numbers in each of its planes, which lie one after the other. */
public abstract sealed class Storage permits DoubleStorage, FloatStorage {
  /** The most bits, with those that count the planes, that fit in a Java array. */
  public static final int MOST_BITS = 30;

  /** Log₂ of a tile's bytes, about those of a second-level cache. */
  private static final int TILE_BYTES = 19;

  /** The bytes of G1's largest region, and of the smallest vector that is worth half of one. */
  private static final long LARGEST_REGION = 32 << 20;

  private static final long LEAST_ALIGNED = 2 << 20;

  public final Layout layout;
  final int planes;
  public final int planeStride;
  final int length;

  private final int numberBytes;

  Storage(int numberBytes, int bits, int planes) {
    if (bits < 0 || bits > MOST_BITS || (long) planes << bits > 1 << MOST_BITS) {
      throw new IllegalArgumentException(planes + " × 2^" + bits + " numbers fit in no array");
    }
    this.numberBytes = numberBytes;
    this.planes = planes;
    layout = new Layout(numberBytes);
    planeStride = layout.offset(1 << bits);
    length = layout.origin() + planes * planeStride;
  }

  /**
   * Returns how many numbers to allocate. G1 gives an array of half a region or more the start of
   * one, and so of a cache line, which makes the kernels a tenth faster. A region is a 2048th of
   * the heap, rounded up to a power of two.
   */
  final int allocated() {
    long region =
        Math.min(LARGEST_REGION, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024));
    long least = region / 2 / numberBytes;
    return (long) length * numberBytes < LEAST_ALIGNED ? length : (int) Math.max(length, least);
  }

  /** Returns the size of an array of 2^bits numbers, with its gaps. */
  public static double bytes(int numberBytes, int bits) {
    Layout layout = new Layout(numberBytes);
    int held = Math.min(bits, MOST_BITS);
    double numbers = layout.origin() + layout.offset(1 << held);
    return Math.scalb(numberBytes * numbers, bits - held);
  }

  /** Returns how many bits count the numbers in 2^byteBits bytes. */
  final int bitsIn(int byteBits) {
    return byteBits - Integer.numberOfTrailingZeros(numberBytes);
  }

  /** Returns how many bits a tile has. */
  final int tileBits() {
    return bitsIn(TILE_BYTES) - Integer.numberOfTrailingZeros(planes);
  }

  /** Returns where an index of the first plane lies in the array. */
  public final int address(int index) {
    return layout.origin() + layout.offset(index);
  }

  public final void copyFrom(Storage other) {
    System.arraycopy(other.array(), 0, array(), 0, length);
  }

  /** Writes the numbers with an index below 2^bits, as doubles. */
  public final void write(int bits, DataOutput out) throws IOException {
    int row = 1 << Math.min(bits, Layout.ROW_BITS);
    ByteBuffer buffer = ByteBuffer.allocate(row * planes * Double.BYTES);
    DoubleBuffer doubles = buffer.asDoubleBuffer();
    for (int index = 0; index < 1 << bits; index += row) {
      doubles.clear();
      for (int plane = 0; plane < planes; plane++) {
        int start = address(index) + plane * planeStride;
        if (array() instanceof double[] numbers) {
          doubles.put(numbers, start, row);
        } else {
          for (int i = 0; i < row; i++) {
            doubles.put(get(start + i));
          }
        }
      }
      out.write(buffer.array());
    }
  }

  /** Reads what {@link #write} wrote, of which the first number has been read already. */
  public final void read(int bits, double first, DataInput in) throws IOException {
    int row = 1 << Math.min(bits, Layout.ROW_BITS);
    ByteBuffer buffer = ByteBuffer.allocate(row * planes * Double.BYTES);
    buffer.putDouble(first);
    for (int index = 0; index < 1 << bits; index += row) {
      int known = index == 0 ? Double.BYTES : 0;
      in.readFully(buffer.clear().array(), known, buffer.capacity() - known);
      for (int plane = 0; plane < planes; plane++) {
        int start = address(index) + plane * planeStride;
        for (int i = 0; i < row; i++) {
          set(start + i, buffer.getDouble());
        }
      }
    }
  }

  abstract Object array();

  public abstract double get(int address);

  public abstract void set(int address, double value);

  /** Returns how many of the lowest bits count the lanes of a SIMD vector; 0 without SIMD. */
  public abstract int laneBits();

  /** Swaps the meanings of a lane bit and the bit with that stride, at each base + offset. */
  abstract void exchange(int laneBit, int stride, int base, int[] offsets);

  /** Returns the SIMD form of a complex 4 × 4 matrix, given by rows with its parts interleaved. */
  public abstract Kernel complexKernel(double[] matrix);

  /** Returns the SIMD form of a crossing. */
  public abstract Kernel crossingKernel(double[] coefficients, boolean backward);

  /** Returns whether this CPU has the kernels below. */
  public abstract boolean hasLayerKernels();

  /** Returns {@link DoubleLayerKernels#turns} with those slopes, for one plane. */
  abstract Kernel turnsKernel(double[] slopes, int laneMask);

  /** Returns {@link DoubleLayerKernels#phases} with those tables. */
  abstract PhasesKernel phasesKernel(double[] near, double[] far);

  /** Returns {@link RowKernels#turns} with those slopes, for one plane. */
  abstract Kernel rowTurnsKernel(double[] slopes);

  /** Returns {@link RowKernels#controlled} with those matrices, which takes one stride. */
  abstract Kernel controlledKernel(double[] matrices, int[] controls);

  /** Returns {@link DoubleLayerKernels#overlaps}. */
  abstract double[] overlaps(int stride, int laneMask, int base, int[] offsets);

  /** Returns the sum of {@link DoubleLayerKernels#overlaps} over the rows at those offsets. */
  public final double[] overlaps(int stride, int laneMask, int[] rows, int[] offsets) {
    double[] sums = new double[4 << laneBits()];
    for (int row : rows) {
      double[] terms = overlaps(stride, laneMask, layout.origin() + row, offsets);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += terms[i];
      }
    }
    return sums;
  }

  /** Applies a layer's phases to a tile, whose factors begin at those places of the tables. */
  interface PhasesKernel {
    void apply(int base, int[] nearOffsets, int nearStart, int[] farOffsets, int farStart);
  }

  /** The wide case of {@link Operation#apply}. */
  public interface Kernel {
    void apply(int base, int[] offsets, int[] strides);
  }
}
