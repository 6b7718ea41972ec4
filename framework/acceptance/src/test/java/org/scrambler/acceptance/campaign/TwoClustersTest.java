package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/**
 * Slurm's {@code --clusters} needs its accounting database, so scripts stand in for its commands.
 * As in Slurm, each cluster numbers its own jobs, and sbatch chooses anew for each job.
 */
class TwoClustersTest {
  private static final String ARGUMENTS =
      """
      #!/bin/sh
      cd "$(dirname "$0")"
      clusters=${SLURM_CLUSTERS:-a}
      for word; do
        case $word in
          --clusters=*) clusters=${word#*=} ;;
          --array=*) element=_0 ;;
          */job.sh) script=$word ;;
        esac
      done
      """;

  private static final Map<String, String> TOOLS =
      Map.of(
          "sbatch",
          """
          if [ -n "$element" ]; then cluster=${clusters#*,}; else cluster=${clusters%,*}; fi
          touch $cluster.jobs
          id=$(($(wc -l <$cluster.jobs) + 1))
          echo "$id$element <|> PENDING <|> $(id -un) <|> study <|> $script" >>$cluster.jobs
          if [ -e slow ]; then echo "Socket timed out on send/recv operation" >&2; exit 1; fi
          echo "$id;$cluster"
          """,
          "squeue",
          "echo \"CLUSTER: $clusters\"; cat $clusters.jobs 2>/dev/null || :\n",
          "sinfo",
          "echo \"CLUSTER: $clusters\"; echo 8000\n",
          "scontrol",
          "case $clusters in *,*) exit 1 ;; esac; echo \"ClusterName = $clusters\"\n");

  @TempDir Path tools;
  @TempDir Path scratch;
  private Path config;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    for (Map.Entry<String, String> tool : TOOLS.entrySet()) {
      Path script = Files.writeString(tools.resolve(tool.getKey()), ARGUMENTS + tool.getValue());
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    config = Runs.config(scratch, Runs.OTOC + "sites = 4, steps = 4, engine = dense");
    out = scratch.resolve("out");
  }

  private Product.Ended call(Object... arguments) {
    ProcessBuilder command = Runs.command(arguments);
    command.environment().put("PATH", tools + ":" + System.getenv("PATH"));
    command.environment().put("SLURM_CLUSTERS", "a,b");
    return Product.run(command);
  }

  @Test
  void allJobsOfAFolderGoWhereItsArrayWent() {
    call("run", config, "--out", out, "--slurm", "--sbatch=--clusters=a,b").succeeded();
    assertThat(call("status", out).succeeded().out()).contains("1 queued, 0 failed", "job 2 will");

    Product.Ended elsewhere =
        call("run", config, "--out", out, "--set=steps=6", "--slurm", "--sbatch=-Ma");
    assertThat(elsewhere.status()).isEqualTo(2);
    assertThat(elsewhere.err()).contains("has jobs on the cluster b (1, 2)");
    assertThat(tools.resolve("a.jobs")).doesNotExist();
  }

  @Test
  void jobsThatSbatchSubmittedWithoutSayingSoAreFound() throws IOException {
    Files.createFile(tools.resolve("slow"));
    assertThat(call("run", config, "--out", out, "--slurm").succeeded().out())
        .contains("1 submitted as Slurm job 1", "Slurm job 2 will write");
    assertThat(Runs.text(tools.resolve("b.jobs"))).hasLineCount(2);
  }
}
