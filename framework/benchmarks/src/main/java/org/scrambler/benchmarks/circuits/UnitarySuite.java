package org.scrambler.benchmarks.circuits;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** The speed of given circuits, against the CPU's peak, release 1.0.0 and NumPy. */
public final class UnitarySuite implements Suite {
  /** Two timings of the same code may differ by this factor. */
  private static final double NO_SLOWER = 0.85;

  /** A job is run this often by each program, and a short one twice as often. */
  private static final int RUNS = 3;

  private static final double SHORT_SECONDS = 20;

  /** Prints the multiplications a second that OpenBLAS reaches in a product of large matrices. */
  private static final String PEAK =
      """
      import timeit
      import numpy as np
      a, b = np.random.default_rng(1).random((2, 1536, 1536))
      print(1536 ** 3 / min(timeit.repeat(lambda: a @ b, number=1, repeat=8)))
      """;

  private static final Circuit DUAL =
      new Circuit("dual unitary", "ensemble { type = kicked-xxz, az = 0.5, phi = 0.6 }");
  private static final Circuit NOISY =
      new Circuit(
          "dual unitary with noise", DUAL.config + ", noise { type = depolarizing, p = 0.01 }");
  private static final Circuit GENERIC =
      new Circuit("generic", "ensemble { type = xyz, ax = 0.9, ay = 0.8, az = 0.3 }");
  private static final String STATE_VECTOR = "state-vector";
  private static final String PAULI = "pauli";

  private record Circuit(String what, String config) {}

  /** A benchmark of {@link GenericGates}, and the multiplications of one call. */
  private record Kernel(String what, String benchmark, double multiplications) {
    static Kernel onState(int qubits) {
      return new Kernel(
          "gates on " + qubits + " qubits, doubles",
          "gates qubits=" + qubits,
          Math.scalb(64.0 / 4 * (qubits - 1), qubits));
    }

    static Kernel onStrings(int sites) {
      return new Kernel(
          "gates on " + sites + " sites of pauli",
          PAULI,
          Math.scalb(96.0 / 16 * (sites - 1), 2 * sites));
    }

    double share(Map<String, Double> seconds, double peak) {
      return multiplications / Objects.requireNonNull(seconds.get(benchmark), benchmark) / peak;
    }
  }

  /** A Floquet OTOC, and how many times as fast as the release it must be on one thread. */
  private record Job(
      String engine, Circuit circuit, int sites, int steps, int states, double target) {
    String config() {
      return String.format(
          Locale.ROOT,
          "dynamics = floquet, observable = otoc, engine = %s, %s, sites = %d, steps = %d, samples = %d",
          engine,
          circuit.config,
          sites,
          steps,
          states);
    }

    String what() {
      return String.format(
          Locale.ROOT, "%s, %s, %d sites, %d steps", engine, circuit.what, sites, steps);
    }
  }

  private static final List<Job> JOBS =
      List.of(
          new Job(STATE_VECTOR, DUAL, 18, 72, 8, 1.7),
          new Job(STATE_VECTOR, DUAL, 22, 44, 1, 1.7),
          new Job(STATE_VECTOR, DUAL, 24, 48, 1, 1.7),
          new Job(PAULI, DUAL, 12, 240, 1, 1.5),
          new Job(PAULI, DUAL, 13, 104, 1, 1.5),
          new Job(PAULI, NOISY, 12, 240, 1, NO_SLOWER),
          new Job(STATE_VECTOR, GENERIC, 18, 72, 4, NO_SLOWER),
          new Job(PAULI, GENERIC, 12, 96, 1, NO_SLOWER));

  @Override
  public String name() {
    return "unitary";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    kernels(bench);
    for (Job job : JOBS) {
      compare(bench, job);
    }
    // The baseline's runs are alike, so one is timed.
    Job job = JOBS.get(0);
    double baseline =
        bench
            .python(
                Map.of(),
                "statevector_baseline.py",
                String.valueOf(job.sites),
                String.valueOf(job.steps))
            .seconds();
    bench.ratio(
        "the first job on all cores, against NumPy",
        job.states * baseline,
        bench.product(job.config()).seconds(),
        15);
  }

  /** Takes the best of a few runs of each program, in turn, since a busy host slows either. */
  private static void compare(Bench bench, Job job) throws IOException, InterruptedException {
    double release = Double.POSITIVE_INFINITY;
    double seconds = Double.POSITIVE_INFINITY;
    for (int n = 0; n < (seconds + release < SHORT_SECONDS ? 2 * RUNS : RUNS); n++) {
      Optional<Bench.Run> run = bench.release(job.config(), "--threads", "1");
      release = Math.min(release, run.map(Bench.Run::seconds).orElse(release));
      seconds = Math.min(seconds, bench.product(job.config(), "--threads", "1").seconds());
    }
    if (Double.isFinite(release)) {
      bench.ratio(job.what(), release, seconds, job.target);
    } else {
      bench.figure(
          job.what(), String.format(Locale.ROOT, "%.3g s; no release to compare with", seconds));
    }
  }

  /** A dual-unitary gate counts with a generic one's multiplications, so it may exceed the peak. */
  private static void kernels(Bench bench) throws IOException, InterruptedException {
    Map<String, String> oneThread = Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1");
    double peak = Double.parseDouble(bench.python(oneThread, "-c", PEAK).output());
    bench.figure(
        "the peak of one core", String.format(Locale.ROOT, "%.3g multiplications a second", peak));
    // Classes on the boot class path hide those of this build.
    Optional<Map<String, Double>> release =
        Optional.ofNullable(System.getenv("SCRAMBLER_RELEASE"))
            .map(UnitarySuite::numerics)
            .map(jars -> bench.jmh(GenericGates.class, "-Xbootclasspath/a:" + jars));
    Map<String, Double> generic = bench.jmh(GenericGates.class);
    Map<String, Double> dual = bench.jmh(DualGates.class);
    for (Kernel kernel :
        List.of(
            Kernel.onState(18), Kernel.onState(24), Kernel.onStrings(GenericGates.PAULI_SITES))) {
      Optional<Double> floor = release.map(seconds -> kernel.share(seconds, peak));
      share(bench, "generic " + kernel.what, kernel.share(generic, peak), floor);
      share(bench, "dual-unitary " + kernel.what, kernel.share(dual, peak), floor);
    }
  }

  /** Returns the class path of a package's numerics, with the library of its random numbers. */
  private static String numerics(String home) {
    return Stream.of(Objects.requireNonNull(new File(home, "lib").listFiles(), home))
        .filter(jar -> jar.getName().matches("(scrambler-numerics|commons-rng)-.*"))
        .map(File::getPath)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void share(Bench bench, String what, double share, Optional<Double> floor) {
    String text = String.format(Locale.ROOT, "%.0f%% of the peak", 100 * share);
    floor.ifPresentOrElse(
        it ->
            bench.check(
                what,
                text + String.format(Locale.ROOT, ", the release %.0f%%", 100 * it),
                share >= NO_SLOWER * it),
        () -> bench.figure(what, text));
  }
}
