package org.scrambler.core.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.scrambler.api.Task;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.store.TaskKey;

/**
 * A task with its place in a study.
 *
 * @param point the index of its setup
 * @param task the work
 * @param key its name in the store
 */
public record Job(int point, Task task, TaskKey key) {
  /** Returns all of a study's tasks, point by point. */
  public static List<Job> of(Study study) {
    List<Job> jobs = new ArrayList<>();
    for (int point = 0; point < study.setups().size(); point++) {
      jobs.addAll(of(point, study.setups().get(point)));
    }
    return jobs;
  }

  /** Returns the tasks of one point. */
  public static List<Job> of(int point, Setup setup) {
    List<Job> jobs = new ArrayList<>();
    Iterator<TaskKey> keys = TaskKey.of(setup).iterator();
    for (Task task : setup.plan().tasks()) {
      jobs.add(new Job(point, task, keys.next()));
    }
    return jobs;
  }

  /** Returns the task's estimated seconds, as a positive and finite weight. */
  public double weight() {
    double seconds = task.seconds();
    return seconds > 1e-6 ? Math.min(seconds, 1e12) : 1e-6;
  }
}
