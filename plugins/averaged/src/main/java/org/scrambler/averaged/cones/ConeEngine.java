package org.scrambler.averaged.cones;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.dense.DenseEngine;

/** Computes points of a series without truncation, each by a contraction of its own. */
public final class ConeEngine implements Task {
  private static final int FORMAT = 1;

  /** The gates, the tiles, and room for the collector to place large arrays. */
  private static final double FIXED = 64 << 20;

  private static final double SLACK = 1.2;

  private final List<Stop> stops;
  private final Scaled late;
  private final int sites;
  private final double tolerance;

  /** The work for one time: the contraction of the bra, and that of any normalizing one. */
  record Stop(int time, List<Contraction> contractions) {
    double bytes() {
      return FIXED
          + SLACK * contractions.stream().mapToDouble(c -> c.order().bytes()).max().orElseThrow();
    }

    double seconds() {
      return contractions.stream().mapToDouble(Contraction::seconds).sum();
    }
  }

  ConeEngine(List<Stop> stops, Scaled late, int sites, double tolerance) {
    this.stops = List.copyOf(stops);
    this.late = late;
    this.sites = sites;
    this.tolerance = tolerance;
  }

  @Override
  public String name() {
    return DenseEngine.NAME + " in the light cones";
  }

  @Override
  public long memory() {
    return (long) stops.stream().mapToDouble(Stop::bytes).max().orElse(FIXED);
  }

  @Override
  public double seconds() {
    return stops.stream().mapToDouble(Stop::seconds).sum();
  }

  @Override
  public Outcome run(Workspace workspace) {
    // The values of each stop's contractions, one stop after the other.
    List<Contraction.Value> values =
        workspace
            .<List<Contraction.Value>>restore(
                (version, in) -> version == FORMAT ? Optional.of(load(in)) : Optional.empty())
            .orElseGet(ArrayList::new);
    Workspace.Saver state = out -> save(values, out);
    List<Contraction> all = stops.stream().flatMap(stop -> stop.contractions().stream()).toList();
    double total = seconds() + Double.MIN_NORMAL;
    for (int i = values.size(); i < all.size(); i++) {
      double before = all.stream().limit(i).mapToDouble(Contraction::seconds).sum();
      double own = all.get(i).seconds();
      DoubleConsumer progress =
          done -> {
            workspace.progress(Math.min(1, (before + done * own) / total));
            workspace.checkpoint(FORMAT, state);
          };
      values.add(all.get(i).run(workspace.threads(), progress));
    }
    workspace.keep(FORMAT, state);
    List<Point> points = new ArrayList<>();
    for (Stop stop : stops) {
      int count = stop.contractions().size();
      points.add(
          point(stop.time(), values.subList(points.size() * count, (points.size() + 1) * count)));
    }
    return Outcome.of(points)
        .withDetail("engine", DenseEngine.NAME)
        .withDetail("method", "light cones");
  }

  private Point point(int time, List<Contraction.Value> values) {
    Scaled value = values.get(0).value();
    Scaled deviation = value.minus(late);
    Scaled error = values.get(0).error().plus(late.abs().times(4 * Math.ulp(1.0) * sites));
    Map<String, Scaled> columns =
        values.stream()
            .skip(1)
            .filter(norm -> norm.value().signum() != 0 && meets(norm.error(), norm.value()))
            .map(norm -> Map.of(Point.NORMALIZED, value.dividedBy(norm.value())))
            .findFirst()
            .orElse(Map.of());
    return new Point(time, value, deviation, error, meets(error, deviation), columns);
  }

  private boolean meets(Scaled error, Scaled number) {
    return error.compareTo(number.abs().times(tolerance)) <= 0;
  }

  private static void save(List<Contraction.Value> values, DataOutput out) throws IOException {
    out.writeInt(values.size());
    for (Contraction.Value value : values) {
      for (Scaled number : List.of(value.value(), value.error())) {
        out.writeDouble(number.mantissa());
        out.writeLong(number.exponent());
      }
    }
  }

  private static List<Contraction.Value> load(DataInput in) throws IOException {
    List<Contraction.Value> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(
          new Contraction.Value(
              new Scaled(in.readDouble(), in.readLong()),
              new Scaled(in.readDouble(), in.readLong())));
    }
    return values;
  }
}
