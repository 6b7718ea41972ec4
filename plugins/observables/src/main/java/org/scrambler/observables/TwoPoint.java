package org.scrambler.observables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pf4j.Extension;
import org.scrambler.api.Chain;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateModes;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Prediction;
import org.scrambler.api.Probe;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

/** (Tr[V(t) W] / q^L)^k. */
@Extension
public final class TwoPoint implements Observable {
  private static final Option<Integer> ORDER =
      Option.integer("order", "the power k", 1, 2).withDefault(2);

  @Override
  public String name() {
    return "two-point";
  }

  @Override
  public String summary() {
    return "The two-point function (Tr[V(t) W] / q^L)^k.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SiteOperators.SOURCE, SiteOperators.PROBE, ORDER, SiteOperators.V, SiteOperators.W);
  }

  @Override
  public Measurement measurement(Settings settings) {
    int q = settings.q();
    return new Overlap(
        new Chain(settings.sites(), q),
        new Readout.TwoPoint(
            SiteOperators.spin(settings.get(SiteOperators.V), q),
            settings.get(SiteOperators.SOURCE),
            SiteOperators.spin(settings.get(SiteOperators.W), q),
            settings.get(SiteOperators.PROBE),
            settings.get(ORDER)));
  }

  private record Overlap(Chain chain, Readout.TwoPoint readout) implements Measurement {
    @Override
    public int order() {
      return readout.order();
    }

    @Override
    public List<ReplicaOperator> ket() {
      return SiteOperators.localKet(chain, readout.v(), readout.source(), order());
    }

    @Override
    public List<ReplicaOperator> bra() {
      return probes().bra(readout.probe());
    }

    @Override
    public Optional<Probe> probe() {
      return Optional.of(probes());
    }

    private Probe probes() {
      return new Probe(traces(ComplexMatrix.identity(chain.q())), traces(readout.w()));
    }

    private List<ReplicaOperator> traces(ComplexMatrix with) {
      return Collections.nCopies(
          chain.sites(), SiteOperators.replicated(with.times(1.0 / chain.q()), order()));
    }

    /** At order 2 the operator's weight is shared evenly by the q^2L − 1 strings. */
    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy || order() == 1 ? Scaled.ZERO : LateTime.otoc(chain, 2).abs();
    }

    @Override
    public List<String> orientations() {
      return List.of(SiteOperators.V.name(), SiteOperators.W.name());
    }

    @Override
    public List<Mark> marks() {
      return List.of(new Mark("V", readout.source(), true), new Mark("W", readout.probe(), false));
    }

    @Override
    public Optional<Stages> stages(Schedule schedule) {
      return Echoes.stages(schedule, chain.sites(), readout.source(), readout.probe());
    }

    @Override
    public Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
      return WorldLines.of(schedule, chain.sites())
          .filter(lines -> order() == 2 && lines.circuit().isBrickwork())
          .map(
              lines ->
                  new Prediction(
                      firstStage(modes, lines), lines.slowestRate(modes), OptionalInt.empty()));
    }

    /** The string must be one site again: a magnon at rest, or at an end a wall that comes back. */
    private double firstStage(GateModes modes, WorldLines lines) {
      if (modes.isDualUnitary()) {
        // The function vanishes inside the light cone.
        return Double.NaN;
      }
      int nearer = Math.min(readout.source(), readout.probe());
      int further = Math.max(readout.source(), readout.probe());
      int last = chain.sites() - 1;
      // The way by an end is longer than the straight one by twice this.
      int room = Math.min(nearer, last - further);
      if (lines.circuit().isRing() || 10 * room > lines.period()) {
        return modes.magnon();
      }
      return further <= 1 || nearer >= last - 1 ? modes.slowerMode() : Double.NaN;
    }
  }
}
