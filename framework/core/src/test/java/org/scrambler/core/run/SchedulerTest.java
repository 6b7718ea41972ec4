package org.scrambler.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scrambler.core.Studies.outcome;
import static org.scrambler.core.Studies.point;
import static org.scrambler.core.Studies.study;
import static org.scrambler.core.Studies.task;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.core.config.Study;
import org.scrambler.core.results.Results;
import org.scrambler.core.store.OutputFolder;

class SchedulerTest {
  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private volatile Scheduler scheduler;

  private Results run(Study study) {
    Watcher watcher =
        new Watcher() {
          @Override
          public void warn(String warning) {
            warnings.add(warning);
          }
        };
    OutputFolder output = OutputFolder.claim(folder, study, false, warnings::add);
    scheduler =
        new Scheduler(
            new Conditions(
                new Machine(2, 100), output.tasks(), Duration.ZERO, watcher, Conditions::plainly));
    List<Job> jobs = Job.of(study);
    return Gathering.of(study, jobs, scheduler.run(jobs));
  }

  /** Counts up to {@code steps}, from where a checkpoint has left off. */
  private static Study counting(int steps, IntConsumer each) {
    return study(point(0, steps, task(workspace -> count(workspace, steps, each))));
  }

  private static Outcome count(Workspace workspace, int steps, IntConsumer each) {
    int from = workspace.restore((version, in) -> Optional.of(in.readInt())).orElse(0);
    for (int step = from + 1; step <= steps; step++) {
      int reached = step;
      each.accept(step);
      workspace.checkpoint(1, out -> out.writeInt(reached));
    }
    workspace.keep(1, out -> out.writeInt(steps));
    return outcome(steps);
  }

  @Test
  void aFailedPointLeavesTheOthersAndIsAllThatRunsAgain() {
    AtomicInteger good = new AtomicInteger();
    AtomicInteger tries = new AtomicInteger();
    Task flaky =
        task(
            workspace -> {
              if (tries.incrementAndGet() == 1) {
                throw new IllegalStateException("no luck");
              }
              return outcome(7);
            });
    Study study =
        study(point(1, 1, flaky), point(2, 1, task(workspace -> outcome(good.incrementAndGet()))));

    Results first = run(study);
    assertThat(first.results())
        .singleElement()
        .matches(it -> it.outcome().series().equals(outcome(1).series()));
    assertThat(first.failures()).singleElement().matches(it -> it.cause().contains("no luck"));

    Results second = run(study);
    assertThat(second.failures()).isEmpty();
    assertThat(second.results()).hasSize(2);
    assertThat(good).hasValue(1);
  }

  @Test
  void aTaskThatRunsOutOfMemoryBesideAnotherIsTriedAlone() {
    List<Integer> threads = new CopyOnWriteArrayList<>();
    Task greedy =
        task(
            workspace -> {
              threads.add(workspace.threads());
              if (threads.size() == 1) {
                throw new OutOfMemoryError();
              }
              return outcome(1);
            });
    Results results = run(study(point(1, 1, greedy), point(2, 1, task(workspace -> outcome(2)))));
    assertThat(results.failures()).isEmpty();
    assertThat(threads).containsExactly(1, 2);
  }

  @Test
  void tasksRunSideBySide() {
    CountDownLatch both = new CountDownLatch(2);
    Task meeting =
        task(
            workspace -> {
              both.countDown();
              return outcome(
                  Uninterruptibles.awaitUninterruptibly(both, Duration.ofMinutes(1)) ? 1 : 0);
            });
    assertThat(run(study(point(1, 1, meeting), point(2, 1, meeting))).results())
        .hasSize(2)
        .allMatch(result -> result.outcome().series().equals(outcome(1).series()));
  }

  @Test
  void aStoppedTaskSavesAndGoesOnFromThere() {
    List<Integer> steps = new CopyOnWriteArrayList<>();
    IntConsumer stopping =
        step -> {
          steps.add(step);
          if (step == 3) {
            scheduler.stop();
          }
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(step >= 3 ? 20 : 0));
        };
    assertThatThrownBy(() -> run(counting(100_000, stopping)))
        .isInstanceOf(CancellationException.class);
    int reached = steps.size();

    List<Integer> resumed = new CopyOnWriteArrayList<>();
    IntConsumer once =
        step -> {
          resumed.add(step);
          throw new IllegalStateException("enough");
        };
    run(counting(100_000, once));
    assertThat(resumed).containsExactly(reached + 1);
  }

  @Test
  void moreStepsGoOnFromTheFinalState() {
    run(counting(3, step -> {}));
    List<Integer> steps = new ArrayList<>();
    run(counting(5, steps::add));
    assertThat(steps).containsExactly(4, 5);
  }

  @Test
  void aCheckpointThatCannotBeWrittenDoesNotEndTheTask() {
    Task task =
        task(
            workspace -> {
              workspace.checkpoint(
                  1,
                  out -> {
                    throw new IOException("No space left on device");
                  });
              return outcome(1);
            });
    assertThat(run(study(point(1, 1, task))).failures()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("no checkpoint", "No space left");
  }
}
