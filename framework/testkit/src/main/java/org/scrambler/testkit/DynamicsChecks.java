package org.scrambler.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Task;

/** The contract of a dynamics. */
final class DynamicsChecks {
  private DynamicsChecks() {}

  static Outcome outcome(Verdict verdict, Supplier<Plan> planner, Experiment experiment) {
    Plan plan = planner.get();
    List<Task> tasks = plan.tasks();
    verdict.require(!tasks.isEmpty(), "a plan needs a task");
    verdict.require(
        tasks.stream().map(Task::name).distinct().count() == tasks.size(),
        "two tasks have one name");
    verdict.require(
        tasks.stream()
            .allMatch(
                task ->
                    task.memory() >= 0 && task.seconds() >= 0 && Double.isFinite(task.seconds())),
        "a task's memory and seconds must be finite and not negative");
    Outcome outcome = plan.gather(tasks.stream().map(task -> task.run(() -> 1)).toList());

    Plan again = planner.get();
    List<Task> backwards = new ArrayList<>(again.tasks());
    Collections.reverse(backwards);
    Deque<Outcome> parts = new ArrayDeque<>();
    backwards.forEach(task -> parts.push(task.run(() -> 3)));
    Outcome repeated = again.gather(List.copyOf(parts));
    verdict.require(
        repeated.series().equals(outcome.series()) && repeated.profile().equals(outcome.profile()),
        "the series changed with the number of threads or the order of the tasks");

    int[] times = experiment.schedule().times(experiment.steps());
    verdict.require(
        Arrays.equals(times, outcome.series().stream().mapToInt(Point::time).toArray()),
        "the series must have the times " + Arrays.toString(times));
    verdict.require(
        outcome.profile().isPresent() == experiment.profile(),
        "there must be a profile if, and only if, the experiment asks for one");
    outcome
        .profile()
        .ifPresent(
            profile ->
                verdict.require(
                    profile.sites() == experiment.chain().sites()
                        && Arrays.equals(
                            times, profile.rows().stream().mapToInt(Profile.Row::time).toArray()),
                    "the profile must have every site, and the times of the series"));
    double late = experiment.lateTimeValue().doubleValue();
    for (Point point : outcome.series()) {
      verdict.require(point.error().signum() >= 0, "the error is negative at t = " + point.time());
      verdict.requireClose(
          point.value().minus(point.deviation()).doubleValue(),
          late,
          Verdict.ROUNDING,
          "the value less the deviation is not the late-time value at t = " + point.time());
    }
    return outcome;
  }

  static void agree(Verdict verdict, Profile one, Profile other) {
    verdict.require(one.sites() == other.sites(), "their profiles differ in length");
    for (int n = 0; n < one.rows().size(); n++) {
      Profile.Row a = one.rows().get(n);
      Profile.Row b = other.rows().get(n);
      for (int site = 0; site < one.sites(); site++) {
        verdict.requireClose(
            a.value(site),
            b.value(site),
            Verdict.SIGMAS * Math.hypot(a.error(site), b.error(site)) + Verdict.ROUNDING,
            "their profiles differ at t = " + a.time() + " on site " + site);
      }
    }
  }

  static void agree(Verdict verdict, List<Point> one, List<Point> other) {
    verdict.require(
        one.stream().map(Point::time).toList().equals(other.stream().map(Point::time).toList()),
        "their times differ");
    for (int i = 0; i < one.size(); i++) {
      Point a = one.get(i);
      Point b = other.get(i);
      verdict.requireClose(
          a.deviation().doubleValue(),
          b.deviation().doubleValue(),
          Verdict.SIGMAS * Math.hypot(a.error().doubleValue(), b.error().doubleValue())
              + Verdict.ROUNDING * a.deviation().abs().doubleValue(),
          "their deviations differ at t = " + a.time());
    }
  }
}
