package org.scrambler.core.modes.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.core.modes.theory.Couplings.xyz;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.numerics.RandomStreams;

class ChainModesTest {
  private static final List<Function<ChainModes, Uncertain>> QUANTITIES =
      List.of(
          ChainModes::butterfly,
          ChainModes::broadening,
          ChainModes::wall,
          ChainModes::magnon,
          ChainModes::firstStage,
          ChainModes::slowerMode);

  private static ChainModes modes(double ax, double ay, double az) {
    return new ChainModes(GateChances.of(xyz(ax, ay, az)), 12, 1e-5);
  }

  private static GateChances haar(int q) {
    return new GateChances(q, 1 / (q * q + 1.0), 1 / (q * q + 1.0), 1e-15);
  }

  private static void holds(Uncertain found, double truth, double mostError) {
    assertThat(found.value()).isCloseTo(truth, within(found.error()));
    assertThat(found.error()).isLessThan(mostError);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 1000})
  void haarGatesHaveTheirClosedForms(int q) {
    ChainModes modes = new ChainModes(haar(q), 12, 1e-5);
    double square = (double) q * q;
    double wall = Math.log((square + 1) / (2 * q)) / Math.log(q);

    holds(modes.butterfly(), (square - 1) / (square + 1), 1e-5);
    holds(modes.broadening(), 2 * square / ((square + 1) * (square + 1)), 1e-5);
    holds(modes.wall(), wall, 1e-9);
    holds(modes.magnon(), 2 * wall, 1e-9);
    holds(modes.firstStage(), wall, 1e-9);
    assertThat(modes.binding()).isEqualTo(Binding.UNBOUND);
  }

  @Test
  void theLineTensionOfHaarGatesIsThatOfARandomWalk() {
    for (VelocityCurves.AtVelocity point :
        VelocityCurves.of(new ChainModes(haar(2), 12, 1e-5)).points()) {
      double right = (1 + point.velocity()) / 2;
      double tension =
          (Math.log(2.5) + right * Math.log(right) + (1 - right) * Math.log(1 - right))
              / Math.log(2);

      holds(point.tension(), tension, 3e-3);
      holds(point.magnon(), 2 * tension, 6e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.5, 0.9, 1})
  void dualUnitaryGatesHaveThePapersRates(double az) {
    ChainModes modes = modes(1, 1, az);
    double magnon = Math.log(3 / (2 - Math.cos(Math.PI * az))) / Math.log(2);

    assertThat(modes.gate().isDualUnitary()).isTrue();
    holds(modes.butterfly(), 1, 1e-12);
    holds(modes.broadening(), 0, 1e-12);
    holds(modes.wall(), 1, 1e-12);
    holds(modes.magnon(), magnon, 1e-12);
    holds(modes.firstStage(), magnon / 2, 1e-12);
    assertThat(modes.binding()).isEqualTo(Binding.BOUND);
  }

  @Test
  void aPerfectTensorHasTwoFreeWallsForAMagnon() {
    // (i, j) → (i + j, i + 2j) on qutrits.
    ComplexMatrix gate =
        ComplexMatrix.of(
            9,
            (to, from) ->
                Complex.of(to == (from / 3 + from) % 3 * 3 + (from / 3 + 2 * from) % 3 ? 1 : 0));
    ChainModes modes = new ChainModes(GateChances.of(gate), 12, 1e-5);

    holds(modes.magnon(), 2, 1e-12);
    holds(modes.firstStage(), 1, 1e-12);
    assertThat(modes.binding()).isEqualTo(Binding.UNBOUND);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5, 1e-7, 1e-9, 1e-12})
  void theWindowsJoinTheClosedFormNearDualUnitarity(double distance) {
    ChainModes near = modes(1 - distance, 1 - 2 * distance, 0.5);

    assertThat(near.gate().isDualUnitary()).isFalse();
    for (Function<ChainModes, Uncertain> quantity : QUANTITIES) {
      Uncertain found = quantity.apply(near);
      assertThat(found.value())
          .isCloseTo(
              quantity.apply(modes(1, 1, 0.5)).value(), within(5 * distance + found.error()));
      assertThat(found.error()).isLessThan(1e-4);
    }
  }

  /** The edge turns left with the chance ε and right again soon, as a defective matrix has it. */
  @ParameterizedTest
  @CsvSource({"2, 1e-12", "2, 6e-15", "2, 1e-18", "3, 1e-14", "30, 1e-16"})
  void nearDualUnitarityTheWallFeelsTheSquareRootOfTheChanceToStay(int q, double stays) {
    ChainModes modes = new ChainModes(new GateChances(q, stays, 0.5, 0), 12, 1e-5);

    holds(modes.wall(), 1 - Math.sqrt((q * q - 1) * stays) / Math.log(q), 2e-10);
  }

  @Test
  void nearTheIdentityEveryQuantityGrowsAsTheSquareOfTheCoupling() {
    for (Function<ChainModes, Uncertain> quantity : QUANTITIES) {
      double scaled = quantity.apply(modes(0.004, 0, 0)).value() / 0.004 / 0.004;
      for (double coupling : new double[] {1e-3, 1e-5, 0}) {
        double expected = scaled * coupling * coupling;
        Uncertain found = quantity.apply(new ChainModes(GateChances.of(xyz(coupling, 0, 0)), 8, 0));
        assertThat(found.value()).isCloseTo(expected, within(found.error() + 1e-3 * expected));
      }
    }
  }

  @Test
  void nearSwapTheWallOwnsUpToItsWindowAndTheSlowerModeNeedsNone() {
    ChainModes modes = modes(0.99, 0.99, 0.99);

    assertThat(modes.wall().error()).isGreaterThan(0.01);
    assertThat(modes.slowerMode().error()).isLessThan(1e-8);
    assertThat(modes.slowerMode().value())
        .isCloseTo(-Math.log(modes.gate().hops()) / Math.log(2), within(1e-6));
  }

  /** The values are those of an independent program in NumPy, to its six decimals. */
  @ParameterizedTest
  @CsvSource({
    "0.9, 0.8, 0.3, 0.917446, 0.121594, 0.545522, 0.640655, BOUND",
    "0.9, 0.9, 0.7, 0.990076, 0.017465, 0.130502, 0.256525, BOUND",
    "0.5, 0.5, 0, 0.343345, 0.253072, 0.170345, 0.170345, UNBOUND"
  })
  void otherGatesHaveTheirKnownValues(
      double ax, double ay, double az, double v, double d, double r1, double r2, Binding binding) {
    ChainModes modes = modes(ax, ay, az);

    holds(modes.butterfly().widened(1e-6), v, 1e-4);
    holds(modes.broadening().widened(1e-6), d, 1e-4);
    holds(modes.firstStage().widened(1e-6), r1, 1e-4);
    holds(modes.slowerMode().widened(1e-6), r2, 1e-4);
    assertThat(modes.binding()).isEqualTo(binding);
  }

  @Test
  void aBarelyBoundMagnonIsFoundInAWindowThatCannotHoldIt() {
    ChainModes modes = modes(0.77, 0.77, 0.3);
    double free = 2 * modes.wall().value();

    assertThat(-EdgeWindow.magnon(modes.gate()).growth(12, 0).value()).isGreaterThan(free);
    assertThat(modes.binding()).isEqualTo(Binding.BOUND);
    // The value from 18 sites, whose error is 7e-5.
    holds(modes.magnon(), 1.02818, 2e-3);
    assertThat(modes(0.74, 0.74, 0.3).binding()).isEqualTo(Binding.UNBOUND);
  }

  @Property(tries = 12, seed = "13")
  void aNarrowWindowsErrorCoversAWideOnesValue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GateChances gate =
        GateChances.of(
            xyz(
                1 - Math.pow(random.nextDouble(), 3),
                1 - Math.pow(random.nextDouble(), 3),
                random.nextDouble()));
    ChainModes narrow = new ChainModes(gate, 8, 0);
    ChainModes wide = new ChainModes(gate, 12, 0);

    for (Function<ChainModes, Uncertain> quantity : QUANTITIES) {
      holds(quantity.apply(narrow), quantity.apply(wide).value(), 2);
    }
    assertThat(narrow.binding()).isIn(Binding.UNDECIDED, wide.binding());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theMatrixAndItsAverageGiveTheSameChances(int q) {
    int size = q * q;
    double[] parts = RandomStreams.haarUnitary(size, new SplittableRandom(q));
    ComplexMatrix gate =
        ComplexMatrix.of(
            size, (i, j) -> new Complex(parts[2 * (i * size + j)], parts[2 * (i * size + j) + 1]));
    GateChances averaged = GateChances.of(GateAverage.of(gate), q);

    assertThat(GateChances.of(gate).stays()).isCloseTo(averaged.stays(), within(4e-15));
    assertThat(GateChances.of(gate).hops()).isCloseTo(averaged.hops(), within(4e-15));
  }
}
