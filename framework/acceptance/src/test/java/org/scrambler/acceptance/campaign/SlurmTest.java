package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** {@code run --slurm} and {@code status}, against a real slurmctld and slurmd. */
class SlurmTest {
  private static final String SMALL = Runs.OTOC + "sites = 4, steps = 4, engine = dense\n";

  private static LoopbackSlurm shared;
  private LoopbackSlurm slurm = shared;
  @TempDir Path scratch;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    shared = new LoopbackSlurm(folder);
    LoopbackSlurm.require();
    shared.start(8000);
  }

  @AfterEach
  void clear() throws IOException {
    shared.clear();
  }

  @AfterAll
  static void stop() throws Exception {
    shared.close();
  }

  private Product.Ended submit(Path config, Path out, String... more) {
    return submit(Map.of(), config, out, more);
  }

  private Product.Ended submit(Map<String, String> site, Path config, Path out, String... more) {
    ProcessBuilder command = Runs.command("run", config, "--out", out, "--slurm");
    command.command().addAll(List.of(more));
    return slurm.run(command, site);
  }

  private String status(Path out) {
    return slurm.run(Runs.command("status", out)).succeeded().out();
  }

  private static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertThat(match.find()).as("%s in %s", pattern, text).isTrue();
    return match.group(1);
  }

  @Test
  void aSweepWithACancelledTaskEndsAsALocalRunDoes() throws Exception {
    String text = Runs.LONG + "sweep { sites = [4, 6, 8, 20] }";
    Path config = Files.writeString(scratch.resolve("it's a $(sweep) 100%j.conf"), text);
    Path out = scratch.resolve("Ann's \"runs\" $HOME 5%a; `x`");
    Map<String, String> local = Runs.undisturbed(config);

    String first = submit(config, out, "--sbatch=--hold --comment=mine").succeeded().out();
    String array = find("4 submitted as Slurm job ([0-9]+)", first);
    String gather = find("job ([0-9]+) will write", first);
    assertThat(slurm.ask("squeue", "-h", "-r", "-j", array, "-o", "%k %c %m").lines())
        .as("four tasks within a MaxArraySize of three")
        .hasSize(3)
        .allMatch(line -> line.matches("mine 1 [4-9][0-9][0-9]M"));
    assertThat(submit(config, out).succeeded().out())
        .contains("4 in the queue already, 0 submitted", "job " + gather + " will write");
    assertThat(status(out)).contains("0 done, 0 running, 4 queued");

    // The jobs must not read the file. The longest task is in the first element.
    Files.writeString(config, "edited while the jobs wait");
    slurm.ask("scontrol", "release", array + "_0");
    Runs.await("the task", 5, () -> !Runs.files(out, ".lock").isEmpty());
    Thread.sleep(300);
    slurm.ask("scancel", array + "_0");
    slurm.ask("scontrol", "release", array + "_[1-2]");
    slurm.ask("scontrol", "release", gather);
    slurm.awaitEmptyQueue();

    assertThat(status(out))
        .contains("3 done, 0 running, 0 queued, 1 failed", "sites = 20", array + "_0");
    String log = Runs.text(out.resolve(".scrambler/slurm/1/task-0.log"));
    assertThat(log).contains("threads: 1,", "The same command goes on");
    assertThat(Integer.parseInt(find("MiB: ([0-9]+)", log))).isLessThan(900);
    assertThat(
            Product.rows(out.resolve("series.csv")).stream()
                .map(row -> row.get("sites"))
                .distinct())
        .containsExactly("4", "6", "8");

    Files.writeString(config, text);
    assertThat(submit(config, out).succeeded().out())
        .contains("3 done, 0 in the queue already, 1 submitted");
    slurm.awaitEmptyQueue();
    assertThat(Runs.numbers(out)).isEqualTo(local);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(status(out)).contains("4 done", "Results are in");
  }

  @Test
  void aQuietSubmissionIsTrackedAndAStrangersJobWithItsIdIsNot() throws IOException {
    Path config = Runs.config(scratch, SMALL);
    Path out = scratch.resolve("out");
    String said =
        submit(Map.of("SBATCH_MEM_PER_NODE", "3G"), config, out, "--sbatch=--quiet --hold")
            .succeeded()
            .out();
    String array = find("1 submitted as Slurm job ([0-9]+)", said);
    assertThat(slurm.ask("squeue", "-h", "-o", "%m").lines()).containsExactly("3G", "3G");
    assertThat(plannedMebibytes(out, 1)).isBetween(2100L, 2400L);
    assertThat(status(out)).contains("1 queued");

    // Release 1.0.0 stored the ids alone.
    Path receipt = out.resolve(".scrambler/slurm/1/jobs.json");
    String stamped = Runs.text(receipt);
    Files.writeString(receipt, stamped.replace("\"stamp\"", "\"unknown\""));
    assertThat(status(out)).contains("1 queued");

    slurm.clear();
    String stranger = slurm.ask("sbatch", "--parsable", "-H", "--array=0", "--wrap=true").strip();
    Files.writeString(receipt, stamped.replace('"' + array + '"', '"' + stranger + '"'));
    assertThat(submit(config, out, "--sbatch=--hold --mem=0").succeeded().out())
        .contains("0 in the queue already, 1 submitted");
    assertThat(plannedMebibytes(out, 2)).as("of the node's 8000").isBetween(6000L, 7000L);
  }

  @Test
  void aSweepOfProfilesOfAGateFromAFileNeedsNoFileOnTheNode() throws IOException {
    Path gate =
        Files.writeString(
            scratch.resolve("gate.txt"),
            "[[1, 0, 0, 0], [0, 0.6, 0.8j, 0], [0, 0.8j, 0.6, 0], [0, 0, 0, 1j]]");
    Path config =
        Runs.config(
            scratch,
            """
            sites = 6, steps = 8, profile = true, observable = otoc
            ensemble { type = matrix, file = "gate.txt" }
            sweep { boundary = [open, periodic] }
            """);
    Path out = scratch.resolve("out");
    Map<String, String> local = Runs.undisturbed(config);
    submit(config, out, "--array-size=1", "--sbatch=--hold").succeeded();
    Files.delete(gate);
    slurm.ask("squeue", "-h", "-o%F").lines().forEach(job -> slurm.ask("scontrol", "release", job));
    slurm.awaitEmptyQueue();
    assertThat(Runs.numbers(out)).containsKey("profile.csv").isEqualTo(local);
  }

  private static long plannedMebibytes(Path out, int submission) {
    String text = Runs.text(out.resolve(".scrambler/slurm/" + submission + "/submission.json"));
    return Long.parseLong(find("\"memory\": ([0-9]+)", text)) >> 20;
  }

  @Test
  void whenOnlyTheGatheringJobIsRefusedTheArrayIsNamedAndNotSubmittedAgain() {
    Path config = Runs.config(scratch, SMALL);
    Path out = scratch.resolve("out");
    Product.Ended refused = submit(config, out, "--sbatch=--hold --partition=small");
    assertThat(refused.status()).isEqualTo(1);
    String array = find("in the queue as Slurm job ([0-9]+), but", refused.err());
    assertThat(status(out)).contains("1 queued", "No job will write the results");

    String again = submit(config, out).succeeded().out();
    assertThat(again).contains("1 in the queue already, 0 submitted");
    assertThat(slurm.ask("squeue", "-h", "-o", "%E", "-j", find("job ([0-9]+) will", again)))
        .contains("afterany:" + array);
  }

  @Test
  void aJobSavesAtTheWarningSignalAndIsNotSubmittedTwiceWhenRequeued() throws IOException {
    Path config = Runs.config(scratch, Runs.LONG + "steps = 100000");
    Path out = scratch.resolve("out");
    Map<String, String> site = Map.of("_JAVA_OPTIONS", "-Xms8g -Xmx16g -XX:+UseParallelGC");
    String said =
        submit(site, config, out, "--checkpoint-seconds=0", "--sbatch=--signal=B:USR1@120 -t 60")
            .succeeded()
            .out();
    String job = find("as Slurm job ([0-9]+)", said) + "_0";
    Path log = out.resolve(".scrambler/slurm/1/task-0.log");
    Files.createFile(slurm.linger());
    Runs.await("the task", 20, () -> !Runs.files(out, ".checkpoint").isEmpty());
    assertThat(Integer.parseInt(find("MiB: ([0-9]+)", Runs.text(log)))).isLessThan(900);

    slurm.ask("scancel", "--batch", "--signal=USR1", job);
    Runs.await(
        "the job's end", 100, () -> slurm.ask("squeue", "-h", "-o%T").contains("COMPLETING"));
    assertThat(Runs.text(log)).contains("Stopped. The same command goes on");

    slurm.ask("scontrol", "requeue", job);
    assertThat(submit(config, out).succeeded().out())
        .contains("1 in the queue already, 0 submitted", "1 job is ending");
    Files.delete(slurm.linger());
    Runs.await(
        "the requeued job",
        100,
        () -> slurm.ask("squeue", "-h", "-o%T", "-j", job).contains("PENDING"));
  }

  @Test
  void aRefusalIsPassedOnAndNodesNeedDeclareNoMemory(@TempDir Path folder) throws Exception {
    try (LoopbackSlurm own = new LoopbackSlurm(folder)) {
      own.start(1);
      slurm = own;
      refuseAndRun();
    }
  }

  private void refuseAndRun() {
    Path config =
        Runs.config(scratch, Runs.OTOC + "sites = 6, steps = 6, dynamics = sampled, samples = 200");
    Path out = scratch.resolve("out");

    Product.Ended refused = submit(config, out, "--sbatch=--partition=none");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("invalid partition").doesNotContain("Exception");

    assertThat(
            submit(config, out, "--array-size=1", "--threads=2", "--sbatch=--wait")
                .succeeded()
                .out())
        .contains("Results are in");
    assertThat(Runs.numbers(out)).isEqualTo(Runs.undisturbed(config));
  }
}
