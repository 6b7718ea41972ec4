package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** The example of docs/java.md runs as the page says, and prints the command line's numbers. */
class JavaExampleTest {
  private static String block(String language) {
    String page = Runs.text(Product.ROOT.resolve("docs/java.md"));
    return page.split("```" + language + "\n", 2)[1].split("```", 2)[0];
  }

  @Test
  void theExampleRuns(@TempDir Path scratch) throws IOException {
    for (String name : List.of("lib", "configs")) {
      Files.createSymbolicLink(scratch.resolve(name), Product.HOME.resolve(name));
    }
    Files.writeString(scratch.resolve("Example.java"), block("java"));
    ProcessBuilder command =
        new ProcessBuilder("sh", "-c", block("sh")).directory(scratch.toFile());
    command
        .environment()
        .put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
    String printed = Product.run(command).succeeded().out();

    Path out = scratch.resolve("out");
    Runs.call(
            "run",
            scratch.resolve("configs/sweep.conf"),
            "--set=sites=12",
            "--set=boundary=open",
            "--out",
            out)
        .succeeded();
    List<Map<String, String>> rows =
        Product.rows(out.resolve("series.csv")).stream()
            .filter(row -> row.get("t").equals("10"))
            .toList();
    assertThat(rows).hasSize(5);
    for (Map<String, String> row : rows) {
      assertThat(printed)
          .contains(row.get("ensemble.az") + "} t = 10: " + row.get("deviation") + "\n  r1 ");
    }
  }
}
