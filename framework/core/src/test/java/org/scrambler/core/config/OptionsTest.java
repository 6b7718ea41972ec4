package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scrambler.core.config.Desk.CLEAN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that are text, lists of sites or files, and those that the stored config leaves out. */
class OptionsTest {
  private static String otoc(String options) {
    return CLEAN.replace("= purity", "{ type = otoc, " + options + " }");
  }

  private static Object option(String text, String name, String... overrides) {
    return Desk.option(Desk.config(text, overrides), "observable", name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01",
        "00",
        "10",
        "0",
        "+-",
        "0+",
        "-",
        "-0",
        "1-0",
        "1+1",
        "-+",
        "0101010101010101010101"
      })
  void aPatternIsTheTextThatWasTyped(String state) {
    assertThat(option(otoc("state = " + state), "state")).isEqualTo(state);
    assertThat(option(otoc("state = ${s}") + "s = " + state, "state")).isEqualTo(state);
    assertThat(option(otoc("state = ${s}${s}") + "s = " + state, "state")).isEqualTo(state + state);
    assertThat(option(otoc("state = 0${s}") + "s = " + state, "state")).isEqualTo("0" + state);
    assertThat(option(otoc(""), "state", "observable.state=" + state)).isEqualTo(state);
    assertThat(
            Desk.read(otoc("state = ${s}") + "sweep.s = [" + state + "]").setups().get(0).swept())
        .containsEntry("s", state);
  }

  @Test
  void patternsAreSweptEvenWithoutSpaces() {
    assertThat(Desk.read(otoc("") + "sweep.observable.state = [00,01,1,0+]").setups())
        .extracting(setup -> setup.swept().get("observable.state"))
        .containsExactly("00", "01", "1", "0+");
  }

  @Test
  void aListOfSitesHasNoDecimalComma() {
    assertThat(option(otoc("region = [0,5]"), "region")).isEqualTo(List.of(0, 5));
    assertThat(option(otoc("region = ${a}") + "a = [0,1, 4,5]", "region"))
        .isEqualTo(List.of(0, 1, 4, 5));
    assertThat(Desk.problems(otoc("region = [0,5]"), "observable=purity")).isEmpty();
    assertThat(Desk.read(otoc("") + "sweep.observable.region = [[0,2],[0,3]]").setups()).hasSize(2);
    assertThat(Desk.problems(otoc("region = [0,5]") + "sweep.x = [0,5], ensemble.az = ${x}/2"))
        .anyMatch(problem -> problem.contains("decimal comma"));
  }

  @Test
  void aFaultyItemHasItsOwnLine() {
    assertThat(Desk.problems(otoc("region = [\n1,\n2.5,\n3]")))
        .containsExactly("a.conf:6: observable.region must hold sites");
  }

  @Test
  void whatIsNewAndAtItsDefaultLeavesTheConfigAlone() {
    Setup bare = Desk.read(otoc("") + "dynamics = sampled").setups().get(0);
    assertThat(bare.config())
        .containsEntry("observable", Map.of("type", "otoc", "cut", 1))
        .containsEntry("dynamics", Map.of("type", "sampled"))
        .doesNotContainKeys("profile", "symmetry");
    String spelt = otoc("replicas = 2, state = None, file = none") + "dynamics = sampled\n";
    for (String symmetry : List.of("none", "{ type = none }")) {
      assertThat(Desk.config(spelt + "dressing = Random, profile = false, symmetry = " + symmetry))
          .isEqualTo(bare.config());
    }
  }

  @Test
  void anOptionTakesThePlaceOfItsAlternative() {
    assertThat(Desk.config(otoc("region = [3]")).get("observable"))
        .isEqualTo(Map.of("type", "otoc", "region", List.of(3)));
    assertThat(Desk.problems(otoc("region = [3], cut = 2")))
        .containsExactly(
            "a.conf:4: observable.cut is given beside region, which replaces it; keep one");
  }

  @Test
  void aFileEntersByItsContentFromBesideTheConfigThatNamesIt() {
    Desk.write("parts/one.txt", "1 0\n");
    Desk.write("parts/two.bin", new byte[] {0, -1});
    Desk.write("parts/named.conf", "observable.file = one.txt");
    Map<String, Object> config = Desk.config(otoc("") + "include \"parts/named.conf\"");
    assertThat(Desk.option(config, "observable", "file")).isEqualTo("data:,1 0\n");
    assertThat(Desk.config(otoc("file = \"data:,1 0\\n\""))).isEqualTo(config);
    assertThat(option(otoc("file = parts/two.bin"), "file")).isEqualTo("data:;base64,AP8=");
    assertThat(
            Desk.read(otoc("") + "sweep.observable.file = [parts/one.txt, parts/two.bin]").setups())
        .extracting(setup -> setup.swept().get("observable.file"))
        .containsExactly("parts/one.txt", "parts/two.bin");
  }

  @Test
  void aFileThatCannotBeUsedSaysWhy() {
    Desk.write("parts/large.bin", new byte[Limits.FILE_BYTES + 1]);
    Map.of("gone.txt", "there is no file", "parts", "is a folder", "parts/large.bin", "the limit")
        .forEach(
            (name, cause) ->
                assertThat(Desk.problems(otoc("file = " + name)))
                    .singleElement()
                    .asString()
                    .startsWith("a.conf:4: observable.file")
                    .contains(cause));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ensemble.az = [[1, 0], [0, 1]] / sqrt(2)",
        "ensemble.az = 1/sqrt(2) * [[1, 0], [0, 1]]",
        "ensemble.az = np.array([[1, 0], [0, 1]], dtype=complex)",
        "ensemble.az = {{1, 0}, {0, 1}}",
        "ensemble.az = 2×2 Matrix{ComplexF64}:\n 1.0+0.0im 0.0+0.0im",
        "ensemble.az = [[1. 0. 0. 0.]\n [0. 1. 0. 0.]]",
        "m = [[1, 0], [0, 1]], ensemble.az = ${m} / 2",
        "ensemble.matrix = [[1, 0], [0, 1]]",
        "gate = \"\"\"[1 0; 0 1]\"\"\"",
        "ensemble = [[1, 0], [0, 1]]",
        "ensemble = \"\"\"[[1.+0.j 0.+0.j]\n [0.+0.j 1.+0.j]]\"\"\"",
        "0.7071 + 0.0000i   0.0000 - 0.7071i\nq = 2"
      })
  void aMatrixInTheWrongPlaceIsShownTheRightForm(String line) {
    assertThat(Desk.problems(CLEAN + line))
        .anyMatch(
            problem -> problem.startsWith("a.conf:5: ") && problem.contains("entries = \"\"\""));
  }
}
