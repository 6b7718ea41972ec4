package org.scrambler.averaged.population;

import java.util.Map;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;

/**
 * The values and standard errors that the pooled populations give.
 *
 * @param probes the site of each column after the norm
 */
record PooledValues(Means means, Chances chances, Spreading spreading, int[] probes) {
  /** A resolved deviation exceeds this many errors. */
  private static final double SIGNIFICANT = 3;

  /**
   * The scatter of the populations is a sound error while its relative variance is below this.
   * Beyond, their norms have a long tail, and a few of them carry the mean.
   */
  private static final double EVEN = 1;

  private static final double EPSILON = Math.ulp(1.0);

  /**
   * Returns whether the populations weigh so alike after n layers that their scatter is a sound
   * error.
   */
  boolean isEven(int n) {
    double norm = means.mean(n, Means.NORM);
    return chances.damping() == 1 || means.variance(n, Means.NORM) <= EVEN * norm * norm;
  }

  /** Returns the series' point after n layers, from the probe with that index. */
  Point point(int n, int time, int probe, Scaled late, boolean normalize) {
    Scaled value = means.unit(n).times(mean(n, probe));
    Scaled deviation = value.minus(late);
    Scaled error = means.unit(n).times(error(n, probe));
    boolean resolved = isEven(n) && deviation.abs().compareTo(error.times(SIGNIFICANT)) > 0;
    double normalized = normalized(n, probe);
    return new Point(
        time,
        value,
        deviation,
        error,
        resolved,
        normalize && !Double.isNaN(normalized)
            ? Map.of(Point.NORMALIZED, Scaled.of(normalized))
            : Map.of());
  }

  Profile.Row row(int n, int time, boolean normalize) {
    double[] values = new double[probes.length];
    double[] errors = new double[probes.length];
    double[] normalized = new double[normalize ? probes.length : 0];
    double unit = means.unit(n).doubleValue();
    for (int i = 0; i < probes.length; i++) {
      values[i] = unit * mean(n, i);
      // A value that leaves a double's range is not exactly 0.
      errors[i] = Math.max(Double.MIN_NORMAL, unit * error(n, i));
      if (normalize) {
        normalized[i] = normalized(n, i);
      }
    }
    return new Profile.Row(time, values, errors, normalized);
  }

  private double mean(int n, int probe) {
    return means.mean(n, Means.NORM + 1 + probe);
  }

  private double normalized(int n, int probe) {
    return isEven(n) ? mean(n, probe) / means.mean(n, Means.NORM) : Double.NaN;
  }

  /**
   * Inside the light cone the error is never below the weight of one string, since a chance that no
   * string has met need not be 0.
   */
  private double error(int n, int probe) {
    boolean isExact = n == 0 || spreading.row(probes[probe]) >= spreading.reached(n);
    double strings = (double) means.strings();
    double norm = means.mean(n, Means.NORM);
    if (chances.damping() == 1) {
      double chance = ((1 - mean(n, probe)) / chances.drop() * strings + 1) / (strings + 2);
      return isExact ? EPSILON : chances.drop() * Math.sqrt(chance * (1 - chance) / strings);
    }
    double variance = means.variance(n, Means.NORM + 1 + probe) * Population.STRINGS / strings;
    // With the probe outside the cone, an unseen string differs only by the noise that it has met.
    double unseen =
        n == 0
            ? 0
            : norm
                / strings
                * (isExact ? Math.min(1, n * (1 - chances.damping())) : chances.drop());
    double rounding =
        EPSILON
            * (1
                + n * (Population.WORDS + 4 * spreading.reached(n) / Math.sqrt(chances.damping())));
    double error = Math.sqrt(variance + unseen * unseen) + norm * rounding;
    return isEven(n) ? error : Math.max(error, norm);
  }
}
