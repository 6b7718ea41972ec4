package org.scrambler.numerics.qubits.tiles;

import org.scrambler.numerics.Simd;
import org.scrambler.numerics.qubits.kernels.CrossingKernels;
import org.scrambler.numerics.qubits.kernels.DoubleKernels;
import org.scrambler.numerics.qubits.kernels.DoubleLayerKernels;
import org.scrambler.numerics.qubits.kernels.Factors;
import org.scrambler.numerics.qubits.kernels.RowKernels;

/** A {@link Storage} of doubles, with their kernels. */
public final class DoubleStorage extends Storage {
  public final double[] numbers;

  public DoubleStorage(int bits, int planes) {
    super(Double.BYTES, bits, planes);
    numbers = new double[allocated()];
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
    numbers[address] = value;
  }

  @Override
  public int laneBits() {
    return Simd.AVAILABLE ? DoubleKernels.LANE_BITS : 0;
  }

  @Override
  void exchange(int laneBit, int stride, int base, int[] offsets) {
    DoubleKernels.exchange(numbers, laneBit, stride, base, offsets);
  }

  @Override
  public Kernel complexKernel(double[] matrix) {
    return (base, offsets, strides) ->
        DoubleKernels.complex(numbers, planeStride, matrix, strides[0], strides[1], base, offsets);
  }

  @Override
  public Kernel crossingKernel(double[] coefficients, boolean backward) {
    return backward
        ? (base, offsets, strides) ->
            CrossingKernels.backward(
                numbers, planeStride, coefficients, strides[0], strides[1], base, offsets)
        : (base, offsets, strides) ->
            CrossingKernels.forward(
                numbers, planeStride, coefficients, strides[0], strides[1], base, offsets);
  }

  @Override
  public boolean hasLayerKernels() {
    return Simd.AVAILABLE && DoubleLayerKernels.USABLE;
  }

  @Override
  Kernel turnsKernel(double[] slopes, int laneMask) {
    return (base, offsets, strides) ->
        DoubleLayerKernels.turns(numbers, slopes, laneMask, strides, base, offsets);
  }

  @Override
  PhasesKernel phasesKernel(double[] near, double[] far) {
    return (base, nearOffsets, nearStart, farOffsets, farStart) ->
        DoubleLayerKernels.phases(
            numbers,
            planeStride,
            base,
            new Factors<>(nearOffsets, near, nearStart),
            new Factors<>(farOffsets, far, farStart));
  }

  @Override
  Kernel rowTurnsKernel(double[] slopes) {
    return (base, offsets, strides) -> RowKernels.turns(numbers, slopes, strides, base, offsets);
  }

  @Override
  Kernel controlledKernel(double[] matrices, int[] controls) {
    return (base, offsets, strides) ->
        RowKernels.controlled(numbers, planeStride, matrices, strides[0], base, controls, offsets);
  }

  @Override
  double[] overlaps(int stride, int laneMask, int base, int[] offsets) {
    double[] terms = new double[4 << laneBits()];
    DoubleLayerKernels.overlaps(numbers, planeStride, stride, laneMask, base, offsets, terms);
    return terms;
  }
}
