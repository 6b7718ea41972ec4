package org.scrambler.report.modes;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scrambler.core.modes.study.GateResult;
import org.scrambler.core.modes.study.GateResults;
import org.scrambler.core.modes.study.ModeQuantity;
import org.scrambler.core.modes.theory.Uncertain;
import org.scrambler.core.store.Json;
import org.scrambler.report.Page;
import org.scrambler.report.Page.Panel;
import org.scrambler.report.RunReport;
import org.scrambler.report.Wording;

/** The page on the modes of one gate, or of a sweep. */
public final class ModesReport {
  /** The name of each plot's files starts with this. */
  private static final String PLOTS = "modes-";

  /** A longer table is left to {@code modes.csv}. */
  private static final int MOST_ROWS = 60;

  private ModesReport() {}

  /** Returns the report. A plot that cannot be drawn is a warning. */
  public static RunReport write(GateResults results) {
    Page page = new Page("Modes of " + results.name());
    page.paragraph(
        "The domain wall and the magnon of "
            + GateResults.CIRCUITS
            + ". A rate r is a fall as q^(−r t).");
    results.warnings().forEach(page::warning);
    List<GateResult> gates = results.gates();
    List<String> keys = results.sweptKeys();
    if (gates.size() == 1) {
      single(page, gates.get(0));
    } else if (keys.size() == 1) {
      curves(page, gates, SweptAxis.of(keys.get(0), gates));
    } else if (keys.size() == 2) {
      maps(page, gates, SweptAxis.of(keys.get(0), gates), SweptAxis.of(keys.get(1), gates));
    } else {
      page.paragraph("A sweep over one key is drawn as curves, and one over two as maps.");
    }
    velocities(page, gates);
    if (gates.size() > 1) {
      table(page, gates);
    }
    page.listing(
        gates.size() == 1 ? "The gate" : "The first gate",
        new String(Json.file(gates.get(0).setup().config()), StandardCharsets.UTF_8));
    return page.finish();
  }

  /** Returns whether a file's name is that of a plot which some such report has. */
  public static boolean isPlot(String name) {
    return name.matches(PLOTS + "(rates|front|tension|magnon|map-[a-z0-9-]+)\\.(svg|png)");
  }

  /** Returns a value with its error, as a reader wants it. */
  public static String text(Uncertain number) {
    if (!Double.isFinite(number.error())) {
      return "not converged";
    }
    // A slow gate's rates would be lost in six decimals.
    return number.value() < 1e-3 && number.value() > number.error()
        ? String.format(
            Locale.ROOT,
            "%.4e ± %.1e",
            number.value(),
            Math.max(number.error(), 1e-4 * number.value()))
        : Wording.measured(number.value(), Math.max(number.error(), 1e-6));
  }

  /** Returns a sentence on whether the magnon is bound. */
  public static String binding(GateResult gate) {
    return switch (gate.binding()) {
      case BOUND -> "The magnon is bound: it decays more slowly than two free walls.";
      case UNBOUND -> "The magnon is not bound: it is two free walls, at twice the wall's rate.";
      case UNDECIDED ->
          "Whether the magnon is bound is undecided: its rate cannot be told from that of two"
              + " free walls.";
    };
  }

  private static void single(Page page, GateResult gate) {
    page.table(
        List.of("quantity", "", "value"),
        Stream.of(ModeQuantity.values())
            .map(quantity -> List.of(quantity.key(), quantity.meaning(), text(gate.get(quantity))))
            .toList());
    page.paragraph(
        binding(gate)
            + " The gate leaves an operator on its site with the chance "
            + Wording.number(gate.chances().isDualUnitary() ? 0 : gate.chances().stays())
            + ", and hands it to the other site with the chance "
            + Wording.number(gate.chances().hops())
            + "; these two numbers determine all the rest.");
  }

  private static void curves(Page page, List<GateResult> gates, SweptAxis x) {
    List<ModeQuantity> rates =
        List.of(ModeQuantity.WALL, ModeQuantity.MAGNON, ModeQuantity.FIRST_STAGE);
    List<ModeQuantity> front = List.of(ModeQuantity.BUTTERFLY, ModeQuantity.BROADENING);
    page.figure(
        "The OTOC's second rate is the magnon's on a ring, and the lower of the wall's and the"
            + " magnon's on an open chain. A magnon that is not bound has twice the wall's rate.",
        List.of(
            new Panel(PLOTS + "rates", ModePlots.curves("rates", "rate", gates, x, rates)),
            new Panel(PLOTS + "front", ModePlots.curves("front", "v_B, D", gates, x, front))));
  }

  private static void maps(Page page, List<GateResult> gates, SweptAxis x, SweptAxis y) {
    List<Panel> panels = new ArrayList<>();
    for (ModeQuantity quantity : ModeQuantity.values()) {
      if (quantity != ModeQuantity.RING) {
        panels.add(
            new Panel(PLOTS + "map-" + quantity.key(), ModePlots.map(gates, x, y, quantity)));
      }
    }
    panels.add(new Panel(PLOTS + "map-binding", ModePlots.binding(gates, x, y)));
    page.figure(
        "The second rate on a ring is the magnon's. A grey cell has no gate, or an error of over 5%"
            + " of its map's largest value.",
        panels);
  }

  private static void velocities(Page page, List<GateResult> gates) {
    List<GateResult> curved = gates.stream().filter(gate -> gate.curves().isPresent()).toList();
    page.figure(
        "The rates of a wall and of a magnon that move, up to the butterfly velocity"
            + (curved.size() < gates.size() ? ", for " + curved.size() + " of the gates" : "")
            + ". The magnon is bound at the velocities at which it lies under two free walls.",
        List.of(
            new Panel(PLOTS + "tension", ModePlots.tension(curved)),
            new Panel(PLOTS + "magnon", ModePlots.magnon(curved))));
  }

  private static void table(Page page, List<GateResult> gates) {
    if (gates.size() > MOST_ROWS) {
      page.paragraph("modes.csv has the numbers of all " + gates.size() + " gates.");
      return;
    }
    List<String> head = new ArrayList<>(List.of("gate"));
    Stream.of(ModeQuantity.values()).map(ModeQuantity::key).forEach(head::add);
    head.add("the magnon is");
    List<List<String>> rows = new ArrayList<>();
    for (GateResult gate : gates) {
      List<String> row = new ArrayList<>(List.of(Wording.swept(gate.setup().swept())));
      gate.values().values().forEach(value -> row.add(text(value)));
      row.add(gate.binding().word());
      rows.add(row);
    }
    page.table(head, rows);
  }
}
