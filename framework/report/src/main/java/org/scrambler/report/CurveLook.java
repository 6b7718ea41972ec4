package org.scrambler.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scrambler.core.results.Result;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Style;

/**
 * How one point of a sweep is told from the others. With two keys or more, the key with the most
 * values sets the shade, and the rest set the hue and the marker.
 *
 * @param result the point
 * @param colour as 0xRRGGBB
 * @param marker of its resolved points
 */
record CurveLook(Result result, int colour, Style marker) {
  /** More curves than this hide each other. */
  static final int MOST_CURVES = 16;

  private static final List<Style> MARKERS =
      List.of(Style.DOTS, Style.SQUARES, Style.TRIANGLES, Style.DIAMONDS);

  /** Returns the looks of all points, or of an even selection. */
  static List<CurveLook> of(List<Result> results) {
    List<List<Result>> families = SweepPlots.some(families(results), Palette.HUES);
    List<CurveLook> looks = new ArrayList<>();
    for (int f = 0; f < families.size(); f++) {
      List<Result> family = SweepPlots.some(families.get(f), MOST_CURVES / families.size());
      for (int n = 0; n < family.size(); n++) {
        int colour =
            families.size() == 1
                ? Palette.of(n, family.size())
                : Palette.shade(Palette.of(f, families.size()), n, family.size());
        looks.add(new CurveLook(family.get(n), colour, MARKERS.get(f % MARKERS.size())));
      }
    }
    return looks;
  }

  private static List<List<Result>> families(List<Result> results) {
    String shaded =
        results.stream()
            .limit(1)
            .flatMap(first -> first.setup().swept().keySet().stream())
            .max(Comparator.comparingInt(key -> SweepPlots.values(results, key).size()))
            .orElse("");
    Map<Map<String, Object>, List<Result>> families = new LinkedHashMap<>();
    for (Result result : results) {
      Map<String, Object> rest = new LinkedHashMap<>(result.setup().swept());
      rest.remove(shaded);
      families.computeIfAbsent(rest, key -> new ArrayList<>()).add(result);
    }
    return List.copyOf(families.values());
  }

  /** Returns dots in this look, named in the legend by the swept values. */
  Trace trace(List<Trace.Dot> dots) {
    return new Trace(Wording.swept(result.setup().swept()), marker, colour, dots);
  }
}
