package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;
import org.scrambler.testing.MemoryWorkspace;

/** However a result is reached, it is the same in every bit. */
class ResumeTest {
  /** Runs the only task, and returns nothing if it was stopped at that offer, counted from 0. */
  private static Optional<Outcome> run(MemoryWorkspace memory, Setup setup, int steps, int stop) {
    setup.steps = steps;
    assertThat(setup.plan().tasks()).hasSize(1);
    try {
      return Optional.of(setup.run(memory.stoppingAt(stop + 1)));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }

  static Stream<Setup> setups() {
    return Stream.of(
        new Setup(6, 0).with("engine", "pauli"),
        new Setup(5, 0).profiled().sampled().samples(2).noise(new Depolarizing(), 0.1),
        new Setup(4, 0).profiled().with("engine", "state-vector"),
        new Setup(4, 0).profiled().with("state", "0+"),
        new Setup(10, 0).profiled().measuring(new TwoPoint()).with("engine", "state-vector"),
        new Setup(10, 0).measuring(new Purity()).with("state", "01"),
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
    MemoryWorkspace undisturbed = new MemoryWorkspace();
    Optional<Outcome> expected = run(undisturbed, setup, 9, -1);
    assertThat(undisturbed.offers()).isGreaterThan(8);
    for (int stop = 0; stop < undisturbed.offers(); stop++) {
      MemoryWorkspace memory = new MemoryWorkspace();
      assertThat(run(memory, setup, 9, stop)).isEmpty();
      assertThat(run(memory, setup, 9, -1)).as("stopped at %d", stop).isEqualTo(expected);
      if (stop > undisturbed.offers() * 3 / 4) {
        assertThat(memory.offers()).as("work done again").isLessThan(undisturbed.offers());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aCheckpointServesAnyOtherNumberOfSteps(Setup setup) {
    Optional<Outcome> expected = run(new MemoryWorkspace(), setup, 8, -1);
    for (int steps : new int[] {1, 3, 7, 12}) {
      for (int stop : new int[] {-1, 2, 9, 17, 30}) {
        MemoryWorkspace memory = new MemoryWorkspace();
        run(memory, setup, steps, stop);
        assertThat(run(memory, setup, 8, -1))
            .as("%d steps, stop %d", steps, stop)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void moreStepsGoOnFromTheLastLayer() {
    MemoryWorkspace memory = new MemoryWorkspace();
    Setup setup = new Setup(6, 0).with("engine", "pauli");
    run(memory, setup, 20, -1);
    run(memory, setup, 23, -1);
    assertThat(memory.offers()).isEqualTo(3);
  }

  /** Here layers share a pass, or the qubits are reseated. */
  @Test
  void longVectorsGoOnInTheSameBits() {
    for (Setup setup :
        List.of(
            new Setup(9, 0).with("engine", "pauli"),
            new Setup(9, 0).noise(new Depolarizing(), 0.01),
            new Setup(9, 0).profiled().measuring(new TwoPoint()).with("engine", "pauli"),
            new Setup(14, 0).measuring(new OnePoint()).with("engine", "state-vector"))) {
      MemoryWorkspace memory = new MemoryWorkspace();
      assertThat(run(memory, setup, 40, 15)).isEmpty();
      for (int steps : new int[] {33, 34, 35, 36, 44}) {
        assertThat(run(memory, setup, steps, -1))
            .as("%d steps", steps)
            .isEqualTo(run(new MemoryWorkspace(), setup, steps, -1));
      }
    }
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
