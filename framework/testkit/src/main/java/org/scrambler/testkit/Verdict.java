package org.scrambler.testkit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.scrambler.api.Chain;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/**
 * Fails a check in the name of what is checked.
 *
 * @param subject leads each message
 */
record Verdict(String subject) {
  /** What rounding may leave of a difference between numbers of order 1. */
  static final double ROUNDING = 1e-9;

  /** How many standard errors a mean may lie from the exact value. */
  static final double SIGMAS = 5;

  /** Checks what every component declares, and returns the verdict for its other checks. */
  static Verdict on(Component component, Settings settings) {
    Verdict verdict = new Verdict(component.name());
    for (String name :
        Stream.concat(Stream.of(component.name()), component.aliases().stream()).toList()) {
      verdict.require(
          name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
          "the name '" + name + "' must be lower-case words with hyphens");
    }
    verdict.require(isOneLine(component.summary()), "the summary must be one line");
    Set<String> names = new HashSet<>(Set.of("type"));
    for (Option<?> option : component.options()) {
      verdict.require(names.add(option.name()), "the option name '" + option.name() + "' is taken");
      verdict.require(
          isOneLine(option.help()), "the help of " + option.name() + " must be one line");
      Chain chain = new Chain(settings.sites(), settings.q());
      try {
        option.defaultValue(chain).ifPresent(value -> option.read(value, chain));
      } catch (Refusal refusal) {
        verdict.require(false, "the default of " + option.name() + " " + refusal.reason());
      }
    }
    return verdict;
  }

  void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(subject + ": " + fault);
    }
  }

  void requireClose(double actual, double expected, double allowed, String fault) {
    if (!(Math.abs(actual - expected) <= allowed)) {
      require(
          false,
          String.format(
              Locale.ROOT,
              "%s: %.6g against %.6g, with %.1e allowed",
              fault,
              actual,
              expected,
              allowed));
    }
  }

  void requireIdentity(ComplexMatrix product, String fault) {
    requireClose(product.distance(ComplexMatrix.identity(product.size())), 0, ROUNDING, fault);
  }

  /**
   * Requires the mean of some draws to be the exact one.
   *
   * @param range how far from the mean a draw can lie that is too rare to have been seen
   */
  void requireMean(double[] draws, double exact, double range, String fault) {
    int n = draws.length;
    double mean = Arrays.stream(draws).sum() / n;
    double variance = Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    requireClose(mean, exact, SIGMAS * (Math.sqrt(variance / n) + range / n) + ROUNDING, fault);
  }

  private static boolean isOneLine(String text) {
    return !text.isBlank() && text.lines().count() == 1;
  }
}
