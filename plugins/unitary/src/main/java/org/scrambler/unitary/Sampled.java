package org.scrambler.unitary;

import jakarta.inject.Inject;
import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;

/** Circuits with a new gate each time, and Haar-random unitaries on each of its four legs. */
@Extension
public final class Sampled implements Dynamics {
  private final Machine machine;

  /** Makes the dynamics, whose plans fit that machine. */
  @Inject
  public Sampled(Machine machine) {
    this.machine = machine;
  }

  @Override
  public String name() {
    return "sampled";
  }

  @Override
  public String summary() {
    return "The circuits of the averaged dynamics, for qubits, drawn and simulated one by one.";
  }

  @Override
  public List<Option<?>> options() {
    return EngineChoice.OPTIONS;
  }

  @Override
  public Plan plan(Settings settings, Experiment experiment) {
    return new CircuitPlan(settings, experiment, machine, /* periodic= */ false);
  }
}
