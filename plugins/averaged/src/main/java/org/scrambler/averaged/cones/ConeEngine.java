package org.scrambler.averaged.cones;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.cones.ConeSum.Value;

/** Computes points of a series, each from a network of its own. */
public final class ConeEngine implements Task {
  private static final int FORMAT = 2;

  /** The gates and the tiles. */
  static final double FIXED_BYTES = 64 << 20;

  /** Sweeps may fail at a change of sign; after this many in a row, later times are no easier. */
  private static final int PATIENCE = 3;

  private final String name;
  private final List<Stop> stops;
  private final Goal goal;
  private final boolean needsAll;

  /** The work for one time: the sum of the bra, and that of any normalizing one. */
  record Stop(int time, List<ConeSum> sums) {
    double bytes() {
      return FIXED_BYTES + sums.stream().mapToDouble(ConeSum::bytes).max().orElseThrow();
    }

    double seconds() {
      return sums.stream().mapToDouble(ConeSum::seconds).sum();
    }
  }

  /** What makes a value good enough. */
  record Goal(Scaled late, Scaled lateError, double tolerance) {
    boolean resolves(Value value) {
      return meets(value.error().plus(lateError), value.value().minus(late));
    }

    boolean canDivide(Value norm) {
      return norm.value().signum() != 0 && meets(norm.error(), norm.value());
    }

    private boolean meets(Scaled error, Scaled number) {
      return error.compareTo(number.abs().times(tolerance)) <= 0;
    }
  }

  /**
   * Prepares a run.
   *
   * @param needsAll whether the stops beyond reach still get a rough value, or are left out
   */
  ConeEngine(String name, List<Stop> stops, Goal goal, boolean needsAll) {
    this.name = name;
    this.stops = List.copyOf(stops);
    this.goal = goal;
    this.needsAll = needsAll;
  }

  /** Returns the engine's name in a config: dense if nothing is truncated, or else mps. */
  public String engine() {
    return stops.stream().flatMap(stop -> stop.sums().stream()).allMatch(ExactSum.class::isInstance)
        ? "dense"
        : "mps";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long memory() {
    return (long) stops.stream().mapToDouble(Stop::bytes).max().orElse(FIXED_BYTES);
  }

  @Override
  public double seconds() {
    return stops.stream().mapToDouble(Stop::seconds).sum();
  }

  @Override
  public Outcome run(Workspace workspace) {
    Map<Integer, List<Value>> known =
        workspace
            .<Map<Integer, List<Value>>>restore(
                (version, in) -> version == FORMAT ? Optional.of(load(in)) : Optional.empty())
            .orElseGet(TreeMap::new);
    Workspace.Saver state = out -> save(known, out);
    List<Point> points = new ArrayList<>();
    List<Integer> exact = new ArrayList<>();
    double total = seconds() + Double.MIN_NORMAL;
    double done = 0;
    int failures = 0;
    int bond = 0;
    for (Stop stop : stops) {
      if (failures >= PATIENCE && !needsAll) {
        break;
      }
      List<Value> values = known.computeIfAbsent(stop.time(), time -> new ArrayList<>());
      for (int i = 0; i < stop.sums().size(); i++) {
        ConeSum sum = stop.sums().get(i);
        double before = done;
        DoubleConsumer progress =
            part -> {
              workspace.progress(Math.min(1, (before + part * sum.seconds()) / total));
              workspace.checkpoint(FORMAT, state);
            };
        Predicate<Value> isEnough = i == 0 ? goal::resolves : goal::canDivide;
        if (i == values.size()) {
          boolean isInReach = failures < PATIENCE;
          values.add(sum.run(isInReach ? isEnough : any -> true, workspace.threads(), progress));
        }
        done += sum.seconds();
      }
      points.add(point(stop.time(), values));
      boolean hasFailed = values.get(0).bond() > 0 && !goal.resolves(values.get(0));
      failures = hasFailed || failures >= PATIENCE ? failures + 1 : 0;
      bond = Math.max(bond, values.stream().mapToInt(Value::bond).max().orElseThrow());
      if (values.get(0).bond() == 0) {
        exact.add(stop.time());
      }
    }
    workspace.keep(FORMAT, state);
    return outcome(points, exact, bond);
  }

  private Point point(int time, List<Value> values) {
    Value own = values.get(0);
    Map<String, Scaled> columns =
        values.stream()
            .skip(1)
            .filter(norm -> goal.canDivide(norm) && (own.bond() == 0 || goal.resolves(own)))
            .map(norm -> Map.of(Point.NORMALIZED, own.value().dividedBy(norm.value())))
            .findFirst()
            .orElse(Map.of());
    return new Point(
        time,
        own.value(),
        own.value().minus(goal.late()),
        own.error().plus(goal.lateError()),
        goal.resolves(own),
        columns);
  }

  private static Outcome outcome(List<Point> points, List<Integer> exact, int bond) {
    Outcome outcome = Outcome.of(points).withDetail("method", "light cones");
    if (bond == 0) {
      return outcome.withDetail("engine", "dense");
    }
    Outcome guided =
        outcome
            .withDetail("engine", "mps")
            .withDetail("bond", Integer.toString(bond))
            .withDetail("exact", TimeRanges.text(points, exact));
    return points.stream().allMatch(Point::resolved)
        ? guided
        : guided.withWarning(
            "the mps engine stopped short of the tolerance, with bonds up to "
                + bond
                + "; raise the tolerance, or max-bond and the memory. Above order 3 it does not"
                + " resolve a deviation far below 1e-10, or far below the late-time value");
  }

  private static void save(Map<Integer, List<Value>> known, DataOutput out) throws IOException {
    out.writeInt(known.values().stream().mapToInt(List::size).sum());
    for (Map.Entry<Integer, List<Value>> stop : known.entrySet()) {
      for (Value value : stop.getValue()) {
        out.writeInt(stop.getKey());
        for (Scaled number : List.of(value.value(), value.error())) {
          out.writeDouble(number.mantissa());
          out.writeLong(number.exponent());
        }
        out.writeInt(value.bond());
      }
    }
  }

  private static Map<Integer, List<Value>> load(DataInput in) throws IOException {
    Map<Integer, List<Value>> known = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      known
          .computeIfAbsent(in.readInt(), time -> new ArrayList<>())
          .add(
              new Value(
                  new Scaled(in.readDouble(), in.readLong()),
                  new Scaled(in.readDouble(), in.readLong()),
                  in.readInt()));
    }
    return known;
  }
}
