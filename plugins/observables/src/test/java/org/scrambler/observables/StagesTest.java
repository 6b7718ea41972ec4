package org.scrambler.observables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Modes;
import org.scrambler.api.Observable;
import org.scrambler.api.Prediction;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

class StagesTest {
  private static final int SITES = 30;

  private static Schedule schedule(boolean staircase, boolean ring) {
    List<Bond> bonds =
        IntStream.range(0, ring ? SITES : SITES - 1)
            .mapToObj(i -> new Bond(i, (i + 1) % SITES))
            .toList();
    return new Schedule(
        staircase
            ? List.of(new Layer(bonds, 2))
            : IntStream.of(0, 1)
                .mapToObj(
                    n -> new Layer(bonds.stream().filter(b -> b.first() % 2 == n).toList(), 1))
                .toList());
  }

  private static Measurement of(Observable observable, Map<String, Integer> options) {
    return observable.measurement(Settings.of(new Chain(SITES, 2), options));
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 1, 58, 60, 1",
    "false, false, 4, 55, 60, 1",
    "true, false, 1, 58, 60, 1",
    "false, true, 1, 30, 30, 1.2",
    "true, true, 1, 58, 58, 0.6",
    "true, true, 4, 52, 58, 0.6"
  })
  void theOtocFollowsTheLightCone(
      boolean staircase, boolean ring, int probe, int crossover, int period, double late) {
    Measurement otoc = of(new Otoc(), Map.of("probe", probe));
    Stages stages = otoc.stages(schedule(staircase, ring)).orElseThrow();
    Prediction told = otoc.predict(new Modes(1, 1.2), schedule(staircase, ring)).orElseThrow();

    assertThat(List.of(stages.crossover(), stages.period())).containsExactly(crossover, period);
    assertThat(List.of(told.firstStage(), told.secondStage())).containsExactly(0.6, late);
    assertThat(told.crossover()).hasValue(crossover);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void everySourceAndProbeHasAFirstStage(boolean staircase, boolean ring) {
    for (int source = 0; source < SITES; source++) {
      for (int probe = 0; probe < SITES; probe++) {
        Stages stages =
            of(new Otoc(), Map.of("source", source, "probe", probe))
                .stages(schedule(staircase, ring))
                .orElseThrow();

        assertThat(stages.crossover() - stages.start())
            .as("source %d, probe %d: %s", source, probe, stages)
            .isGreaterThan(stages.period() / 5);
      }
    }
  }

  @Test
  void nothingIsPredictedWhereTheTheoryIsSilent() {
    Modes modes = new Modes(1, 0.4);
    Schedule open = schedule(false, false);

    assertThat(of(new Purity(), Map.of()).predict(modes, open).map(Prediction::firstStage))
        .hasValue(1.0);
    assertThat(of(new OnePoint(), Map.of()).predict(modes, open).map(Prediction::secondStage))
        .hasValue(0.4);
    assertThat(of(new Purity(), Map.of("order", 3)).predict(modes, open)).isEmpty();
    assertThat(of(new Otoc(), Map.of("order", 4)).predict(modes, open)).isEmpty();
    assertThat(of(new OnePoint(), Map.of()).predict(modes, schedule(true, true))).isEmpty();
  }
}
