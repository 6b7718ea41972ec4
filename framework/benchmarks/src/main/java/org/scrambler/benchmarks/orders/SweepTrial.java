package org.scrambler.benchmarks.orders;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Geometry;
import org.scrambler.api.Observable;
import org.scrambler.api.Settings;
import org.scrambler.bases.Permutation;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Depolarizing;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;

/**
 * One random experiment for the guided sweeps, small enough for an exact engine.
 *
 * @param description enough to type it into a config
 * @param maxBond what the sweeps may use
 */
record SweepTrial(String description, Experiment experiment, int maxBond) {
  /** The identity, CNOT, iSWAP and SWAP, as the parameters of xyz. */
  private static final double[][] SPECIAL = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 1, 1}};

  /**
   * What is computed, on the longest chain that the vector holds cheaply, or early on a long one.
   */
  private enum Kind {
    EARLY_OTOC(4, 40, 12, 16),
    LATE_OTOC(4, 5, 10, 26),
    FOURTH_PURITY(4, 5, 6, 14),
    THIRD_PURITY(3, 9, 8, 24),
    CHARGED_OTOC(2, 8, 10, 32),

    /** With tiny bonds, this stands for the long series that nothing else computes at order 4. */
    LONG_OTOC(2, 20, 30, 50);

    final int order;
    final int sites;
    final int fewestSteps;
    final int mostSteps;

    Kind(int order, int sites, int fewestSteps, int mostSteps) {
      this.order = order;
      this.sites = sites;
      this.fewestSteps = fewestSteps;
      this.mostSteps = mostSteps;
    }
  }

  private record Gate(Ensemble ensemble, Map<String, Object> parameters) {}

  /** Draws the experiment with that number. */
  static SweepTrial draw(int number) {
    RandomGenerator random = RandomStreams.stream(number);
    Kind kind = Kind.values()[Math.max(0, number % 8 - 2)];
    Chain chain = new Chain(kind.sites, 2);
    Gate gate = gate(kind == Kind.CHARGED_OTOC, random);
    Geometry geometry = random.nextInt(4) == 0 ? new Staircase() : new Brickwork();
    double p = random.nextInt(5) == 0 ? StrictMath.pow(10, random.nextDouble(-3, 0)) : 0;
    int steps = 2 * (random.nextInt(kind.fewestSteps, kind.mostSteps + 1) / 2);
    int source = random.nextBoolean() ? 0 : random.nextInt(Math.min(4, kind.sites - 1));
    int probe = source + random.nextInt(Math.min(4, kind.sites - source));
    if (kind == Kind.EARLY_OTOC) {
      // Noise leaves the bra no light cone, and a source in the bulk has two edges to its own.
      geometry = p > 0 ? new Brickwork() : geometry;
      steps = p > 0 ? 8 : Math.max(8, steps - 2 * ((source + probe) / 2));
      boolean isMirrored = geometry instanceof Brickwork && random.nextBoolean();
      source = isMirrored ? kind.sites - 1 - source : source;
      probe = isMirrored ? kind.sites - 1 - probe : probe;
    }
    boolean isPurity = kind == Kind.FOURTH_PURITY || kind == Kind.THIRD_PURITY;
    Observable observable = isPurity ? new Purity() : new Otoc();
    Map<String, Object> places = new TreeMap<>(Map.of("order", kind.order));
    places.putAll(
        isPurity
            ? Map.of("cut", random.nextInt(1, kind.sites))
            : Map.of("source", source, "probe", probe));
    Optional<Charge> charge = Optional.empty();
    if (kind == Kind.CHARGED_OTOC) {
      charge = Optional.of(new Charge(List.of(0, 1), 0));
      places.putAll(
          Map.of("v", random.nextBoolean() ? "x" : "z", "w", random.nextBoolean() ? "x" : "z"));
    }
    double tolerance = StrictMath.pow(10, random.nextDouble(-4, -1));
    int maxBond = List.of(24, 36, 54, 81).get(random.nextInt(4)) / (kind == Kind.LONG_OTOC ? 6 : 1);
    Settings settings = Settings.of(chain, places);
    Optional<Channel> noise =
        p == 0
            ? Optional.empty()
            : Optional.of(new Depolarizing().channel(Settings.of(chain, Map.of("p", p))));
    Optional<Charge> kept = charge;
    return new SweepTrial(
        String.format(
            Locale.ROOT,
            "%d: %s %s, %s, %d sites, %d steps, %s %s, %sp %.4f, tolerance %.1e, max-bond %d",
            number,
            observable.name(),
            places,
            geometry.name(),
            kind.sites,
            steps,
            gate.ensemble().name(),
            new TreeMap<>(gate.parameters()),
            charge.isPresent() ? "u1, " : "",
            p,
            tolerance,
            maxBond),
        new Experiment(
            chain,
            steps,
            geometry.schedule(settings, new Open().bonds(settings)),
            gate.ensemble().gates(Settings.of(chain, gate.parameters())),
            () ->
                kept.map(own -> own.basis(2))
                    .orElseGet(() -> new Permutation().states(settings, kind.order)),
            observable.measurement(settings),
            noise,
            tolerance,
            OptionalInt.empty(),
            1,
            charge,
            false),
        maxBond);
  }

  /** A quarter of the gates are at or near a special point. */
  private static Gate gate(boolean isCharged, RandomGenerator random) {
    int kind = random.nextInt(8);
    if (kind < 2) {
      return new Gate(isCharged ? new HaarU1() : new Haar(), Map.of());
    }
    double[] a = random.doubles(3).map(x -> Math.rint(1000 * x) / 1000).toArray();
    if (kind < 4) {
      double[] special = SPECIAL[random.nextInt(SPECIAL.length)];
      double distance = random.nextInt(3) == 0 ? 0 : StrictMath.pow(10, -random.nextInt(1, 8));
      for (int i = 0; i < a.length; i++) {
        a[i] = special[i] + distance * a[i];
      }
    } else if (kind == 4 && !isCharged) {
      a[0] = 1;
      a[1] = 1;
    }
    return isCharged
        ? new Gate(new Fsim(), Map.of("theta", Math.PI / 2 * a[0], "phi", Math.PI * a[2]))
        : new Gate(new Xyz(), Map.of("ax", a[0], "ay", a[1], "az", a[2]));
  }
}
