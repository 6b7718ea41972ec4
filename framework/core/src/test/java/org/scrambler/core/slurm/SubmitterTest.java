package org.scrambler.core.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Machine;
import org.scrambler.core.Studies;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.run.Job;
import org.scrambler.core.store.TaskKey;

class SubmitterTest {
  private static final Machine HERE = new Machine(1, 1000);

  private static SbatchOptions options(String... texts) {
    return new SbatchOptions(List.of(texts), Map.of());
  }

  @Test
  void optionsMayBeWrittenAsForSbatch() {
    SbatchOptions options =
        options(
            "--time=1:00 -p long",
            "--comment two words",
            "--exclusive",
            "--nice=-5",
            "-a%4",
            "--wait");
    assertThat(options.forArray())
        .containsExactly(
            "--time=1:00", "-plong", "--comment=two words", "--exclusive", "--nice=-5");
    assertThat(options.throttle()).isEqualTo("%4");
    assertThat(options.waits()).isTrue();
  }

  @Test
  void theGatheringJobHasItsOwnDependencyAndCpus() {
    assertThat(options("-d afterok:7", "-c 8", "-A physics").forGathering())
        .containsExactly("-Aphysics");
  }

  @Test
  void sbatchIsNeverToldToKeepQuiet() {
    assertThat(options("--quiet", "--qui", "-Q", "-HQp long", "--qos=low").forArray())
        .containsExactly("-H", "-plong", "--qos=low");
  }

  @Test
  void sbatchsVariablesCountUnlessAnOptionSaysOtherwise() {
    Map<String, String> site =
        Map.of(
            "SBATCH_MEM_PER_NODE", "200G",
            "SLURM_CLUSTERS", "a,b",
            "SBATCH_SIGNAL", "B:USR1@120",
            "SBATCH_WAIT", "1");
    SbatchOptions inherited = new SbatchOptions(List.of(), site);
    assertThat(inherited.machine(HERE)).isEqualTo(options("--mem=200G").machine(HERE));
    assertThat(inherited.forArray()).containsExactly("--mem=200G", "--signal=B:USR1@120");
    assertThat(inherited.forGathering()).containsExactly("--mem=200G");
    assertThat(inherited.clusters()).containsExactly("a", "b");
    assertThat(inherited.waits()).isTrue();

    SbatchOptions overridden = new SbatchOptions(List.of("--mem-per-cpu=1G -Mc"), site);
    assertThat(overridden.machine(HERE)).isEqualTo(options("--mem=1G").machine(HERE));
    assertThat(overridden.forGathering()).containsExactly("--mem-per-cpu=1G");
    assertThat(overridden.clusters()).containsExactly("c");
  }

  @Test
  void aJobWithAStoredIdIsOursOnlyWithOurOwnerAndScriptOrName() {
    Receipt.Stamp stamp = new Receipt.Stamp("ann", "gap", "/a/1/job.sh");
    assertThat(stamp.isOn(listed("ann", "renamed", "/a/1/job.sh gather"))).isTrue();
    assertThat(stamp.isOn(listed("ann", "gap-gather", "(null)"))).isTrue();
    assertThat(stamp.isOn(listed("bob", "gap", "/a/1/job.sh"))).isFalse();
    assertThat(stamp.isOn(listed("ann", "gap", "/b/1/job.sh"))).isFalse();
    assertThat(stamp.isOn(listed("ann", "wrap", "(null)"))).isFalse();
  }

  private static Cluster.Listed listed(String owner, String name, String script) {
    return new Cluster.Listed("7", "PENDING", owner, name, script);
  }

  @Test
  void whatWouldReplaceTheScriptOrTheArrayIsRefused() {
    for (String text : List.of("time=1:00", "", "--wrap=ls", "--array=0-3")) {
      assertThatThrownBy(() -> options(text))
          .isInstanceOf(InvalidInput.class)
          .hasMessageContaining("--sbatch");
    }
  }

  @Test
  void tasksArePlannedForWhatTheUserAsksOfSlurm() {
    assertThat(options("--time=5").machine(HERE)).isEqualTo(HERE);
    Machine large = options("--mem=200G", "-c8").machine(HERE);
    assertThat(large.threads()).isEqualTo(8);
    assertThat(large.memory()).isBetween(160L << 30, 180L << 30);
    assertThat(options("--mem-per-cpu=25600", "--cpus-per-task=8").machine(HERE)).isEqualTo(large);
  }

  @Property(tries = 200, seed = "4")
  void theMemoryAskedForHoldsTheTask(@ForAll @LongRange(max = 1L << 42) long bytes) {
    long granted = options("--mem=" + SbatchOptions.mebibytes(bytes) + "M").machine(HERE).memory();
    assertThat(granted).isBetween(bytes, bytes + (128L << 20));
  }

  @Test
  void theSmallestOfSlurmsLimitsBoundsTheArray() {
    assertThat(Cluster.arrayLimit("MaxArraySize            = 4\nMaxJobCount = 10000")).isEqualTo(4);
    assertThat(
            Cluster.arrayLimit(
                "MaxArraySize = 9001\nSchedulerParameters = defer,max_array_tasks=50"))
        .isEqualTo(50);
    assertThat(Cluster.arrayLimit("MaxArraySize = 4000001\nMaxJobCount = 600")).isEqualTo(300);
    assertThatThrownBy(() -> Cluster.arrayLimit("MaxArraySize = 0"))
        .hasMessageContaining("--shard");
  }

  @Property(tries = 100, seed = "5")
  void everyTaskIsDealtOnceAndNoElementIsEmpty(
      @ForAll @IntRange(max = 50) int tasks, @ForAll @IntRange(min = 1, max = 20) int most) {
    List<Job> jobs =
        IntStream.range(0, tasks)
            .mapToObj(
                n -> new Job(n, new Studies.Work("t", 1, n % 7, null), new TaskKey("k" + n, 1)))
            .toList();
    List<List<Submission.Part>> elements = Submitter.deal(jobs, most);
    assertThat(elements).hasSize(Math.min(tasks, most)).noneMatch(List::isEmpty);
    assertThat(elements.stream().flatMap(List::stream).map(Submission.Part::key))
        .containsExactlyInAnyOrderElementsOf(jobs.stream().map(Job::key).toList());
  }
}
