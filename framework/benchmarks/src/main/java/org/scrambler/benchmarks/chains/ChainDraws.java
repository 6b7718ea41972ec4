package org.scrambler.benchmarks.chains;

import java.util.List;
import java.util.random.RandomGenerator;
import org.scrambler.numerics.RandomStreams;

/** Seeded random experiments that the dense engine reaches. */
final class ChainDraws {
  private ChainDraws() {}

  /** Draws a profile without a charge; at order 2 it has up to that many sites. */
  static Recipe profile(int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(100_000 + number);
    boolean isHigher = number % 40 == 39;
    int sites = isHigher ? 5 : random.nextInt(mostSites - 5, mostSites + 1);
    int steps = 2 * random.nextInt(sites / 2, isHigher ? sites : 2 * sites);
    Recipe recipe = Recipe.of(sites, steps, "xyz").with("profile", true);
    recipe =
        switch (random.nextInt(6)) {
          case 0 -> recipe.with("ensemble", "haar").with("q", isHigher ? 2 : random.nextInt(2, 5));
          case 1 -> fsim(recipe, random);
          case 2 -> recipe.with("ax", 1.0).with("ay", 1.0).with("az", fraction(random));
          default -> xyz(recipe, random);
        };
    recipe =
        isHigher
            ? recipe.with("order", 4)
            : recipe.with("observable", random.nextInt(4) == 0 ? "two-point" : "otoc");
    return surroundings(recipe, random, sites, isHigher ? -3 : -6, isHigher ? 96 : 128);
  }

  /** Draws such a profile with a gate near a special one, and noise of any strength. */
  static Recipe profileCorner(int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(300_000 + number);
    int sites = random.nextInt(mostSites - 5, mostSites + 1);
    Recipe recipe =
        Recipe.of(sites, 2 * random.nextInt(sites / 2, 2 * sites), "xyz")
            .with("profile", true)
            .with("observable", random.nextInt(4) == 0 ? "two-point" : "otoc");
    double any = fraction(random);
    // Dual unitary, the identity, SWAP, CZ, iSWAP, and a gate that only gives phases.
    double[][] points = {{1, 1, any}, {0, 0, 0}, {1, 1, 1}, {0, 0, 1}, {1, 1, 0}, {0, 0, any}};
    double[] point = points[number % points.length];
    double distance = distance(random);
    for (int axis = 0; axis < point.length; axis++) {
      recipe =
          recipe.with(
              "a" + "xyz".charAt(axis), Math.abs(point[axis] - distance * fraction(random)));
    }
    return anyNoise(surroundings(recipe, random, sites, -6, 128), random);
  }

  /** Draws an experiment under u1 with an fSim gate near a special one, and any noise. */
  static Recipe chargedCorner(int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(400_000 + number);
    double distance = distance(random);
    Recipe recipe =
        charged(6 * (1000 + number), mostSites)
            .with("ensemble", "fsim")
            .with("theta", random.nextBoolean() ? distance : Math.PI / 2 - distance)
            .with("phi", random.nextBoolean() ? distance : 3.2 * fraction(random));
    return anyNoise(number % 5 == 0 ? recipe.with("ensemble", "haar-u1") : recipe, random);
  }

  private static double distance(RandomGenerator random) {
    return random.nextInt(6) == 0 ? 0 : power(random, random.nextBoolean() ? -12 : -3, -1);
  }

  private static Recipe anyNoise(Recipe recipe, RandomGenerator random) {
    double p = random.nextBoolean() ? power(random, -12, -0.3) : 1 - power(random, -3, -0.1);
    return random.nextBoolean()
        ? recipe
        : recipe.with("noise", pick(random, "depolarizing", "dephasing")).with("p", p);
  }

  /** Draws a series or a profile under a charge; under u1 it has up to that many sites. */
  static Recipe charged(int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(200_000 + number);
    boolean isParity = number % 6 == 5;
    int sites = mostSites - random.nextInt(2) - (isParity ? 1 : 0);
    Recipe recipe =
        Recipe.of(sites, 2 * random.nextInt(sites / 2, 3 * sites / 2), "haar-u1")
            .with("modulus", isParity ? 2 : 0);
    recipe =
        isParity ? xyz(recipe, random) : random.nextInt(3) == 0 ? recipe : fsim(recipe, random);
    String observable = pick(random, "otoc", "otoc", "otoc", "purity", "one-point", "two-point");
    String v = pick(random, "z", "z", "x");
    recipe =
        recipe.with("observable", observable).with("v", v).with("cut", random.nextInt(1, sites));
    String state = pick(random, "01", "+", "0011", "0+", "+-1", "001");
    boolean isProfile = random.nextInt(4) == 0;
    recipe =
        switch (observable) {
          case "otoc" -> {
            Recipe otoc = recipe.with("w", pick(random, "z", "x", "y")).with("profile", isProfile);
            yield random.nextInt(4) == 0 ? otoc.with("state", state) : otoc;
          }
          case "two-point" ->
              recipe
                  .with("w", v)
                  .with("order", v.equals("z") ? random.nextInt(1, 3) : 2)
                  .with("profile", isProfile);
          case "one-point" -> recipe.with("state", v.equals("x") ? "+" : state);
          default -> recipe.with("state", state);
        };
    return surroundings(recipe, random, sites, -3.5, 160);
  }

  /** Draws the layers, the operators' sites, the noise and the accuracy. */
  private static Recipe surroundings(
      Recipe core, RandomGenerator random, int sites, double finest, int maxBond) {
    boolean isStaircase = random.nextInt(3) == 0;
    boolean isRing = random.nextInt(3) == 0 && (isStaircase || sites % 2 == 0);
    Recipe recipe =
        core.with("geometry", isStaircase ? "staircase" : "brickwork")
            .with("boundary", isRing ? "periodic" : "open")
            .with("source", random.nextInt(sites))
            .with("probe", random.nextInt(sites))
            .with("tolerance", power(random, finest, -1.5))
            .with(
                "max-bond",
                random.nextInt(6) == 0 ? random.nextInt(maxBond / 16, maxBond / 4) : maxBond);
    String channel =
        core.keys().containsKey("q") ? "depolarizing" : pick(random, "depolarizing", "dephasing");
    return random.nextInt(3) == 0
        ? recipe.with("noise", channel).with("p", power(random, -3, -0.5))
        : recipe;
  }

  private static Recipe xyz(Recipe recipe, RandomGenerator random) {
    return recipe
        .with("ensemble", "xyz")
        .with("ax", fraction(random))
        .with("ay", fraction(random))
        .with("az", fraction(random));
  }

  private static Recipe fsim(Recipe recipe, RandomGenerator random) {
    return recipe
        .with("ensemble", "fsim")
        .with("theta", 1.6 * fraction(random))
        .with("phi", 3.2 * fraction(random));
  }

  private static double fraction(RandomGenerator random) {
    return random.nextInt(1, 1000) / 1000.0;
  }

  static double power(RandomGenerator random, double least, double most) {
    return StrictMath.pow(10, random.nextDouble(least, most));
  }

  private static String pick(RandomGenerator random, String... choices) {
    return List.of(choices).get(random.nextInt(choices.length));
  }
}
