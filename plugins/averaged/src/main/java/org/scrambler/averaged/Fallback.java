package org.scrambler.averaged;

import java.util.Optional;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;

/**
 * Tries a fast engine, and turns to an exact one if that leaves points unresolved.
 *
 * @param fast the engine to try
 * @param exact the engine to turn to
 * @param steps the last time of both
 */
record Fallback(Task fast, Task exact, int steps) implements Task {
  private static final int FORMAT = 1;

  @Override
  public String name() {
    return fast.name() + " or " + exact.name();
  }

  @Override
  public long memory() {
    return Math.max(fast.memory(), exact.memory());
  }

  @Override
  public double seconds() {
    return fast.seconds();
  }

  @Override
  public Outcome run(Workspace workspace) {
    // With other steps the fast engine may do, and the outcome must not depend on earlier runs.
    boolean hasFailed =
        workspace
            .restore(
                (version, in) ->
                    Optional.of(version == FORMAT && in.readBoolean() && in.readInt() == steps))
            .orElse(false);
    if (!hasFailed) {
      Outcome outcome = fast.run(new Part(workspace, false, steps));
      if (outcome.series().stream().allMatch(Point::resolved)) {
        return outcome;
      }
    }
    return exact
        .run(new Part(workspace, true, steps))
        .withDetail("fallback", fast.name() + " left points unresolved");
  }

  /** Shares the one checkpoint between the engines, by writing whose it is in front. */
  private record Part(Workspace whole, boolean isExact, int steps) implements Workspace {
    @Override
    public int threads() {
      return whole.threads();
    }

    @Override
    public void progress(double fraction) {
      whole.progress(fraction);
    }

    @Override
    public void checkpoint(int version, Saver state) {
      whole.checkpoint(FORMAT, signed(version, state));
    }

    @Override
    public void keep(int version, Saver state) {
      whole.keep(FORMAT, signed(version, state));
    }

    private Saver signed(int version, Saver state) {
      return out -> {
        out.writeBoolean(isExact);
        out.writeInt(steps);
        out.writeInt(version);
        state.save(out);
      };
    }

    @Override
    public <T> Optional<T> restore(Loader<T> loader) {
      return whole.restore(
          (version, in) -> {
            if (version != FORMAT || in.readBoolean() != isExact) {
              return Optional.empty();
            }
            in.readInt();
            return loader.load(in.readInt(), in);
          });
    }
  }
}
