package org.scrambler.observables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pf4j.Extension;
import org.scrambler.api.Chain;
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.GateModes;
import org.scrambler.api.Measurement;
import org.scrambler.api.Modes;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Prediction;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

/** ⟨ψ∣V(t)∣ψ⟩² in a product state ψ. */
@Extension
public final class OnePoint implements Observable {
  @Override
  public String name() {
    return "one-point";
  }

  @Override
  public String summary() {
    return "The square of the expectation of V(t) in a product state.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SiteOperators.SOURCE, SiteOperators.V, InitialState.OR_ZEROS);
  }

  @Override
  public Measurement measurement(Settings settings) {
    return new Expectation(
        new Chain(settings.sites(), settings.q()),
        new Readout.SquaredExpectation(
            SiteOperators.spin(settings.get(SiteOperators.V), settings.q()),
            settings.get(SiteOperators.SOURCE)),
        settings.get(InitialState.OR_ZEROS));
  }

  private record Expectation(Chain chain, Readout.SquaredExpectation squared, InitialState state)
      implements Measurement {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return SiteOperators.localKet(chain, squared.v(), squared.source(), order());
    }

    @Override
    public List<ReplicaOperator> bra() {
      return state.replicated(order());
    }

    @Override
    public Readout readout() {
      return state.unlessZeros(squared);
    }

    @Override
    public List<String> orientations() {
      return List.of(SiteOperators.V.name(), InitialState.KEY);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy ? Scaled.ZERO : LateTime.onePoint(chain);
    }

    @Override
    public List<Mark> marks() {
      return List.of(new Mark("V", squared.source(), true));
    }

    @Override
    public Optional<Stages> stages(Schedule schedule) {
      // The deviation bends well before the light cone has covered the chain, at half a period.
      return WorldLines.of(schedule, chain.sites())
          .map(lines -> new Stages(0, lines.period() / 3, lines.mirroredPeriod()));
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      return predictForAnyGate(GateModes.of(modes), schedule);
    }

    @Override
    public Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
      return ChainCircuit.of(schedule, chain.sites())
          .filter(ChainCircuit.OPEN_BRICKWORK::equals)
          .map(open -> new Prediction(firstStage(modes), modes.slowerMode(), OptionalInt.empty()));
    }

    /** Away from the ends, an operator is a magnon until one of its walls has reached an end. */
    private double firstStage(GateModes modes) {
      boolean atEnd = Math.min(squared.source(), chain.sites() - 1 - squared.source()) <= 1;
      double slower = modes.slowerMode();
      // Each of the two rates is good to a thousandth.
      return atEnd || modes.magnon() <= 1.002 * slower ? slower : Double.NaN;
    }
  }
}
