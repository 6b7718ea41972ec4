package org.scrambler.averaged;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Task;

/**
 * An engine's tasks, and then those for the trajectory and the eigenvalues if they were asked for.
 *
 * @param series the plan for the series and any profile
 * @param extras the further tasks
 */
record AveragedPlan(
    Plan series, List<Task> extras, Optional<Modes> modes, Optional<CircuitKind> circuits)
    implements Plan {
  @Override
  public String engine() {
    return series.engine();
  }

  @Override
  public List<Task> tasks() {
    return Stream.concat(series.tasks().stream(), extras.stream()).toList();
  }

  @Override
  public OptionalInt samples() {
    return series.samples();
  }

  @Override
  public Outcome gather(List<Outcome> outcomes) {
    int count = series.tasks().size();
    Outcome first = series.gather(outcomes.subList(0, count));
    return merged(
        engine(), Stream.concat(Stream.of(first), outcomes.stream().skip(count)).toList());
  }

  /** Returns the series of the first outcome, with all else that any of them has. */
  static Outcome merged(String engine, List<Outcome> outcomes) {
    Map<String, String> details = new TreeMap<>(Map.of("engine", engine));
    outcomes.forEach(part -> details.putAll(part.details()));
    return new Outcome(
        outcomes.get(0).series(),
        outcomes.stream().flatMap(part -> part.trajectory().stream()).findFirst(),
        outcomes.stream().flatMap(part -> part.eigenvalues().stream()).toList(),
        details,
        outcomes.stream().flatMap(part -> part.warnings().stream()).toList(),
        outcomes.stream().flatMap(part -> part.profile().stream()).findFirst());
  }
}
