package org.scrambler.benchmarks.mps;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Geometry;
import org.scrambler.api.Observable;
import org.scrambler.api.Settings;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Depolarizing;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;

/**
 * One random experiment of the calibration.
 *
 * @param description enough to type it into a config
 * @param maxBond what the mps engine may use
 */
record Trial(String description, Experiment experiment, int maxBond) {
  private static final int LEAST_SITES = 16;

  /** Draws the experiment with that number, on 16 to {@code mostSites} sites. */
  static Trial draw(int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(number);
    // Each site doubles the dense engine's work, so long chains are the rarer, and end sooner.
    int longest = number % 25 == 24 ? 26 - number / 25 % 4 : 0;
    int drawn = LEAST_SITES + (int) (7 * StrictMath.pow(random.nextDouble(), 1.5));
    int sites = Math.min(mostSites, Math.max(drawn, longest));
    Geometry geometry = random.nextBoolean() ? new Brickwork() : new Staircase();
    Boundary boundary = random.nextInt(3) == 0 ? new Periodic() : new Open();
    if (boundary.name().equals("periodic") && geometry.name().equals("brickwork")) {
      sites -= sites % 2;
    }
    int steps = 2 * random.nextInt(sites, sites > 22 ? 5 * sites / 4 : 3 * sites);
    int kind = random.nextInt(10);
    Ensemble ensemble = kind == 0 ? new Haar() : kind < 3 ? new Fsim() : new Xyz();
    Chain chain = new Chain(sites, kind == 0 ? random.nextInt(2, 5) : 2);
    List<Double> a = random.doubles(3).map(x -> Math.rint(1000 * x) / 1000).boxed().toList();
    Map<String, Object> gate =
        kind == 0
            ? Map.of()
            : kind < 3
                ? Map.of("theta", 1.6 * a.get(0), "phi", 3.2 * a.get(1))
                : Map.of(
                    "ax", kind < 6 ? 1 : a.get(0), "ay", kind < 6 ? 1 : a.get(1), "az", a.get(2));
    Observable observable =
        List.of(new Otoc(), new Otoc(), new Purity(), new OnePoint()).get(random.nextInt(4));
    boolean atEdge = random.nextBoolean();
    Map<String, Object> places =
        Map.of(
            "source", atEdge ? 0 : random.nextInt(sites),
            "probe", atEdge ? 1 : random.nextInt(sites),
            "cut", atEdge ? sites / 2 : random.nextInt(1, sites));
    double p = random.nextInt(6) == 0 ? StrictMath.pow(10, random.nextDouble(-3, -1)) : 0;
    Optional<Channel> noise =
        p == 0
            ? Optional.empty()
            : Optional.of(new Depolarizing().channel(Settings.of(chain, Map.of("p", p))));
    double tolerance = StrictMath.pow(10, random.nextDouble(-5, -2));
    int maxBond = random.nextInt(5) == 0 ? random.nextInt(8, 48) : 128;
    Settings settings = Settings.of(chain, places);
    return new Trial(
        String.format(
            Locale.ROOT,
            "%d: %s %s %s, %d sites, q %d, %d steps, %s %s, source %s, probe %s, cut %s, p %.4f, tolerance %.1e, max-bond %d",
            number,
            observable.name(),
            geometry.name(),
            boundary.name(),
            sites,
            chain.q(),
            steps,
            ensemble.name(),
            new TreeMap<>(gate),
            places.get("source"),
            places.get("probe"),
            places.get("cut"),
            p,
            tolerance,
            maxBond),
        new Experiment(
            chain,
            steps,
            geometry.schedule(settings, boundary.bonds(settings)),
            ensemble.gates(Settings.of(chain, gate)),
            () -> new Spin().states(settings, 2),
            observable.measurement(settings),
            noise,
            tolerance,
            OptionalInt.empty(),
            1),
        maxBond);
  }
}
