package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.averaged.cones.ConeEngine.Stop;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.network.ContractionOrder;
import org.scrambler.numerics.network.Leg;

/** Finds which times of an experiment can be computed from their light cones, and how. */
public final class Cones {
  /** The search for an order among more gates is slow, and they would rarely fit. */
  private static final int MOST_EXACT_GATES = 600;

  /** With more gates, one time's sweeps take minutes even at the smallest bonds. */
  private static final int MOST_GUIDED_GATES = 5000;

  /** Points that another engine has left open get this many gates, at 10 to 100 ms each. */
  private static final int MOST_GATES_IN_ALL = 60_000;

  /** Sweeps whose bonds stay below this many times a site's states may agree on a wrong value. */
  private static final double LEAST_BOND = 1.5;

  /** An exact sum of up to this many seconds is taken without trying sweeps first. */
  private static final double QUICK = 1;

  /** No exact sum with more gates is that quick, so no order is searched for. */
  private static final int MOST_QUICK_GATES = 120;

  private final ReplicaModel model;
  private final BlockFrame frame;
  private final GateFactors whole;
  private final GateFactors factored;
  private final int[] times;
  private final ConeEngine.Goal goal;

  /**
   * What the work for one time must keep to.
   *
   * @param memory in bytes
   * @param exactSeconds the longest that an exact sum may take; 0 for sweeps wherever they apply
   * @param maxBond the largest bond of a sweep
   */
  public record Limits(long memory, double exactSeconds, int maxBond) {
    Limits within(double seconds) {
      return new Limits(memory, Math.min(seconds, exactSeconds), maxBond);
    }
  }

  private Cones(Experiment experiment, ReplicaModel model, BlockFrame frame) {
    this.model = model;
    this.frame = frame;
    whole = GateFactors.whole(frame);
    factored = whole.factored(frame, experiment.noise().isPresent());
    times = experiment.schedule().times(experiment.steps());
    goal =
        new ConeEngine.Goal(
            model.lateTimeValue(),
            model.lateTimeValue().abs().times(4 * Math.ulp(1.0) * model.sites()),
            experiment.tolerance());
  }

  /**
   * Prepares for an experiment's series, unless it has no real frame.
   *
   * @param exact from {@link ReplicaModels#forExactSums}
   */
  public static Optional<Cones> of(Experiment experiment, ReplicaModel exact) {
    ReplicaModel model =
        exact.dimension() == 2 ? exact : ReplicaModels.inGradedFrame(experiment, exact);
    return BlockFrame.of(model).map(frame -> new Cones(experiment, model, frame));
  }

  /** Returns the task for the whole series without truncation, if each time fits the limits. */
  public Optional<ConeEngine> exact(String name, Limits limits) {
    return all(name, limits, (bra, gates) -> exactSum(bra, gates, limits));
  }

  /** Returns about the last time up to which {@link #exact} would fit, or 0. */
  public int exactReach(Limits limits) {
    Method rough = (bra, gates) -> exactSum(bra, gates, limits, ContractionOrder::rough);
    // A later time holds the gates of an earlier one, so the first that fails is found by halving.
    int fits = 0;
    for (int fails = Math.min(times.length, MOST_EXACT_GATES); fails - fits > 1; ) {
      int middle = (fits + fails) / 2;
      if (stop(middle, limits, rough).isPresent()) {
        fits = middle;
      } else {
        fails = middle;
      }
    }
    return times[fits];
  }

  /** Returns the task for the whole series by sweeps or exact sums, if each time has either. */
  public Optional<ConeEngine> guided(String name, Limits limits) {
    return all(name, limits, (bra, gates) -> anySum(bra, gates, limits));
  }

  /**
   * Returns the like task for some points, which ends where they go beyond its reach.
   *
   * @param points their places in the series, in order
   */
  public ConeEngine some(int[] points, Limits limits) {
    List<Stop> stops = new ArrayList<>();
    int left = MOST_GATES_IN_ALL;
    for (int n : points) {
      Optional<Stop> stop = stop(n, limits, (bra, gates) -> anySum(bra, gates, limits));
      left -= stop.isEmpty() ? 0 : ConeNetwork.gates(model, model.bra(), n).size();
      if (stop.isEmpty() || left < 0) {
        break;
      }
      stops.add(stop.get());
    }
    return new ConeEngine("light cones", stops, goal, false);
  }

  /** Finds the sum for a bra and the gates that matter to it. */
  private interface Method
      extends BiFunction<List<SiteVector>, List<Bond>, Optional<? extends ConeSum>> {}

  private Optional<ConeEngine> all(String name, Limits limits, Method method) {
    List<Stop> stops = new ArrayList<>();
    // The last time is the likeliest not to fit.
    for (int n = times.length - 1; n >= 0; n--) {
      Optional<Stop> stop = stop(n, limits, method);
      if (stop.isEmpty()) {
        return Optional.empty();
      }
      stops.add(0, stop.get());
    }
    return Optional.of(new ConeEngine(name, stops, goal, true));
  }

  private Optional<Stop> stop(int layers, Limits limits, Method method) {
    if (layers > MOST_EXACT_GATES) {
      return Optional.empty();
    }
    List<ConeSum> sums = new ArrayList<>();
    for (List<SiteVector> bra :
        Stream.concat(Stream.of(model.bra()), model.normalizingBra().stream()).toList()) {
      Optional<? extends ConeSum> sum = method.apply(bra, ConeNetwork.gates(model, bra, layers));
      if (sum.isEmpty()) {
        return Optional.empty();
      }
      sums.add(sum.get());
    }
    return Optional.of(new Stop(times[layers], sums))
        .filter(stop -> stop.bytes() <= limits.memory());
  }

  private Optional<ExactSum> exactSum(List<SiteVector> bra, List<Bond> gates, Limits limits) {
    return exactSum(bra, gates, limits, ContractionOrder::of);
  }

  private Optional<ExactSum> exactSum(
      List<SiteVector> bra,
      List<Bond> gates,
      Limits limits,
      BiFunction<List<List<Leg>>, Double, ContractionOrder> search) {
    // Without a gate there is nothing to sweep.
    double seconds = gates.isEmpty() ? QUICK : limits.exactSeconds();
    if (gates.size() > MOST_EXACT_GATES || seconds == 0) {
      return Optional.empty();
    }
    ConeNetwork network = new ConeNetwork(model, bra, gates, frame, factored);
    return Optional.of(new ExactSum(network, search.apply(network.shape(), seconds)))
        .filter(sum -> ConeEngine.FIXED_BYTES + sum.bytes() <= limits.memory())
        .filter(sum -> sum.seconds() <= seconds);
  }

  private Optional<? extends ConeSum> anySum(
      List<SiteVector> bra, List<Bond> gates, Limits limits) {
    Optional<Bricks> bricks =
        gates.size() > MOST_GUIDED_GATES || limits.maxBond() < LEAST_BOND * model.dimension()
            ? Optional.empty()
            : Bricks.of(gates);
    if (bricks.isEmpty()) {
      return exactSum(bra, gates, limits);
    }
    Optional<ExactSum> quick =
        gates.size() > MOST_QUICK_GATES
            ? Optional.empty()
            : exactSum(bra, gates, limits.within(QUICK));
    return quick.isPresent()
        ? quick
        : Optional.of(
            new GuidedSum(
                () -> new ConeNetwork(model, bra, gates, frame, whole).walls(bricks.get()),
                new SweepCost(
                    gates.size(), bricks.get().width(), frame.parities(), limits, goal.tolerance()),
                () -> exactSum(bra, gates, limits)));
  }
}
