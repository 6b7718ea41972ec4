package org.scrambler.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.benchmarks.circuits.SampledCoverage;
import org.scrambler.benchmarks.circuits.SampledTrial;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.ensembles.Xyz;
import org.scrambler.noise.Dephasing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/** The means of {@code sampled} against those of {@code averaged}. */
class SampledErrorsTest {
  private static final Map<String, Object> DUAL = Map.of("ax", 1, "ay", 1, "az", 0.5, "p", 0.3);

  private static SampledTrial dual(
      Observable observable, Noise noise, int steps, int samples, long seed) {
    return new SampledTrial(
        new Chain(4, 2),
        steps,
        new Xyz(),
        observable,
        Optional.ofNullable(noise),
        Optional.empty(),
        false,
        DUAL,
        samples,
        seed);
  }

  private static SampledCoverage coverage(SampledTrial trial) {
    return SampledCoverage.ofSeries(trial.sampled().series(), trial.averaged());
  }

  @Test
  void aSliceOfTheCalibrationHasHonestErrors() {
    SampledCoverage all =
        IntStream.range(1000, 1016)
            .mapToObj(n -> coverage(SampledTrial.draw(n, n % 2 == 0)))
            .reduce(SampledCoverage.NONE, SampledCoverage::plus);
    assertThat(all.worst()).isLessThan(4);
    assertThat(all.beyondOne()).isLessThan(all.claimed() / 3);
    assertThat(all.claimed()).isGreaterThan(40);
  }

  /** By its standard error alone, a late point of these samples is resolved and 70 errors off. */
  @Test
  void aMeanThatFewSamplesCarryIsUnresolvedAndTheRunSaysWhy() {
    SampledTrial trial = dual(new Otoc(), new Dephasing(), 40, 100, 6);
    Outcome outcome = trial.sampled();
    SampledCoverage coverage = SampledCoverage.ofSeries(outcome.series(), trial.averaged());
    assertThat(coverage.worst()).isLessThan(3);
    assertThat(coverage.claimed()).isGreaterThanOrEqualTo(3);
    assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("a few samples carry"));
  }

  @Test
  void aProfileThatFewSamplesCarrySaysSoInItsErrors() {
    for (int seed = 0; seed < 12; seed++) {
      SampledTrial trial =
          new SampledTrial(
              new Chain(4, 2),
              12,
              new Xyz(),
              new TwoPoint(),
              Optional.of(new Dephasing()),
              Optional.empty(),
              true,
              DUAL,
              10,
              seed);
      assertThat(SampledCoverage.ofProfile(trial.sampled().profile().orElseThrow(), trial).worst())
          .isLessThan(5);
    }
  }

  @Test
  void tenSamplesOfTheOnePointFunctionResolveNothingWrongly() {
    for (int seed = 0; seed < 40; seed++) {
      assertThat(coverage(dual(new OnePoint(), null, 12, 10, seed)).worst()).isLessThan(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "otoc, z, z, , 2, 0",
    "otoc, x, y, , 2, 0.05",
    "otoc, x, z, 01+, 2, 0",
    "purity, z, z, +0, 2, 0",
    "one-point, x, z, +, 2, 0.05",
    "two-point, z, z, , 1, 0.05",
    "two-point, x, x, , 2, 0"
  })
  void underAChargeTheMeanIsTheAveragedValue(
      String name, String v, String w, String state, int order, double p) {
    Observable observable =
        Stream.of(new Otoc(), new Purity(), new OnePoint(), new TwoPoint())
            .filter(it -> it.name().equals(name))
            .findFirst()
            .orElseThrow();
    Map<String, Object> options =
        new HashMap<>(Map.of("v", v, "w", w, "order", order, "p", p, "theta", 0.9, "phi", 1.3));
    Optional.ofNullable(state).ifPresent(pattern -> options.put("state", pattern));
    Optional<Noise> noise = p > 0 ? Optional.of(new Dephasing()) : Optional.empty();
    for (Ensemble ensemble : List.of(new HaarU1(), new Fsim())) {
      SampledTrial trial =
          new SampledTrial(
              new Chain(4, 2),
              6,
              ensemble,
              observable,
              noise,
              Optional.of(new Charge(List.of(0, 1), 0)),
              false,
              options,
              400,
              1);
      List<Point> sampled = trial.sampled().series();
      for (Point exact : trial.averaged()) {
        Point point = sampled.get(exact.time());
        double error = point.error().doubleValue();
        assertThat(error).isLessThan(0.035);
        assertThat(point.deviation().doubleValue())
            .isCloseTo(exact.deviation().doubleValue(), within(4 * error + 1e-13));
      }
    }
  }
}
