package org.scrambler.averaged.population;

import java.util.Optional;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.RandomStreams;

/**
 * Some populations in a row. Each has its own random stream, and they are pooled in order.
 *
 * @param probes the sites at which to take the OTOC
 * @param first the number of the first string, which begins a population
 * @param strings how many there are
 */
record StringBatch(
    Chances chances, Spreading spreading, int[] probes, long seed, long first, long strings)
    implements Task {
  private static final int FORMAT = 1;

  /** For one gate on one string; resampling makes it about this many times as much. */
  private static final double GATE_SECONDS = 1.5e-10;

  private static final double NOISY_COST = 6;

  /**
   * The populations that run between two checkpoints are at most this many, and take about this
   * much.
   */
  private static final int MOST_AT_ONCE = 64;

  private static final long BYTES_AT_ONCE = 1L << 27;

  @Override
  public String name() {
    return "strings " + first + "-" + (first + strings - 1);
  }

  /** Returns the bytes of the {@link Means}. */
  long tableBytes() {
    return (spreading.layers() + 1L) * (2L * Double.BYTES * (probes.length + 1) + 256);
  }

  private long populationBytes() {
    long rows =
        2L * Population.padded(spreading.reached(spreading.layers()))
            + Population.padded(spreading.mostLegs());
    return tableBytes() + rows * Population.WORDS * Long.BYTES + (1 << 17);
  }

  private int atOnce() {
    return (int) Math.max(1, Math.min(MOST_AT_ONCE, BYTES_AT_ONCE / populationBytes()));
  }

  @Override
  public long memory() {
    return 2 * tableBytes() + atOnce() * populationBytes();
  }

  @Override
  public double seconds() {
    return strings * spreading.gates() * GATE_SECONDS * (chances.damping() < 1 ? NOISY_COST : 1);
  }

  @Override
  public Outcome run(Workspace workspace) {
    int rows = spreading.layers() + 1;
    int columns = probes.length + 1;
    Means all =
        workspace
            .restore(
                (version, in) ->
                    version == FORMAT && in.readInt() == rows
                        ? Optional.of(Means.read(in, rows, columns))
                        : Optional.<Means>empty())
            .orElseGet(() -> Means.empty(rows, columns));
    while (all.strings() < strings) {
      long done = all.strings();
      long left = (strings - done + Population.STRINGS - 1) / Population.STRINGS;
      Means[] parts = new Means[(int) Math.min(left, atOnce())];
      Parallel.forEach(
          workspace.threads(),
          parts.length,
          i -> parts[i] = population(done + (long) i * Population.STRINGS));
      for (Means part : parts) {
        all.add(part);
      }
      workspace.progress(all.strings() / (double) strings);
      workspace.checkpoint(
          FORMAT,
          out -> {
            out.writeInt(rows);
            all.write(out);
          });
    }
    return all.stored();
  }

  private Means population(long offset) {
    int size = (int) Math.min(Population.STRINGS, strings - offset);
    long number = (first + offset) / Population.STRINGS;
    return new Population(chances, spreading, size, RandomStreams.stream(seed, number)).run(probes);
  }
}
