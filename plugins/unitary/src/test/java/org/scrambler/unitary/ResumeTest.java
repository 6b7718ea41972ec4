package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Purity;

/** However a result is reached, it is the same in every bit. */
class ResumeTest {
  /** Holds one checkpoint, and stops the task at a chosen offer. */
  private static final class Memory implements Workspace {
    private byte[] saved;
    private int version;
    private int offers;
    private int stopAt = -1;

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void checkpoint(int format, Saver state) {
      if (offers++ == stopAt) {
        keep(format, state);
        throw new CancellationException();
      }
    }

    @Override
    public void keep(int format, Saver state) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        state.save(new DataOutputStream(bytes));
      } catch (IOException failed) {
        throw new UncheckedIOException(failed);
      }
      saved = bytes.toByteArray();
      version = format;
    }

    @Override
    public <T> Optional<T> restore(Loader<T> loader) {
      try {
        return saved == null
            ? Optional.empty()
            : loader.load(version, new DataInputStream(new ByteArrayInputStream(saved)));
      } catch (IOException failed) {
        throw new UncheckedIOException(failed);
      }
    }

    /** Runs the only task, and returns nothing if it was stopped. */
    Optional<Outcome> run(Setup setup, int steps, int stop) {
      setup.steps = steps;
      offers = 0;
      stopAt = stop;
      assertThat(setup.plan().tasks()).hasSize(1);
      try {
        return Optional.of(setup.run(this));
      } catch (CancellationException stopped) {
        return Optional.empty();
      }
    }
  }

  static Stream<Setup> setups() {
    return Stream.of(
        new Setup(6, 0).with("engine", "pauli"),
        new Setup(4, 0).sampled().samples(3).noise(new Depolarizing(), 0.1),
        new Setup(5, 0).with("engine", "pauli").measuring(new OnePoint()),
        new Setup(5, 0).with("engine", "state-vector").with("order", 3).with("probe", 2).samples(2),
        new Setup(6, 0).with("engine", "state-vector").with("precision", "single"),
        new Setup(6, 0).measuring(new Purity()).with("precision", "single"),
        new Setup(5, 0).sampled().samples(2).measuring(new Purity()),
        new Setup(4, 0)
            .sampled()
            .samples(2)
            .with("engine", "state-vector")
            .measuring(new OnePoint()));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aStopAtAnyCheckpointChangesNothing(Setup setup) {
    Memory undisturbed = new Memory();
    Optional<Outcome> expected = undisturbed.run(setup, 9, -1);
    assertThat(undisturbed.offers).isGreaterThan(8);
    for (int stop = 0; stop < undisturbed.offers; stop++) {
      Memory memory = new Memory();
      assertThat(memory.run(setup, 9, stop)).isEmpty();
      assertThat(memory.run(setup, 9, -1)).as("stopped at %d", stop).isEqualTo(expected);
      if (stop > undisturbed.offers * 3 / 4) {
        assertThat(memory.offers).as("work done again").isLessThan(undisturbed.offers);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aCheckpointServesAnyOtherNumberOfSteps(Setup setup) {
    Optional<Outcome> expected = new Memory().run(setup, 8, -1);
    for (int steps : new int[] {1, 3, 7, 12}) {
      for (int stop : new int[] {-1, 2, 9, 17, 30}) {
        Memory memory = new Memory();
        memory.run(setup, steps, stop);
        assertThat(memory.run(setup, 8, -1))
            .as("%d steps, stop %d", steps, stop)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void moreStepsGoOnFromTheLastLayer() {
    Memory memory = new Memory();
    Setup setup = new Setup(6, 0).with("engine", "pauli");
    memory.run(setup, 20, -1);
    memory.run(setup, 23, -1);
    assertThat(memory.offers).isEqualTo(3);
  }

  @Test
  void moreSamplesKeepEveryFullBatch() {
    List<Task> few = new Setup(6, 4).sampled().samples(600).plan().tasks();
    List<Task> many = new Setup(6, 4).sampled().samples(10_000_000).plan().tasks();
    assertThat(few).extracting(Task::name).endsWith("samples 256-511", "samples 512-599");
    assertThat(many).hasSizeLessThan(2000);
    assertThat(many.get(1).name()).isEqualTo(few.get(1).name());
    assertThat(many.get(1).run(() -> 1)).isEqualTo(few.get(1).run(() -> 1));
    assertThat(many.get(many.size() - 1).name()).endsWith("-9999999");
  }

  @Test
  void threadsChangeNothing() {
    for (Setup setup :
        List.of(
            new Setup(17, 6).with("engine", "state-vector").with("precision", "double"),
            new Setup(17, 10).measuring(new Purity()).with("cut", 7),
            new Setup(9, 18).with("engine", "pauli"))) {
      assertThat(setup.run(() -> 3)).isEqualTo(setup.run(() -> 1));
    }
  }
}
