package org.scrambler.benchmarks.rates;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The kinds of seeded experiments on which fits are tried. */
enum RateTrials {
  /** r₂ of a short chain against its gap. */
  SHORT_CHAINS("short chains, random gates", 150) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return againstGap(random, anyGate(random), layout(random));
    }
  },
  CORNERS("short chains, corners", 150) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return againstGap(random, corner(random), layout(random));
    }
  },
  NOISE("short chains with noise", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return againstGap(random, gate(random), layout(random) + ", " + noise(random));
    }
  },
  GRAPHS("ladders and lattices", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int width = random.nextInt(2, 5);
      int sites = width * (width == 2 ? random.nextInt(4, 7) : 3);
      return new RateTrial(
          text(
              "sites = %d, geometry { type = square, width = %d }, %s, %s",
              sites, width, gate(random), withEigenvalues(random)),
          List.of(24, 40, 64, 100, 200, 400),
          "r2");
    }
  },
  /** r₁ against the theory of the modes. */
  FIRST_STAGES("first stages", 120) {
    @Override
    RateTrial draw(RandomGenerator random) {
      boolean ring = random.nextInt(4) == 0;
      int sites = 2 * (ring ? random.nextInt(5, 11) : random.nextInt(5, 31));
      String observable = pick(random, OBSERVABLES);
      return new RateTrial(
          text(
              "sites = %d, boundary = %s, %s, observable = %s, engine = mps",
              sites, ring ? "periodic" : "open", gate(random), observable),
          ring ? List.of(sites) : List.of(sites, 2 * sites),
          "r1");
    }
  },
  /** v_B and D against the theory of the modes. */
  FRONTS("fronts", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int sites = 2 * random.nextInt(6, 41);
      int source = pick(random, List.of(0, sites / 2, random.nextInt(sites)));
      return new RateTrial(
          text(
              "sites = %d, %s, %s, observable { type = otoc, source = %d }, profile = true",
              sites, layout(random), gate(random), source),
          List.of(sites / 4, sites / 2, sites),
          "butterfly",
          "broadening");
    }
  },
  /** The same from values that have sampling noise. */
  DRAWN_FRONTS("fronts from drawn strings", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int sites = 2 * random.nextInt(10, 101);
      return new RateTrial(
          text(
              "sites = %d, %s, %s, observable { type = otoc, source = %d }, profile = true,"
                  + " engine = population, samples = %d",
              sites,
              layout(random),
              gate(random),
              pick(random, List.of(0, sites / 2, random.nextInt(sites))),
              pick(random, List.of(2048, 16384, 131072))),
          List.of(sites / 4, sites / 2, sites),
          "butterfly",
          "broadening");
    }
  },
  /** A charge's two-point function falls as t^(−1/2), at any diffusion constant. */
  EXPONENTS("power laws", 40) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int sites = 2 * random.nextInt(8, 41);
      int source = pick(random, List.of(0, sites / 2, random.nextInt(sites - 4)));
      String gate =
          random.nextInt(3) == 0
              ? "haar-u1"
              : text("{ type = fsim, theta = %.3f, phi = 1 }", random.nextDouble(0.1, 1.5));
      return new RateTrial(
          text(
              "sites = %d, boundary = %s, symmetry = u1, ensemble = %s,"
                  + " observable { type = two-point, order = 1, source = %d, probe = %d }",
              sites,
              pick(random, List.of("open", "periodic")),
              gate,
              source,
              source + random.nextInt(4)),
          List.of(sites, 2 * sites, 4 * sites, 8 * sites),
          List.of("exponent"),
          OptionalDouble.of(0.5));
    }
  };

  private static final List<String> OBSERVABLES = List.of("otoc", "otoc", "purity", "one-point");

  /** The gates (ax, ay, az) that corners lie beside: identity, SWAP, dual unitary, iSWAP, CNOT. */
  private static final List<double[]> SPECIAL =
      List.of(
          new double[] {0, 0, 0},
          new double[] {1, 1, 1},
          new double[] {1, 1, 0.5},
          new double[] {1, 1, 0},
          new double[] {1, 0, 0});

  private final String title;
  private final int count;

  RateTrials(String title, int count) {
    this.title = title;
    this.count = count;
  }

  String title() {
    return title;
  }

  /** Returns how many trials the suite runs. */
  int count() {
    return count;
  }

  /** Returns the trial with that number. */
  RateTrial trial(int number) {
    return draw(new SplittableRandom(1_000_003L * number + name().hashCode()).split());
  }

  abstract RateTrial draw(RandomGenerator random);

  private static RateTrial againstGap(RandomGenerator random, String gate, String layout) {
    int sites = 2 * random.nextInt(4, 8);
    return new RateTrial(
        text("sites = %d, %s, %s, %s", sites, layout, gate, withEigenvalues(random)),
        DoubleStream.of(3, 5, 6, 8, 12, 20, 40).mapToObj(n -> (int) n * sites).toList(),
        "r2");
  }

  private static String withEigenvalues(RandomGenerator random) {
    String observable = pick(random, OBSERVABLES);
    return text("observable = %s, eigenvalues = %d", observable, observable.equals("otoc") ? 1 : 4);
  }

  private static String layout(RandomGenerator random) {
    return text(
        "geometry = %s, boundary = %s",
        pick(random, List.of("brickwork", "brickwork", "staircase")),
        pick(random, List.of("open", "open", "periodic")));
  }

  private static String noise(RandomGenerator random) {
    return text(
        "noise { type = %s, p = %.2g }",
        pick(random, List.of("depolarizing", "dephasing")),
        StrictMath.pow(10, -random.nextDouble(1, 4)));
  }

  private static String gate(RandomGenerator random) {
    return random.nextInt(3) == 0 ? corner(random) : anyGate(random);
  }

  private static String anyGate(RandomGenerator random) {
    return switch (random.nextInt(12)) {
      case 0 -> "ensemble = haar";
      case 1, 2 -> xyz(1, 1, random.nextDouble());
      default -> xyz(random.nextDouble(), random.nextDouble(), random.nextDouble());
    };
  }

  /** Most lie 0.3 to 0.003 from their corner, where a fit has the most trouble. */
  private static String corner(RandomGenerator random) {
    double[] beside = pick(random, SPECIAL);
    double off = StrictMath.pow(10, -random.nextDouble(0.5, random.nextInt(4) == 0 ? 12 : 2.5));
    double[] gate =
        DoubleStream.of(beside).map(a -> Math.abs(a - off * random.nextDouble())).toArray();
    return xyz(gate[0], gate[1], gate[2]);
  }

  private static String xyz(double ax, double ay, double az) {
    return text("ensemble { type = xyz, ax = %.14g, ay = %.14g, az = %.14g }", ax, ay, az);
  }

  private static <T> T pick(RandomGenerator random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String text(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
