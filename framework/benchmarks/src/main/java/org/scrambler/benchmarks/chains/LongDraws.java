package org.scrambler.benchmarks.chains;

import java.util.random.RandomGenerator;
import org.scrambler.numerics.RandomStreams;

/** Seeded random experiments beyond the dense engine. */
final class LongDraws {
  private LongDraws() {}

  /** Draws the OTOC's profile under Haar gates, with V at the end of an open chain. */
  static Recipe haarProfile(int number) {
    RandomGenerator random = RandomStreams.stream(500_000 + number);
    int sites = random.nextInt(200, 1001);
    return Recipe.of(sites, 2 * random.nextInt(sites / 4, sites / 2), "haar")
        .with("profile", true)
        .with("q", 2 + number % 3)
        .with("geometry", number % 4 == 3 ? "staircase" : "brickwork")
        .with("tolerance", ChainDraws.power(random, -6, -1.5));
  }

  /** Draws an OTOC's profile on 55 to 120 sites; every other gate is near a special one. */
  static Recipe profile(int number) {
    int most = 60 + 20 * (number % 4);
    Recipe recipe =
        number % 2 == 0
            ? ChainDraws.profile(1000 + number, most)
            : ChainDraws.profileCorner(1000 + number / 2, most);
    recipe =
        recipe
            .with("observable", "otoc")
            .with("order", 2)
            .with("steps", most)
            .with("tolerance", 1e-2)
            .with("max-bond", 128);
    return recipe.keys().containsKey("noise") ? recipe.with("p", 0.002) : recipe;
  }

  /** Draws the profile of the charge's two-point function under haar-u1. */
  static Recipe diffusion(int number) {
    RandomGenerator random = RandomStreams.stream(600_000 + number);
    int sites = 2 * random.nextInt(25, 151);
    return Recipe.of(sites, 2 * random.nextInt(sites / 2, sites), "haar-u1")
        .with("modulus", 0)
        .with("observable", "two-point")
        .with("order", 1)
        .with("profile", true)
        .with("source", random.nextInt(sites))
        .with("geometry", number % 3 == 2 ? "staircase" : "brickwork")
        .with("boundary", number % 4 == 3 ? "periodic" : "open")
        .with("tolerance", ChainDraws.power(random, -6, -2));
  }

  /** Draws a series under a charge that state vectors reach. */
  static Recipe sampled(int number) {
    return series(2000 + number, 14)
        .with("sites", 14)
        .with("steps", 16)
        .with("max-bond", 100)
        .without("noise");
  }

  /** Draws a series under a charge on 18 to 32 sites, with bonds that fill. */
  static Recipe charged(int number) {
    int most = 20 + 4 * (number % 4);
    return series(3000 + number, most)
        .with("steps", 3 * most / 2)
        .with("max-bond", 60)
        .with("boundary", "open");
  }

  /** Keeps the probe near the source, where the value changes from the start. */
  private static Recipe series(int number, int mostSites) {
    Recipe recipe = ChainDraws.charged(number, mostSites);
    int source = recipe.whole("source", 0);
    return recipe
        .with("probe", Math.abs(source - 1 - number % 2))
        .with("profile", false)
        .with("tolerance", 3e-2);
  }
}
