package org.scrambler.numerics.qubits.tiles;

import org.scrambler.numerics.Simd;
import org.scrambler.numerics.qubits.kernels.CrossingKernels;
import org.scrambler.numerics.qubits.kernels.Factors;
import org.scrambler.numerics.qubits.kernels.FloatKernels;
import org.scrambler.numerics.qubits.kernels.FloatLayerKernels;
import org.scrambler.numerics.qubits.kernels.RowKernels;

/** A {@link Storage} of floats, with their kernels. */
public final class FloatStorage extends Storage {
  private final float[] numbers;

  public FloatStorage(int bits, int planes) {
    super(Float.BYTES, bits, planes);
    numbers = new float[allocated()];
  }

  @Override
  Object array() {
    return numbers;
  }

  @Override
  public double get(int address) {
    return numbers[address];
  }

  @Override
  public void set(int address, double value) {
    numbers[address] = (float) value;
  }

  @Override
  public int laneBits() {
    return Simd.AVAILABLE ? FloatKernels.LANE_BITS : 0;
  }

  @Override
  void exchange(int laneBit, int stride, int base, int[] offsets) {
    FloatKernels.exchange(numbers, laneBit, stride, base, offsets);
  }

  @Override
  public Kernel complexKernel(double[] matrix) {
    float[] rounded = rounded(matrix);
    return (base, offsets, strides) ->
        FloatKernels.complex(numbers, planeStride, rounded, strides[0], strides[1], base, offsets);
  }

  @Override
  public Kernel crossingKernel(double[] coefficients, boolean backward) {
    float[] m = rounded(coefficients);
    return backward
        ? (base, offsets, strides) ->
            CrossingKernels.backward(numbers, planeStride, m, strides[0], strides[1], base, offsets)
        : (base, offsets, strides) ->
            CrossingKernels.forward(numbers, planeStride, m, strides[0], strides[1], base, offsets);
  }

  @Override
  public boolean hasLayerKernels() {
    return Simd.AVAILABLE && FloatLayerKernels.USABLE;
  }

  @Override
  Kernel turnsKernel(double[] slopes, int laneMask) {
    float[] roundedSlopes = rounded(slopes);
    return (base, offsets, strides) ->
        FloatLayerKernels.turns(numbers, roundedSlopes, laneMask, strides, base, offsets);
  }

  @Override
  PhasesKernel phasesKernel(double[] near, double[] far) {
    float[] roundedNear = rounded(near);
    float[] roundedFar = rounded(far);
    return (base, nearOffsets, nearStart, farOffsets, farStart) ->
        FloatLayerKernels.phases(
            numbers,
            planeStride,
            base,
            new Factors<>(nearOffsets, roundedNear, nearStart),
            new Factors<>(farOffsets, roundedFar, farStart));
  }

  @Override
  Kernel rowTurnsKernel(double[] slopes) {
    float[] rounded = rounded(slopes);
    return (base, offsets, strides) -> RowKernels.turns(numbers, rounded, strides, base, offsets);
  }

  @Override
  Kernel controlledKernel(double[] matrices, int[] controls) {
    float[] rounded = rounded(matrices);
    return (base, offsets, strides) ->
        RowKernels.controlled(numbers, planeStride, rounded, strides[0], base, controls, offsets);
  }

  @Override
  double[] overlaps(int stride, int laneMask, int base, int[] offsets) {
    float[] terms = new float[4 << laneBits()];
    FloatLayerKernels.overlaps(numbers, planeStride, stride, laneMask, base, offsets, terms);
    double[] widened = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      widened[i] = terms[i];
    }
    return widened;
  }

  private static float[] rounded(double[] exact) {
    float[] rounded = new float[exact.length];
    for (int i = 0; i < exact.length; i++) {
      rounded[i] = (float) exact[i];
    }
    return rounded;
  }
}
