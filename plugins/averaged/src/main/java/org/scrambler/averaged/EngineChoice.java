package org.scrambler.averaged;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Task;

/**
 * The tasks for the series and any profile.
 *
 * @param engine the name of the engine that it starts with
 * @param tasks the first gives the series
 */
record EngineChoice(String engine, List<Task> tasks) implements Plan {
  EngineChoice(String engine, Task task) {
    this(engine, List.of(task));
  }

  @Override
  public Outcome gather(List<Outcome> outcomes) {
    return AveragedPlan.merged(engine, outcomes);
  }

  /** Returns this with another task for the series. */
  EngineChoice wrapped(UnaryOperator<Task> series) {
    return new EngineChoice(
        engine,
        Stream.concat(Stream.of(series.apply(tasks.get(0))), tasks.stream().skip(1)).toList());
  }

  double seconds() {
    return tasks.stream().mapToDouble(Task::seconds).sum();
  }
}
