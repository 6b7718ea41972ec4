package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.Component;
import org.scrambler.api.Gates;
import org.scrambler.api.Outcome;
import org.scrambler.api.Settings;
import org.scrambler.core.config.Setup;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.Provided;
import org.scrambler.testkit.Contract;

/** Every built-in component passes the test kit that plugin authors get. */
class BuiltInContractsTest {
  private static final Chain QUBITS = new Chain(4, 2);
  private static final String SMALL =
      """
      sites = 4
      steps = 4
      samples = 600
      ensemble { type = xyz, ax = 0.9, ay = 0.6, az = 0.3 }
      observable = otoc
      """;

  /** Values for the options that have no default, by name. */
  private static final Map<String, Object> REQUIRED =
      Map.of(
          "az",
          0.4,
          "theta",
          0.7,
          "phi",
          0.3,
          "p",
          0.1,
          "real",
          List.of(
              List.of(1, 0, 0, 0), List.of(0, 1, 0, 0), List.of(0, 0, 0, 1), List.of(0, 0, 1, 0)));

  private static Components components;

  @BeforeAll
  static void open(@TempDir Path scratch) {
    components = new Components(scratch);
    assertThat(components.host().warnings()).isEmpty();
  }

  @AfterAll
  static void close() {
    components.close();
  }

  @Test
  void boundariesAndGeometries() {
    for (int sites : new int[] {2, 4, 5}) {
      each(
          Kind.GEOMETRY,
          new Chain(sites, 2),
          (geometry, settings) -> {
            if (!geometry.makesBonds()) {
              Contract.geometry(geometry, settings);
            }
          });
      each(Kind.BOUNDARY, new Chain(sites + 1, 2), Contract::boundary);
    }
  }

  @Test
  void lattices() {
    Contract.geometry(
        named(Kind.GEOMETRY, "square"), Settings.of(new Chain(16, 2), Map.of("width", 4)));
    List<?> star = List.of(List.of(List.of(0, 1)), List.of(List.of(2, 1)), List.of(List.of(1, 3)));
    Contract.geometry(named(Kind.GEOMETRY, "layers"), Settings.of(QUBITS, Map.of("layers", star)));
  }

  @Test
  void symmetries() {
    Settings settings = Settings.of(QUBITS, REQUIRED);
    Gates[] conserving =
        Stream.of("haar-u1", "fsim", "swap", "cz", "iswap", "sqrt-iswap", "sycamore")
            .map(name -> named(Kind.ENSEMBLE, name).gates(settings))
            .toArray(Gates[]::new);
    each(
        Kind.SYMMETRY, QUBITS, (symmetry, given) -> Contract.symmetry(symmetry, given, conserving));
  }

  @ParameterizedTest
  @MethodSource
  void observablesWithTheirOptionsUnderACharge(String name, Map<String, Object> options) {
    Settings three = Settings.of(new Chain(3, 2), options);
    Charge number = Contract.symmetry(named(Kind.SYMMETRY, "u1"), three).orElseThrow();
    Contract.observable(named(Kind.OBSERVABLE, name), three, number);
  }

  static List<Arguments> observablesWithTheirOptionsUnderACharge() {
    return List.of(
        arguments("otoc", Map.of("v", "x", "w", "y")),
        arguments("otoc", Map.of("w", "x", "state", "0+1")),
        arguments("two-point", Map.of("order", 1)),
        arguments("two-point", Map.of("v", "x", "w", "y", "probe", 0)),
        arguments("purity", Map.of("region", List.of(0, 2), "state", "+10")),
        arguments("one-point", Map.of("v", "x", "state", "+01")));
  }

  @Test
  void ensembles() {
    each(Kind.ENSEMBLE, new Chain(3, 2), Contract::ensemble);
    Contract.ensemble(named(Kind.ENSEMBLE, "haar"), Settings.of(new Chain(2, 3), Map.of()));
    for (Object phi : List.of("random", "random-per-site", List.of(0.1, 0.9, 2.0))) {
      Contract.ensemble(
          named(Kind.ENSEMBLE, "kicked-xxz"),
          Settings.of(new Chain(3, 2), Map.of("az", 0.4, "phi", phi)));
    }
  }

  @Test
  void noise() {
    each(Kind.NOISE, QUBITS, Contract::noise);
    Contract.noise(named(Kind.NOISE, "depolarizing"), Settings.of(new Chain(2, 3), REQUIRED));
  }

  @Test
  void bases() {
    each(Kind.BASIS, new Chain(2, 3), (basis, settings) -> Contract.basis(basis, settings, 2));
    each(
        Kind.BASIS,
        QUBITS,
        (basis, settings) ->
            IntStream.rangeClosed(2, 4)
                .filter(basis::supports)
                .forEach(order -> Contract.basis(basis, settings, order)));
  }

  @Test
  void observables() {
    each(Kind.OBSERVABLE, new Chain(3, 2), Contract::observable);
    each(Kind.OBSERVABLE, new Chain(2, 3), Contract::observable);
    Settings fourth = Settings.of(new Chain(3, 2), Map.of("order", 4));
    Contract.observable(named(Kind.OBSERVABLE, "otoc"), fourth);
    Contract.observable(named(Kind.OBSERVABLE, "purity"), fourth);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"otoc", "purity", "one-point", "two-point", "{ type = purity, order = 3 }"})
  void averagedAgreesWithSampled(String observable) throws IOException {
    Outcome averaged = checked("observable=" + observable, "engine=dense");
    Outcome sampled = checked("observable=" + observable, "dynamics=sampled");
    assertThat(sampled.series().get(4).error().doubleValue()).isLessThan(0.03);
    Contract.agree(averaged, sampled);
  }

  @Test
  void theEnginesOfADynamicsAgree() throws IOException {
    Contract.agree(checked("engine=dense"), checked("engine=mps"));
    Contract.agree(
        checked("dynamics=floquet", "engine=pauli"),
        checked("dynamics=floquet", "engine=state-vector"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"symmetry=none", "symmetry=u1"})
  void profilesAgreeBetweenDynamicsAndEngines(String symmetry) throws IOException {
    Outcome dense = checked("ensemble.ay=0.9", "profile=true", symmetry, "engine=dense");
    for (String other : List.of("engine=mps", "dynamics=sampled")) {
      Contract.agree(dense, checked("ensemble.ay=0.9", "profile=true", symmetry, other));
    }
  }

  @Test
  void aPopulationAgreesWithTheExactAverage() throws IOException {
    Contract.agree(
        checked("profile=true", "engine=dense"),
        checked("profile=true", "engine=population", "samples=20000"));
  }

  private static Outcome checked(String... overrides) throws IOException {
    Setup setup = components.read(SMALL, overrides).setups().get(0);
    Map<?, ?> dynamics = (Map<?, ?>) setup.config().get("dynamics");
    return Contract.dynamics(
        named(Kind.DYNAMICS, (String) dynamics.get("type")),
        Settings.of(QUBITS, Map.of("engine", dynamics.get("engine"))),
        setup.experiment());
  }

  private static <T extends Component> T named(Kind<T> kind, String name) {
    return components.host().find(kind, name).orElseThrow().component();
  }

  private static <T extends Component> void each(
      Kind<T> kind, Chain chain, BiConsumer<T, Settings> contract) {
    List<Provided<T>> all = components.host().components(kind);
    assertThat(all).hasSizeGreaterThan(1);
    all.forEach(provided -> contract.accept(provided.component(), Settings.of(chain, REQUIRED)));
  }
}
