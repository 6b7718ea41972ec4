package org.scrambler.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.qubits.PauliGate;
import org.scrambler.numerics.qubits.PauliVector;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.QubitGate;
import org.scrambler.numerics.qubits.StateVector;

/** The kernels of given circuits, on generic gates. Each call does two layers of a brickwork. */
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class QubitKernels {
  static final int PAULI_SITES = 13;

  private static final int PART_BITS = 16;

  /** A state vector of doubles. */
  @State(Scope.Benchmark)
  public static class Amplitudes {
    @Param({"18", "24"})
    public int qubits;

    private StateVector state;
    private final List<QubitGate> gates = new ArrayList<>();

    /** Draws the state and the gates. */
    @Setup
    public void draw() {
      RandomGenerator random = RandomStreams.stream(1);
      state = new StateVector(qubits, Precision.DOUBLE);
      for (int index = 0; index < 1 << qubits; index++) {
        state.set(index, random.nextGaussian(), random.nextGaussian());
      }
      for (int parity = 0; parity < 2; parity++) {
        for (int site = parity; site + 1 < qubits; site += 2) {
          gates.add(new QubitGate(site, site + 1, RandomStreams.haarUnitary(4, random)));
        }
      }
    }
  }

  /** A Pauli vector, and a plain array with as many entries. */
  @State(Scope.Benchmark)
  public static class Strings {
    @Param({"one", "all"})
    public String cores;

    private int threads;
    private final PauliVector vector = new PauliVector(PAULI_SITES);
    private final double[] plain = new double[1 << 2 * PAULI_SITES];
    private final List<List<PauliGate>> layers = List.of(new ArrayList<>(), new ArrayList<>());

    /** Draws the entries. */
    @Setup
    public void draw() {
      threads = cores.equals("one") ? 1 : Runtime.getRuntime().availableProcessors();
      RandomGenerator random = RandomStreams.stream(1);
      for (int index = 0; index < plain.length; index++) {
        plain[index] = random.nextDouble();
        vector.set(index, plain[index]);
      }
      double[] rotation = {0.36, 0.48, -0.8, -0.8, 0.6, 0, 0.48, 0.64, 0.6};
      for (int site = 0; site + 1 < PAULI_SITES; site++) {
        double[] angles = random.doubles(3).toArray();
        layers.get(site % 2).add(new PauliGate(site, site + 1, rotation, rotation, angles));
      }
    }
  }

  /** Applies two layers to a state vector, on one thread. */
  @Benchmark
  public void gates(Amplitudes amplitudes) {
    amplitudes.state.apply(amplitudes.gates, 1, () -> {});
  }

  /** Applies two layers to a Pauli vector, one after the other. */
  @Benchmark
  public void pauli(Strings strings) {
    strings.layers.forEach(layer -> strings.vector.apply(layer, strings.threads));
  }

  /** Reads and writes each entry twice. */
  @Benchmark
  public void passes(Strings strings) {
    double[] plain = strings.plain;
    for (int pass = 0; pass < 2; pass++) {
      Parallel.forEach(
          strings.threads,
          plain.length >> PART_BITS,
          part -> {
            for (int i = part << PART_BITS, end = i + (1 << PART_BITS); i < end; i++) {
              plain[i] = 1 - plain[i];
            }
          });
    }
  }
}
