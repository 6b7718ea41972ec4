package org.scrambler.unitary;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;
import org.scrambler.unitary.circuit.Circuits;

/** Circuits with a new gate each time, and as a rule random unitaries on each of its four legs. */
@Extension
public final class Sampled implements Dynamics {
  private static final String RANDOM = "random";
  private static final Option<String> DRESSING =
      Option.choice(
              "dressing",
              "random turns each leg of each gate, V, W and the state; none runs the gates as they are drawn",
              RANDOM,
              "none")
          .withDefault(RANDOM)
          .omittedAtDefault();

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
    return Stream.concat(EngineChoice.OPTIONS.stream(), Stream.of(DRESSING)).toList();
  }

  @Override
  public Set<Feature> features() {
    return EngineChoice.FEATURES;
  }

  @Override
  public Plan plan(Settings settings, Experiment experiment) {
    Circuits.Drawing drawing =
        settings.get(DRESSING).equals(RANDOM) ? Circuits.Drawing.DRESSED : Circuits.Drawing.BARE;
    return new CircuitPlan(settings, experiment, machine, drawing);
  }
}
