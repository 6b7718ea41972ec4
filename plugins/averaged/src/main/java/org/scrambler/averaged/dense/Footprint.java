package org.scrambler.averaged.dense;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.scrambler.api.Refusal;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The memory of a computation on vectors of all d^L coefficients.
 *
 * @param dimension the number of states of a site, d
 * @param vectors how many such vectors it holds at once
 * @param times how many times have a result
 */
public record Footprint(int dimension, int vectors, int times) {
  /** Tiles, tables and transfer matrices. */
  private static final double FIXED = 32 << 20;

  private static final double PER_TIME = 1024;

  /** Returns the bytes needed on a chain of that length; infinite beyond a double's range. */
  public double bytes(int sites) {
    return FIXED + PER_TIME * times + Math.pow(dimension, sites) * Double.BYTES * vectors;
  }

  /** Returns whether a vector fits one array, and all of them that many bytes. */
  public boolean fits(int sites, long memory) {
    return Math.pow(dimension, sites) <= SiteTensor.MAX_SIZE && bytes(sites) <= memory;
  }

  /**
   * Refuses a chain that does not fit.
   *
   * @param key the key at fault
   * @param what the subject of the message
   * @param otherwise what else the user can do
   */
  public void require(int sites, long memory, String key, String what, String otherwise) {
    if (!fits(sites, memory)) {
      throw refusal(sites, memory, key, what, List.of(otherwise));
    }
  }

  /** Returns what {@link #require} throws, for any number of other ways. */
  public Refusal refusal(int sites, long memory, String key, String what, List<String> ways) {
    int most = 1;
    while (fits(most + 1, memory)) {
      most++;
    }
    String need =
        bytes(sites) < 0x1p60
            ? size(bytes(sites))
            : String.format(Locale.ROOT, "over %d^%d bytes", dimension, sites);
    String limit =
        bytes(sites) <= memory
            ? "one vector holds under 2^31 numbers"
            : size((double) memory) + " is available";
    String fitting = most < 2 ? "no chain would fit" : "up to " + most + " sites would fit";
    return new Refusal(
        key,
        String.format(
            Locale.ROOT,
            "%s needs %s of memory for %d sites, but %s; %s%s",
            what,
            need,
            sites,
            limit,
            fitting,
            ways.stream().map(way -> ", or " + way).collect(Collectors.joining())));
  }

  /** Returns bytes as text such as {@code 1.5 GiB}. */
  public static String size(double bytes) {
    String[] units = {"MiB", "GiB", "TiB", "PiB"};
    int unit = Math.max(0, Math.min(units.length - 1, Math.getExponent(bytes) / 10 - 2));
    return String.format(Locale.ROOT, "%.1f %s", Math.scalb(bytes, -10 * (unit + 2)), units[unit]);
  }
}
