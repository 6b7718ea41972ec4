package org.scrambler.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.SiteBasis;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.HeatMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace.Dot;

/** The pictures of one experiment. */
public final class RunPlots {
  private RunPlots() {}

  /** Returns the deviation against time, with all that was fitted and predicted. */
  public static Plot relaxation(String title, Result result) {
    Experiment experiment = result.setup().experiment();
    return new Plot(
        title,
        Traces.TIME,
        Traces.DEVIATION,
        List.of(
            Traces.resolved(result, "resolved", Palette.BLUE),
            Traces.unresolved(result, "not resolved", Palette.GREY),
            Traces.noise(result, "sampling noise", Palette.GREY),
            Traces.floor(result, "circuit's floor", Palette.BLACK),
            Traces.fitted(result, "r1", Palette.RED),
            Traces.predicted(result, "r1", Palette.RED),
            Traces.fitted(result, "r2", Palette.GREEN),
            Traces.predicted(result, "r2", Palette.GREEN),
            Traces.fitted(result, "late-rate", Palette.GREEN),
            Traces.gap(result, Palette.BLACK)),
        Traces.multiples(experiment, experiment.steps()));
  }

  /** Returns the local rate against time, with the fitted and the predicted rates. */
  public static Plot localRate(String title, Result result) {
    return LocalRates.plot(title, result);
  }

  /** Returns the value and its deviation on log-log axes, with the fitted power law. */
  public static Plot powerLaw(String title, Result result) {
    return PowerLaws.plot(title, result);
  }

  /** Returns the heat map, if the run has a trajectory. */
  public static Optional<HeatMap> heatMap(String title, Result result) {
    Experiment experiment = result.setup().experiment();
    return result
        .outcome()
        .trajectory()
        .map(
            path -> new HeatMap(title, legend(experiment), path, experiment.measurement().marks()));
  }

  /** Returns the resolved or the unresolved normalized values; there are none without noise. */
  static List<Dot> normalized(Result result, boolean resolved) {
    List<Dot> dots = new ArrayList<>();
    for (Point point : result.outcome().series()) {
      Scaled value = point.columns().get(Point.NORMALIZED);
      if (value != null && point.resolved() == resolved && Double.isFinite(value.doubleValue())) {
        double error =
            resolved && point.value().signum() != 0
                ? point.error().times(value).dividedBy(point.value()).abs().doubleValue()
                : 0;
        dots.add(ProfileScale.linear(point.time(), value.doubleValue(), error));
      }
    }
    return Traces.thinned(dots);
  }

  private static String legend(Experiment experiment) {
    List<SiteBasis.State> states = experiment.basis().get().states();
    Comparator<SiteBasis.State> order = Comparator.comparingDouble(SiteBasis.State::magnetization);
    return "magnetization (red: "
        + Collections.max(states, order).meaning()
        + ", blue: "
        + Collections.min(states, order).meaning()
        + ")";
  }
}
