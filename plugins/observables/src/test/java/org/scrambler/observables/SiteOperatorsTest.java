package org.scrambler.observables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.ComplexMatrix;

class SiteOperatorsTest {
  @Test
  void aQubitsSpinsAreThePauliMatrices() {
    assertThat(SiteOperators.spin("x", 2).distance(ComplexMatrix.X)).isZero();
    assertThat(SiteOperators.spin("y", 2).distance(ComplexMatrix.Y)).isZero();
    assertThat(SiteOperators.spin("z", 2).distance(ComplexMatrix.Z)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"x, 3", "y, 4", "z, 5"})
  void aLargerSpinIsHermitianTracelessAndNormalized(String axis, int q) {
    ComplexMatrix v = SiteOperators.spin(axis, q);
    assertThat(v.distance(v.adjoint())).isZero();
    assertThat(v.trace().abs()).isLessThan(1e-15);
    assertThat(v.times(v).trace().real()).isCloseTo(q, within(1e-14));
  }
}
