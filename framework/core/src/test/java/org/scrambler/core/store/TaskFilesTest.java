package org.scrambler.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Trajectory;

class TaskFilesTest {
  private static final TaskKey KEY = new TaskKey("abc", 8);

  @TempDir Path state;
  private final List<String> warnings = new ArrayList<>();
  private TaskFiles files;
  private Path checkpoint;

  @BeforeEach
  void open() {
    files = new TaskFiles(state, warnings::add);
    files.lease(KEY).orElseThrow().close();
    checkpoint = state.resolve("work/abc/abc-8.checkpoint");
  }

  private Optional<Long> restored() {
    return files.restore(KEY, (version, in) -> Optional.of(in.readLong()));
  }

  @Test
  void anOutcomeReadsBackExactly() {
    Scaled tiny = new Scaled(-1.1, -5000);
    Trajectory.State ket = new Trajectory.State("|∘•>", tiny, 3);
    Outcome outcome =
        new Outcome(
            List.of(new Point(2, Scaled.ONE, tiny, Scaled.of(0.1), false, Map.of("floor", tiny))),
            Optional.of(
                new Trajectory(
                    List.of(
                        new Trajectory.Slice(0, List.of(0.1, -1.0), ket, Optional.empty()),
                        new Trajectory.Slice(1, List.of(0.3, 1.0), ket, Optional.of(ket))))),
            List.of(new Eigenvalue(new Complex(0.5, -0.25), 1e-12, 1e-9, true)),
            Map.of("bond", "12"),
            List.of("é".repeat(70_000)));
    files.finish(KEY, new Finished(outcome, 0.5), false);
    assertThat(files.finished(KEY)).contains(new Finished(outcome, 0.5));
  }

  @Test
  void everyFlippedByteAndEveryTruncationIsNoticed() throws IOException {
    files.checkpoint(KEY, 1, out -> out.writeLong(42));
    assertThat(restored()).contains(42L);
    byte[] whole = Files.readAllBytes(checkpoint);
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(checkpoint, damaged);
        assertThat(restored()).isEmpty();
      }
    }
    assertThat(warnings).hasSize(2 * whole.length).allMatch(text -> text.contains("damaged"));
  }

  @Test
  void anotherTasksFileIsNotTakenForThisOnes() throws IOException {
    TaskKey other = new TaskKey("def", 8);
    files.lease(other).orElseThrow().close();
    files.checkpoint(other, 1, out -> out.writeLong(42));
    Files.copy(state.resolve("work/def/def-8.checkpoint"), checkpoint);
    assertThat(restored()).isEmpty();
  }

  @Test
  void aWriteThatFailsLeavesTheLastCheckpointAndNoDraft() {
    files.checkpoint(KEY, 1, out -> out.writeLong(42));
    assertThatThrownBy(
            () ->
                files.checkpoint(
                    KEY,
                    1,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("cannot write " + checkpoint + ": No space left on device");
    assertThat(restored()).contains(42L);
    assertThat(checkpoint.getParent()).isDirectoryNotContaining("glob:**.draft");
  }

  @Test
  void aFinalStateThatIsTooLargeIsNotKept() {
    assertThat(TaskStore.fits(100, out -> out.write(new byte[100]))).isTrue();
    assertThat(TaskStore.fits(100, out -> out.write(new byte[101]))).isFalse();
    assertThat(files.keep(KEY, 100, 1, out -> out.write(new byte[200]))).isFalse();
    assertThat(checkpoint).doesNotExist();
  }

  @Test
  void withoutLocksASecondProcessLeavesTheFirstOnesDraftAlone() {
    TaskFiles second = new TaskFiles(state, warnings::add, lock -> Optional.of(Lease.none()));
    files.checkpoint(
        KEY,
        1,
        out -> {
          second.lease(KEY).orElseThrow().close();
          out.writeLong(42);
        });
    assertThat(restored()).contains(42L);
  }

  @Test
  void withALockADraftIsKnownToBeAbandoned() throws IOException {
    Path draft = Files.createFile(checkpoint.resolveSibling("abc-8.checkpoint.1f.draft"));
    files.lease(KEY).orElseThrow().close();
    assertThat(draft).doesNotExist();
  }

  @Test
  void oneHolderHasALeaseAtATime() {
    try (Lease lease = files.lease(KEY).orElseThrow()) {
      assertThat(files.isRunning(KEY)).isTrue();
      assertThat(files.lease(KEY)).isEmpty();
    }
    assertThat(files.isRunning(KEY)).isFalse();
  }
}
