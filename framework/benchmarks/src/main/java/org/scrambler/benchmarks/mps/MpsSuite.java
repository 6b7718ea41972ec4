package org.scrambler.benchmarks.mps;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Settings;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.bases.Spin;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.observables.Otoc;

/** The mps engine against the same method in NumPy and LAPACK, its scaling, and its kernels. */
public final class MpsSuite implements Suite {
  /** The bond at which scaling is measured; the first stage fills it. */
  private static final int BOND = 12;

  /** How far a measurement may exceed linear growth before that counts as faster growth. */
  private static final double SLACK = 1.3;

  @Override
  public String name() {
    return "mps";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    race(bench, "first stage at 400 sites, whole process", 400, 798, "1e-4", "1e-5", 3);
    race(bench, "the paper's run at 60 sites, whole process", 60, 360, "1e-6", "1e-8", 2);
    scaling(bench);
    Map<String, Double> seconds = bench.jmh(LinearKernels.class);
    for (String size : LinearKernels.SIZES) {
      for (Map.Entry<String, String> pair : LinearKernels.RIVALS) {
        bench.ratio(
            pair.getKey() + " against " + pair.getValue() + ", " + size + " rows",
            seconds.getOrDefault(pair.getValue() + " size=" + size, Double.NaN),
            seconds.getOrDefault(pair.getKey() + " size=" + size, Double.NaN),
            0);
      }
    }
  }

  /** The baseline runs twice, at tilts 10% apart, as an error estimate needs. */
  private static void race(
      Bench bench, String what, int sites, int steps, String coarse, String fine, double target)
      throws IOException, InterruptedException {
    double baseline =
        baseline(bench, sites, steps, coarse, "1.2")
            + baseline(bench, sites, steps, fine, "1.3333333333");
    String config =
        "sites = "
            + sites
            + "\nsteps = "
            + steps
            + "\nensemble { type = xyz, ax = 1, ay = 1, az = 0.5 }\nobservable = otoc\n";
    bench.ratio(what, baseline, bench.product(config).seconds(), target);
  }

  /** LAPACK is fastest on one thread for matrices this small. */
  private static double baseline(Bench bench, int sites, int steps, String cutoff, String tilt)
      throws IOException, InterruptedException {
    return bench
        .python(
            Map.of("OPENBLAS_NUM_THREADS", "1"),
            "mps_baseline.py",
            "--sites=" + sites,
            "--steps=" + steps,
            "--cutoff=" + cutoff,
            "--tilt=" + tilt)
        .seconds();
  }

  private static void scaling(Bench bench) {
    Usage.of(120);
    Usage paper = Usage.of(60);
    Usage tenfold = Usage.of(600);
    double time = tenfold.seconds / paper.seconds;
    double memory = (double) tenfold.bytes / paper.bytes;
    bench.check(
        "time from 60 to 600 sites, sites × steps 100-fold",
        String.format(
            Locale.ROOT, "%.0f-fold (%.3g s to %.3g s)", time, paper.seconds, tenfold.seconds),
        time <= 100 * SLACK);
    bench.check(
        "live memory from 60 to 600 sites",
        String.format(
            Locale.ROOT,
            "%.1f-fold (%.1f MB to %.1f MB)",
            memory,
            paper.bytes / 1e6,
            tenfold.bytes / 1e6),
        memory <= 10 * SLACK);
  }

  /** Measures a first stage at a fixed bond: its CPU time, and what it holds when it ends. */
  private static final class Usage implements Workspace {
    private final long bytesBefore = liveBytes();
    private final long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    private double seconds;
    private long bytes;

    static Usage of(int sites) {
      ReplicaModel model = model(sites);
      Usage usage = new Usage();
      // No run meets this tolerance, so each size makes the same three, all with full bonds.
      new MpsEngine(model, 2 * sites - 2, 1e-12, BOND, Long.MAX_VALUE).run(usage);
      return usage;
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void keep(int version, Saver state) {
      seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
      bytes = liveBytes() - bytesBefore;
      Reference.reachabilityFence(state);
    }

    private static long liveBytes() {
      ManagementFactory.getMemoryMXBean().gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
  }

  private static ReplicaModel model(int sites) {
    Chain chain = new Chain(sites, 2);
    Settings settings = Settings.of(chain, Map.of("ax", 1.0, "ay", 1.0, "az", 0.5));
    return ReplicaModels.of(
        new Experiment(
            chain,
            0,
            new Brickwork().schedule(settings, new Open().bonds(settings)),
            new Xyz().gates(settings),
            () -> new Spin().states(settings, 2),
            new Otoc().measurement(settings),
            Optional.empty(),
            1e-3,
            OptionalInt.empty(),
            1));
  }
}
