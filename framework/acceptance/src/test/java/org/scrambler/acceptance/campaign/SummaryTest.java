package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scrambler.acceptance.Product;

/** {@code check} and a run's summary say what is computed. */
class SummaryTest {
  @TempDir Path scratch;

  private List<Product.Ended> checkAndRun(String text) {
    Path config = Runs.config(scratch, text);
    return List.of(
        Runs.call("check", config).succeeded(),
        Runs.call("run", config, "--out", scratch.resolve("out")).succeeded());
  }

  private static List<String> circuits(Product.Ended ended) {
    return ended.out().lines().filter(line -> line.startsWith("circuits")).toList();
  }

  @Test
  void oneLineNamesTheDressingAndANoteTheOptionThatItErases() {
    String sweep = "sites = 4, steps = 4, observable { v = x }, sweep { ensemble.az = [0.2, 0.4] }";
    for (Product.Ended ended :
        checkAndRun("observable { type = otoc }, ensemble { type = xyz, az = 0.5 }\n" + sweep)) {
      assertThat(circuits(ended))
          .singleElement()
          .asString()
          .startsWith("circuits: ")
          .contains("Haar-random single-site unitaries", "symmetry = u1");
      assertThat(ended.err().lines().filter(line -> line.startsWith("note: ")))
          .singleElement()
          .asString()
          .contains(":2: observable.v", "no effect");
    }
    assertThat(Runs.text(scratch.resolve("out/run.json"))).contains("no effect");
  }

  @Test
  void aSweepOverKindsOfCircuitsHasALineForEach() {
    for (Product.Ended ended :
        checkAndRun(Runs.OTOC + "sites = 4, steps = 4, sweep { dynamics = [averaged, floquet] }")) {
      assertThat(circuits(ended))
          .map(line -> line.replaceFirst(":.*", ""))
          .containsExactly("circuits at dynamics = averaged", "circuits at dynamics = floquet");
    }
  }

  @Test
  void theRowOfAFrontSaysWhichFrontItIs() {
    String profile = "sites = 60, steps = 50, profile = true, ensemble = haar, observable = otoc";
    assertThat(checkAndRun(profile).get(1).out())
        .containsPattern(
            "(?m)^  butterfly  0\\.[56]\\d+ \\+- \\S+ +0\\.6 +t = \\d+ to \\d+; .*right")
        .containsPattern("(?m)^  broadening \\S+ \\+- ");
  }
}
