package org.scrambler.averaged.mps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scrambler.api.Bond;
import org.scrambler.api.Complex;
import org.scrambler.api.Layer;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.mps.evolution.Overlap;
import org.scrambler.averaged.mps.ladder.CircuitTraits;
import org.scrambler.averaged.mps.ladder.Estimate;
import org.scrambler.averaged.mps.ladder.Estimates;
import org.scrambler.averaged.mps.ladder.RunSeries;
import org.scrambler.averaged.mps.state.SiteVectors;

/** Computes a series with matrix product states, and its errors from runs that differ. */
public final class MpsEngine implements Task {
  /** The largest bond, unless the user sets another. */
  public static final int DEFAULT_MAX_BOND = 512;

  private static final String NAME = "mps";

  /** A matrix of two sites with more rows would hold more entries than an array can. */
  private static final int MOST_ROWS = 40_000;

  private final ReplicaModel model;
  private final Slicing slicing;
  private final int[] times;
  private final double tolerance;
  private final int allowedBond;
  private final int maxBond;
  private final ResourceEstimate resources;

  /**
   * Prepares the task; no heavy work is done yet.
   *
   * @param model with noise, that of {@link ReplicaModels#forExactSums}, whose weights keep their
   *     digits
   * @param tolerance the wanted relative error of each deviation
   * @param maxBond the most channels on a bond, besides the vacua
   * @param memoryLimit in bytes; bonds stay small enough for it, unless {@link #memory} exceeds it
   * @throws Refusal if the gates do not lie along a chain or a ring
   */
  public MpsEngine(ReplicaModel model, int steps, double tolerance, int maxBond, long memoryLimit) {
    requireChain(model);
    this.model = model;
    this.tolerance = tolerance;
    times = model.schedule().times(steps);
    slicing = Slicing.of(model);
    resources = new ResourceEstimate(slicing.model(), slicing.layers(times.length - 1));
    allowedBond = Math.min(maxBond, MOST_ROWS / model.dimension() - model.vacua().size());
    this.maxBond = resources.fittingBond(allowedBond, memoryLimit);
  }

  private static void requireChain(ReplicaModel model) {
    for (Layer layer : model.schedule().period()) {
      for (Bond bond : layer.bonds()) {
        int distance = CircuitTraits.distance(bond);
        if (distance != 1 && distance != model.sites() - 1) {
          throw new Refusal(
              "engine",
              String.format(
                  Locale.ROOT,
                  "the mps engine is for chains and rings, but a gate joins the sites %d and %d; set"
                      + " engine = auto",
                  bond.first(),
                  bond.second()));
        }
      }
    }
  }

  /** Names the bond if memory has lowered it, since the outcome then depends on that. */
  @Override
  public String name() {
    return maxBond == allowedBond ? NAME : NAME + " (bond " + maxBond + ")";
  }

  @Override
  public long memory() {
    return (long) resources.bytes(Math.min(maxBond, 2 * resources.likelyBond(tolerance)));
  }

  @Override
  public double seconds() {
    return resources.seconds(Math.min(maxBond, resources.likelyBond(tolerance)));
  }

  @Override
  public Outcome run(Workspace workspace) {

    Estimates estimates =
        new Estimates(slicing.model(), workspace, resources.layers() + 1, tolerance, maxBond);

    workspace.progress(1);
    List<Point> points = points(estimates);
    List<RunSeries> runs = estimates.runs();
    int bond = runs.stream().mapToInt(run -> run.cost(run.points().size()).bond()).max().orElse(0);
    Outcome outcome =
        Outcome.of(points)
            .withDetail("engine", NAME)
            .withDetail("bond", Integer.toString(bond))
            .withDetail(
                "runs", runs.stream().map(this::describe).collect(Collectors.joining("; ")));
    return points.stream().allMatch(Point::resolved)
        ? outcome
        : outcome.withWarning(reason(estimates.end()));
  }

  private List<Point> points(Estimates estimates) {
    Optional<Scaled> lateNorm =
        model.normalizingBra().map(bra -> lateNorm(bra, estimates.runs().get(0)));
    List<Point> points = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      int layers = slicing.layers(n);
      Estimate deviation = estimates.deviation(layers);
      Scaled value = estimates.value(layers);
      Map<String, Scaled> columns = new HashMap<>();
      if (lateNorm.isPresent()) {
        Estimate moving = estimates.normalization(layers);
        Estimate norm = new Estimate(lateNorm.get().plus(moving.value()), moving.error());
        if (norm.value().signum() != 0 && norm.relativeError() <= tolerance) {
          columns.put(Point.NORMALIZED, value.dividedBy(norm.value()));
        }
      }
      boolean resolved = deviation.relativeError() <= tolerance;
      points.add(
          new Point(times[n], value, deviation.value(), deviation.error(), resolved, columns));
    }
    return points;
  }

  /** Returns the stationary part of the normalization: what the first point leaves out of it. */
  private Scaled lateNorm(List<SiteVector> bra, RunSeries run) {
    Complex phase = Complex.of(1);
    Scaled size = Scaled.ONE;
    for (int site = 0; site < model.sites(); site++) {
      Complex factor = SiteVectors.product(bra.get(site), model.ket().get(site));
      size = size.times(factor.abs());
      phase = factor.abs() == 0 ? factor : phase.times(factor).times(1 / factor.abs());
    }
    Overlap.Sum moving = run.points().get(0).normalization();
    Scaled late = size.times(phase.real()).minus(moving.value());
    Scaled rounding = moving.size().times(SiteVectors.ROUNDING * (model.sites() + 100));
    return late.abs().compareTo(rounding) <= 0 ? Scaled.ZERO : late;
  }

  private String describe(RunSeries run) {
    int results = run.points().size();
    return String.format(
        Locale.ROOT,
        "width %.3f, cutoff %.1e, bond %d, to t = %d",
        run.accuracy().metric().width(),
        run.cutoff(results - 1),
        run.cost(results).bond(),
        times[Math.min(times.length - 1, slicing.original(results - 1))]);
  }

  private String reason(Estimates.End end) {
    return "the mps engine stopped short of the tolerance: "
        + switch (end) {
          case BOND ->
              maxBond == allowedBond
                  ? "its bonds reached max-bond = " + maxBond + "; raise that, or the tolerance"
                  : "bonds above "
                      + maxBond
                      + " do not fit in memory; give it more, or raise the tolerance";
          case PRECISION -> "its cutoff reached the precision of doubles";
          default -> "a finer cutoff no longer helped";
        };
  }
}
