package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.scrambler.api.Point;

/** Names some times of a series. */
public final class TimeRanges {
  private TimeRanges() {}

  /** Returns a text such as {@code t = 0 to 17, 20}, or {@code no time}. */
  public static String text(List<Point> series, Collection<Integer> times) {
    Set<Integer> chosen = Set.copyOf(times);
    List<String> ranges = new ArrayList<>();
    for (int first = 0; first < series.size(); first++) {
      int end = first;
      while (end < series.size() && chosen.contains(series.get(end).time())) {
        end++;
      }
      if (end > first) {
        int from = series.get(first).time();
        ranges.add(from + (end > first + 1 ? " to " + series.get(end - 1).time() : ""));
        first = end;
      }
    }
    return ranges.isEmpty() ? "no time" : "t = " + String.join(", ", ranges);
  }
}
