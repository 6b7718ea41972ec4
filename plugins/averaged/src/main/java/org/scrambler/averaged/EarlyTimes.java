package org.scrambler.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * Runs an engine that truncates, and then contracts the light cones of the times that it has left
 * unresolved, as far as those fit.
 *
 * @param series the engine to run
 * @param exact the experiment for the dense engine
 * @param available the bytes that the machine has
 */
record EarlyTimes(Task series, Experiment experiment, ReplicaModel exact, long available)
    implements Task {
  /** The seconds that one time may take. */
  private static final double SECONDS = 300;

  /** Returns the bytes for a contraction. They are fixed, so that the outcome is on any machine. */
  private long wanted() {
    return experiment.measurement().order() > 3 ? 5L << 30 : 1L << 30;
  }

  private long budget() {
    return Math.min(wanted(), available);
  }

  @Override
  public String name() {
    return series.name()
        + " and dense"
        + (budget() < wanted() ? " in " + Footprint.size((double) budget()) : "");
  }

  @Override
  public long memory() {
    return Math.max(series.memory(), budget());
  }

  @Override
  public double seconds() {
    return series.seconds();
  }

  @Override
  public Outcome run(Workspace workspace) {
    Watched watched = new Watched(workspace);
    Outcome outcome = series.run(watched);
    List<Point> points = new ArrayList<>(outcome.series());
    int[] open = IntStream.range(0, points.size()).filter(n -> !points.get(n).resolved()).toArray();
    Optional<Cones> cones = open.length == 0 ? Optional.empty() : Cones.of(experiment, exact);
    List<Point> found =
        cones
            .map(all -> all.first(IntStream.of(open), budget(), SECONDS))
            .map(engine -> engine.run(watched.afterwards()).series())
            .orElse(List.of());
    List<String> taken = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).resolved()) {
        points.set(open[i], found.get(i));
        taken.add(Integer.toString(found.get(i).time()));
      }
    }
    if (taken.isEmpty()) {
      return outcome;
    }
    List<String> warnings = taken.size() == open.length ? List.of() : outcome.warnings();
    return new Outcome(
            points,
            outcome.trajectory(),
            outcome.eigenvalues(),
            outcome.details(),
            warnings,
            outcome.profile())
        .withDetail("fallback", "dense gave t = " + String.join(", ", taken));
  }

  /** Remembers the first engine's last state, which stays the checkpoint while the second runs. */
  private static final class Watched implements Workspace {
    private final Workspace whole;
    private int lastVersion = 1;
    private Saver lastState = out -> {};

    Watched(Workspace whole) {
      this.whole = whole;
    }

    @Override
    public int threads() {
      return whole.threads();
    }

    @Override
    public void progress(double fraction) {
      whole.progress(fraction / 2);
    }

    @Override
    public void checkpoint(int version, Saver state) {
      whole.checkpoint(version, state);
    }

    @Override
    public void keep(int version, Saver state) {
      lastVersion = version;
      lastState = state;
      whole.keep(version, state);
    }

    @Override
    public <T> Optional<T> restore(Loader<T> loader) {
      return whole.restore(loader);
    }

    Workspace afterwards() {
      return new Workspace() {
        @Override
        public int threads() {
          return whole.threads();
        }

        @Override
        public void progress(double fraction) {
          whole.progress((1 + fraction) / 2);
        }

        @Override
        public void checkpoint(int version, Saver state) {
          whole.checkpoint(lastVersion, lastState);
        }
      };
    }
  }
}
