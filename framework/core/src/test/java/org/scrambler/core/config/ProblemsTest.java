package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scrambler.core.config.Desk.CLEAN;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A config's problems come together, each with its file and line. */
class ProblemsTest {
  @Test
  void allAreReportedInTheOrderOfTheFile() {
    assertThat(
            Desk.problems(
                """
                sites = 10
                stpes = 8
                geometry = brikwork
                ensemble { type = ising, az = half }
                observable {
                  type = purity
                  cut = 10
                  cutt = 3
                }
                seed = 1.5
                az = 0.5
                """))
        .satisfiesExactly(
            it -> assertThat(it).startsWith("a.conf: steps is required: a whole number"),
            it -> assertThat(it).isEqualTo("a.conf:2: stpes: unknown key; did you mean 'steps'?"),
            it -> assertThat(it).startsWith("a.conf:3: geometry").contains("mean 'brickwork'?"),
            it -> assertThat(it).isEqualTo("a.conf:4: ensemble.az must be a number, got half"),
            it -> assertThat(it).startsWith("a.conf:7: observable.cut must be a site from 1 to 9"),
            it -> assertThat(it).startsWith("a.conf:8: observable.cutt").contains("mean 'cut'?"),
            it -> assertThat(it).startsWith("a.conf:10: seed must be a whole number"),
            it -> assertThat(it).startsWith("a.conf:11: az").contains("option of ensemble ising"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sites=100001          | sites must be a whole number from 2 to 100000, got 100001
          sites=60.5            | got 60.5
          sites=[20, 40]        | sweep
          steps=1e7             | steps must be a whole number from 1 to 1000000
          steps=99999999999999999999 | steps must be a whole number
          samples=0             | samples must be a whole number from 1
          tolerance=0           | above 0 and below 1
          geometry=[a, b]       | put the list under sweep
          geometry=gappy        | must give a gate to each bond
          ensemble.sites=4      | sites belongs at the top level
          engine=gredy          | one of idle, greedy, got gredy
          ensemble=java.io.File | unknown name 'java.io.file'
          sites                 | must be KEY=VALUE
          sites=4, steps=2      | give each its own --set
          """)
  void anOverrideIsItsOwnPlace(String override, String cause) {
    assertThat(Desk.problems(CLEAN, override))
        .singleElement()
        .asString()
        .startsWith("--set ")
        .contains(cause);
  }

  @Test
  void stepsMustBeATimeWithAResult() {
    assertThat(Desk.problems(CLEAN.replace("8", "7"), "geometry=staircase"))
        .singleElement()
        .asString()
        .startsWith("a.conf:2: steps")
        .endsWith("such as 6 or 8, got 7");
  }

  @Test
  void aPluginsGateMustBeUnitary() {
    assertThat(Desk.problems(CLEAN, "ensemble.norm=1.01"))
        .containsExactly("a.conf:3: ensemble: its gate is not unitary: off by 2.0e-02");
  }

  @Test
  void aPlanThatCannotFitIsRefused() {
    assertThat(Desk.problems(CLEAN + "engine = greedy"))
        .singleElement()
        .asString()
        .contains("needs 8.00 GiB, and there are 1.00 GiB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed 3 4 }",
        "seed = \"3",
        "}",
        "seed = ${nothing}",
        "seed = ${HOME}",
        "seed =\nq = 2"
      })
  void aSyntaxErrorHasItsLine(String line) {
    assertThat(Desk.problems(CLEAN + line)).first().asString().matches("a\\.conf:[56]: .*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed =                 | seed has no value
          seed 3                 | 'seed 3' is no key = value
          % a comment            | a comment starts with #
          title = Ring, 30 sites | text with a comma needs quotes
          noise { a = 1 b = 2 }  | options are written as in
          [sweep]                | a key cannot start with '['
          observable.cut = 3     | options need their type beside them
          """)
  void aCommonSlipIsNamedAtItsOwnLine(String line, String cause) {
    assertThat(Desk.problems(CLEAN + line + "\n\nq = 2"))
        .first()
        .asString()
        .startsWith("a.conf:5: ")
        .contains(cause);
  }

  @Test
  void overridesKeepTheOtherOptionsUnlessTheyNameAnotherComponent() {
    Map<String, Object> config =
        Desk.config(
            CLEAN + "engine = greedy",
            "observable.cut=3",
            "dynamics.engine=idle",
            "ensemble.norm=-1");
    assertThat(config.get("observable")).isEqualTo(Map.of("type", "purity", "cut", 3));
    assertThat(config.get("dynamics")).isEqualTo(Map.of("type", "averaged", "engine", "idle"));
    assertThat(config.get("ensemble")).isEqualTo(Map.of("type", "ising", "az", 0.5, "norm", -1));
    assertThat(Desk.problems(CLEAN, "ensemble=ising"))
        .singleElement()
        .asString()
        .contains("az is required");
  }

  @Test
  void whatIsNoConfigFileSaysSo() {
    Path file =
        Desk.write("a.docx", new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8});
    assertThat(Desk.problems(file)).singleElement().asString().contains("not a text file");
    assertThat(Desk.problems(file.resolveSibling("b.conf")))
        .containsExactly("b.conf: no such file");
    assertThat(Desk.problems(file.getParent())).singleElement().asString().contains("is a folder");
  }

  @Test
  void includesAreRelativeAndMayBeOverridden() {
    Desk.write("parts/base.conf", "include \"gate\"\nsites = 20\nsteps = 8\nobservable = purity");
    Desk.write("parts/gate.conf", "\ufeffensemble { type = ising, az = 1/2 }\r\n");
    String text = "include \"parts/base.conf\"\nsites = 60";
    assertThat(Desk.config(text)).isEqualTo(Desk.config(CLEAN));
    assertThat(Desk.warnings(text)).isEmpty();
    Desk.write("parts/gate.conf", "\nensemble { type = ising, az = x }");
    assertThat(Desk.problems(text)).singleElement().asString().contains("gate.conf:2: ensemble.az");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "missing.conf"                 | there is no file
          file("missing.conf")           | there is no file
          required("missing.conf")       | there is no file
          "a.conf"                       | a cycle of includes
          url("file:///missing.conf")    | only local files
          "file:///missing.conf"         | only local files
          classpath("reference.conf")    | only local files
          """)
  void aBadIncludeIsAnError(String what, String cause) {
    assertThat(Desk.problems(CLEAN + "include " + what))
        .singleElement()
        .asString()
        .startsWith("a.conf:5: include")
        .contains(cause);
  }

  @Test
  void inputPastALimitIsRefused() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "x" + (i + 1) + " = ${x" + i + "}${x" + i + "}\n")
            .collect(Collectors.joining("", "x0 = ab\n", ""));
    Desk.write("empty.conf", "");
    Map.of(
            "title = " + "a ".repeat(2000),
            "more than 1000 words",
            "#".repeat(Limits.BYTES),
            "larger than the limit",
            "a = " + "[".repeat(100_000),
            "nested more than 32",
            "a.".repeat(100_000) + "a = 1",
            "nested more than 32",
            "a = 1\n".repeat(3000),
            "more than 2000 keys",
            "a = ${sites}\n".repeat(300),
            "more than 200 substitutions",
            "include \"empty\"\n".repeat(70),
            "more than 64 includes",
            doubling,
            "longer than the limit")
        .forEach(
            (text, cause) ->
                assertThat(Desk.problems(CLEAN + text)).first().asString().contains(cause));
  }
}
