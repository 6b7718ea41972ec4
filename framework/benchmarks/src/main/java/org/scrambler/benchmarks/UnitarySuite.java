package org.scrambler.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Given circuits, against the NumPy state vector and against the speed of memory. */
final class UnitarySuite implements Suite {
  private static final int STATES = 8;
  private static final double MOST_PASSES = 4;

  /** Prints the best time for two layers of a brickwork. */
  private static final String LAYERS =
      """
      import sys, timeit
      import numpy as np
      from statevector_baseline import kicked_xxz, layer
      sites = int(sys.argv[1])
      gate, psi = kicked_xxz(0.5, [0.6, 0.6])(0, 1), np.full(1 << sites, 1 + 1j)
      both = lambda: layer(gate, layer(gate, psi, sites, 1), sites, 2)
      print(min(timeit.repeat(both, number=1, repeat=int(sys.argv[2]))))
      """;

  private static final String JOB =
      """
      sites = 18
      steps = 72
      dynamics = floquet
      engine = state-vector
      ensemble { type = kicked-xxz, az = 0.5, phi = 0.6 }
      observable = otoc
      samples = \
      """
          + STATES;

  @Override
  public String name() {
    return "unitary";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Map<String, Double> seconds = bench.jmh(QubitKernels.class);
    Map<String, String> oneThread = Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1");
    for (int qubits : new int[] {18, 24}) {
      String repeats = qubits == 18 ? "30" : "2";
      String best = bench.python(oneThread, "-c", LAYERS, String.valueOf(qubits), repeats).output();
      bench.ratio(
          "a generic gate at " + qubits + " qubits, doubles, one thread",
          Double.parseDouble(best) / (qubits - 1),
          of(seconds, "gates qubits=" + qubits) / (qubits - 1),
          4);
    }
    pauliLayer(bench, seconds, "one", "one thread");
    pauliLayer(bench, seconds, "all", "all cores");
    // The baseline's runs are alike, so one is timed.
    double baseline = bench.python(Map.of(), "statevector_baseline.py", "18", "72").seconds();
    bench.ratio(
        "the whole job: 18 sites, 72 steps, " + STATES + " states",
        STATES * baseline,
        bench.product(JOB).seconds(),
        15);
  }

  private static void pauliLayer(
      Bench bench, Map<String, Double> seconds, String cores, String words) {
    double layer = of(seconds, "pauli cores=" + cores) / 2;
    double pass = of(seconds, "passes cores=" + cores) / 2;
    bench.check(
        "a pauli layer at " + QubitKernels.PAULI_SITES + " sites, " + words,
        String.format(
            Locale.ROOT,
            "%.1f passes (%.3g s against %.3g s), target at most %.0f",
            layer / pass,
            layer,
            pass,
            MOST_PASSES),
        layer <= MOST_PASSES * pass);
  }

  private static double of(Map<String, Double> seconds, String benchmark) {
    return Objects.requireNonNull(seconds.get(benchmark), benchmark);
  }
}
