package org.scrambler.core.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.core.modes.theory.Couplings.xyz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.GateModes;
import org.scrambler.api.Gates;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Prediction;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Task;

class PredictionsTest {
  private static final Layer EVEN = new Layer(List.of(new Bond(0, 1), new Bond(2, 3)), 1);
  private static final Schedule BRICKWORK =
      new Schedule(List.of(EVEN, new Layer(List.of(new Bond(1, 2)), 1)));
  private static final Schedule STAIRCASE =
      new Schedule(List.of(new Layer(List.of(new Bond(0, 1), new Bond(1, 2), new Bond(2, 3)), 2)));
  private static final Schedule SQUARE =
      new Schedule(List.of(EVEN, new Layer(List.of(new Bond(0, 2), new Bond(1, 3)), 1)));
  private static final Plan DRESSED = new Described(true, Optional.empty());

  private record Described(boolean dressed, Optional<Modes> modes) implements Plan {
    @Override
    public String engine() {
      return "test";
    }

    @Override
    public List<Task> tasks() {
      return List.of();
    }

    @Override
    public Outcome gather(List<Outcome> outcomes) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<CircuitKind> circuits() {
      return Optional.of(new CircuitKind("", dressed));
    }
  }

  /** An observable that knows dual-unitary gates only. */
  private static class Released implements Measurement {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return List.of();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return List.of();
    }

    @Override
    public Readout readout() {
      return new Readout.Correlator(ComplexMatrix.Z, 0, ComplexMatrix.Z, 1, 2);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return Scaled.ZERO;
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      return Optional.of(new Prediction(modes.magnonRate(), 7, OptionalInt.empty()));
    }
  }

  private static final class General extends Released {
    @Override
    public Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
      return Optional.of(new Prediction(modes.wall(), modes.slowerMode(), OptionalInt.empty()));
    }
  }

  private static Experiment experiment(
      ComplexMatrix gate, Schedule schedule, Measurement measurement, Optional<Channel> noise) {
    return new Experiment(
        new Chain(4, 2),
        8,
        schedule,
        Gates.fixed(gate),
        null,
        measurement,
        noise,
        1e-3,
        OptionalInt.empty(),
        1,
        Optional.empty(),
        true);
  }

  private static Predicted generic(Schedule schedule, Measurement measurement, Plan plan) {
    ComplexMatrix gate = xyz(0.9, 0.8, 0.3);
    return Predictions.of(experiment(gate, schedule, measurement, Optional.empty()), plan);
  }

  @Test
  void aReleasedObservableIsAskedAboutDualUnitaryGatesAlone() {
    Plan dualUnitary = new Described(true, Optional.of(new Modes(1, 0.5)));

    assertThat(generic(BRICKWORK, new Released(), DRESSED).firstStage()).isEmpty();
    assertThat(generic(BRICKWORK, new Released(), dualUnitary).firstStage()).hasValue(0.5);
    assertThat(generic(SQUARE, new Released(), dualUnitary)).isEqualTo(Predicted.NONE);
  }

  @Test
  void theTheoryNeedsAChainWithHaarDressingAndNoNoise() {
    Optional<Channel> noise =
        Optional.of(
            new Channel(List.of(ComplexMatrix.identity(2).times(0.8), ComplexMatrix.X.times(0.6))));

    assertThat(generic(BRICKWORK, new General(), DRESSED).secondStage())
        .hasValueCloseTo(0.640655, within(1e-5));
    assertThat(generic(SQUARE, new General(), DRESSED)).isEqualTo(Predicted.NONE);
    assertThat(generic(BRICKWORK, new General(), new Described(false, Optional.empty())))
        .isEqualTo(Predicted.NONE);
    assertThat(Predictions.of(experiment(xyz(1, 1, 0.5), BRICKWORK, new General(), noise), DRESSED))
        .isEqualTo(Predicted.NONE);
  }

  @Test
  void aRateThatHasNotConvergedIsLeftOut() {
    ComplexMatrix nearSwap = xyz(0.99, 0.99, 0.99);
    Predicted predicted =
        Predictions.of(experiment(nearSwap, BRICKWORK, new General(), Optional.empty()), DRESSED);

    assertThat(predicted.firstStage()).isEmpty();
    assertThat(predicted.secondStage()).hasValueCloseTo(7.1188e-4, within(1e-8));
  }

  @Test
  void aStaircaseShearsTheFronts() {
    Predicted bricks = generic(BRICKWORK, new General(), DRESSED);
    Predicted stairs = generic(STAIRCASE, new General(), DRESSED);
    Experiment dualUnitary = experiment(xyz(1, 1, 0.5), STAIRCASE, new General(), Optional.empty());

    assertThat(bricks.left()).isEqualTo(bricks.right());
    assertThat(bricks.right().orElseThrow().velocity()).isCloseTo(0.917446, within(1e-5));
    assertThat(stairs.right().orElseThrow().velocity()).isCloseTo(11.113, within(2e-3));
    assertThat(stairs.left().orElseThrow().velocity()).isCloseTo(0.478473, within(1e-5));
    assertThat(stairs.left().orElseThrow().broadening()).isCloseTo(0.017248, within(1e-5));
    assertThat(Predictions.of(dualUnitary, DRESSED).right()).isEmpty();
    assertThat(Predictions.of(dualUnitary, DRESSED).left()).hasValue(new Predicted.Front(0.5, 0));
  }
}
