package org.scrambler.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;

/** Studies whose tasks a test writes itself, with no plugin behind them. */
public final class Studies {
  private Studies() {}

  /** A task that does what it is given. */
  public record Work(String name, long memory, double seconds, Function<Workspace, Outcome> body)
      implements Task {
    @Override
    public Outcome run(Workspace workspace) {
      return body.apply(workspace);
    }
  }

  private record First(String engine, List<Task> tasks) implements Plan {
    @Override
    public Outcome gather(List<Outcome> outcomes) {
      return outcomes.get(0);
    }
  }

  public static Task task(Function<Workspace, Outcome> body) {
    return new Work("series", 1, 1, body);
  }

  public static Outcome outcome(double value) {
    Scaled number = Scaled.of(value);
    return Outcome.of(List.of(new Point(0, number, number, Scaled.ZERO, true, Map.of())));
  }

  /** Returns the point of a sweep at which the key {@code x} has that value. */
  public static Setup point(Object x, int steps, Task... tasks) {
    return setup(Map.of("x", x), "jar", steps, tasks);
  }

  public static Setup setup(Map<String, Object> swept, String digest, int steps, Task... tasks) {
    Map<String, Object> config = new TreeMap<>(swept);
    config.put("steps", steps);
    Experiment experiment =
        new Experiment(
            new Chain(4, 2),
            steps,
            null,
            null,
            null,
            null,
            Optional.empty(),
            1e-3,
            OptionalInt.empty(),
            1);
    return new Setup(
        swept,
        config,
        Map.of("p", "1"),
        Map.of("p", digest),
        experiment,
        new First("test", List.of(tasks)));
  }

  public static Study study(Setup... setups) {
    return new Study("study", List.of(setups), List.of());
  }
}
