package org.scrambler.benchmarks.mps;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Settings;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.Otoc;

/** Random OTOCs on chains that are too long for the dense engine, and have deep troughs. */
final class LongTrials {
  private static final int MAX_BOND = 256;

  private LongTrials() {}

  /** Draws the experiment with that number. Two in three gates are dual unitary. */
  static Trial draw(int number) {
    RandomGenerator random = RandomStreams.stream(number);
    Chain chain = new Chain(random.nextInt(30, 61), 2);
    int steps = random.nextInt(4 * chain.sites(), 7 * chain.sites());
    boolean dual = random.nextInt(3) > 0;
    Map<String, Object> values = new TreeMap<>();
    values.put("ax", dual ? 1 : random.nextInt(600, 1000) / 1000.0);
    values.put("ay", dual ? 1 : random.nextInt(600, 1000) / 1000.0);
    values.put("az", random.nextInt(900) / 1000.0);
    values.put("probe", random.nextBoolean() ? 1 : random.nextInt(chain.sites()));
    double tolerance = StrictMath.pow(10, random.nextDouble(-4, -2));
    Settings settings = Settings.of(chain, values);
    return new Trial(
        String.format(
            Locale.ROOT,
            "%d: otoc, %d sites, %d steps, xyz %s, tolerance %.1e",
            number,
            chain.sites(),
            steps,
            values,
            tolerance),
        new Experiment(
            chain,
            steps,
            new Brickwork().schedule(settings, new Open().bonds(settings)),
            new Xyz().gates(settings),
            () -> new Spin().states(settings, 2),
            new Otoc().measurement(settings),
            Optional.empty(),
            tolerance,
            OptionalInt.empty(),
            1),
        MAX_BOND);
  }
}
