package org.scrambler.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scrambler.api.Outcome;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.rates.Rates;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;
import org.scrambler.core.store.Finished;

/** Joins the outcomes of tasks into each point's result. A point that fails leaves the others. */
public final class Gathering {
  private Gathering() {}

  /** Returns the results of a study, whose tasks are {@code jobs}. */
  public static Results of(Study study, List<Job> jobs, Tally tally) {
    Map<Integer, List<Job>> byPoint = jobs.stream().collect(Collectors.groupingBy(Job::point));
    List<Result> results = new ArrayList<>();
    List<Results.Failure> failures = new ArrayList<>();
    for (int point = 0; point < study.setups().size(); point++) {
      Setup setup = study.setups().get(point);
      List<Job> own = byPoint.getOrDefault(point, List.of());
      Optional<String> gap =
          own.stream()
              .filter(job -> !tally.finished().containsKey(job.key()))
              .map(job -> whyMissing(job, tally))
              .findFirst();
      if (gap.isPresent()) {
        failures.add(new Results.Failure(setup.swept(), gap.get()));
        continue;
      }
      try {
        results.add(result(setup, own.stream().map(j -> tally.finished().get(j.key())).toList()));
      } catch (RuntimeException e) {
        failures.add(
            new Results.Failure(setup.swept(), Ending.Failed.by(e, Conditions::plainly).cause()));
      }
    }
    return new Results(study.name(), results, failures, study.warnings(), study.notes());
  }

  private static String whyMissing(Job job, Tally tally) {
    String cause = tally.failed().get(job.key());
    return "task '" + job.task().name() + (cause == null ? "' is not done" : "' failed: " + cause);
  }

  private static Result result(Setup setup, List<Finished> parts) {
    Outcome outcome = setup.plan().gather(parts.stream().map(Finished::outcome).toList());
    double seconds = parts.stream().mapToDouble(Finished::seconds).sum();
    try {
      return new Result(setup, outcome, Rates.fit(setup, outcome), seconds);
    } catch (RuntimeException e) {
      String warning =
          "no rates could be fitted: " + Ending.Failed.by(e, Conditions::plainly).cause();
      return new Result(setup, outcome.withWarning(warning), List.of(), seconds);
    }
  }
}
