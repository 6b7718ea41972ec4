package org.scrambler.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scrambler.api.ComplexMatrix.X;
import static org.scrambler.api.ComplexMatrix.Z;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Probe;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Settings;
import org.scrambler.api.Symmetry;

/** The checks of symmetries, probes and late-time values catch the faults that they are for. */
class SymmetryAndProbeTest {
  private static final Settings THREE = Settings.of(new Chain(3, 2), Map.of());
  private static final Charge NUMBER = new Charge(List.of(0, 1), 0);
  private static final Gates PAIRS = Gates.fixed(X.tensor(X).rotation(0.4));
  private static final Measurement OTOC = Experiments.otoc(3, 1, PAIRS).measurement();
  private static final ReplicaOperator WITH = OTOC.bra().get(1);
  private static final ReplicaOperator WITHOUT = OTOC.bra().get(0);

  private record Given(Charge given) implements Symmetry {
    @Override
    public String name() {
      return "trial";
    }

    @Override
    public String summary() {
      return "A symmetry on trial.";
    }

    @Override
    public Optional<Charge> charge(Settings settings) {
      return Optional.of(given);
    }
  }

  /** The OTOC of Z and Z among the replicas, with other parts as given. */
  private record Otoc(ComplexMatrix v, double noisyValue, Optional<Probe> probe)
      implements Observable, Measurement {
    @Override
    public String name() {
      return "trial";
    }

    @Override
    public String summary() {
      return "An observable on trial.";
    }

    @Override
    public Measurement measurement(Settings settings) {
      return this;
    }

    @Override
    public int order() {
      return 2;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return OTOC.ket();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return OTOC.bra();
    }

    @Override
    public Readout readout() {
      return new Readout.Correlator(v, 0, Z, 1, 2);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy ? Scaled.of(noisyValue) : OTOC.lateTimeValue(false);
    }
  }

  @Test
  void catchesAChargeOfTheWrongSiteAndGatesThatBreakIt() {
    Charge parity = new Charge(List.of(0, 1), 2);
    assertThat(Contract.symmetry(new Given(parity), THREE, PAIRS)).contains(parity);
    fails(() -> Contract.symmetry(new Given(NUMBER), THREE, PAIRS), "a gate breaks it: its entry");
    fails(
        () -> Contract.symmetry(new Given(new Charge(List.of(0, 1, 2), 0)), THREE), "has 3 levels");
  }

  @Test
  void catchesAnOrientationThatOnlyHaarDressingHides() {
    Contract.observable(new Otoc(Z, 0, Optional.empty()), THREE, NUMBER);
    Otoc turned = new Otoc(X, 0, Optional.empty());
    Contract.observable(turned, THREE);
    fails(() -> Contract.observable(turned, THREE, NUMBER), "in each sector");
  }

  @Test
  void catchesAWrongLateTimeValueWithNoise() {
    fails(
        () -> Contract.observable(new Otoc(Z, -1 / 63.0, Optional.empty()), THREE),
        "the late-time value with noise");
  }

  @Test
  void catchesAProbeThatIsNotTheReadouts() {
    Contract.observable(probed(WITH, WITH, WITH), THREE);
    fails(() -> Contract.observable(probed(WITH, WITH, WITHOUT), THREE), "the probe on site 2");
    fails(() -> Contract.observable(probed(WITH, WITH.times(2), WITH), THREE), "own bra");
  }

  @Test
  void aLongCheckSaysHowFarItIs() throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    try (Heartbeat progress = new Heartbeat("trial", Duration.ofMillis(1), lines::add)) {
      progress.at("draw 7 of 9");
      String line = lines.take();
      while (line.contains("starting")) {
        line = lines.take();
      }
      assertThat(line).startsWith("trial: draw 7 of 9, after");
    }
  }

  private static Otoc probed(ReplicaOperator... present) {
    return new Otoc(
        Z, 0, Optional.of(new Probe(Collections.nCopies(3, WITHOUT), List.of(present))));
  }

  private static void fails(ThrowingCallable check, String fault) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(fault);
  }
}
