package org.scrambler.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Settings;
import org.scrambler.averaged.dense.Layers;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.tensor.SiteTensor;
import org.scrambler.observables.Otoc;

/** A brickwork layer of the dense engine at 26 sites, against the same layer in NumPy. */
public final class DenseSuite implements Suite {
  private static final int SITES = 26;

  /** Prints the seconds of a layer: half those of the faster of two periods. */
  private static final String BASELINE =
      """
      import sys, time, numpy as np, oracle
      sites = int(sys.argv[1])
      gate = np.array(oracle.cluster_matrix(oracle.xyz("0.9", "0.8", "0.3")).tolist(), dtype=float)
      state, seconds = np.random.default_rng(1).random((2,) * sites), []
      for _ in range(2):
          start = time.perf_counter()
          for _, bonds in oracle.schedule("brickwork", "open", sites, 2):
              for bond in bonds:
                  state = oracle.on(gate, state, bond)
          seconds.append((time.perf_counter() - start) / 2)
      print(min(seconds))
      """;

  @Override
  public String name() {
    return "dense";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Map<String, Double> seconds = bench.jmh(Period.class);
    bench.ratio(
        "a layer at 26 sites, one thread each",
        baseline(bench, Map.of("OPENBLAS_NUM_THREADS", "1")),
        seconds.getOrDefault("oneThread", Double.NaN),
        8);
    bench.ratio(
        "a layer at 26 sites, all cores each",
        baseline(bench, Map.of()),
        seconds.getOrDefault("allCores", Double.NaN),
        8);
  }

  private static double baseline(Bench bench, Map<String, String> environment)
      throws IOException, InterruptedException {
    return Double.parseDouble(
        bench.python(environment, "-c", BASELINE, String.valueOf(SITES)).output().strip());
  }

  /** Both layers of the brickwork, on a vector that fills the whole chain. */
  @State(Scope.Benchmark)
  @Fork(1)
  @Warmup(iterations = 2, time = 2)
  @Measurement(iterations = 3, time = 2)
  @OperationsPerInvocation(2)
  public static class Period {
    private Layers layers;
    private SiteTensor tensor;

    /** Derives the layers, and draws the vector. */
    @Setup
    public void prepare() {
      Chain chain = new Chain(SITES, 2);
      Settings settings = Settings.of(chain, Map.of("ax", 0.9, "ay", 0.8, "az", 0.3));
      layers =
          new Layers(
              ReplicaModels.of(
                  new Experiment(
                      chain,
                      2,
                      new Brickwork().schedule(settings, new Open().bonds(settings)),
                      new Xyz().gates(settings),
                      () -> new Spin().states(settings, 2),
                      new Otoc().measurement(settings),
                      Optional.empty(),
                      1e-3,
                      OptionalInt.empty(),
                      1)));
      tensor = SiteTensor.zeros(2, SITES);
      RandomGenerator random = RandomStreams.stream(1);
      Arrays.setAll(tensor.data(), z -> random.nextDouble());
    }

    /** Runs on one thread. */
    @Benchmark
    public void oneThread() {
      layers.forward(0, tensor, 1);
      layers.forward(1, tensor, 1);
    }

    /** Runs on every core. */
    @Benchmark
    public void allCores() {
      layers.forward(0, tensor, Runtime.getRuntime().availableProcessors());
      layers.forward(1, tensor, Runtime.getRuntime().availableProcessors());
    }
  }
}
