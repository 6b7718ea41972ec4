package org.scrambler.core.modes;

import java.util.Optional;
import java.util.OptionalDouble;
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.Experiment;
import org.scrambler.api.GateModes;
import org.scrambler.api.Measurement;
import org.scrambler.api.Plan;
import org.scrambler.api.Prediction;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.Setup;
import org.scrambler.core.modes.Predicted.Front;
import org.scrambler.core.modes.theory.GateChances;

/** Says what the theory of the modes predicts for an experiment, where it applies. */
public final class Predictions {
  private Predictions() {}

  /** Returns the predictions; the fronts only for an OTOC's profile. */
  public static Predicted of(Setup setup) {
    return of(setup.experiment(), setup.plan());
  }

  /** Returns the modes of the gate, if they describe the experiment's circuits. */
  public static Optional<GateModes> gate(Setup setup) {
    return circuit(setup.experiment())
        .flatMap(circuit -> averaged(setup.experiment(), setup.plan()))
        .map(GateModes.class::cast);
  }

  static Predicted of(Experiment experiment, Plan plan) {
    Optional<ChainCircuit> circuit = circuit(experiment);
    if (circuit.isEmpty()) {
      return Predicted.NONE;
    }
    Measurement measurement = experiment.measurement();
    Optional<ConvergedModes> modes = averaged(experiment, plan);
    // Measurement.predict assumes a dual-unitary gate, and only such a gate's plan has modes.
    Optional<Prediction> rates =
        modes
            .flatMap(gate -> measurement.predictForAnyGate(gate, experiment.schedule()))
            .or(
                () ->
                    plan.modes().flatMap(gate -> measurement.predict(gate, experiment.schedule())));
    Optional<ConvergedModes> spreading = modes.filter(gate -> hasFronts(experiment));
    return new Predicted(
        known(rates.map(Prediction::firstStage)),
        known(rates.map(Prediction::secondStage)),
        rates.stream().flatMapToDouble(it -> it.crossover().stream().asDoubleStream()).findFirst(),
        spreading.flatMap(gate -> front(gate, circuit.get(), 1)),
        spreading.flatMap(gate -> front(gate, circuit.get(), -1)));
  }

  /** Noise and a conserved charge each bring slower modes of their own. */
  private static Optional<ChainCircuit> circuit(Experiment experiment) {
    return experiment.noise().isPresent() || experiment.charge().isPresent()
        ? Optional.empty()
        : ChainCircuit.of(experiment.schedule(), experiment.chain().sites());
  }

  private static Optional<ConvergedModes> averaged(Experiment experiment, Plan plan) {
    if (plan.circuits().filter(CircuitKind::haarDressed).isEmpty()
        || experiment.measurement().order() != 2) {
      return Optional.empty();
    }
    try {
      return GateChances.of(experiment.gates(), experiment.chain().q()).map(ConvergedModes::of);
    } catch (Refusal tooLarge) {
      // A sampled run needs no average, and must not fail for the lack of one.
      return Optional.empty();
    }
  }

  private static boolean hasFronts(Experiment experiment) {
    if (!experiment.profile()) {
      return false;
    }
    Readout readout = experiment.measurement().readout();
    return (readout instanceof Readout.InState prepared ? prepared.readout() : readout)
        instanceof Readout.Correlator;
  }

  /** A staircase is a brickwork whose site x is x layers ahead of the time. */
  private static Optional<Front> front(ConvergedModes gate, ChainCircuit circuit, int direction) {
    double velocity = gate.butterfly();
    double shear = circuit.isBrickwork() ? 1 : 1 - direction * velocity;
    Front front = new Front(velocity / shear, gate.broadening() / (shear * shear * shear));
    // A front that nearly keeps up with the sweep magnifies the error of v_B beyond use.
    return shear > 1e-3 && Double.isFinite(front.broadening())
        ? Optional.of(front)
        : Optional.empty();
  }

  private static OptionalDouble known(Optional<Double> rate) {
    return rate.stream().mapToDouble(it -> it).filter(Double::isFinite).findFirst();
  }
}
