package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** A run on a login node: with the site's limits, and among the user's other files. */
@EnabledOnOs(OS.LINUX)
class SurroundingsTest {
  @TempDir Path home;
  @TempDir Path scratch;

  @Test
  void aRunFitsTheSitesLimitsAndTouchesOnlyItsFolderAndTheCache() throws IOException {
    Path plugins = Files.createDirectory(home.resolve("plugins"));
    Path disabled = Files.writeString(plugins.resolve("disabled.txt"), "# mine\nscrambler-bases\n");
    Path config = Runs.config(scratch, Runs.OTOC + "sites = 8, steps = 16");
    ProcessBuilder command =
        Runs.command("run", config, "--out", scratch.resolve("out")).directory(home.toFile());
    command.command().addAll(0, List.of("sh", "-c", "ulimit -v 2097152; exec \"$@\"", "sh"));
    command.environment().put("HOME", home.toString());
    command.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC -Xms3g -Duser.home=" + home);
    // In a job no start-up archive is made, which would go on in the background.
    command.environment().put("SLURM_JOB_ID", "1");

    assertThat(Product.run(command).succeeded().err()).contains("ulimit -v", "and not 2g");
    assertThat(scratch.resolve("out/relaxation.png")).isNotEmptyFile();
    assertThat(Runs.files(home, "")).containsExactly(home, plugins, disabled);
    assertThat(disabled).hasContent("# mine\nscrambler-bases\n");
  }
}
