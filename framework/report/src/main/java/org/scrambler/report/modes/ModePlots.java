package org.scrambler.report.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.modes.study.GateResult;
import org.scrambler.core.modes.study.ModeQuantity;
import org.scrambler.core.modes.theory.Binding;
import org.scrambler.core.modes.theory.Uncertain;
import org.scrambler.core.modes.theory.VelocityCurves.AtVelocity;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/** The plots of gates' modes. */
final class ModePlots {
  private static final Plot.Axis VELOCITY = Plot.Axis.linear("velocity v, in sites a layer");

  /** A cell of a map is left grey if its error is over this share of the largest value. */
  private static final double ROUGH = 0.05;

  private ModePlots() {}

  /** Returns the line tension of each gate that has curves. */
  static Plot tension(List<GateResult> gates) {
    List<Trace> traces = againstVelocity(gates, "E(v)", AtVelocity::tension);
    double fastest =
        gates.stream()
            .mapToDouble(gate -> gate.get(ModeQuantity.BUTTERFLY).value())
            .max()
            .orElse(1);
    traces.add(
        new Trace(
            "E = v, which it touches at v_B",
            Style.DASHED,
            Palette.GREY,
            List.of(new Dot(0, 0), new Dot(fastest, fastest))));
    return new Plot("domain wall", VELOCITY, Plot.Axis.linear("line tension"), traces, List.of());
  }

  /** Returns the magnon's rate, beside that of two free walls. */
  static Plot magnon(List<GateResult> gates) {
    List<Trace> traces = againstVelocity(gates, "magnon", AtVelocity::magnon);
    for (int i = 0; i < gates.size(); i++) {
      traces.add(
          new Trace(
              i == 0 ? "two free walls, 2E(v)" : "",
              Style.DASHED,
              gates.size() == 1 ? Palette.RED : Palette.of(i, gates.size()),
              points(gates.get(i)).stream()
                  .map(point -> new Dot(point.velocity(), 2 * point.tension().value()))
                  .toList()));
    }
    return new Plot("magnon", VELOCITY, Plot.Axis.linear("rate"), traces, List.of());
  }

  private static List<Trace> againstVelocity(
      List<GateResult> gates, String name, Function<AtVelocity, Uncertain> rate) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < gates.size(); i++) {
      GateResult gate = gates.get(i);
      List<Dot> dots =
          points(gate).stream().map(point -> dot(point.velocity(), rate.apply(point))).toList();
      String label = gates.size() == 1 ? name : Wording.swept(gate.setup().swept());
      traces.addAll(joined(label, Style.DOTS, Palette.of(i, gates.size()), dots));
    }
    return traces;
  }

  /** Returns some quantities along a sweep over one key. */
  static Plot curves(
      String title, String unit, List<GateResult> gates, SweptAxis x, List<ModeQuantity> shown) {
    List<Style> styles = List.of(Style.DOTS, Style.SQUARES, Style.TRIANGLES);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      ModeQuantity quantity = shown.get(i);
      List<Dot> dots = along(gates, x, quantity);
      int colour = Palette.of(i, shown.size());
      List<Trace> both = joined(quantity.meaning(), styles.get(i), colour, dots);
      traces.addAll(x.isNumeric() ? both : both.subList(1, 2));
    }
    if (shown.contains(ModeQuantity.MAGNON)) {
      List<GateResult> bound =
          gates.stream().filter(gate -> gate.binding() == Binding.BOUND).toList();
      traces.add(
          new Trace(
              "bound magnon", Style.DIAMONDS, Palette.BLACK, along(bound, x, ModeQuantity.MAGNON)));
    }
    return new Plot(title, x.axis(), Plot.Axis.linear(unit), traces, List.of());
  }

  private static List<Dot> along(List<GateResult> gates, SweptAxis x, ModeQuantity quantity) {
    List<Double> places = x.places();
    return gates.stream()
        .map(gate -> dot(places.get(x.index(gate)), gate.get(quantity)))
        .filter(dot -> Double.isFinite(dot.error()))
        .sorted(Comparator.comparingDouble(Dot::x))
        .toList();
  }

  /** Returns a quantity over a sweep of two keys. */
  static ColourMap map(List<GateResult> gates, SweptAxis x, SweptAxis y, ModeQuantity quantity) {
    double most =
        ROUGH * gates.stream().mapToDouble(gate -> gate.get(quantity).value()).max().orElse(0);
    ToDoubleFunction<GateResult> shown =
        gate ->
            gate.get(quantity).error() > Math.max(most, 1e-5)
                ? Double.NaN
                : gate.get(quantity).value();
    DoubleSummaryStatistics range =
        gates.stream().mapToDouble(shown).filter(Double::isFinite).summaryStatistics();
    boolean none = range.getCount() == 0;
    return map(
        quantity.meaning(),
        grid(gates, x, y, shown),
        x,
        y,
        new ColourMap.Scale(
            quantity.key(),
            none ? 0 : range.getMin(),
            none ? 1 : range.getMax(),
            ColourMap.Colours.ORDERED));
  }

  /** Returns where in a sweep of two keys the magnon is bound. */
  static ColourMap binding(List<GateResult> gates, SweptAxis x, SweptAxis y) {
    ToDoubleFunction<GateResult> sign =
        gate ->
            switch (gate.binding()) {
              case BOUND -> 1;
              case UNBOUND -> -1;
              case UNDECIDED -> 0;
            };
    return map(
        "is the magnon bound?",
        grid(gates, x, y, sign),
        x,
        y,
        new ColourMap.Scale(
            "unbound −1, undecided 0, bound 1", -1, 1, ColourMap.Colours.DIVERGING));
  }

  private static ColourMap map(
      String title, ColourMap.Grid grid, SweptAxis x, SweptAxis y, ColourMap.Scale scale) {
    return new ColourMap(title, x.axis(), y.axis(), grid, scale, List.of(), ColourMap.Size.WIDE);
  }

  private static ColourMap.Grid grid(
      List<GateResult> gates, SweptAxis x, SweptAxis y, ToDoubleFunction<GateResult> value) {
    @Nullable GateResult[][] cells = new GateResult[x.values().size()][y.values().size()];
    gates.forEach(gate -> cells[x.index(gate)][y.index(gate)] = gate);
    return new ColourMap.Grid(
        x.places(),
        y.places(),
        (column, row) -> {
          GateResult gate = cells[column][row];
          return gate == null ? Double.NaN : value.applyAsDouble(gate);
        });
  }

  private static List<Trace> joined(String label, Style style, int colour, List<Dot> dots) {
    return List.of(
        new Trace(
            "", Style.LINE, colour, dots.stream().map(dot -> new Dot(dot.x(), dot.y())).toList()),
        new Trace(label, style, colour, dots));
  }

  private static List<AtVelocity> points(GateResult gate) {
    return gate.curves().orElseThrow().points();
  }

  private static Dot dot(double x, Uncertain y) {
    return new Dot(x, y.value(), y.error());
  }
}
