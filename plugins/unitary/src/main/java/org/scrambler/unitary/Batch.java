package org.scrambler.unitary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.engine.Simulation;
import org.scrambler.unitary.engine.Simulation.Evolution;
import org.scrambler.unitary.statistics.Reading;
import org.scrambler.unitary.statistics.Sums;

/**
 * The samples {@code first} … {@code first + size − 1}, one after the other.
 *
 * @param times that of each result, by the number of layers
 */
record Batch(
    Simulation simulation,
    Circuits circuits,
    int[] times,
    int first,
    int size,
    long memory,
    double seconds)
    implements Task {
  private static final int VERSION = 3;

  @Override
  public String name() {
    return (size == 1 ? "sample " + first : "samples " + first + "-" + (first + size - 1))
        + simulation.variant();
  }

  @Override
  public Outcome run(Workspace workspace) {
    Progress progress =
        workspace
            .restore((version, in) -> restore(version, in, workspace))
            .orElseGet(() -> new Progress(workspace));
    progress.finish();
    workspace.keep(VERSION, progress::write);
    return Outcome.of(
        IntStream.range(0, times.length)
            .mapToObj(n -> progress.sums[n].asPoint(times[n]))
            .toList());
  }

  /** Names what the readings depend on, and the number of steps may change. */
  private String method() {
    return simulation.precision() + " " + simulation.stateNoise();
  }

  private Optional<Progress> restore(int version, DataInput in, Workspace workspace)
      throws IOException {
    if (version != VERSION || !in.readUTF().equals(method())) {
      return Optional.empty();
    }
    Progress progress = new Progress(workspace);
    progress.read(in);
    return Optional.of(progress);
  }

  /**
   * Each time counts its own samples, which it takes in order. So the times that a longer run adds
   * are simply those that still lack sample 0, and the sums are those of an undisturbed run.
   */
  private final class Progress implements Simulation.Log {
    private final Workspace workspace;
    private final Sums[] sums = new Sums[times.length];
    private int sample;
    private @Nullable Evolution evolution;

    Progress(Workspace workspace) {
      this.workspace = workspace;
      Arrays.fill(sums, Sums.NONE);
    }

    private int complete() {
      return Arrays.stream(sums).mapToInt(Sums::count).min().orElseThrow();
    }

    private Evolution start(int next) {
      // Lets go of one sample's vector before the next is allocated.
      evolution = null;
      sample = next;
      evolution = simulation.start(circuits.sample(first + sample), workspace.threads());
      return evolution;
    }

    void finish() {
      for (int next = complete(); next < size; next++) {
        (evolution != null && next == sample ? evolution : start(next)).run(this);
      }
      if (size > 1) {
        // A longer run would begin with the first sample, so the last one's state is of no use.
        evolution = null;
      }
    }

    @Override
    public boolean wants(int layers) {
      return sums[layers].count() == sample;
    }

    @Override
    public void record(int layers, List<Reading> readings) {
      sums[layers] = sums[layers].plus(Sums.of(readings));
    }

    @Override
    public void pause(double fraction) {
      workspace.progress((sample + fraction) / size);
      workspace.checkpoint(VERSION, this::write);
    }

    void write(DataOutput out) throws IOException {
      out.writeUTF(method());
      out.writeInt(sums.length);
      for (Sums atTime : sums) {
        atTime.write(out);
      }
      out.writeInt(evolution == null ? -1 : sample);
      if (evolution != null) {
        evolution.write(out);
      }
    }

    void read(DataInput in) throws IOException {
      for (int n = 0, saved = in.readInt(); n < saved; n++) {
        Sums atTime = Sums.read(in);
        if (n < sums.length) {
          sums[n] = atTime;
        }
      }
      if (in.readInt() == complete()) {
        start(complete()).read(in);
      }
    }
  }
}
