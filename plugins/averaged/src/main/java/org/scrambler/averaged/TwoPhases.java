package org.scrambler.averaged;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.scrambler.api.Workspace;

/**
 * Shares a task's progress and its one checkpoint between two phases, the second of which has a
 * small state. The checkpoint holds that state, and then the first phase's.
 */
final class TwoPhases {
  private static final int FORMAT = 1;

  /** A longer state of the second phase is damage. */
  private static final int MOST_BYTES = 1 << 24;

  private final Workspace whole;

  /** The second phase's version and state, as last read. */
  private final byte[] earlier;

  /** Writes whether the first phase has a state, and then its version and that state. */
  private Workspace.Saver firstState = out -> out.writeBoolean(false);

  TwoPhases(Workspace whole) {
    this.whole = whole;
    earlier =
        whole
            .<byte[]>restore(
                (version, in) -> version == FORMAT ? Optional.of(bytes(in)) : Optional.empty())
            .orElseGet(() -> new byte[0]);
  }

  private static byte[] bytes(DataInput in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > MOST_BYTES) {
      throw new IOException("a checkpoint cannot start with " + length + " bytes");
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  private Workspace.Saver both(Workspace.Saver second) {
    return out -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      second.save(new DataOutputStream(bytes));
      out.writeInt(bytes.size());
      out.write(bytes.toByteArray());
      firstState.save(out);
    };
  }

  Workspace first() {
    return new Phase(0) {
      @Override
      Saver joined(int version, Saver state) {
        firstState =
            out -> {
              out.writeBoolean(true);
              out.writeInt(version);
              state.save(out);
            };
        return both(out -> out.write(earlier));
      }

      @Override
      public <T> Optional<T> restore(Loader<T> loader) {
        return whole.restore(
            (version, in) -> {
              if (version != FORMAT) {
                return Optional.empty();
              }
              bytes(in);
              return in.readBoolean() ? loader.load(in.readInt(), in) : Optional.empty();
            });
      }
    };
  }

  Workspace second() {
    return new Phase(1) {
      @Override
      Saver joined(int version, Saver state) {
        return both(
            out -> {
              out.writeInt(version);
              state.save(out);
            });
      }

      @Override
      public <T> Optional<T> restore(Loader<T> loader) {
        DataInput in = new DataInputStream(new ByteArrayInputStream(earlier));
        try {
          return loader.load(in.readInt(), in);
        } catch (IOException none) {
          return Optional.empty();
        }
      }
    };
  }

  private abstract class Phase implements Workspace {
    private final int index;

    Phase(int index) {
      this.index = index;
    }

    /** Returns the whole checkpoint, with that state for this phase. */
    abstract Saver joined(int version, Saver state);

    @Override
    public int threads() {
      return whole.threads();
    }

    @Override
    public void progress(double fraction) {
      whole.progress((index + fraction) / 2);
    }

    @Override
    public void checkpoint(int version, Saver state) {
      whole.checkpoint(FORMAT, joined(version, state));
    }

    @Override
    public void keep(int version, Saver state) {
      whole.keep(FORMAT, joined(version, state));
    }
  }
}
