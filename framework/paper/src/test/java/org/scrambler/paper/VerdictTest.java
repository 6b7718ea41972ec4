package org.scrambler.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.paper.verdict.Verdict.AGREES;
import static org.scrambler.paper.verdict.Verdict.DIFFERS;
import static org.scrambler.paper.verdict.Verdict.NOT_RESOLVED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scrambler.core.results.Results;
import org.scrambler.paper.averaged.LongChains;
import org.scrambler.paper.section.ConfigResults;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.plot.Trace.Dot;

class VerdictTest {
  private static Optional<Measured> of(double value, double uncertainty) {
    return Optional.of(new Measured(value, uncertainty));
  }

  @Test
  void aWideUncertaintyAgreesWithNothing() {
    assertThat(Verdict.equal(of(0.57, 0.01), 0.585)).isEqualTo(AGREES);
    assertThat(Verdict.equal(of(0.56, 0.01), 0.585)).isEqualTo(DIFFERS);
    assertThat(Verdict.equal(of(0.57, 0.2), 0.585)).isEqualTo(NOT_RESOLVED);
    assertThat(Verdict.equal(Optional.empty(), 0.585)).isEqualTo(NOT_RESOLVED);
  }

  @Test
  void aBoundMustBeClearedByTwoUncertainties() {
    assertThat(Verdict.above(of(1.3, 0.1), 1)).isEqualTo(AGREES);
    assertThat(Verdict.above(of(1.1, 0.1), 1)).isEqualTo(NOT_RESOLVED);
    assertThat(Verdict.above(of(0.7, 0.1), 1)).isEqualTo(DIFFERS);
    assertThat(Verdict.below(of(0.7, 0.1), 1)).isEqualTo(AGREES);
    assertThat(Verdict.below(of(1.3, 0.1), 1)).isEqualTo(DIFFERS);
  }

  @Test
  void oneDisagreementIsNeverOutvoted() {
    assertThat(Verdict.all(List.of(AGREES, AGREES, AGREES, DIFFERS))).isEqualTo(DIFFERS);
    assertThat(Verdict.all(List.of(AGREES, AGREES, NOT_RESOLVED))).isEqualTo(AGREES);
    assertThat(Verdict.all(List.of(AGREES, NOT_RESOLVED))).isEqualTo(NOT_RESOLVED);
    assertThat(Verdict.all(List.of())).isEqualTo(NOT_RESOLVED);
  }

  @Test
  void theExtrapolationCoversACurvature() {
    List<Dot> rates =
        IntStream.of(200, 100, 60, 40)
            .mapToObj(sites -> new Dot(1.0 / sites, 0.585 - 1.0 / sites + 9.0 / sites / sites))
            .toList();
    Measured limit = LongChains.limit(rates, 1e-3).orElseThrow();

    assertThat(limit.value()).isCloseTo(0.585, within(limit.uncertainty()));
    assertThat(limit.uncertainty()).isLessThan(0.003);
  }

  @Test
  void whenEveryRunFailsTheReportResolvesNothing() {
    List<Integer> parts = IntStream.rangeClosed(1, Paper.parts()).boxed().toList();
    List<Results.Failure> failures = List.of(new Results.Failure(Map.of(), "no memory"));
    Map<String, ConfigResults> sources =
        parts.stream()
            .flatMap(part -> Paper.configs(part).stream())
            .collect(
                Collectors.toMap(
                    name -> name,
                    name ->
                        new ConfigResults(
                            Map.of(), new Results(name, List.of(), failures, List.of()))));
    Paper paper = Paper.write(new TreeSet<>(parts), sources, true);

    // The map of all gates is theory, and needs no run.
    assertThat(paper.claims().values().stream().flatMap(List::stream))
        .filteredOn(claim -> claim.verdict() != NOT_RESOLVED)
        .hasSize(3)
        .allSatisfy(claim -> assertThat(claim.numbers()).containsPattern("of \\d+ (such )?gates"));
    assertThat(paper.report().files().get("report.html")).asString().contains("no memory");
  }
}
