package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Outcome;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Kind;
import org.scrambler.testkit.Contract;

/** A plugin and a program that were compiled against release 1.0.0, and are never rebuilt. */
class ReleasedCodeTest {
  private static final Path RELEASED =
      Product.ROOT.resolve("framework/acceptance/src/test/released/1.0.0");
  private static final String SMALL =
      """
      sites = 4
      steps = 6
      ensemble { type = xyz, ax = 0.7, ay = 0.7, az = 0.3 }
      observable = otoc
      """;

  private static Components old;
  private static Components builtIn;

  @BeforeAll
  static void open(@TempDir Path scratch) {
    old = new Components(scratch, RELEASED.resolve("plugins"));
    builtIn = new Components(scratch);
  }

  @AfterAll
  static void close() {
    old.close();
    builtIn.close();
  }

  private static Outcome run(Components with, String overrides) throws IOException {
    return with.run(SMALL, overrides.split("; "));
  }

  @Test
  void thePluginKeepsItsNamesAndItsIdAndTheBuiltInPluginsLoadToo() {
    assertThat(old.host().warnings()).isEmpty();
    assertThat(old.host().notes()).hasSize(4).allMatch(note -> note.contains("old.jar"));
    assertThat(old.host().find(Kind.ENSEMBLE, "cz").orElseThrow().plugin().id())
        .isEqualTo("scrambler-symmetries");
    assertThat(old.host().find(Kind.SYMMETRY, "u1").orElseThrow().plugin().id())
        .isEqualTo("scrambler-symmetries (built in)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boundary=ring                     | boundary=periodic
          geometry=square                   | geometry=brickwork
          ensemble=haar-u1                  | engine=dense
          ensemble=cz; engine=mps           | engine=dense
          observable=two-point              | observable=one-point
          noise=phase-flip                  | noise={type=dephasing, p=0.02}
          basis=triplet                     | basis=spin
          dynamics=whole                    | dynamics=floquet; engine=pauli
          symmetry=u1; observable=two-point | symmetry=u1; observable=one-point
          symmetry=u1; noise=phase-flip     | symmetry=u1; noise={type=dephasing, p=0.02}
          symmetry=u1; ensemble=cz; dynamics=sampled; samples=2000 | symmetry=u1
          """)
  void eachComponentGivesWhatItsBuiltInTwinDoes(String own, String twin) throws IOException {
    Outcome outcome = run(old, own);
    Outcome expected = run(builtIn, twin);
    Contract.agree(outcome, expected);
    assertThat(outcome.series().get(0).value().doubleValue())
        .isCloseTo(expected.series().get(0).value().doubleValue(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dynamics=whole; symmetry=u1                             | symmetry
          dynamics=whole; profile=true                            | profile
          dynamics=whole; observable={type=otoc, state="0101"}    | state
          dynamics=whole; observable={type=purity, region=[0, 2]} | region
          symmetry=u1; ensemble=haar-u1                           | average
          profile=true; observable=two-point                      | profile
          """)
  void noComponentIsAskedWhatItCannotKnow(String overrides, String reason) {
    assertThatThrownBy(() -> run(old, overrides))
        .isInstanceOf(InvalidInput.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("Exception");
  }

  @Test
  void theCommandsSayWhoseANameIs() {
    String config = RELEASED.resolve("program.conf").toString();
    String plugins = RELEASED.resolve("plugins").toString();
    assertThat(Product.run("check", config, "--plugins", plugins).succeeded().err())
        .contains("note: the observable 'two-point' is that of " + plugins)
        .doesNotContain("left out");
  }

  @Test
  void theProgramPrintsWhatItDidOnItsOwnRelease(@TempDir Path scratch) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            Product.HOME.resolve("lib") + "/*" + File.pathSeparator + "program.jar",
            "org.example.old.Program",
            "program.conf",
            "plugins",
            scratch.resolve("out").toString());
    List<String> printed =
        Product.run(command.directory(RELEASED.toFile())).succeeded().out().lines().toList();
    List<String> then = Files.readAllLines(RELEASED.resolve("printed.txt"));
    assertThat(printed).startsWith(then.get(0), then.get(1));
    for (int n = 2; then.get(n).startsWith("t "); n++) {
      assertThat(word(printed.get(n), 2)).isCloseTo(word(then.get(n), 2), within(1e-12));
    }
    assertThat(printed).anyMatch(line -> line.startsWith("rate gap false 0.67842591"));
  }

  private static double word(String line, int index) {
    return Double.parseDouble(line.split(" ")[index]);
  }
}
