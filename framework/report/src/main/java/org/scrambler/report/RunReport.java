package org.scrambler.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scrambler.core.results.Results;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;

/**
 * A report as files. The same results give the same bytes.
 *
 * @param files {@code report.html} and each plot as SVG and PNG, by file name
 * @param warnings what could not be drawn, and why
 */
public record RunReport(Map<String, byte[]> files, List<String> warnings) {
  /** Returns the report on those results. A plot that cannot be drawn is a warning. */
  public static RunReport write(Results results) {
    return RunPage.of(results).finish();
  }

  /** Returns at once, and loads the fonts and the chart library in the background. */
  public static void warmUp() {
    Thread thread = new Thread(RunReport::rehearse, "plots");
    thread.setDaemon(true);
    thread.start();
  }

  private static void rehearse() {
    List<Trace.Dot> dots = List.of(new Trace.Dot(0, 0), new Trace.Dot(1, -1));
    List<Trace> traces =
        Stream.of(Trace.Style.DOTS, Trace.Style.DASHED)
            .map(style -> new Trace("r₁", style, Palette.BLUE, dots))
            .toList();
    Plot plot = new Plot("t", Traces.TIME, Traces.DEVIATION, traces, Traces.multiples(1, 1));
    Page page = new Page("");
    page.figure("", List.of(new Page.Panel("rehearsal", plot)));
    page.finish();
  }
}
