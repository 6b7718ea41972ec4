package org.scrambler.ensembles;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.pf4j.Extension;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Settings;

/**
 * The 11,520 Clifford gates on two qubits, up to a phase. Each is the identity, CNOT, iSWAP or SWAP
 * between single-qubit Clifford gates; those four classes hold 576, 5184, 5184 and 576 gates.
 */
@Extension
public final class Clifford implements Ensemble {
  private static final List<ComplexMatrix> CLASSES =
      List.of(ComplexMatrix.identity(4), QubitGates.CNOT, QubitGates.ISWAP, QubitGates.SWAP);

  /** The index of the class, for each twentieth of the gates. */
  private static final int[] SHARES = {0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3};

  private static final List<ComplexMatrix> ON_ONE_QUBIT = onOneQubit();

  @Override
  public String name() {
    return "clifford";
  }

  @Override
  public String summary() {
    return "A uniformly random one of the 11,520 Clifford gates on two qubits.";
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    // The average's single-site unitaries absorb the single-qubit gates, which leaves the classes.
    return Gates.drawn(Clifford::draw)
        .withAverage(Gates.weighted(CLASSES, 1, 9, 9, 1).average().orElseThrow());
  }

  private static ComplexMatrix draw(RandomGenerator random) {
    ComplexMatrix core = CLASSES.get(SHARES[random.nextInt(SHARES.length)]);
    return onEachQubit(random).times(core).times(onEachQubit(random));
  }

  private static ComplexMatrix onEachQubit(RandomGenerator random) {
    return ON_ONE_QUBIT
        .get(random.nextInt(ON_ONE_QUBIT.size()))
        .tensor(ON_ONE_QUBIT.get(random.nextInt(ON_ONE_QUBIT.size())));
  }

  /**
   * Returns the 24 gates: a Pauli matrix, times one of six that permute the axes. With the phase
   * e^(iπ/4) on the Hadamard gate, every entry and every product of entries is exact in binary.
   */
  private static List<ComplexMatrix> onOneQubit() {
    ComplexMatrix one = ComplexMatrix.identity(2);
    ComplexMatrix h = ComplexMatrix.X.plus(ComplexMatrix.Z).times(new Complex(0.5, 0.5));
    ComplexMatrix s =
        ComplexMatrix.of(new double[][] {{1, 0}, {0, 0}}, new double[][] {{0, 0}, {0, 1}});
    List<ComplexMatrix> gates = new ArrayList<>();
    for (ComplexMatrix axes : List.of(one, h, s, h.times(s), s.times(h), h.times(s).times(h))) {
      for (ComplexMatrix pauli : List.of(one, ComplexMatrix.X, ComplexMatrix.Y, ComplexMatrix.Z)) {
        gates.add(pauli.times(axes));
      }
    }
    return List.copyOf(gates);
  }
}
