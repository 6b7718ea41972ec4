package org.scrambler.core.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;
import org.scrambler.api.Trajectory;

/** The stored form of a finished task, which reads back bit for bit. */
final class OutcomeFormat {
  /** Version 1 ends before the profile. */
  static final int VERSION = 2;

  private OutcomeFormat() {}

  static void write(Finished finished, DataOutput out) throws IOException {
    Outcome outcome = finished.outcome();
    out.writeDouble(finished.seconds());
    all(out, outcome.series(), point -> point(out, point));
    all(
        out,
        outcome.trajectory().stream().toList(),
        trajectory -> all(out, trajectory.slices(), slice -> slice(out, slice)));
    all(out, outcome.eigenvalues(), eigenvalue -> eigenvalue(out, eigenvalue));
    named(out, outcome.details(), value -> text(out, value));
    all(out, outcome.warnings(), warning -> text(out, warning));
    all(
        out,
        outcome.profile().stream().toList(),
        profile -> all(out, profile.rows(), row -> row(out, row)));
  }

  static Optional<Finished> read(int version, DataInput in) throws IOException {
    if (version < 1 || version > VERSION) {
      return Optional.empty();
    }
    double seconds = in.readDouble();
    Outcome outcome =
        new Outcome(
            all(in, () -> point(in)),
            all(in, () -> new Trajectory(all(in, () -> slice(in)))).stream().findFirst(),
            all(in, () -> eigenvalue(in)),
            named(in, () -> text(in)),
            all(in, () -> text(in)),
            version == 1
                ? Optional.empty()
                : all(in, () -> new Profile(all(in, () -> row(in)))).stream().findFirst());
    return Optional.of(new Finished(outcome, seconds));
  }

  private static void point(DataOutput out, Point point) throws IOException {
    out.writeInt(point.time());
    scaled(out, point.value());
    scaled(out, point.deviation());
    scaled(out, point.error());
    out.writeBoolean(point.resolved());
    named(out, point.columns(), value -> scaled(out, value));
  }

  private static Point point(DataInput in) throws IOException {
    return new Point(
        in.readInt(),
        scaled(in),
        scaled(in),
        scaled(in),
        in.readBoolean(),
        named(in, () -> scaled(in)));
  }

  private static void row(DataOutput out, Profile.Row row) throws IOException {
    out.writeInt(row.time());
    numbers(out, row.sites(), row::value);
    numbers(out, row.sites(), row::error);
    numbers(out, row.isNormalized() ? row.sites() : 0, row::normalized);
  }

  private static Profile.Row row(DataInput in) throws IOException {
    return new Profile.Row(in.readInt(), numbers(in), numbers(in), numbers(in));
  }

  private static void numbers(DataOutput out, int count, IntToDoubleFunction number)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
    for (int i = 0; i < count; i++) {
      bytes.putDouble(number.applyAsDouble(i));
    }
    out.writeInt(count);
    out.write(bytes.array());
  }

  private static double[] numbers(DataInput in) throws IOException {
    double[] numbers = new double[in.readInt()];
    byte[] bytes = new byte[numbers.length * Double.BYTES];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }

  private static void slice(DataOutput out, Trajectory.Slice slice) throws IOException {
    out.writeInt(slice.tau());
    all(out, slice.magnetization(), out::writeDouble);
    state(out, slice.onPath());
    all(out, slice.dominant().stream().toList(), state -> state(out, state));
  }

  private static Trajectory.Slice slice(DataInput in) throws IOException {
    return new Trajectory.Slice(
        in.readInt(),
        all(in, in::readDouble),
        state(in),
        all(in, () -> state(in)).stream().findFirst());
  }

  private static void state(DataOutput out, Trajectory.State state) throws IOException {
    text(out, state.ket());
    scaled(out, state.weight());
    out.writeLong(state.ties());
  }

  private static Trajectory.State state(DataInput in) throws IOException {
    return new Trajectory.State(text(in), scaled(in), in.readLong());
  }

  private static void eigenvalue(DataOutput out, Eigenvalue eigenvalue) throws IOException {
    out.writeDouble(eigenvalue.value().real());
    out.writeDouble(eigenvalue.value().imaginary());
    out.writeDouble(eigenvalue.residual());
    out.writeDouble(eigenvalue.error());
    out.writeBoolean(eigenvalue.resolved());
  }

  private static Eigenvalue eigenvalue(DataInput in) throws IOException {
    Complex value = new Complex(in.readDouble(), in.readDouble());
    return new Eigenvalue(value, in.readDouble(), in.readDouble(), in.readBoolean());
  }

  private static void scaled(DataOutput out, Scaled number) throws IOException {
    out.writeDouble(number.mantissa());
    out.writeLong(number.exponent());
  }

  private static Scaled scaled(DataInput in) throws IOException {
    return new Scaled(in.readDouble(), in.readLong());
  }

  /** Not writeUTF, which stops at 64 KiB. */
  private static void text(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static <T> void named(DataOutput out, Map<String, T> items, Put<T> put)
      throws IOException {
    all(
        out,
        items.entrySet(),
        item -> {
          text(out, item.getKey());
          put.put(item.getValue());
        });
  }

  private static <T> Map<String, T> named(DataInput in, Get<T> get) throws IOException {
    Map<String, T> items = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.put(text(in), get.get());
    }
    return items;
  }

  private static <T> void all(DataOutput out, Collection<T> items, Put<T> put) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      put.put(item);
    }
  }

  private static <T> List<T> all(DataInput in, Get<T> get) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(get.get());
    }
    return items;
  }

  private interface Put<T> {
    void put(T item) throws IOException;
  }

  private interface Get<T> {
    T get() throws IOException;
  }
}
