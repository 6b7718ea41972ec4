package org.scrambler.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.cones.TimeRanges;

/**
 * Runs an engine that truncates, and then takes the times that it has left unresolved from their
 * light cones, as far as those reach.
 *
 * @param name the task's, which tells of any limit that the machine has lowered
 * @param series the engine to run
 */
record Mending(String name, Task series, Supplier<Optional<Cones>> cones, Cones.Limits limits)
    implements Task {
  /** A value below this share of the one before is the rounding of a zero. */
  private static final double NONE = 1e-10;

  @Override
  public long memory() {
    return Math.max(series.memory(), limits.memory());
  }

  @Override
  public double seconds() {
    return series.seconds();
  }

  @Override
  public Outcome run(Workspace workspace) {
    TwoPhases phases = new TwoPhases(workspace);
    Outcome outcome = series.run(phases.first());
    List<Point> points = new ArrayList<>(outcome.series());
    int[] open =
        IntStream.range(0, points.size())
            .filter(n -> !points.get(n).resolved() && !vanishes(points, n))
            .toArray();
    if (open.length == 0) {
      return outcome;
    }
    List<Point> found =
        cones
            .get()
            .map(all -> all.some(open, limits).run(phases.second()).series())
            .orElse(List.of());
    List<Integer> taken = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).resolved()) {
        points.set(open[i], found.get(i));
        taken.add(found.get(i).time());
      }
    }
    if (taken.isEmpty()) {
      return outcome;
    }
    List<String> warnings =
        points.stream().allMatch(Point::resolved) ? List.of() : outcome.warnings();
    return new Outcome(
            points,
            outcome.trajectory(),
            outcome.eigenvalues(),
            outcome.details(),
            warnings,
            outcome.profile())
        .withDetail("fallback", "the light cones gave " + TimeRanges.text(points, taken));
  }

  /** No bond resolves a zero, such as that of X with X at odd times under a charge. */
  private static boolean vanishes(List<Point> points, int n) {
    return n > 0
        && points.get(n).value().abs().compareTo(points.get(n - 1).value().abs().times(NONE)) <= 0;
  }
}
