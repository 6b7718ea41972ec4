package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scrambler.core.config.Desk.CLEAN;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Experiment;

/** Symmetries, profiles, what components remark, and a config that is read for its gates alone. */
class FeaturesTest {
  private static final String ABLE = CLEAN.replace("purity", "otoc, dynamics = sampled");

  @Test
  void aSymmetryAndAProfileReachTheExperimentAndTheStoredConfig() {
    Setup setup = Desk.read(ABLE + "symmetry = U1, profile = true, samples = 1e9").setups().get(0);
    Experiment experiment = setup.experiment();
    assertThat(experiment.profile()).isTrue();
    assertThat(experiment.charge()).isPresent();
    assertThat(experiment.basis().get().states()).hasSize(6);
    assertThat(experiment.samples()).hasValue(1_000_000_000);
    assertThat(setup.config())
        .containsEntry("profile", true)
        .containsEntry("symmetry", Map.of("type", "u1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          symmetry = u1  | dynamics=averaged | :5: symmetry: the dynamics averaged does not handle a symmetry; use sampled
          profile = true | dynamics=averaged | :5: profile: the dynamics averaged does not handle profiles; use sampled
          profile = true | observable=purity | :5: profile: the observable purity has no probe
          profile = true | steps=1e6         | the limit is 10000000
          profile = 1    | seed=1            | :5: profile must be true or false
          symmetry = u2  | seed=1            | did you mean 'u1'?
          dressing = none | dynamics=averaged | :5: dressing is for dynamics = sampled. The exact average
          symmetry = u1  | ensemble={ type = leaky, how = set }  | gate 2 of its set breaks the symmetry: its entry <00
          symmetry = u1  | ensemble={ type = leaky, how = draw } | a gate that it drew breaks the symmetry
          symmetry = u1  | ensemble={ type = leaky, how = bond } | its gate on (50, 51) breaks the symmetry
          symmetry = u1, noise = flip | seed=1 | :5: noise
          noise = amplitude_damping   | seed=1 | :5: noise: amplitude damping is not supported
          seed = 1 | observable.replicas=3 | observable: otoc fixes its own order, which must be 2 here
          """)
  void whatCannotBeAnsweredIsRefused(String line, String override, String cause) {
    assertThat(Desk.problems(ABLE + line, override)).singleElement().asString().contains(cause);
  }

  @Test
  void remarksHaveTheirLineAndTheirPoint() {
    String text = ABLE.replace("otoc", "{ type = otoc, state = 01 }") + "sweep.steps = [12, 13]";
    assertThat(Desk.warnings(text)).containsExactly("a.conf:5: steps is unlucky (at steps = 13)");
    assertThat(Desk.notes(text))
        .singleElement()
        .asString()
        .startsWith("a.conf:4: observable.state has no effect here");
    assertThat(Desk.notes(ABLE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"profile, sampled", "symmetry, sampled", "dressing, sampled", "dressing, averaged"})
  void aVariableKeepsANameThatBecameAKey(String name, String dynamics) {
    String clean = CLEAN + "dynamics = " + dynamics + "\n";
    String text = clean.replace("0.5", "${" + name + "}") + name + " = 1/2";
    assertThat(Desk.config(text)).isEqualTo(Desk.config(clean));
    assertThat(Desk.notes(text)).singleElement().asString().contains("variable of your own");
  }

  @Test
  void aKeyThatIsAlsoSubstitutedStaysAKey() {
    assertThat(Desk.config(ABLE + "symmetry = u1, title = ${symmetry}")).containsKey("symmetry");
    assertThat(Desk.problems(CLEAN + "dressing = none, title = ${dressing}"))
        .singleElement()
        .asString()
        .contains("is for dynamics = sampled");
  }

  @Test
  void anOlderDynamicsKeepsItsOption() {
    assertThat(Desk.config(CLEAN + "dynamics = elder, profile = 0.5"))
        .containsEntry("dynamics", Map.of("type", "elder", "profile", 0.5))
        .doesNotContainKey("profile");
  }

  @Test
  void gatesNeedOnlyAnEnsemble() {
    assertThat(Desk.gates("ensemble { type = ising, az = 1/2 }").setups())
        .singleElement()
        .extracting(GateSetup::config)
        .isEqualTo(Map.of("q", 2, "ensemble", Map.of("type", "ising", "az", 0.5, "norm", 1)));
    assertThatThrownBy(() -> Desk.gates("ensemble { type = leaky, how = draw }, az = 1"))
        .hasMessageContaining("no average")
        .hasMessageContaining("az: unknown key");
  }

  @Test
  void gatesAreTakenFromAWholeExperimentWithoutPlanningIt() {
    GateStudy study =
        Desk.gates(
            CLEAN.replace("0.5", "${x}/2")
                + "engine = greedy, noise = flip\nsweep { sites = [4, 6], x = [1, 2] }");
    assertThat(study.setups())
        .extracting(GateSetup::swept)
        .containsExactly(Map.of("x", 1), Map.of("x", 2));
    assertThat(Desk.brief(study.warnings()))
        .singleElement()
        .asString()
        .startsWith("a.conf:5: noise is ignored");
  }
}
