package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** The output is the same in any locale and under any path. */
class LocaleTest {
  /** The capital I is what a Turkish locale would lower to another letter. */
  private static final String CONFIG =
      Runs.OTOC
          + "sites = 8, steps = 48, boundary = PERIODIC, geometry = BRICKWORK\n"
          + "sweep { ensemble.az = [0.25, 0.5] }";

  @TempDir Path scratch;

  /** The shell makes the names, since this JVM may itself run in a locale without accents. */
  private String run(String name, String locale, String folder) {
    String script =
        """
        d=$(printf "$1"); name=$2; shift 2
        mkdir "$d" && cp study.conf "$d" && "$@" run "$d/study.conf" --out "$d/$d" &&
          mv "$d/$d" "$name"; status=$?; rm -r "$d"; exit $status
        """;
    ProcessBuilder command = Runs.command().directory(scratch.toFile());
    command.command().addAll(0, List.of("sh", "-c", script, "sh", folder, name));
    command.environment().put("LC_ALL", locale.replace('-', '_') + ".UTF-8");
    // The system need not have the locale; Java has its own data.
    String[] parts = locale.split("-");
    command
        .environment()
        .put(
            "SCRAMBLER_JAVA_OPTIONS",
            "-Duser.language=" + parts[0] + " -Duser.country=" + parts[1]);
    return Product.run(command).succeeded().out();
  }

  @Test
  void germanAndTurkishRunsInAwkwardPathsEqualAnEnglishOne() throws IOException {
    Files.writeString(scratch.resolve("study.conf"), CONFIG);
    String english = run("en", "en-US", "plain");
    String german = run("de", "de-DE", "Gr\\303\\266\\303\\237e der L\\303\\244ufe");
    String turkish = run("tr", "tr-TR", "\\304\\260lk \\303\\247al\\304\\261\\305\\237ma [1]");

    assertThat(german).contains("Results are in Größe der Läufe");
    assertThat(turkish).contains("Results are in İlk çalışma [1]");
    assertThat(List.of(german, turkish)).allMatch(out -> steady(out).equals(steady(english)));
    for (String name : List.of("series.csv", "rates.csv", "relaxation.svg", "rates.svg")) {
      for (String other : List.of("de", "tr")) {
        assertThat(scratch.resolve(other).resolve(name))
            .hasSameBinaryContentAs(scratch.resolve("en").resolve(name));
      }
    }
  }

  @Test
  void aCallerFromJavaMayHaveAnyLocale() {
    Path config = Runs.config(scratch, CONFIG);
    var expected = Runs.undisturbed(config);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Runs.undisturbed(config)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  /** Leaves out the time taken and the folder. */
  private static String steady(String summary) {
    return summary.replaceAll("[0-9]+\\.[0-9] s;|Results are in .*", "");
  }
}
