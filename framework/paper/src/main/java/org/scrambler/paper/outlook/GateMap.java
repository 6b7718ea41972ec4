package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scrambler.core.modes.theory.Binding;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.GateChances;
import org.scrambler.core.modes.theory.Uncertain;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.Wording;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;
import org.scrambler.report.plot.Trace.Style;

/**
 * The modes of all two-qubit gates, over x = √stays and y = √hops. The gates fill the region x² +
 * y² ≥ 1/3, x + y ≤ 1.
 */
final class GateMap {
  private static final double GOAL = 1e-3;

  /** A cell is left grey if its rate's error is over this. */
  private static final double ROUGH = 0.03;

  private final int cells;
  private final int window;
  private final Map<Integer, Gate> gates;

  private record Gate(
      int cell, Uncertain first, Uncertain open, Uncertain ring, Binding binding, boolean dual) {
    /** Returns whether r₂ on an open chain is surely above r₁. */
    boolean hasTwoStages() {
      return speedUp() > open.error() + first.error();
    }

    /** Returns the verdict on that; rates that are equal within the goal make one stage. */
    Verdict twoStages() {
      boolean sharp = open.error() + first.error() <= 2 * GOAL * open.value();
      return hasTwoStages() || sharp ? Verdict.of(hasTwoStages()) : Verdict.NOT_RESOLVED;
    }

    double speedUp() {
      return open.value() - first.value();
    }
  }

  private GateMap(int cells, int window) {
    this.cells = cells;
    this.window = window;
    gates =
        IntStream.range(0, (cells + 1) * (cells + 1))
            .mapToObj(this::gate)
            .flatMap(Optional::stream)
            .collect(Collectors.toMap(Gate::cell, gate -> gate));
  }

  static void write(Section section) {
    GateMap map = section.isQuick() ? new GateMap(24, 10) : new GateMap(80, 12);
    map.claims(section);
    section.figure(
        "Two replicas see two numbers of a gate: the chance that an operator stays on its site, and"
            + " that it hops to the other. Every two-qubit gate lies in the coloured region. The"
            + " paper's family (1, 1, az) is its left edge, from iSWAP up to SWAP, and the identity"
            + " is its right tip. Bound means at rest. The first stage has a moving magnon, which can"
            + " be bound where that is not. On a ring r₂ is the magnon's rate. Grey cells hold no gate, or a"
            + " rate with an error over "
            + ROUGH
            + ". The modes are those of the modes command, in windows of up to "
            + map.window
            + " sites.",
        List.of(
            map.rate("r1", "r₁", Gate::first),
            map.rate("r2-open", "r₂ on an open chain", Gate::open),
            map.rate("r2-ring", "r₂ on a ring", Gate::ring),
            map.panel(
                "binding",
                "is the magnon bound?",
                new ColourMap.Scale(
                    "unbound −1, undecided 0, bound 1", -1, 1, ColourMap.Colours.DIVERGING),
                gate ->
                    switch (gate.binding()) {
                      case BOUND -> 1;
                      case UNBOUND -> -1;
                      case UNDECIDED -> 0;
                    })));
  }

  private Optional<Gate> gate(int cell) {
    int x = cell % (cells + 1);
    int y = cell / (cells + 1);
    if (3 * (x * x + y * y) < cells * cells || x + y > cells) {
      return Optional.empty();
    }
    double area = (double) cells * cells;
    ChainModes modes =
        new ChainModes(new GateChances(2, x * x / area, y * y / area, 0), window, GOAL);
    return Optional.of(
        new Gate(
            cell, modes.firstStage(), modes.slowerMode(), modes.magnon(), modes.binding(), x == 0));
  }

  private void claims(Section section) {
    List<Gate> generic = gates.values().stream().filter(gate -> !gate.dual()).toList();
    List<Gate> bound = with(generic, Binding.BOUND);
    List<Gate> unbound = with(generic, Binding.UNBOUND);
    section.claim(
        new Claim(
            "Without dual unitarity the magnon can be bound, and can come unbound",
            "of %d gates that are not dual unitary, %d bind it, %d do not, and %d are undecided"
                .formatted(
                    generic.size(),
                    bound.size(),
                    unbound.size(),
                    with(generic, Binding.UNDECIDED).size()),
            Verdict.of(!bound.isEmpty() && !unbound.isEmpty())));
    section.claim(
        new Claim(
            "Where it is bound, an open chain has two stages",
            stages(bound),
            Verdict.all(bound.stream().map(Gate::twoStages).toList())));
    section.claim(
        new Claim(
            "Where it is not, an open chain has one stage",
            stages(unbound),
            Verdict.of(unbound.stream().noneMatch(Gate::hasTwoStages))));
  }

  private static String stages(List<Gate> some) {
    List<Gate> staged = some.stream().filter(Gate::hasTwoStages).toList();
    return "r₂ exceeds r₁ by more than their errors for %d of %d such gates, and by %s at most"
        .formatted(
            staged.size(),
            some.size(),
            Wording.number(staged.stream().mapToDouble(Gate::speedUp).max().orElse(0)));
  }

  private static List<Gate> with(List<Gate> some, Binding binding) {
    return some.stream().filter(gate -> gate.binding() == binding).toList();
  }

  private Panel rate(String name, String title, Function<Gate, Uncertain> rate) {
    ToDoubleFunction<Gate> shown =
        gate -> rate.apply(gate).error() > ROUGH ? Double.NaN : rate.apply(gate).value();
    double most =
        gates.values().stream().mapToDouble(shown).filter(Double::isFinite).max().orElse(1);
    return panel(
        name, title, new ColourMap.Scale("rate", 0, most, ColourMap.Colours.ORDERED), shown);
  }

  private Panel panel(
      String name, String title, ColourMap.Scale scale, ToDoubleFunction<Gate> value) {
    List<Double> places =
        IntStream.rangeClosed(0, cells).mapToObj(n -> (double) n / cells).toList();
    return new Panel(
        "gates-" + name,
        new ColourMap(
            title,
            Plot.Axis.linear("√(chance to stay)"),
            Plot.Axis.linear("√(chance to hop)"),
            new ColourMap.Grid(
                places,
                places,
                (x, y) -> {
                  Gate gate = gates.get(y * (cells + 1) + x);
                  return gate == null ? Double.NaN : value.applyAsDouble(gate);
                }),
            scale,
            landmarks(),
            ColourMap.Size.WIDE));
  }

  private static List<Trace> landmarks() {
    double third = Math.sqrt(1.0 / 3);
    double haar = Math.sqrt(0.2);
    List<Trace> marks = new ArrayList<>();
    marks.add(
        new Trace(
            "the paper's gates",
            Style.LINE,
            Palette.BLACK,
            List.of(new Dot(0, third), new Dot(0, 1))));
    marks.add(
        new Trace("az = 1/3", Style.DIAMONDS, Palette.BLACK, List.of(new Dot(0, Math.sqrt(0.5)))));
    marks.add(new Trace("Haar", Style.CROSS, Palette.BLACK, List.of(new Dot(haar, haar))));
    marks.add(new Trace("CNOT", Style.TRIANGLES, Palette.BLACK, List.of(new Dot(third, 0))));
    return marks;
  }
}
