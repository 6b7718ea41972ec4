package org.scrambler.averaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Machine;
import org.scrambler.api.Measurement;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Settings;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.PauliChances;
import org.scrambler.averaged.model.ReplicaModels;

class NoticesTest {
  private static List<Settings.Notice> notices(String text) {
    Case line = new Case(text);
    return line.notices(line.experiment());
  }

  private static Experiment with(Experiment e, Gates gates, Measurement measurement) {
    return new Experiment(
        e.chain(),
        e.steps(),
        e.schedule(),
        gates,
        e.basis(),
        measurement,
        e.noise(),
        e.tolerance(),
        e.samples(),
        e.seed());
  }

  /** An observable whose plugin has its late-time value too large by a part in a million. */
  private record Mistaken(Measurement right) implements Measurement {
    @Override
    public int order() {
      return right.order();
    }

    @Override
    public List<ReplicaOperator> ket() {
      return right.ket();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return right.bra();
    }

    @Override
    public Readout readout() {
      return right.readout();
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return right.lateTimeValue(noisy).times(1.000001);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "purity",
        "purity noise=0.1",
        "sites=2000 two-point",
        "sites=2 order=4",
        "sites=900 order=4",
        "q=3 purity order=3"
      })
  void aWrongLateTimeValueIsReplacedAndReported(String rest) {
    Case line = new Case("steps=1 haar " + rest);
    Experiment right = line.experiment();
    Experiment wrong = with(right, right.gates(), new Mistaken(right.measurement()));
    assertThat(ReplicaModels.of(right).lateTimeValue()).isEqualTo(right.lateTimeValue());
    assertThat(
            ReplicaModels.of(wrong).lateTimeValue().dividedBy(right.lateTimeValue()).doubleValue())
        .isCloseTo(1, within(1e-10));
    assertThat(line.notices(wrong))
        .singleElement()
        .matches(notice -> notice.isWarning() && notice.text().contains("lateTimeValue"));
  }

  @Test
  void thePurityStartsAtOneWhateverItsPluginSays() {
    Experiment right = new Case("haar purity").experiment();
    Experiment wrong = with(right, right.gates(), new Mistaken(right.measurement()));
    assertThat(
            new DenseEngine(ReplicaModels.of(wrong), 0, 1e-3)
                .run(() -> 1)
                .series()
                .get(0)
                .value()
                .doubleValue())
        .isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-7, 1e-12})
  void aGateNearDualUnitarityKeepsItsSmallWeightAndIsReported(double distance) {
    String line = "xyz=" + (1 - distance) + ",1,0.5";
    double expected = Math.pow(Math.sin(Math.PI * (1 - (1 - distance)) / 2), 2) / 6;
    PauliChances chances = new Case(line).model().chances().orElseThrow();
    assertThat(chances.stay()).isCloseTo(expected, within(chances.error(chances.stay())));
    assertThat(chances.error(chances.stay())).isLessThan(1e-14 / distance * expected);
    assertThat(notices(line)).singleElement().matches(notice -> notice.text().contains("pi/2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xyz=1,1,0.5",
        "xyz=3,0.2,-1",
        "fsim=1.570796326794897,0.5",
        "xyz=0.99,0.99,0.99",
        "haar q=64"
      })
  void otherGatesAreNot(String line) {
    assertThat(notices(line)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "haar, true, false",
    "xyz=0.9;0.6;0.2, true, false",
    "xyz=1;1;0.5, true, true",
    "haar-u1, true, true",
    "haar-u1 engine=population, true, true",
    "haar-u1 u1, false, false"
  })
  void thePlanSaysWhichCircuitsItAverages(String line, boolean isHaar, boolean namesTheKey) {
    CircuitKind circuits =
        new Case(line.replace(';', ',')).plan(new Machine(1, 1L << 30)).circuits().orElseThrow();
    assertThat(circuits.haarDressed()).isEqualTo(isHaar);
    assertThat(circuits.description().contains("Haar-random")).isEqualTo(isHaar);
    assertThat(circuits.description().contains("symmetry = u1")).isEqualTo(namesTheKey);
  }

  @ParameterizedTest
  @CsvSource({
    "u1 purity, nothing moves",
    "u1 one-point state=1 dephasing=0.1, nothing moves",
    "u1 one-point v=x state=01, zero at every time",
    "parity two-point v=z w=y, zero at every time",
    "u1 purity noise=0.1,",
    "u1 purity state=01,",
    "u1 one-point v=x state=0+,",
    "u1 two-point v=x w=y,",
    "u1 two-point order=1,",
    "u1 v=x w=z,",
    "u1 v=x w=x state=0,"
  })
  void aValueThatTheChargeKeepsStillIsReported(String rest, String reason) {
    String line = "sites=4 steps=4 fsim=0.7,1.1 " + rest;
    List<Point> series = new Case(line).series();
    double moved = series.get(4).value().minus(series.get(0).value()).abs().doubleValue();
    if (reason == null) {
      assertThat(notices(line)).isEmpty();
      assertThat(moved).isGreaterThan(1e-4);
    } else {
      assertThat(notices(line)).singleElement().matches(notice -> notice.text().contains(reason));
      assertThat(moved).isLessThan(1e-14);
    }
  }

  @Test
  void aBondIsNotedWhereNoEngineHasOne() {
    assertThat(notices("haar max-bond=9 engine=auto")).isEmpty();
    assertThat(notices("haar max-bond=9 engine=dense"))
        .singleElement()
        .matches(notice -> !notice.isWarning() && notice.text().contains("no effect"));
  }

  @Test
  void onlyAnEngineThatDrawsNothingSaysThatItIsExact() {
    for (String engine : List.of("dense", "mps", "population")) {
      Plan plan = new Case("haar engine=" + engine).plan(new Machine(1, 1L << 30));
      assertThat(plan.circuits().orElseThrow().description().contains("exactly"))
          .isEqualTo(!engine.equals("population"));
    }
  }

  @Test
  void autoSaysWhenItDrawsStrings() {
    Case line = new Case("engine=auto sites=100 width=10 steps=32 source=44 probe=47 haar");
    assertThat(line.plan(new Machine(1, 1L << 30)).engine()).isEqualTo("population");
    assertThat(line.notices(line.experiment()))
        .singleElement()
        .matches(notice -> !notice.isWarning() && notice.text().contains("population"));
  }

  @Test
  void aGateThatDiffersFromBondToBondIsRefusedForThatReason() {
    Experiment plain = new Case("haar").experiment();
    ComplexMatrix axis = ComplexMatrix.X.tensor(ComplexMatrix.X);
    Gates same = Gates.fixedPerBond(bond -> axis.rotation(0.3));
    Gates different = Gates.fixedPerBond(bond -> axis.rotation(0.3 * bond.first()));
    assertThat(ReplicaModels.of(with(plain, same, plain.measurement())).chances()).isPresent();
    assertThatThrownBy(() -> ReplicaModels.of(with(plain, different, plain.measurement())))
        .hasMessageContaining("differs from bond to bond");
  }
}
