package org.scrambler.unitary.statevector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.qubits.Crossing;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.QubitGate;
import org.scrambler.numerics.qubits.StateGate;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;

class GaugeTest {
  private static ComplexMatrix local(RandomGenerator random) {
    return Matrices.fromParts(2, RandomStreams.haarUnitary(2, random))
        .tensor(Matrices.fromParts(2, RandomStreams.haarUnitary(2, random)));
  }

  /** Returns a gate that far from dual unitarity: a swap, next to one, or anywhere on the line. */
  private static ComplexMatrix nearlyDual(double off, RandomGenerator random) {
    double[] angles = {
      Math.PI / 4 + off,
      Math.PI / 4 - off,
      Math.PI / 4 + random.nextInt(2) * Math.pow(10, -17 * Math.pow(random.nextDouble(), 2))
    };
    ComplexMatrix gate = ComplexMatrix.identity(4);
    for (int axis = 0; axis < 3; axis++) {
      gate =
          gate.times(
              Matrices.PAULIS.get(axis).tensor(Matrices.PAULIS.get(axis)).rotation(angles[axis]));
    }
    return random.nextBoolean() ? gate : local(random).times(gate).times(local(random));
  }

  private static List<StateGate> gates(long seed, double off) {
    Schedule ring =
        new Schedule(
            List.of(new Layer(List.of(new Bond(0, 1), new Bond(2, 1), new Bond(2, 0)), 1)));
    Circuits all =
        new Circuits(
            Gates.drawn(random -> nearlyDual(off, random)),
            new Wiring(ring, 3),
            seed,
            Circuits.Drawing.BARE,
            Optional.empty());
    Gauge gauge = new Gauge(all, all.sample(0), Precision.DOUBLE, true);
    return LongStream.range(-2, 4).mapToObj(number -> gauge.gate(number, site -> site)).toList();
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyDualUnitaryGateBecomesACrossingAndNoOtherDoes(@ForAll long seed) {
    assertThat(gates(seed, 0)).hasOnlyElementsOfType(Crossing.class);
    assertThat(gates(seed, 1e-12)).hasOnlyElementsOfType(QubitGate.class);
  }
}
