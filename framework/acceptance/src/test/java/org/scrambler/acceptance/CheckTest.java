package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} and {@code plugins}, with the real components. */
class CheckTest {
  private static final String RING =
      """
      sites = 12
      steps = 24
      boundary = periodic
      ensemble { type = xyz, az = 0.5 }
      observable = otoc
      """;

  @TempDir Path folder;

  @Test
  void allProblemsComeTogetherWithFileAndLine() throws IOException {
    Product.Ended ended =
        check(
            """
            sites = 11
            steps = many
            boundary = pbc
            ensemble { type = matrix, real = [[1,0,0,0], [0,1,0,0], [0,0,1,0], [0,0,1,1]] }
            observable { type = otoc, probe = 11 }
            dynamics = avraged
            tolerence = 1e-4
            """);
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.out()).isEmpty();
    assertThat(ended.err().lines())
        .satisfiesExactly(
            it -> assertThat(it).startsWith("error: a.conf:1: ").contains("even number of sites"),
            it -> assertThat(it).startsWith("error: a.conf:2: ").contains("whole number", "many"),
            it -> assertThat(it).startsWith("error: a.conf:4: ").contains("not unitary"),
            it -> assertThat(it).startsWith("error: a.conf:5: ").contains("from 0 to 10"),
            it -> assertThat(it).startsWith("error: a.conf:6: ").contains("mean 'averaged'?"),
            it -> assertThat(it).startsWith("error: a.conf:7: ").contains("mean 'tolerance'?"));
  }

  @Test
  void aRunThatCannotFitSaysWhatWould() throws IOException {
    Product.Ended ended = check(RING.replace("12", "30").replace("24", "90") + "engine = dense");
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.err()).startsWith("error: a.conf:1: ").contains("GiB", "27 sites");
  }

  @Test
  void anUntidyConfigInATurkishLocaleIsTheTidyOne() throws IOException {
    String tidy = check(RING).succeeded().out();
    assertThat(tidy).contains("a.conf is valid", "engine: dense", "memory: ", "work: ");
    String untidy =
        RING.replace("periodic", "PERIODIC").replace("12", "12.0").replace("\n", "\r\n");
    Files.writeString(folder.resolve("a.conf"), untidy, StandardCharsets.UTF_16);
    ProcessBuilder turkish = Product.command("check", "a.conf").directory(folder.toFile());
    turkish.environment().put("SCRAMBLER_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR");
    assertThat(Product.run(turkish).succeeded().out()).isEqualTo(tidy);
  }

  @Test
  void pluginsShowsEachComponentWithItsPluginAndDefaults() {
    assertThat(Product.run("plugins").succeeded().out())
        .contains("periodic, pbc  [scrambler-boundaries ", "cut = L/2: ", "az (required): ");
  }

  private Product.Ended check(String config) throws IOException {
    Files.writeString(folder.resolve("a.conf"), config);
    return Product.run(Product.command("check", "a.conf").directory(folder.toFile()));
  }
}
