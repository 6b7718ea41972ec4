package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** {@code run --slurm} and {@code status}, against a real slurmctld and slurmd. */
class SlurmTest {
  @TempDir Path scratch;
  private LoopbackSlurm slurm;

  @BeforeEach
  void require(@TempDir Path folder) {
    slurm = new LoopbackSlurm(folder);
    LoopbackSlurm.require();
  }

  @AfterEach
  void stop() throws InterruptedException {
    slurm.close();
  }

  private Product.Ended submit(Path config, Path out, String... more) {
    ProcessBuilder command = Runs.command("run", config, "--out", out, "--slurm");
    command.command().addAll(List.of(more));
    return slurm.run(command);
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
    slurm.start(8000);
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
  void aRefusalIsPassedOnAndNodesNeedDeclareNoMemory() throws Exception {
    slurm.start(1);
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
