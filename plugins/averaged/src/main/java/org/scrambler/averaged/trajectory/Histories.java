package org.scrambler.averaged.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.api.Trajectory;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.dense.Layers;
import org.scrambler.averaged.dense.Unsaved;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;

/** Computes the dominant states, the dominant trajectory and the magnetization. */
public final class Histories implements Task {
  /** The vectors beside the replay's spare ones: the start, the weights onward and the readout. */
  private static final int FIXED_VECTORS = 3;

  /** The most times that a layer is computed, to save memory. */
  private static final int MOST_REPEATS = 6;

  /** A magnetization beyond this is mostly cancellation. */
  private static final double LARGE = 10;

  private final Picture picture;
  private final Optional<DenseEngine> series;
  private final int[] times;
  private final int repeats;

  /**
   * Prepares a run within that many bytes, which change its time but not its result.
   *
   * @param model the experiment in the engines' frame
   * @throws Refusal if the basis has no such trajectory, or it cannot fit
   */
  public Histories(Experiment experiment, ReplicaModel model, Ending ending, long memory) {
    if (experiment.charge().isPresent()) {
      throw new Refusal(
          "trajectory",
          "a trajectory is drawn in the two states of a spin, which a symmetry replaces by more; leave"
              + " out the one or the other, or set profile = true for a picture of the light cone");
    }
    picture = new Picture(ReplicaModels.inBasis(experiment), experiment.basis().get());
    times = experiment.schedule().times(experiment.steps());
    if (ending == Ending.DOMINANT_STATE && !picture.hasDominantStates()) {
      throw new Refusal(
          "trajectory",
          "this basis has no dominant state, as not every stationary state is one of its states; set"
              + " trajectory = observable"
              + (experiment.measurement().order() == 2 ? ", or basis = spin" : ""));
    }
    series =
        ending == Ending.OBSERVABLE
            ? Optional.of(new DenseEngine(model, experiment.steps(), experiment.tolerance()))
            : Optional.empty();
    footprint(MOST_REPEATS)
        .require(
            model.sites(),
            memory,
            "trajectory",
            "a trajectory of " + experiment.steps() + " steps",
            "leave it out");
    repeats =
        IntStream.rangeClosed(2, MOST_REPEATS)
            .filter(tried -> footprint(tried).fits(model.sites(), memory))
            .findFirst()
            .orElseThrow();
  }

  private Footprint footprint(int repeats) {
    int vectors = FIXED_VECTORS + Replay.vectors(times.length - 1, repeats);
    return new Footprint(picture.model().dimension(), vectors, 2 * times.length);
  }

  @Override
  public String name() {
    return "trajectory";
  }

  @Override
  public long memory() {
    return (long) footprint(repeats).bytes(picture.model().sites());
  }

  @Override
  public double seconds() {
    return (repeats + 4) * Layers.seconds(picture.model(), times.length - 1);
  }

  @Override
  public Outcome run(Workspace workspace) {
    Optional<Point> last =
        series.map(engine -> engine.run(new Unsaved(workspace)).series().get(times.length - 1));
    Outcome nothing = Outcome.of(List.of());
    if (last.filter(Histories::isZero).isPresent()) {
      return nothing.withWarning(
          "no trajectory: the value at the last time is zero within its error, and the magnetization"
              + " is a ratio to it; change steps");
    }
    Slicer slicer = new Slicer(picture, times, last, workspace.threads());
    List<Weights> spare =
        Stream.generate(() -> new Weights(picture.model()))
            .limit(Replay.vectors(times.length - 1, repeats))
            .toList();
    AtomicInteger done = new AtomicInteger();
    Runnable tick =
        () -> {
          workspace.progress(
              Math.min(1, done.incrementAndGet() / ((repeats + 1.0) * times.length)));
          Unsaved.allowStop(workspace);
        };
    new Replay(
            spare,
            (layer, state) -> {
              slicer.advance(layer, state);
              tick.run();
            },
            (layer, state) -> {
              slicer.visit(layer, state);
              tick.run();
            })
        .reverse(slicer.start(), 0, times.length - 1);
    return slicer
        .trajectory()
        .map(trajectory -> described(trajectory, slicer.cancellation(), last))
        .orElse(
            nothing.withWarning(
                last.isPresent()
                    ? "no trajectory: its weights exceed their total by more than a double holds; lower steps"
                    : "no trajectory: at the last time no state but the stationary ones has any weight"
                        + " in the observable, so none is dominant"));
  }

  private static boolean isZero(Point point) {
    return point.value().abs().compareTo(point.error()) <= 0;
  }

  private Outcome described(Trajectory trajectory, double cancellation, Optional<Point> last) {
    List<String> warnings = new ArrayList<>();
    double gates = (double) picture.model().sites() * times.length;
    double largest =
        trajectory.slices().stream()
            .flatMap(slice -> slice.magnetization().stream())
            .mapToDouble(Math::abs)
            .max()
            .orElseThrow();
    double ofTotal =
        last.map(point -> point.error().dividedBy(point.value().abs()).doubleValue()).orElse(0.0);
    double error = 4 * Math.ulp(1.0) * Math.sqrt(gates) * cancellation + ofTotal * (1 + largest);
    if (largest > LARGE || error > 1e-6) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the magnetization is a ratio of cancelling terms, as their total is tiny: it reaches"
                  + " %.2g, and rounding can move an entry by %.1g%s; fewer steps give a clearer map",
              largest,
              error,
              error > 0.1 ? ", so smaller entries are unresolved" : ""));
    }
    long tied = trajectory.slices().stream().filter(slice -> slice.onPath().ties() > 0).count();
    long endTies =
        series.isPresent()
            ? 0
            : trajectory.slices().get(times.length - 1).dominant().orElseThrow().ties();
    String rule = "; the first in dictionary order from site 0 is shown";
    if (endTies > 0) {
      warnings.add((endTies + 1) + " states tie for the dominant state" + rule);
    }
    if (tied > 0) {
      warnings.add(
          "states tie on the dominant trajectory at "
              + tied
              + " of "
              + times.length
              + " times"
              + rule);
    }
    Map<String, String> details =
        Map.of("magnetization-error", String.format(Locale.ROOT, "%.1e", error));
    return new Outcome(List.of(), Optional.of(trajectory), List.of(), details, warnings);
  }
}
