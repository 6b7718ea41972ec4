package org.scrambler.averaged;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Task;

/** The series first, then the trajectory and the eigenvalues if they were asked for. */
record AveragedPlan(String engine, List<Task> tasks, Optional<Modes> modes) implements Plan {
  @Override
  public Outcome gather(List<Outcome> outcomes) {
    Map<String, String> details = new TreeMap<>(Map.of("engine", engine));
    outcomes.forEach(part -> details.putAll(part.details()));
    return new Outcome(
        outcomes.get(0).series(),
        outcomes.stream().flatMap(part -> part.trajectory().stream()).findFirst(),
        outcomes.stream().flatMap(part -> part.eigenvalues().stream()).toList(),
        details,
        outcomes.stream().flatMap(part -> part.warnings().stream()).toList());
  }
}
