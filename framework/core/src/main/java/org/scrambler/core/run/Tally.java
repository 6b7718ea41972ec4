package org.scrambler.core.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scrambler.core.store.Finished;
import org.scrambler.core.store.TaskKey;
import org.scrambler.core.store.TaskStore;

/**
 * The tasks that have ended.
 *
 * @param finished those with an outcome
 * @param failed the others, with the cause
 */
public record Tally(Map<TaskKey, Finished> finished, Map<TaskKey, String> failed) {
  /** Returns what a store has of these tasks. */
  public static Tally stored(List<Job> jobs, TaskStore store) {
    Tally tally = new Tally(new HashMap<>(), new HashMap<>());
    for (Job job : jobs) {
      store
          .finished(job.key())
          .ifPresentOrElse(
              finished -> tally.finished.put(job.key(), finished),
              () -> store.failure(job.key()).ifPresent(why -> tally.failed.put(job.key(), why)));
    }
    return tally;
  }

  /** Returns those of the tasks that have no outcome, each once. */
  public List<Job> missing(List<Job> jobs) {
    Set<TaskKey> seen = new HashSet<>(finished.keySet());
    return jobs.stream().filter(job -> seen.add(job.key())).toList();
  }
}
