package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.scrambler.numerics.Simd;

/** One array with 2^bits real numbers in each of its planes, which lie one after the other. */
abstract sealed class Storage {
  /** The most bits, with those that count the planes, that fit in a Java array. */
  static final int MOST_BITS = 30;

  final Layout layout;
  final int planes;
  final int planeStride;
  final int length;
  final Precision precision;

  private Storage(Precision precision, int bits, int planes) {
    if (bits < 0 || bits > MOST_BITS || (long) planes << bits > 1 << MOST_BITS) {
      throw new IllegalArgumentException(planes + " × 2^" + bits + " numbers fit in no array");
    }
    this.precision = precision;
    this.planes = planes;
    layout = new Layout(precision.bytes());
    planeStride = layout.offset(1 << bits);
    length = layout.origin() + planes * planeStride;
  }

  /** Returns the size of an array of 2^bits numbers, with its gaps. */
  static double bytes(Precision precision, int bits) {
    Layout layout = new Layout(precision.bytes());
    int held = Math.min(bits, MOST_BITS);
    double numbers = layout.origin() + layout.offset(1 << held);
    return Math.scalb(precision.bytes() * numbers, bits - held);
  }

  /** Returns where an index of the first plane lies in the array. */
  final int address(int index) {
    return layout.origin() + layout.offset(index);
  }

  final void copyFrom(Storage other) {
    System.arraycopy(other.array(), 0, array(), 0, length);
  }

  /** Writes the numbers with an index below 2^bits, as doubles. */
  final void write(int bits, DataOutput out) throws IOException {
    int row = 1 << Math.min(bits, Layout.ROW_BITS);
    ByteBuffer buffer = ByteBuffer.allocate(row * planes * Double.BYTES);
    for (int index = 0; index < 1 << bits; index += row) {
      buffer.clear();
      for (int plane = 0; plane < planes; plane++) {
        int start = address(index) + plane * planeStride;
        for (int i = 0; i < row; i++) {
          buffer.putDouble(get(start + i));
        }
      }
      out.write(buffer.array());
    }
  }

  /** Reads what {@link #write} wrote. */
  final void read(int bits, DataInput in) throws IOException {
    int row = 1 << Math.min(bits, Layout.ROW_BITS);
    ByteBuffer buffer = ByteBuffer.allocate(row * planes * Double.BYTES);
    for (int index = 0; index < 1 << bits; index += row) {
      in.readFully(buffer.clear().array());
      for (int plane = 0; plane < planes; plane++) {
        int start = address(index) + plane * planeStride;
        for (int i = 0; i < row; i++) {
          set(start + i, buffer.getDouble());
        }
      }
    }
  }

  abstract Object array();

  abstract double get(int address);

  abstract void set(int address, double value);

  /** Returns how many of the lowest bits count the lanes of a SIMD vector; 0 without SIMD. */
  abstract int laneBits();

  /** Swaps the meanings of a lane bit and the bit with that stride, at each base + offset. */
  abstract void exchange(int laneBit, int stride, int base, int[] offsets);

  /** Returns the SIMD form of a complex 4 × 4 matrix, given by rows with its parts interleaved. */
  abstract Kernel complexKernel(double[] matrix);

  /** Returns the SIMD form of a crossing. */
  abstract Kernel crossingKernel(Crossing gate);

  /** The wide case of {@link Operation#apply}. */
  interface Kernel {
    void apply(int base, int[] offsets, int[] strides);
  }

  static final class Doubles extends Storage {
    final double[] numbers;

    Doubles(int bits, int planes) {
      super(Precision.DOUBLE, bits, planes);
      numbers = new double[length];
    }

    @Override
    Object array() {
      return numbers;
    }

    @Override
    double get(int address) {
      return numbers[address];
    }

    @Override
    void set(int address, double value) {
      numbers[address] = value;
    }

    @Override
    int laneBits() {
      return Simd.AVAILABLE ? DoubleKernels.LANE_BITS : 0;
    }

    @Override
    void exchange(int laneBit, int stride, int base, int[] offsets) {
      DoubleKernels.exchange(numbers, laneBit, stride, base, offsets);
    }

    @Override
    Kernel complexKernel(double[] matrix) {
      return (base, offsets, strides) ->
          DoubleKernels.complex(
              numbers, planeStride, matrix, strides[0], strides[1], base, offsets);
    }

    @Override
    Kernel crossingKernel(Crossing gate) {
      double[] m = gate.coefficients(precision);
      return gate.backward()
          ? (base, offsets, strides) ->
              CrossingKernels.backward(
                  numbers, planeStride, m, strides[0], strides[1], base, offsets)
          : (base, offsets, strides) ->
              CrossingKernels.forward(
                  numbers, planeStride, m, strides[0], strides[1], base, offsets);
    }
  }

  static final class Floats extends Storage {
    private final float[] numbers;

    Floats(int bits, int planes) {
      super(Precision.SINGLE, bits, planes);
      numbers = new float[length];
    }

    @Override
    Object array() {
      return numbers;
    }

    @Override
    double get(int address) {
      return numbers[address];
    }

    @Override
    void set(int address, double value) {
      numbers[address] = (float) value;
    }

    @Override
    int laneBits() {
      return Simd.AVAILABLE ? FloatKernels.LANE_BITS : 0;
    }

    @Override
    void exchange(int laneBit, int stride, int base, int[] offsets) {
      FloatKernels.exchange(numbers, laneBit, stride, base, offsets);
    }

    @Override
    Kernel complexKernel(double[] matrix) {
      float[] rounded = rounded(matrix);
      return (base, offsets, strides) ->
          FloatKernels.complex(
              numbers, planeStride, rounded, strides[0], strides[1], base, offsets);
    }

    @Override
    Kernel crossingKernel(Crossing gate) {
      float[] m = rounded(gate.coefficients(precision));
      return gate.backward()
          ? (base, offsets, strides) ->
              CrossingKernels.backward(
                  numbers, planeStride, m, strides[0], strides[1], base, offsets)
          : (base, offsets, strides) ->
              CrossingKernels.forward(
                  numbers, planeStride, m, strides[0], strides[1], base, offsets);
    }

    private static float[] rounded(double[] exact) {
      float[] rounded = new float[exact.length];
      for (int i = 0; i < exact.length; i++) {
        rounded[i] = (float) exact[i];
      }
      return rounded;
    }
  }
}
