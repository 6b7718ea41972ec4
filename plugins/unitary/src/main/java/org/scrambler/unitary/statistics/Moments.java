package org.scrambler.unitary.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;

/**
 * The readings of several samples at one time.
 *
 * @param mean of each part of the readings
 * @param squares the sum of the values' squared distances from their mean
 */
public record Moments(int count, Reading mean, double squares) {
  public static final Moments NONE = new Moments(0, new Reading(0, 0, 0, 0), 0);

  /** From this many samples on, their own scatter is trusted over the known noise of a state. */
  private static final int MANY = 32;

  public static Moments of(Reading reading) {
    return new Moments(1, reading, 0);
  }

  /** Returns the moments of both sets together, with no difference of large sums. */
  public Moments plus(Moments other) {
    int total = count + other.count;
    double share = (double) other.count / total;
    double gap = other.mean.value() - mean.value();
    return new Moments(
        total,
        new Reading(
            mean.value() + share * gap,
            mean.rounding() + share * (other.mean.rounding() - mean.rounding()),
            mean.stateNoise() + share * (other.mean.stateNoise() - mean.stateNoise()),
            mean.norm() + share * (other.mean.norm() - mean.norm())),
        squares + other.squares + gap * gap * count * share);
  }

  /**
   * Returns the standard error of the mean value, with the rounding, which need not average out.
   */
  public double error() {
    double scatter = count > 1 ? Math.sqrt(squares / (count - 1)) : 0;
    double known = count < MANY ? mean.stateNoise() : 0;
    return StrictMath.hypot(Math.max(scatter, known) / Math.sqrt(count), mean.rounding());
  }

  /** Returns these as a point of a task's outcome, which only {@link #of(Point)} reads. */
  public Point asPoint(int time) {
    Scaled value = Scaled.of(mean.value());
    return new Point(
        time,
        value,
        value,
        Scaled.of(mean.rounding()),
        false,
        Map.of(
            "count", Scaled.of(count),
            "squares", Scaled.of(squares),
            "state-noise", Scaled.of(mean.stateNoise()),
            "norm", Scaled.of(mean.norm())));
  }

  public static Moments of(Point point) {
    return new Moments(
        (int) column(point, "count"),
        new Reading(
            point.value().doubleValue(),
            point.error().doubleValue(),
            column(point, "state-noise"),
            column(point, "norm")),
        column(point, "squares"));
  }

  private static double column(Point point, String name) {
    return Objects.requireNonNull(point.columns().get(name), name).doubleValue();
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(count);
    for (double part :
        new double[] {mean.value(), mean.rounding(), mean.stateNoise(), mean.norm(), squares}) {
      out.writeDouble(part);
    }
  }

  public static Moments read(DataInput in) throws IOException {
    return new Moments(
        in.readInt(),
        new Reading(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
        in.readDouble());
  }
}
