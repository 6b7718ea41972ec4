package org.scrambler.averaged.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;

/**
 * A schedule whose sites are rows, numbered in the order in which the source's light cone reaches
 * them. So the cone is always the first rows.
 */
final class Spreading {
  private final int[] rowOfSite;
  private final int[] reached;
  private final int[][] period;

  Spreading(Schedule schedule, int sites, int source, int layers) {
    rowOfSite = new int[sites];
    Arrays.fill(rowOfSite, Integer.MAX_VALUE);
    rowOfSite[source] = 0;
    reached = new int[layers + 1];
    reached[0] = 1;
    int length = schedule.period().size();
    for (int n = 0; n < layers; n++) {
      boolean isWhole = n >= length && reached[n] == reached[n - length];
      reached[n + 1] = isWhole ? reached[n] : grow(schedule.layer(n).bonds(), reached[n]);
    }
    period = schedule.period().stream().map(this::rows).toArray(int[][]::new);
  }

  private int grow(List<Bond> bonds, int before) {
    int count = before;
    for (Bond bond : bonds) {
      boolean hasFirst = rowOfSite[bond.first()] < count;
      if (hasFirst != rowOfSite[bond.second()] < count) {
        rowOfSite[hasFirst ? bond.second() : bond.first()] = count++;
      }
    }
    return count;
  }

  private int[] rows(Layer layer) {
    return layer.bonds().stream()
        .flatMapToInt(bond -> IntStream.of(rowOfSite[bond.first()], rowOfSite[bond.second()]))
        .toArray();
  }

  int layers() {
    return reached.length - 1;
  }

  /** Returns how many rows the cone holds after that many layers. */
  int reached(int layers) {
    return reached[layers];
  }

  /** Returns a site's row, which is above all others if the cone never reaches it. */
  int row(int site) {
    return rowOfSite[site];
  }

  /** Returns the rows of a layer's gates, two for each; do not change them. */
  int[] legs(int layer) {
    return period[layer % period.length];
  }

  /** Returns the most legs that a layer has. */
  int mostLegs() {
    return Arrays.stream(period).mapToInt(legs -> legs.length).max().orElseThrow();
  }

  /** Returns about how many gates lie in the cone. */
  double gates() {
    return IntStream.range(0, layers())
        .mapToDouble(n -> legs(n).length / 2.0 * reached[n + 1] / rowOfSite.length)
        .sum();
  }
}
