package org.example.old;

import java.nio.file.Path;
import java.util.List;
import org.scrambler.api.*;
import org.scrambler.core.Scrambler;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;

/** Calls all that the manual of 1.0.0 promises. Takes a config, a folder of plugins and an output folder. */
public final class Program {
  public static void main(String[] args) {
    Path config = Path.of(args[0]);
    try (Scrambler plain = Scrambler.open()) {
      plain.run(config, "sites=-1");
    } catch (InvalidInput e) {
      System.out.println("refused " + !e.problems().isEmpty());
    }
    try (Scrambler scrambler = Scrambler.open(new Machine(1, 1L << 28), Path.of(args[1]))) {
      Results all = scrambler.runInto(Path.of(args[2]), config, "eigenvalues=1", "trajectory=dominant-state");
      List<String> warnings = all.warnings();
      all.failures().forEach(failure -> System.out.println(failure.swept() + failure.cause()));
      for (Result result : all.results()) {
        Outcome outcome = result.outcome();
        System.out.println("point " + result.setup().swept() + " " + result.setup().config().get("sites")
            + " " + result.engine() + " " + outcome.trajectory().isPresent()
            + " " + outcome.eigenvalues().size() + " " + (outcome.warnings() != null && warnings != null));
        for (Point point : outcome.series()) {
          System.out.println("t " + point.time() + " " + point.value().doubleValue() + " "
              + point.deviation().log2() + " " + point.error().doubleValue() + " " + point.resolved());
        }
        for (Rate rate : result.rates()) {
          String fit = rate.fit().map(one -> one.value() + " " + one.uncertainty() + " " + one.from()
              + " " + one.to()).orElse(rate.note());
          System.out.println("rate " + rate.quantity() + " " + rate.predicted().isPresent() + " " + fit);
        }
      }
    }
  }
}
