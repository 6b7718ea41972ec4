package org.scrambler.benchmarks.rates;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The kinds of seeded experiments on which fits are tried. */
enum RateTrials {
  /** r₂ of a short chain against its gap. */
  SHORT_CHAINS("short chains, random gates", 100) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return shortChain(random, anyGate(random), layout(random));
    }
  },
  CORNERS("short chains, corners", 100) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return shortChain(random, corner(random), layout(random));
    }
  },
  /** Here many magnons decay together for a long time, at a steady rate that is not the gap. */
  NEAR_SWAP("short chains near SWAP", 30) {
    @Override
    RateTrial draw(RandomGenerator random) {
      double off = random.nextDouble(0.05, 0.3);
      double side = 1 - (random.nextBoolean() ? 0 : off * random.nextDouble());
      return shortChain(random, xyz(side, side, 1 - off), layout(random));
    }
  },
  NOISE("short chains with noise", 40) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return shortChain(random, gate(random), layout(random) + ", " + noise(random));
    }
  },
  GRAPHS("ladders and lattices", 40) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int width = random.nextInt(2, 5);
      int sites = width * (width == 2 ? random.nextInt(4, 7) : 3);
      return againstGap(
          random,
          text(
              "sites = %d, geometry { type = square, width = %d }, %s", sites, width, gate(random)),
          List.of(24, 40, 64, 100, 200, 400));
    }
  },
  /** Noise keeps the relative error of drawn strings small, so they reach the late time. */
  DRAWN_LATE("late rates from drawn strings", 30) {
    @Override
    RateTrial draw(RandomGenerator random) {
      String circuit =
          text(
              "sites = 8, geometry = %s, %s, noise { type = depolarizing, p = %.3f }, observable = otoc",
              pick(random, List.of("brickwork", "{ type = square, width = 2 }")),
              anyGate(random),
              random.nextDouble(0.02, 0.2));
      return new RateTrial(
          circuit + ", engine = population, samples = 65536",
          List.of(40, 80, 160),
          TrueRate.gapOf(circuit),
          "r2");
    }
  },
  CHARGES("short chains with a charge", 30) {
    @Override
    RateTrial draw(RandomGenerator random) {
      String circuit =
          text(
              "sites = %d, symmetry = u1, ensemble = %s, observable { type = two-point, order = 1 }",
              random.nextInt(4, 11), conserving(random));
      return new RateTrial(
          circuit, List.of(20, 40, 80, 160, 320, 640), TrueRate.gapOf(circuit), "late-rate");
    }
  },
  /** r₁ against the theory of the modes. */
  FIRST_STAGES("first stages", 100) {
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
          TrueRate.PREDICTED,
          "r1");
    }
  },
  DRAWN_STAGES("first stages from drawn strings", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      return new RateTrial(
          text(
              "sites = 40, %s, observable = otoc, engine = population, samples = %d",
              anyGate(random), pick(random, List.of(131072, 1048576))),
          List.of(20, 60),
          TrueRate.PREDICTED,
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
          TrueRate.PREDICTED,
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
          TrueRate.PREDICTED,
          "butterfly",
          "broadening");
    }
  },
  /** The speeds on a small lattice against those on 64 × 64 sites. */
  LATTICES("square lattices", 60) {
    @Override
    RateTrial draw(RandomGenerator random) {
      String gate = pick(random, LATTICE_GATES);
      int width = random.nextInt(7, 25);
      int place = pick(random, List.of(0, width / 2, random.nextInt(width)));
      return new RateTrial(
          lattice(gate, width, place, 16384),
          List.of(2 * width, 5 * width),
          TrueRate.fittedTo(lattice(gate, 64, 4, 2048) + ", steps = 320"),
          "butterfly-axis",
          "butterfly-diagonal");
    }
  },
  /** A charge's two-point function falls as t^(−1/2), at any diffusion constant. */
  EXPONENTS("power laws", 30) {
    @Override
    RateTrial draw(RandomGenerator random) {
      int sites = 2 * random.nextInt(8, 41);
      int source = pick(random, List.of(0, sites / 2, random.nextInt(sites - 4)));
      return new RateTrial(
          text(
              "sites = %d, boundary = %s, symmetry = u1, ensemble = %s,"
                  + " observable { type = two-point, order = 1, source = %d, probe = %d }",
              sites,
              pick(random, List.of("open", "periodic")),
              conserving(random),
              source,
              source + random.nextInt(4)),
          List.of(sites, 2 * sites, 4 * sites, 8 * sites),
          TrueRate.exactly(0.5),
          "exponent");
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

  private static final List<String> LATTICE_GATES =
      List.of(
          "ensemble = haar",
          "ensemble = cz",
          "ensemble = sqrt-iswap",
          "ensemble = sycamore",
          xyz(0.9, 0.8, 0.3),
          xyz(0.4, 0.3, 0.2));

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
    return draw(new SplittableRandom(1_000_033L * (number + 1000) + name().hashCode()).split());
  }

  abstract RateTrial draw(RandomGenerator random);

  private static RateTrial shortChain(RandomGenerator random, String gate, String layout) {
    int sites = 2 * random.nextInt(4, 8);
    return againstGap(
        random,
        text("sites = %d, %s, %s", sites, layout, gate),
        IntStream.of(3, 5, 6, 8, 12, 20, 40).mapToObj(n -> n * sites).toList());
  }

  private static RateTrial againstGap(RandomGenerator random, String gates, List<Integer> ends) {
    String observable = pick(random, OBSERVABLES);
    String circuit = gates + ", observable = " + observable;
    TrueRate truth =
        observable.equals("otoc") ? TrueRate.gapOf(circuit) : TrueRate.slowestSeenIn(circuit);
    return new RateTrial(circuit, ends, truth, "r2");
  }

  private static String lattice(String gate, int width, int place, int strings) {
    return text(
        "sites = %d, geometry { type = square, width = %d }, %s, observable { type = otoc, source ="
            + " %d }, profile = true, engine = population, samples = %d",
        width * width, width, gate, place * (width + 1), strings);
  }

  private static String conserving(RandomGenerator random) {
    return random.nextInt(3) == 0
        ? "haar-u1"
        : text("{ type = fsim, theta = %.3f, phi = 1 }", random.nextDouble(0.1, 1.5));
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
