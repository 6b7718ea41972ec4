package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scrambler.core.config.Desk.CLEAN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  @Test
  void everyCombinationRunsWithTheFirstKeySlowest() {
    assertThat(points("sweep { sites = [20, 40], ensemble.az = [0.2, 1/2] }"))
        .containsExactly(
            "{sites=20, ensemble.az=0.2}",
            "{sites=20, ensemble.az=0.5}",
            "{sites=40, ensemble.az=0.2}",
            "{sites=40, ensemble.az=0.5}");
  }

  @Test
  void aPointIsTheExperimentThatItsValuesWouldGiveAlone() {
    assertThat(Desk.config(CLEAN + "sweep { sites = [20], observable.cut = [3], engine = [Idle] }"))
        .isEqualTo(Desk.config(CLEAN, "sites=20", "observable.cut=3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from = 0, to = 0.2, step = 0.05    | [0, 0.05, 0.1, 0.15, 0.2]
          from = 1, to = 0, step = -0.4      | [1, 0.6, 0.2]
          from = 0, to = 1, step = 1/3       | [0, 0.3333333333333333, 0.6666666666666666, 1]
          from = 0, to = pi, step = pi/2     | [0, 1.5707963267948966, 3.141592653589793]
          from = 2, to = 2, step = 1         | [2]
          """)
  void rangesHaveTheDecimalsThatOneWouldType(String range, String values) {
    assertThat(
            Desk.read(CLEAN + "sweep.ensemble.az { " + range + " }").setups().stream()
                .map(setup -> setup.swept().get("ensemble.az"))
                .toList())
        .hasToString(values);
  }

  @Test
  void substitutionsFollowTheSweep() {
    String text = CLEAN.replace("8", "${k} * ${sites}") + "sweep { sites = [4, 6], k = [2, 3] }";
    assertThat(Desk.read(text).setups())
        .extracting(setup -> setup.experiment().steps())
        .containsExactly(8, 12, 12, 18);
  }

  @Test
  void aSweptValueFollowsTheOtherSweptKeys() {
    String expected =
        "[{sites=8, steps=4}, {sites=8, steps=40}, {sites=16, steps=8}, {sites=16, steps=40}]";
    String sweep = "half = ${sites} / 2, sweep { sites = [8, 16], steps = [${half}, 40] }";
    assertThat(points(sweep)).hasToString(expected);
    assertThat(
            Desk.read(CLEAN.replace("sites = 60", "") + sweep).setups().stream()
                .map(Setup::swept)
                .toList())
        .hasToString(expected);
    assertThat(points("sweep { seed = [${steps}+1], steps = [2*${sites}], sites = [4, 6] }"))
        .containsExactly("{seed=9, steps=8, sites=4}", "{seed=13, steps=12, sites=6}");
    assertThat(points("sweep { sites = [4], seed { from = ${sites}, to = ${sites}+1, step = 1 } }"))
        .containsExactly("{sites=4, seed=4}", "{sites=4, seed=5}");
  }

  @Test
  void anItemWithOneReadingMayHaveSpaces() {
    assertThat(points("sweep.ensemble.az = [1 - 0.25, 2 * -1, (1 -3) / 4, 3-1, - 3]"))
        .extracting(point -> point.replaceAll(".*=|}", ""))
        .containsExactly("0.75", "-2", "-0.5", "2", "-3");
    assertThat(points("base = { type = ising }, sweep.ensemble = [${base} { az = 1 }]")).hasSize(1);
  }

  @Test
  void aSweptVariableThatHoldsAnObjectIsAMap() {
    String text = "sweep.g = [{ az = 1/2, of = [a] }], ensemble.az = ${g.az}";
    assertThat(Desk.read(CLEAN + text).setups().get(0).swept())
        .isEqualTo(Map.of("g", Map.of("az", 0.5, "of", List.of("a"))));
  }

  @Test
  void componentsAreSweptByNameOrWhole() {
    assertThat(points("sweep.geometry = [Brickwork, staircase]"))
        .containsExactly("{geometry=brickwork}", "{geometry=staircase}");
    String whole = "sweep.ensemble = [{ type = ising, az = 1 }, { type = ising, az = 2 }]";
    assertThat(Desk.read(CLEAN + whole, "ensemble.norm=-1").setups())
        .extracting(setup -> setup.config().get("ensemble").toString())
        .containsExactly("{type=ising, az=1, norm=-1}", "{type=ising, az=2, norm=-1}");
  }

  @Test
  void anOverrideEndsTheSweepOfItsKey() {
    String sweep = "sweep { sites = [4, 6], ensemble.az = [1, 2], dynamics.engine = [greedy] }";
    assertThat(points(sweep, "engine=idle", "ensemble={ type = ising, az = 3 }"))
        .containsExactly("{sites=4}", "{sites=6}");
    assertThat(points(sweep, "sweep=null")).containsExactly("{}");
    assertThat(points("", "sweep.sites=[4, 6]")).containsExactly("{sites=4}", "{sites=6}");
  }

  @Test
  void aLongSweepIsRefusedWithoutBeingWorkedThrough() {
    assertThat(Desk.problems(CLEAN + "sweep.steps { from = 101, to = 1010000, step = 101 }"))
        .singleElement()
        .asString()
        .endsWith("got 1010000 (at steps = 1010000)");
  }

  @Test
  void aRepeatedPointRunsOnce() {
    String sweep = "sweep.ensemble.az = [0.5, 1/2]";
    assertThat(points(sweep)).hasSize(1);
    assertThat(Desk.warnings(CLEAN + sweep)).singleElement().asString().contains("repeats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep = 3                                          | must hold other keys
          sweep.sites = 20                                   | must be a list of values or a range
          sweep.sites = []                                   | must be a list of values or a range
          sweep.sitez = [4, 6]                               | did you mean 'sites'?
          sweep.ensemble.ax = [1]                            | did you mean 'az'?
          sweep.sites = [4, 1]                               | got 1 (at sites = 1)
          sweep.sites { from = 4, to = 8 }                   | has no step
          sweep.sites { from = 4, to = 8, stepp = 1 }        | did you mean 'step'?
          sweep.sites { from = 4, to = 8, step = 0 }         | never leads from 4 to 8
          sweep.sites { from = 4, to = 8, step = -1 }        | never leads from 4 to 8
          sweep.sites { from = 4, to = x, step = 1 }         | must be a number, got x
          sweep.seed { from = 0, to = 1, step = 1e-300 }     | the limit is 10000
          sweep { sites = [4, 6], seed { from = 1, to = ${sites}, step = 1 } } | swept too
          sweep { sites = [${steps}, 4], steps = [${sites}, 6] } | in a cycle
          sweep.ensemble.az = [0.5 -0.25]                    | a comma seems to be missing
          sweep.ensemble.az = [0.5 +0.25]                    | a comma seems to be missing
          sweep.ensemble.az = [1, 1/2 -pi/4]                 | a comma seems to be missing
          sweep.ensemble.az = [2 pi]                         | a comma seems to be missing
          sweep.ensemble.az = [${steps} -1]                  | a comma seems to be missing
          sweep.ensemble.az = [sqrt(2) −1]                   | a comma seems to be missing
          sweep.ensemble = [{ az = 1 } { az = 2 }]           | a comma seems to be missing
          sweep.ensemble = [${ensemble} ${ensemble}]         | a comma seems to be missing
          sweep.ensemble = [${ensemble} { type = ising }]    | a comma seems to be missing
          sweep { engine = [idle], dynamics.engine = [idle] } | swept twice
          sweep { seed { from = 1, to = 200, step = 1 }, steps = ${sweep.seed} } | 40000 points
          """)
  void aBadSweepIsRefusedAtItsLine(String sweep, String cause) {
    assertThat(Desk.problems(CLEAN + sweep))
        .singleElement()
        .asString()
        .startsWith("a.conf:5: ")
        .contains(cause);
  }

  private static List<String> points(String sweep, String... overrides) {
    return Desk.read(CLEAN + sweep, overrides).setups().stream()
        .map(setup -> setup.swept().toString())
        .toList();
  }
}
