package org.scrambler.unitary;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;
import org.scrambler.unitary.circuit.Circuits;

/** Circuits that repeat in time. Random parameters are drawn once for a circuit. */
@Extension
public final class Floquet implements Dynamics {
  private final Machine machine;

  /** Makes the dynamics, whose plans fit that machine. */
  @Inject
  public Floquet(Machine machine) {
    this.machine = machine;
  }

  @Override
  public String name() {
    return "floquet";
  }

  @Override
  public String summary() {
    return "Circuits of qubits in which each bond keeps its gate for all time.";
  }

  @Override
  public List<Option<?>> options() {
    return EngineChoice.OPTIONS;
  }

  @Override
  public Set<Feature> features() {
    return EngineChoice.FEATURES;
  }

  @Override
  public Plan plan(Settings settings, Experiment experiment) {
    return new CircuitPlan(settings, experiment, machine, Circuits.Drawing.FLOQUET);
  }
}
