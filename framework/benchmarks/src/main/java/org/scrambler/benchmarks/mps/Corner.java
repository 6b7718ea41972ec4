package org.scrambler.benchmarks.mps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Geometry;
import org.scrambler.api.Machine;
import org.scrambler.api.Observable;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Settings;
import org.scrambler.averaged.Averaged;
import org.scrambler.bases.Spin;
import org.scrambler.benchmarks.exact.HaarWall;
import org.scrambler.benchmarks.exact.PauliStrings;
import org.scrambler.benchmarks.exact.Setup;
import org.scrambler.benchmarks.exact.Truth;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Depolarizing;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/**
 * An experiment at a place that random gates miss.
 *
 * @param couplings ax, ay and az; none for Haar gates
 * @param p of depolarizing noise
 */
record Corner(Setup setup, int q, List<Double> couplings, double p, double tolerance) {
  private static final int MAX_BOND = 128;

  /** The identity, CNOT, iSWAP and SWAP. */
  private static final List<List<Double>> CLIFFORDS =
      List.of(
          List.of(0.0, 0.0, 0.0),
          List.of(1.0, 0.0, 0.0),
          List.of(1.0, 1.0, 0.0),
          List.of(1.0, 1.0, 1.0));

  /** The kinds of corner. */
  enum Kind {
    NEAR_DUAL_UNITARY,
    NEAR_SWAP,
    NEAR_IDENTITY,
    CLIFFORD,
    WEAK_NOISE,
    STRONG_NOISE,
    HAAR_WALL,
    HAAR_RING;

    /** Returns whether its chains are beyond the dense engine. */
    boolean isLong() {
      return this == HAAR_WALL || this == HAAR_RING;
    }
  }

  /**
   * Draws the experiment of a kind with that number; the long kinds have up to ten times the sites.
   */
  static Corner draw(Kind kind, int number, int mostSites) {
    RandomGenerator random = RandomStreams.stream(1000L * kind.name().hashCode() + number);
    Setup.Quantity quantity = Setup.Quantity.values()[number % 4];
    double tolerance = power(random, -9, -3);
    if (kind.isLong()) {
      Setup setup = longChain(quantity, kind == Kind.HAAR_RING, 10 * mostSites, random);
      return new Corner(setup, random.nextInt(2, 4), List.of(), 0, tolerance);
    }
    double p =
        switch (kind) {
          case WEAK_NOISE -> power(random, -12, -1);
          case STRONG_NOISE -> 1 - power(random, -3, -0.1);
          default -> 0;
        };
    List<Double> gate = gate(p > 0 ? Kind.values()[random.nextInt(5)] : kind, random);
    return new Corner(shortChain(quantity, mostSites, random), 2, gate, p, tolerance);
  }

  private static Setup longChain(
      Setup.Quantity quantity, boolean periodic, int mostSites, RandomGenerator random) {
    int sites = periodic ? 2 * random.nextInt(12, mostSites / 3) : random.nextInt(30, mostSites);
    boolean atEnd = quantity != Setup.Quantity.PURITY && random.nextBoolean();
    int source = atEnd ? 0 : random.nextInt(1, sites);
    int probe = random.nextInt(random.nextBoolean() ? 3 : sites);
    return new Setup(sites, 4 * sites, random.nextBoolean(), periodic, quantity, source, probe);
  }

  private static Setup shortChain(Setup.Quantity quantity, int mostSites, RandomGenerator random) {
    boolean staircase = random.nextBoolean();
    int sites = random.nextInt(3, mostSites + 1);
    boolean periodic = random.nextInt(3) == 0 && (staircase || sites % 2 == 0);
    int source = random.nextInt(quantity == Setup.Quantity.PURITY ? 1 : 0, sites);
    return new Setup(
        sites, 6 * sites, staircase, periodic, quantity, source, random.nextInt(sites));
  }

  private static List<Double> gate(Kind kind, RandomGenerator random) {
    double distance = power(random, -12, -3);
    double other = distance * random.nextInt(3) / 2;
    return switch (kind) {
      case NEAR_DUAL_UNITARY -> List.of(1 - distance, 1 - other, random.nextDouble());
      case NEAR_SWAP -> List.of(1 - other, 1 - other, 1 - distance);
      case NEAR_IDENTITY -> List.of(distance, other, other);
      case CLIFFORD -> CLIFFORDS.get(random.nextInt(CLIFFORDS.size()));
      default -> random.doubles(3).boxed().toList();
    };
  }

  private static double power(RandomGenerator random, double least, double most) {
    return StrictMath.pow(10, random.nextDouble(least, most));
  }

  /** Returns the series by a method that shares nothing with the engines. */
  List<Truth> truth() {
    return couplings.isEmpty()
        ? HaarWall.series(setup, q)
        : PauliStrings.series(setup, couplings, p);
  }

  /** Returns the series that the dynamics plans with that engine. */
  List<Point> series(String engine) {
    Chain chain = new Chain(setup.sites(), q);
    Settings settings = Settings.of(chain, Map.of("engine", engine, "max-bond", MAX_BOND));
    Plan plan = new Averaged(new Machine(1, 1L << 30)).plan(settings, experiment(chain));
    return plan.gather(plan.tasks().stream().map(task -> task.run(() -> 1)).toList()).series();
  }

  private Experiment experiment(Chain chain) {
    Settings places =
        Settings.of(
            chain, Map.of("source", setup.source(), "cut", setup.source(), "probe", setup.probe()));
    Geometry geometry = setup.staircase() ? new Staircase() : new Brickwork();
    Boundary boundary = setup.periodic() ? new Periodic() : new Open();
    Observable observable =
        switch (setup.quantity()) {
          case OTOC -> new Otoc();
          case PURITY -> new Purity();
          case ONE_POINT -> new OnePoint();
          case TWO_POINT -> new TwoPoint();
        };
    return new Experiment(
        chain,
        setup.steps(),
        geometry.schedule(places, boundary.bonds(places)),
        couplings.isEmpty()
            ? new Haar().gates(places)
            : new Xyz()
                .gates(
                    Settings.of(
                        chain,
                        Map.of(
                            "ax",
                            couplings.get(0),
                            "ay",
                            couplings.get(1),
                            "az",
                            couplings.get(2)))),
        () -> new Spin().states(places, 2),
        observable.measurement(places),
        p == 0
            ? Optional.empty()
            : Optional.of(new Depolarizing().channel(Settings.of(chain, Map.of("p", p)))),
        tolerance,
        OptionalInt.empty(),
        1);
  }
}
