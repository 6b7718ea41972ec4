package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Kind;
import org.scrambler.testkit.Contract;

/** A stranger's plugin, built by Maven outside the checkout, runs with no rebuild of Scrambler. */
@ExtendWith(OutsidePlugin.Shared.class)
class OutsidePluginTest {
  @TempDir Path folder;

  @Test
  void thePrintedCommandsBuildTestAndRunIt(OutsidePlugin plugin) {
    assertThat(plugin.printed()).contains("Tests run: " + (2 + Kind.ALL.size()) + ", Failures: 0");
    assertThat(plugin.project()).isDirectoryRecursivelyContaining("glob:**/series.csv");
  }

  @Test
  void aWeightedSetRunsUnderEachDynamics(OutsidePlugin plugin) {
    Product.run(
            "run",
            Product.ROOT.resolve("configs/outside-plugin.conf").toString(),
            "--set",
            "sites=6",
            "--set",
            "steps=6",
            "--set",
            "samples=400",
            "--plugins",
            plugin.jars().toString(),
            "--out",
            folder.toString())
        .succeeded();
    List<Map<String, String>> rows = Product.rows(folder.resolve("series.csv"));
    assertThat(rows).hasSize(21);
    for (int t = 1; t <= 6; t++) {
      Map<String, String> sampled = rows.get(7 + t);
      assertThat(sampled).containsEntry("dynamics", "sampled");
      assertThat(number(sampled, "error")).isLessThan(0.04);
      assertThat(number(sampled, "value"))
          .isCloseTo(number(rows.get(t), "value"), within(5 * number(sampled, "error")));
    }
    assertThat(rows.get(14)).containsEntry("dynamics", "floquet");
    assertThat(number(rows.get(14), "value")).isCloseTo(1, within(1e-6));
    assertThat(number(rows.get(20), "value")).isLessThan(0.9);
  }

  @Test
  void theUsersOwnFolderIsReadAndABrokenJarThereStopsNothing(OutsidePlugin plugin)
      throws IOException {
    Path own = Files.createDirectories(folder.resolve(".scrambler/plugins"));
    Files.copy(plugin.jars().resolve("diluted.jar"), own.resolve("diluted.jar"));
    Files.writeString(own.resolve("broken.jar"), "half a download");
    String config = plugin.project().resolve("example.conf").toString();
    ProcessBuilder check = Product.command("check", config);
    check.environment().put("HOME", folder.toString());
    assertThat(Product.run(check).succeeded().err()).hasLineCount(1).contains("broken.jar");

    // A fresh build that is named on the command line wins over its installed copy.
    check.command(
        Product.command("check", config, "--plugins", plugin.jars().toString()).command());
    assertThat(Product.run(check).succeeded().err())
        .contains(own.resolve("diluted.jar") + ": this plugin is left out");
  }

  @Test
  void theTutorialsExamplesGiveTheRightNumbers(OutsidePlugin plugin) throws IOException {
    List<String> examples = Pages.examples(Pages.TUTORIAL, "hocon");
    try (Components with = new Components(folder, plugin.jars())) {
      String gate = examples.get(0);
      assertAlike(with.run(gate), with.run(gate, "ensemble={type=xyz, ax=0.8, ay=0.8, az=0}"));
      assertAlike(
          with.run(gate, "ensemble=diluted", "ensemble.idle=0", "basis=cluster"),
          with.run(gate, "ensemble={type=xyz, az=0.5}"));

      String draw = examples.get(1);
      // After one gate the mean over j is that of the exact values; the midpoint rule gives it.
      double mean = 0;
      for (int i = 0; i < 8; i++) {
        mean +=
            with.run(gate, "steps=1", "ensemble.j=" + (i + 0.5) / 8)
                    .series()
                    .get(1)
                    .value()
                    .doubleValue()
                / 8;
      }
      Point drawn = with.run(draw).series().get(1);
      assertThat(drawn.value().doubleValue())
          .isCloseTo(mean, within(5 * drawn.error().doubleValue()));
      assertThat(with.run(draw, "dynamics=floquet", "samples=20").series().get(8).error().signum())
          .isPositive();
      assertThatThrownBy(() -> with.run(draw, "dynamics=averaged"))
          .isInstanceOf(InvalidInput.class)
          .hasMessageContainingAll("average", "sampled");

      String noisy = examples.get(2);
      assertAlike(with.run(noisy), with.run(noisy, "noise.type=dephasing"));
      Contract.agree(
          with.run(gate, "ensemble=diluted", "observable={type=purity, order=3}"),
          with.run(
              gate, "ensemble=diluted", "observable={type=purity, order=3}", "dynamics=sampled"));
    }
  }

  @Test
  void theExampleOfEachKindRunsAndGivesTheRightNumbers(OutsidePlugin plugin) throws IOException {
    Map<String, String> configs = new HashMap<>();
    try (Components with = new Components(folder, plugin.jars())) {
      assertThat(with.host().warnings()).isEmpty();
      for (Kind<?> kind : Kind.ALL) {
        String config = Files.readString(plugin.example(kind.key()));
        assertThat(config).contains("my-" + kind.key());
        assertThat(with.run(config).series()).as(kind.key()).allMatch(Point::resolved);
        configs.put(kind.key(), config + "steps = 8\n");
      }
      Map<String, String[]> builtIn =
          Map.of(
              "geometry",
                  new String[] {"geometry=staircase", "observable={type=otoc, source=7, probe=6}"},
              "basis", new String[] {"basis=spin"},
              "dynamics", new String[] {"dynamics=floquet", "engine=pauli"});
      for (Map.Entry<String, String[]> same : builtIn.entrySet()) {
        String config = configs.get(same.getKey());
        Contract.agree(with.run(config), with.run(config, same.getValue()));
      }
      String tied = configs.get("boundary");
      Contract.agree(with.run(tied, "boundary.to=0"), with.run(tied, "boundary=periodic"));
      String noisy = configs.get("noise");
      Contract.agree(
          with.run(noisy, "noise.px=0"), with.run(noisy, "noise={type=dephasing, p=0.004}"));
      String pair = configs.get("observable");
      Contract.agree(with.run(pair), with.run(pair, "dynamics=sampled", "samples=1000"));
    }
  }

  @Test
  void theTutorialsParityIsAveragedAsItIsSampled(OutsidePlugin plugin) throws IOException {
    String config = Pages.examples(Pages.TUTORIAL, "hocon").get(3);
    try (Components with = new Components(folder, plugin.jars())) {
      for (String observable :
          List.of("otoc", "{type=otoc, v=x, w=y}", "purity", "one-point", "two-point")) {
        String key = "observable=" + observable;
        Outcome sampled = with.run(config, key, "dynamics=sampled", "samples=3000");
        assertThat(sampled.series()).allMatch(point -> point.error().doubleValue() < 0.02);
        assertAlike(with.run(config, key), sampled);
      }
      assertAlike(with.run(config), with.run(config, "symmetry=my-symmetry"));
      assertThatThrownBy(() -> Contract.agree(with.run(config), with.run(config, "symmetry=none")))
          .isInstanceOf(AssertionError.class);
      assertThatThrownBy(() -> with.run(config, "ensemble=cnot"))
          .isInstanceOf(InvalidInput.class)
          .hasMessageContaining("entry");
    }
  }

  @Test
  void newPluginOverwritesNothing(OutsidePlugin plugin) {
    Product.Ended again = Product.run("new-plugin", plugin.project().toString());
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("is not empty");
    assertThat(Product.run("new-plugin", folder.resolve("x").toString(), "--kind=gate").err())
        .contains("--kind must be one of", "symmetry");
  }

  private static void assertAlike(Outcome one, Outcome other) {
    assertThat(one.series()).hasSize(9);
    Contract.agree(one, other);
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
