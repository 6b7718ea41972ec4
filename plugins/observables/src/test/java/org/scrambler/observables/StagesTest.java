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
import org.scrambler.api.GateModes;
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

  private record Generic(
      boolean isDualUnitary,
      double butterfly,
      double wall,
      double magnon,
      double slowerMode,
      double echo)
      implements GateModes {}

  private static final GateModes GENERIC = new Generic(false, 0.9, 0.6, 1.1, 0.6, 0.5);

  private static List<Double> rates(Measurement measurement, Schedule schedule) {
    return measurement
        .predictForAnyGate(GENERIC, schedule)
        .map(told -> List.of(told.firstStage(), told.secondStage()))
        .orElse(List.of());
  }

  @Test
  void anyGatesOtocIsPredictedWhereItIsThatOfABrickwork() {
    Measurement near = of(new Otoc(), Map.of());
    Measurement far = of(new Otoc(), Map.of("probe", 4));

    assertThat(rates(far, schedule(false, false))).containsExactly(0.5, 0.6);
    assertThat(rates(far, schedule(false, true))).containsExactly(0.5, 1.1);
    assertThat(rates(near, schedule(true, false))).containsExactly(0.5, 0.6);
    assertThat(rates(far, schedule(true, false))).isEmpty();
    assertThat(rates(near, schedule(true, true))).isEmpty();
    assertThat(near.predictForAnyGate(GENERIC, schedule(false, false)).orElseThrow().crossover())
        .isEmpty();
  }

  @Test
  void eachWallOfARegionCounts() {
    Measurement middle =
        of(new Purity(), Map.of("region", IntStream.range(8, 20).boxed().toList()));
    Measurement half = of(new Purity(), Map.of());

    assertThat(rates(half, schedule(false, false))).containsExactly(0.6, 0.6);
    assertThat(rates(half, schedule(false, true))).containsExactly(1.2, 1.1);
    assertThat(rates(middle, schedule(false, false))).containsExactly(1.2, 0.6);
    assertThat(middle.stages(schedule(false, false))).hasValue(new Stages(0, 6, 30));
    assertThat(half.stages(schedule(false, false))).hasValue(new Stages(0, 15, 30));
    assertThat(half.stages(schedule(false, true))).hasValue(new Stages(0, 7, 30));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.6, 0.6", "29, 29, 0.6, 0.6", "15, 16, 1.1, NaN", "3, 3, NaN, NaN"})
  void aShortOperatorIsAMagnonInTheBulkAndAWallAtAnEnd(
      int source, int probe, double twoPoint, double onePoint) {
    Schedule open = schedule(false, false);

    assertThat(rates(of(new TwoPoint(), Map.of("source", source, "probe", probe)), open))
        .containsExactly(twoPoint, 0.6);
    assertThat(rates(of(new OnePoint(), Map.of("source", source)), open))
        .containsExactly(onePoint, 0.6);
  }

  @Test
  void otherSchedulesHaveNeitherStagesNorPredictions() {
    List<Layer> bricks = schedule(false, false).period();
    List<Bond> rungs = IntStream.range(0, SITES / 2).mapToObj(i -> new Bond(i, i + 15)).toList();
    List<Bond> stairs = schedule(true, false).layer(0).bonds();
    List<Bond> odd = bricks.get(1).bonds();
    for (List<Layer> period :
        List.of(
            List.of(bricks.get(0), bricks.get(1), new Layer(rungs, 1)),
            List.of(bricks.get(0), bricks.get(0), bricks.get(1), bricks.get(1)),
            List.of(bricks.get(0), new Layer(odd.subList(1, odd.size()), 1)),
            List.of(bricks.get(0), new Layer(odd, 3)),
            List.of(new Layer(stairs, 1)))) {
      for (Observable observable :
          List.of(new Otoc(), new Purity(), new OnePoint(), new TwoPoint())) {
        Measurement measurement = of(observable, Map.of());

        assertThat(measurement.stages(new Schedule(period))).isEmpty();
        assertThat(measurement.predict(new Modes(1, 0.4), new Schedule(period))).isEmpty();
        assertThat(rates(measurement, new Schedule(period))).isEmpty();
      }
    }
    assertThat(rates(of(new Otoc(), Map.of()), new Schedule(List.of(bricks.get(1), bricks.get(0)))))
        .containsExactly(0.5, 0.6);
  }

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

  private static Measurement of(Observable observable, Map<String, ?> options) {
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
