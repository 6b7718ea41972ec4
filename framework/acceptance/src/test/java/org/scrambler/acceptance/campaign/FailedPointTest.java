package org.scrambler.acceptance.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** A plugin that throws at one point of a sweep loses that point alone. */
class FailedPointTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.scrambler.api.*;

      @org.pf4j.Extension
      public class Fragile implements Dynamics, Plan, Task {
        private int sites;
        public String name() { return "fragile"; }
        public String summary() { return "fails on six sites"; }
        public String engine() { return "none"; }
        public List<Task> tasks() { return List.of(this); }
        public Outcome gather(List<Outcome> all) { return all.get(0); }
        public long memory() { return 1; }
        public double seconds() { return 1; }

        public Plan plan(Settings settings, Experiment experiment) {
          Fragile plan = new Fragile();
          plan.sites = experiment.chain().sites();
          return plan;
        }

        public Outcome run(Workspace workspace) {
          Scaled value = Scaled.of(1.0 / (sites - 6));
          return Outcome.of(List.of(new Point(0, value, value, Scaled.ZERO, true, Map.of())));
        }
      }
      """;

  @TempDir Path scratch;

  private Path plugins() throws IOException {
    String source = Files.writeString(scratch.resolve("Fragile.java"), SOURCE).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
    Map<String, byte[]> entries =
        Map.of(
            "META-INF/MANIFEST.MF",
            "Manifest-Version: 1.0\nPlugin-Id: fragile\nPlugin-Version: 1.0.0\nPlugin-Requires: 1.0.0\n"
                .getBytes(UTF_8),
            "META-INF/extensions.idx",
            "Fragile\n".getBytes(UTF_8),
            "Fragile.class",
            Files.readAllBytes(scratch.resolve("Fragile.class")));
    Path folder = Files.createDirectory(scratch.resolve("plugins"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("fragile.jar")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return folder;
  }

  @Test
  void theOtherPointsAreWrittenAndTheFailureIsNamed() throws IOException {
    Path config =
        Runs.config(scratch, Runs.OTOC + "steps = 2, dynamics = fragile, sweep.sites = [4, 6, 8]");
    Path out = scratch.resolve("out");

    Product.Ended ended = Runs.call("run", config, "--out", out, "--plugins", plugins());

    assertThat(ended.status()).as(ended.err()).isEqualTo(1);
    assertThat(ended.err())
        .contains("error: sites = 6: ", "fragile.jar", "Infinity")
        .doesNotContain("\tat ");
    assertThat(Product.rows(out.resolve("series.csv")))
        .extracting(row -> row.get("sites") + " " + row.get("value"))
        .containsExactly("4 -0.5", "8 0.5");
    assertThat(Runs.text(out.resolve("run.json"))).contains("\"cause\"");
    assertThat(Runs.call("status", out).out())
        .contains("2 done, 0 running, 0 queued, 1 failed", "Infinity");
  }
}
