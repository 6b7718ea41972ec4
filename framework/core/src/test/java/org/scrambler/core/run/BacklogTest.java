package org.scrambler.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Machine;
import org.scrambler.core.Studies;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.store.TaskKey;

class BacklogTest {
  private static Job job(int n, long memory, double seconds) {
    return new Job(n, new Studies.Work("task", memory, seconds, null), new TaskKey("k" + n, 1));
  }

  @Property(tries = 300, seed = "1")
  void everyTaskRunsOnceWithinTheCoresAndTheMemory(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int threads) {
    Random random = new Random(seed);
    Backlog backlog = new Backlog(new Machine(threads, 100));
    List<Job> jobs =
        IntStream.rangeClosed(0, random.nextInt(40))
            .mapToObj(n -> job(n, random.nextInt(101), Math.exp(4 * random.nextGaussian())))
            .toList();
    jobs.forEach(backlog::add);
    List<Backlog.Grant> running = new ArrayList<>();
    List<Job> ended = new ArrayList<>();
    while (ended.size() < jobs.size()) {
      for (Optional<Backlog.Grant> next = backlog.next(); next.isPresent(); next = backlog.next()) {
        running.add(next.get());
      }
      assertThat(running).isNotEmpty().allMatch(grant -> grant.threads() >= 1);
      assertThat(running.stream().mapToInt(Backlog.Grant::threads).sum())
          .isLessThanOrEqualTo(threads);
      assertThat(running.stream().mapToLong(grant -> grant.job().task().memory()).sum())
          .isLessThanOrEqualTo(100);
      Backlog.Grant grant = running.remove(random.nextInt(running.size()));
      backlog.release(grant);
      ended.add(grant.job());
    }
    assertThat(ended).containsExactlyInAnyOrderElementsOf(jobs);
  }

  @Test
  void aTaskThatFillsTheMemoryGetsEveryCore() {
    Backlog backlog = new Backlog(new Machine(8, 100));
    IntStream.range(0, 20).forEach(n -> backlog.add(job(n, 60, 1)));
    assertThat(backlog.next().orElseThrow().threads()).isEqualTo(8);
    assertThat(backlog.next()).isEmpty();
  }

  @Property(tries = 100, seed = "2")
  void shardsShareOutEveryTaskOnceCountedFromZeroOrOne(
      @ForAll @IntRange(max = 30) int tasks,
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll @IntRange(max = 1) int first) {
    List<Job> jobs = IntStream.range(0, tasks).mapToObj(n -> job(n, 1, 1)).toList();
    assertThat(
            IntStream.range(first, first + count)
                .mapToObj(index -> Shard.parse(index + "/" + count))
                .flatMap(shard -> shard.of(jobs).stream()))
        .containsExactlyInAnyOrderElementsOf(jobs);
  }

  @Test
  void aShardThatIsNoPartIsRefused() {
    for (String text : List.of("3/2", "0/0", "1", "-1/2", "1/2/3", "")) {
      assertThatThrownBy(() -> Shard.parse(text))
          .isInstanceOf(InvalidInput.class)
          .hasMessageContaining("I/N");
    }
  }
}
