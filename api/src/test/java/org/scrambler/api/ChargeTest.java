package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargeTest {
  private static final Charge U1 = new Charge(List.of(0, 1), 0);

  @ParameterizedTest
  @CsvSource({"2, 0, 1, 2", "2, 0, 2, 6", "2, 2, 2, 8", "3, 0, 2, 19", "3, 3, 2, 27", "3, 2, 1, 5"})
  void theDressingKeepsEachStateOfAnOrthonormalBasis(int q, int modulus, int order, int count) {
    Charge charge = new Charge(List.of(0, 1, 2).subList(0, q), modulus);
    List<SiteBasis.State> states = charge.basis(order).states();
    assertThat(states).hasSize(count);
    Random random = new Random(1);
    for (SiteBasis.State state : states) {
      ComplexMatrix matrix = state.operator().matrix();
      ComplexMatrix one = charge.dressing(random);
      ComplexMatrix u = order == 1 ? one : one.tensor(one);
      assertThat(u.adjoint().times(matrix).times(u).distance(matrix)).isLessThan(1e-14);
      assertThat(matrix.adjoint().distance(matrix)).isLessThan(1e-15);
      for (SiteBasis.State other : states) {
        assertThat(state.operator().inner(other.operator()).abs())
            .isCloseTo(state == other ? 1 : 0, within(1e-14));
      }
    }
  }

  @Test
  void sectorsHaveBinomialDimensions() {
    assertThat(U1.dimensions(4)).map(BigInteger::intValue).containsExactly(1, 4, 6, 4, 1);
    assertThat(new Charge(List.of(0, 1), 2).dimensions(4))
        .map(BigInteger::intValue)
        .containsExactly(8, 8);
  }

  @Test
  void aBreachNamesItsEntry() {
    ComplexMatrix gate = ComplexMatrix.X.tensor(ComplexMatrix.X).rotation(1e-9);
    assertThat(U1.breach(gate))
        .contains("its entry <00|U|11> has modulus 1.00e-09, and takes charge 2 to 0");
    assertThat(new Charge(List.of(0, 1), 2).breach(gate)).isEmpty();
  }

  @Test
  void noiseKeepsTheChargeOrErasesItOrIsRefused() {
    ComplexMatrix one = ComplexMatrix.identity(2);
    assertThat(U1.isKeptBy(new Channel(List.of(one.times(0.6), ComplexMatrix.Z.times(0.8)))))
        .isTrue();
    assertThat(U1.isKeptBy(new Channel(List.of(one, ComplexMatrix.X.times(1e-20))))).isFalse();
    assertThatThrownBy(() -> U1.isKeptBy(new Channel(List.of(ComplexMatrix.X))))
        .isInstanceOf(Refusal.class);
  }
}
