package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.scrambler.numerics.qubits.tiles.Blocking;
import org.scrambler.numerics.qubits.tiles.DoubleStorage;
import org.scrambler.numerics.qubits.tiles.FloatStorage;
import org.scrambler.numerics.qubits.tiles.Masks;
import org.scrambler.numerics.qubits.tiles.Moves;
import org.scrambler.numerics.qubits.tiles.Operation;
import org.scrambler.numerics.qubits.tiles.Storage;

/** 2^n complex amplitudes, at first all zero. Qubit k is bit k of the index. */
public final class StateVector {
  /** The most qubits that fit in a Java array. */
  public static final int MOST_QUBITS = Storage.MOST_BITS - 1;

  /** Shorter vectors would not repay the time that the JIT takes for one more SIMD loop. */
  private static final int LEAST_FOR_OVERLAPS = 14;

  /** On fewer qubits, the tables of {@link Moves} cost as much as their gates. */
  private static final int LEAST_FOR_MOVES = 14;

  private static final int OVERLAP_BITS = 7;

  private final int qubits;
  private final Precision precision;
  private final Storage storage;
  private final Seating seating;

  /** Allocates the amplitudes. */
  public StateVector(int qubits, Precision precision) {
    this.qubits = qubits;
    this.precision = precision;
    seating = new Seating(qubits);
    storage =
        switch (precision) {
          case SINGLE -> new FloatStorage(qubits, 2);
          case DOUBLE -> new DoubleStorage(qubits, 2);
        };
  }

  /** Returns a product state, from each qubit's two amplitudes with their parts interleaved. */
  public static StateVector product(List<double[]> factors, Precision precision) {
    StateVector state = new StateVector(factors.size(), precision);
    int near = factors.size() / 2;
    double[] low = tensor(factors.subList(0, near));
    double[] high = tensor(factors.subList(near, factors.size()));
    for (int h = 0, index = 0; h < high.length; h += 2) {
      for (int l = 0; l < low.length; l += 2, index++) {
        state.set(
            index,
            high[h] * low[l] - high[h + 1] * low[l + 1],
            high[h] * low[l + 1] + high[h + 1] * low[l]);
      }
    }
    return state;
  }

  private static double[] tensor(List<double[]> factors) {
    double[] product = {1, 0};
    for (double[] factor : factors) {
      double[] next = new double[2 * product.length];
      for (int i = 0; i < next.length; i += 2) {
        int at = i % product.length;
        int level = i / product.length * 2;
        next[i] = product[at] * factor[level] - product[at + 1] * factor[level + 1];
        next[i + 1] = product[at] * factor[level + 1] + product[at + 1] * factor[level];
      }
      product = next;
    }
    return product;
  }

  /** Returns the bytes that a vector takes. */
  public static double bytes(int qubits, Precision precision) {
    return 2 * Storage.bytes(precision.bytes(), qubits);
  }

  /** Returns n. */
  public int qubits() {
    return qubits;
  }

  /** Returns the real part of an amplitude. */
  public double real(int index) {
    return storage.get(storage.address(seating.stored(index)));
  }

  /** Returns the imaginary part of an amplitude. */
  public double imaginary(int index) {
    return storage.get(storage.address(seating.stored(index)) + storage.planeStride);
  }

  /** Sets an amplitude. */
  public void set(int index, double real, double imaginary) {
    int address = storage.address(seating.stored(index));
    storage.set(address, real);
    storage.set(address + storage.planeStride, imaginary);
  }

  /** Takes the amplitudes of a vector of the same size and precision. */
  public void copyFrom(StateVector other) {
    storage.copyFrom(other.storage);
    seating.copyFrom(other.seating);
  }

  /**
   * Multiplies by each gate in turn. The result does not depend on the number of threads.
   *
   * @param pause is called between passes over the vector, which is then not in a usable state
   */
  public void apply(List<? extends StateGate> gates, int threads, Runnable pause) {
    int done = 0;
    int start = 0;
    while (start < gates.size()) {
      int end = start;
      while (end < gates.size() && gates.get(end) instanceof Crossing) {
        end++;
      }
      List<Crossing> run = gates.subList(start, end).stream().map(Crossing.class::cast).toList();
      // A few crossings are better off in the passes of the other gates.
      boolean enough = run.size() == gates.size() || run.size() >= qubits;
      if (enough && qubits >= LEAST_FOR_MOVES && storage.hasLayerKernels()) {
        applyOneByOne(gates.subList(done, start), threads, pause);
        seating.move(Moves.apply(Unswapping.of(run, seating), storage, qubits, threads, pause));
        done = end;
      }
      start = end + 1;
    }
    applyOneByOne(gates.subList(done, gates.size()), threads, pause);
  }

  private void applyOneByOne(List<? extends StateGate> gates, int threads, Runnable pause) {
    List<Operation> operations = new ArrayList<>();
    for (StateGate given : gates) {
      StateGate gate = seating.onBits(given);
      int[] bits = {gate.first(), gate.second()};
      Storage.Kernel kernel =
          gate instanceof Crossing crossing
              ? storage.crossingKernel(crossing.coefficients(precision), crossing.backward())
              : storage.complexKernel(gate.matrix());
      operations.add(new Product(storage, bits, gate, kernel));
    }
    new Blocking(storage, qubits, 2).apply(operations, threads, pause);
  }

  /**
   * Returns ρ[r][c] = Σ ψ[r, rest] ψ*[c, rest].
   *
   * @param kept the qubits that make up r and c, the slowest first
   * @param pause is called now and then
   */
  public Hermitian reducedDensity(int[] kept, int threads, Runnable pause) {
    if (kept.length == 1 && qubits >= LEAST_FOR_OVERLAPS && storage.hasLayerKernels()) {
      return densityOf(kept[0]);
    }
    int[] rows = new int[1 << kept.length];
    int flips = 0;
    int rest = (1 << qubits) - 1;
    for (int k = 0; k < kept.length; k++) {
      int qubit = kept[kept.length - 1 - k];
      int bit = 1 << seating.bit(qubit);
      flips |= seating.flip(qubit) << k;
      rest &= ~bit;
      for (int row = 0; row < 1 << k; row++) {
        rows[row | 1 << k] = rows[row] + storage.layout.offset(bit);
      }
    }
    int near = Masks.lowest(rest, Hermitian.PANEL_BITS);
    int[] columns = storage.layout.offsets(near);
    double[][] panel = new double[rows.length][2 * columns.length];
    Hermitian density = new Hermitian(rows.length);
    int far = rest & ~near;
    int index = 0;
    do {
      for (int row = 0; row < rows.length; row++) {
        gather(storage.address(index) + rows[row ^ flips], columns, panel[row]);
      }
      density.addProduct(panel, panel, threads);
      pause.run();
      index = (index - far) & far;
    } while (index != 0);
    return density;
  }

  /** Sums in the vector's precision over a few terms at a time, and those sums in doubles. */
  private Hermitian densityOf(int qubit) {
    int lanes = 1 << storage.laneBits();
    int mask = 1 << seating.bit(qubit);
    int laneMask = mask & lanes - 1;
    int rest = (1 << qubits) - lanes & ~mask;
    int near = Masks.lowest(rest, OVERLAP_BITS);
    int[] offsets = storage.layout.offsets(near);
    int stride = storage.layout.offset(mask - laneMask);
    double[] sums =
        storage.overlaps(stride, laneMask, storage.layout.offsets(rest & ~near), offsets);
    int flip = seating.flip(qubit);
    Hermitian density = new Hermitian(2);
    for (int lane = 0; lane < lanes; lane++) {
      if ((lane & laneMask) == 0) {
        density.add(flip, flip, sums[lane], 0);
        density.add(1 - flip, 1 - flip, sums[lanes + lane], 0);
        density.add(1, 0, sums[2 * lanes + lane], (1 - 2 * flip) * sums[3 * lanes + lane]);
      }
    }
    return density;
  }

  private void gather(int base, int[] columns, double[] into) {
    for (int c = 0; c < columns.length; c++) {
      into[c] = storage.get(base + columns[c]);
      into[columns.length + c] = storage.get(base + columns[c] + storage.planeStride);
    }
  }

  /** Writes the amplitudes, in a form that any machine can read. */
  public void write(DataOutput out) throws IOException {
    seating.write(out);
    storage.write(qubits, out);
  }

  /** Reads what {@link #write} wrote. */
  public void read(DataInput in) throws IOException {
    storage.read(qubits, seating.read(in), in);
  }

  private record Product(Storage storage, int[] bits, StateGate gate, Storage.Kernel kernel)
      implements Operation {
    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {
      if (wide) {
        kernel.apply(base, offsets, strides);
        return;
      }
      double[] matrix = gate.matrix();
      int[] at = {0, strides[1], strides[0], strides[0] + strides[1]};
      double[] old = new double[8];
      for (int offset : offsets) {
        for (int c = 0; c < 4; c++) {
          old[2 * c] = storage.get(base + offset + at[c]);
          old[2 * c + 1] = storage.get(base + offset + at[c] + storage.planeStride);
        }
        for (int row = 0; row < 4; row++) {
          double re = 0;
          double im = 0;
          for (int c = 0; c < 8; c += 2) {
            re += matrix[8 * row + c] * old[c] - matrix[8 * row + c + 1] * old[c + 1];
            im += matrix[8 * row + c] * old[c + 1] + matrix[8 * row + c + 1] * old[c];
          }
          storage.set(base + offset + at[row], re);
          storage.set(base + offset + at[row] + storage.planeStride, im);
        }
      }
    }
  }
}
