package org.scrambler.unitary.pauli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.unitary.circuit.Matrices;

class CartanTest {
  private static ComplexMatrix local(RandomGenerator random) {
    return Matrices.fromParts(2, RandomStreams.haarUnitary(2, random))
        .tensor(Matrices.fromParts(2, RandomStreams.haarUnitary(2, random)));
  }

  /** Identity, CNOT, iSWAP and SWAP have equal eigenvalues, and their neighbours nearly so. */
  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void gatesAtAndNearTheSpecialOnesLoseNoDigits(@ForAll long seed) {
    RandomGenerator random = RandomStreams.stream(seed);
    ComplexMatrix gate = ComplexMatrix.identity(4);
    for (ComplexMatrix pauli : Matrices.PAULIS) {
      double off = random.nextBoolean() ? 0 : Math.pow(10, -16 * random.nextDouble());
      gate = gate.times(pauli.tensor(pauli).rotation(random.nextInt(8) * Math.PI / 8 + off));
    }
    if (random.nextBoolean()) {
      gate = local(random).times(gate).times(local(random));
    }
    assertThat(Cartan.of(gate).residual()).isLessThan(1e-14);
  }
}
