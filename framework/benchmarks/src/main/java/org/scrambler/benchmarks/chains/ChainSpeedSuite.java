package org.scrambler.benchmarks.chains;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** The speed of the mps engine for a profile, and under a charge. */
public final class ChainSpeedSuite implements Suite {
  @Override
  public String name() {
    return "chains";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    charge(bench);
    profile(bench);
  }

  /** A light cone of a thousand sites, against release 1.0.0's series on as many. */
  private static void profile(Bench bench) throws IOException, InterruptedException {
    String chain = "sites = 1000, ensemble { type = xyz, ax = 0.9, ay = 0.8, az = 0.3 }, ";
    Bench.Run profile =
        bench.product(
            chain
                + "steps = 900, profile = true, observable { type = otoc, source = 500, probe = 501 }");
    double worst =
        column(profile, "profile.csv", "error").stream()
            .mapToDouble(Double::parseDouble)
            .max()
            .orElseThrow();
    bench.check("largest error of the profile", worst + ", target 0.001", worst <= 1e-3);
    Optional<Bench.Run> series = bench.release(chain + "steps = 1998, observable = otoc");
    String what = "1000 sites, 900 steps, against the release's series";
    if (series.isPresent()) {
      bench.ratio(what, series.get().seconds(), profile.seconds(), 1);
    } else {
      bench.figure(what, profile.seconds() + " s; there is no release to compare with");
    }
  }

  /** The OTOC of Z and Z under haar-u1, against an ordinary MPS in two metrics. */
  private static void charge(Bench bench) throws IOException, InterruptedException {
    Bench.Run run =
        bench.product(
            "sites = 48, steps = 96, symmetry = u1, ensemble = haar-u1, observable = otoc, tolerance = 1e-2",
            "--threads",
            "1");
    List<String> marks = column(run, "series.csv", "resolved");
    long resolved = marks.stream().filter(mark -> mark.equals("true")).count();
    bench.check("points resolved", resolved + " of " + marks.size(), resolved == marks.size());
    double baseline = 0;
    for (String width : List.of("0.45", "0.33")) {
      baseline +=
          bench
              .python(Map.of("OPENBLAS_NUM_THREADS", "1"), "charges.py", "48", "96", width, "1e-6")
              .seconds();
    }
    bench.ratio("48 sites, 96 steps, one thread each", baseline, run.seconds(), 2);
  }

  private static List<String> column(Bench.Run run, String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(run.out().resolve(file));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }
}
