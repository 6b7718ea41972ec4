package org.scrambler.observables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pf4j.Extension;
import org.scrambler.api.Chain;
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateModes;
import org.scrambler.api.Measurement;
import org.scrambler.api.Modes;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Prediction;
import org.scrambler.api.Probe;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

/** Tr[(V(t) W)^k] / q^L. */
@Extension
public final class Otoc implements Observable {
  private static final Option<Optional<InitialState>> STATE =
      InitialState.option("a product state in which to take the expectation, in place of the trace")
          .optional();
  private static final Option<Integer> ORDER = SiteOperators.order("the power k of V(t) W");

  @Override
  public String name() {
    return "otoc";
  }

  @Override
  public String summary() {
    return "The out-of-time-order correlator Tr[(V(t) W)^k] / q^L.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SiteOperators.SOURCE, SiteOperators.PROBE, ORDER, SiteOperators.V, SiteOperators.W, STATE);
  }

  @Override
  public Measurement measurement(Settings settings) {
    int q = settings.q();
    int order = settings.get(ORDER);
    if (order > 2 && q != 2) {
      throw new Refusal(
          ORDER.name(), "an OTOC above order 2 is for qubits, got order " + order + " at q = " + q);
    }
    Optional<InitialState> state = settings.get(STATE);
    if (state.isPresent() && q != 2) {
      throw new Refusal(
          STATE.name(),
          "an OTOC in a state is for qubits, got q = " + q + "; leave it out for the trace");
    }
    return new Correlation(
        new Chain(settings.sites(), q),
        new Readout.Correlator(
            SiteOperators.spin(settings.get(SiteOperators.V), q),
            settings.get(SiteOperators.SOURCE),
            SiteOperators.spin(settings.get(SiteOperators.W), q),
            settings.get(SiteOperators.PROBE),
            order),
        state);
  }

  private record Correlation(
      Chain chain, Readout.Correlator correlator, Optional<InitialState> state)
      implements Measurement {
    @Override
    public int order() {
      return correlator.order();
    }

    @Override
    public List<ReplicaOperator> ket() {
      return SiteOperators.localKet(chain, correlator.v(), correlator.source(), order());
    }

    @Override
    public List<ReplicaOperator> bra() {
      return probes().bra(correlator.probe());
    }

    @Override
    public Optional<Probe> probe() {
      return Optional.of(probes());
    }

    private Probe probes() {
      return new Probe(factors(ComplexMatrix.identity(chain.q())), factors(correlator.w()));
    }

    /** The state's ρ follows the last W, and a bra is the adjoint: so it holds ρ W. */
    private List<ReplicaOperator> factors(ComplexMatrix with) {
      return state
          .map(it -> it.map(rho -> SiteOperators.cycled(rho.times(with), with, order())))
          .orElseGet(() -> Collections.nCopies(chain.sites(), trace(with)));
    }

    @Override
    public Readout readout() {
      return state.map(it -> it.prepare(correlator)).orElse(correlator);
    }

    @Override
    public List<String> orientations() {
      return List.of(SiteOperators.V.name(), SiteOperators.W.name(), InitialState.KEY);
    }

    /** Tr V(t)^k / q^L: the correlator without W. At odd order that is 0 at the start. */
    @Override
    public Optional<List<ReplicaOperator>> normalizingBra() {
      return order() % 2 == 1
          ? Optional.empty()
          : Optional.of(
              Collections.nCopies(chain.sites(), trace(ComplexMatrix.identity(chain.q()))));
    }

    private ReplicaOperator trace(ComplexMatrix with) {
      return SiteOperators.cycled(with, order()).times(1.0 / chain.q());
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy ? Scaled.ZERO : LateTime.otoc(chain, order());
    }

    @Override
    public List<Mark> marks() {
      return List.of(
          new Mark("V", correlator.source(), true), new Mark("W", correlator.probe(), false));
    }

    @Override
    public Optional<Stages> stages(Schedule schedule) {
      return Echoes.stages(schedule, chain.sites(), correlator.source(), correlator.probe());
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      return predictForAnyGate(GateModes.of(modes), schedule);
    }

    @Override
    public Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
      // Only modes at the speed of light end the first stage when the light cone is back.
      OptionalInt crossover =
          stages(schedule).stream()
              .filter(stages -> modes.isDualUnitary())
              .mapToInt(Stages::crossover)
              .findFirst();
      return WorldLines.of(schedule, chain.sites())
          .filter(lines -> order() == 2 && (modes.isDualUnitary() || isBrickwork(lines.circuit())))
          .map(lines -> new Prediction(modes.echo(), lines.slowestRate(modes), crossover));
    }

    /** With the probe next to the source, an open staircase has the OTOC of the brickwork. */
    private boolean isBrickwork(ChainCircuit circuit) {
      return circuit.isBrickwork()
          || (!circuit.isRing() && Math.abs(correlator.probe() - correlator.source()) <= 1);
    }
  }
}
