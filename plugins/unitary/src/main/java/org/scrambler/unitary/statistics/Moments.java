package org.scrambler.unitary.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * The readings of several samples at one time.
 *
 * @param mean of each part of the readings
 * @param squares the sum of the values' squared distances from their mean
 * @param cubes likewise, of the third powers
 * @param moduli the sum of the values' moduli
 */
public record Moments(int count, Reading mean, double squares, double cubes, double moduli) {
  /** Those of no sample. */
  public static final Moments NONE = new Moments(0, new Reading(0, 0, 0, 0), 0, 0, 0);

  /** What a task's outcome calls the {@link #parts}. */
  public static final List<String> NAMES =
      List.of("count", "value", "rounding", "state-noise", "norm", "squares", "cubes", "moduli");

  /** Returns the moments of one sample. */
  public static Moments of(Reading reading) {
    return new Moments(1, reading, 0, 0, Math.abs(reading.value()));
  }

  /** Returns the moments that have those {@link #parts}. */
  public static Moments ofParts(double... parts) {
    Reading mean = new Reading(parts[1], parts[2], parts[3], parts[4]);
    return new Moments((int) parts[0], mean, parts[5], parts[6], parts[7]);
  }

  /** Returns all numbers, in the order of the {@link #NAMES}. */
  public double[] parts() {
    return new double[] {
      count, mean.value(), mean.rounding(), mean.stateNoise(), mean.norm(), squares, cubes, moduli
    };
  }

  /** Returns the moments of both sets together, with no difference of large sums. */
  public Moments plus(Moments other) {
    int total = count + other.count;
    double share = (double) other.count / total;
    double gap = other.mean.value() - mean.value();
    double between = gap * gap * count * share;
    return new Moments(
        total,
        new Reading(
            mean.value() + share * gap,
            mean.rounding() + share * (other.mean.rounding() - mean.rounding()),
            mean.stateNoise() + share * (other.mean.stateNoise() - mean.stateNoise()),
            mean.norm() + share * (other.mean.norm() - mean.norm())),
        squares + other.squares + between,
        cubes
            + other.cubes
            + gap * between * (1 - 2 * share)
            + 3 * gap * ((1 - share) * other.squares - share * squares),
        moduli + other.moduli);
  }

  /** Returns the standard deviation of the values; 0 for a single one. */
  public double scatter() {
    return count > 1 ? Math.sqrt(squares / (count - 1)) : 0;
  }

  /** Returns whether the values differ by no more than their rounding. */
  public boolean agree() {
    return scatter() <= mean.rounding();
  }

  /**
   * Returns the skewness of the mean, Σ d³ / (Σ d²)^(3/2). It is 0 for a symmetric scatter, and
   * ±1/√k if k samples lie far out on one side.
   */
  public double skew() {
    double scale = squares * Math.sqrt(squares);
    return agree() || scale == 0 ? 0 : cubes / scale;
  }

  /** Returns how many samples carry the mean: (Σ ∣x∣)² / Σ x², which is k if k are alike. */
  public double carriers() {
    double sum = squares + count * mean.value() * mean.value();
    return sum == 0 ? count : moduli * moduli / sum;
  }

  /** Writes all numbers. */
  public void write(DataOutput out) throws IOException {
    for (double part : parts()) {
      out.writeDouble(part);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Moments read(DataInput in) throws IOException {
    double[] parts = new double[NAMES.size()];
    for (int n = 0; n < parts.length; n++) {
      parts[n] = in.readDouble();
    }
    return ofParts(parts);
  }
}
