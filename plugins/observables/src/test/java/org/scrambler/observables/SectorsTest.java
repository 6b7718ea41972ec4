package org.scrambler.observables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** The observables' late-time values with a conserved charge. */
class SectorsTest {
  private static final Charge U1 = new Charge(List.of(0, 1), 0);

  private static double lateTime(
      Charge charge, String name, int sites, String options, String noise) {
    Map<String, Object> values = new HashMap<>();
    for (String option : options == null ? new String[0] : options.split(" ")) {
      String[] parts = option.split("=");
      values.put(parts[0], parts[0].matches("state|v|w") ? parts[1] : Integer.valueOf(parts[1]));
    }
    Chain chain = new Chain(sites, 2);
    ComplexMatrix one = ComplexMatrix.identity(2);
    Optional<Channel> channel =
        Optional.ofNullable(noise)
            .map(
                kind ->
                    kind.equals("dephasing")
                        ? List.of(one, ComplexMatrix.Z)
                        : List.of(one, ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z))
            .map(
                all ->
                    new Channel(
                        all.stream().map(k -> k.times(1 / Math.sqrt(all.size()))).toList()));
    return new Experiment(
            chain,
            1,
            new Schedule(List.of(new Layer(List.of(), 1))),
            Gates.fixed(one.tensor(one)),
            () -> charge.basis(2),
            Stream.of(new Otoc(), new Purity(), new OnePoint(), new TwoPoint())
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow()
                .measurement(Settings.of(chain, values)),
            channel,
            1e-3,
            OptionalInt.empty(),
            1,
            Optional.of(charge),
            false)
        .lateTimeValue()
        .doubleValue();
  }

  /**
   * The expected values are those of the baseline charges.py. Its terms cancel on long chains, so
   * those for 48 and 100 sites are its formula in exact fractions.
   */
  @ParameterizedTest
  @CsvSource({
    "otoc, 6, , , 0.25516917293233077",
    "otoc, 48, , , 0.04038266782407407",
    "otoc, 100, , , 0.019702",
    "otoc, 7, v=x w=x, , 0.0",
    "otoc, 7, v=x w=z state=01+, , -0.10204081632653064",
    "otoc, 5, v=x w=y state=+-0, , 0.0",
    "otoc, 6, , dephasing, 0.16666666666666666",
    "purity, 8, cut=3 state=01, , 0.16901408450704225",
    "purity, 8, cut=3 state=+1, dephasing, 0.23660714285714324",
    "purity, 8, cut=3 state=+1, depolarizing, 0.12500000000000022",
    "one-point, 7, v=x state=+ source=2, , 0.007812500000000024",
    "two-point, 8, order=1, , 0.125",
    "two-point, 8, v=x w=x, , 5.7220458984375e-05",
  })
  void matchTheBaseline(String name, int sites, String options, String noise, double expected) {
    assertThat(lateTime(U1, name, sites, options, noise))
        .isCloseTo(expected, within(1e-12 * Math.abs(expected) + 1e-17));
  }

  @Test
  void theChargeSpreadsEvenlyOverALongChain() {
    assertThat(lateTime(U1, "two-point", 3000, "order=1", null))
        .isCloseTo(1.0 / 3000, within(1e-14));
  }

  @Test
  void aFullSectorStaysPureOnALongChain() {
    assertThat(lateTime(U1, "purity", 300, "state=1", null)).isCloseTo(1, within(1e-12));
  }

  /**
   * Z is any of the 4^L / 2 − 2 even strings but the identity and the parity, with equal weight.
   */
  @Test
  void underParityAnOperatorSpreadsOverTheEvenStrings() {
    assertThat(lateTime(new Charge(List.of(0, 1), 2), "two-point", 4, null, null))
        .isCloseTo(1.0 / 126, within(1e-15));
  }
}
