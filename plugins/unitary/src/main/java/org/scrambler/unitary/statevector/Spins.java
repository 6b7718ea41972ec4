package org.scrambler.unitary.statevector;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.qubits.Hermitian;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Matrices;

/** Single qubits of a state vector: how to prepare, act on and read them. */
final class Spins {
  private Spins() {}

  /** Returns the projector on the eigenvalue +1 or −1 of an operator whose square is 1. */
  static ComplexMatrix projector(ComplexMatrix operator, int sign) {
    return operator.times(sign).plus(Matrices.ONE).times(0.5);
  }

  /** Returns the two amplitudes of a projector's state, with their parts interleaved. */
  static double[] amplitudes(ComplexMatrix projector) {
    int column = projector.get(0, 0).real() >= 0.5 ? 0 : 1;
    double scale = 1 / Math.sqrt(projector.get(column, column).real());
    Complex up = projector.get(0, column).times(scale);
    Complex down = projector.get(1, column).times(scale);
    return new double[] {up.real(), up.imaginary(), down.real(), down.imaginary()};
  }

  /** Returns the product of pure states, qubit by qubit. One alone gets an idle partner. */
  static StateVector product(List<ComplexMatrix> projectors, Precision precision) {
    List<double[]> factors = new ArrayList<>(projectors.stream().map(Spins::amplitudes).toList());
    while (factors.size() < 2) {
      factors.add(new double[] {1, 0, 0, 0});
    }
    return StateVector.product(factors, precision);
  }

  /** Returns a Gaussian vector in the +1 eigenspace of an operator on one qubit. */
  static StateVector random(
      ComplexMatrix operator, int qubit, int qubits, Precision precision, RandomGenerator random) {
    double[] top = amplitudes(projector(operator, 1));
    StateVector state = new StateVector(qubits, precision);
    int half = 1 << qubit;
    for (int rest = 0; rest < 1 << qubits - 1; rest++) {
      int index = rest + (rest & -half);
      double re = random.nextGaussian();
      double im = random.nextGaussian();
      state.set(index, re * top[0] - im * top[1], re * top[1] + im * top[0]);
      state.set(half + index, re * top[2] - im * top[3], re * top[3] + im * top[2]);
    }
    return state;
  }

  /** Returns the mean of a Hermitian operator on one qubit. */
  static double mean(StateVector state, ComplexMatrix operator, int qubit, int threads) {
    Hermitian rho = state.reducedDensity(new int[] {qubit}, threads, () -> {});
    return Matrices.density(rho).times(operator).trace().real();
  }
}
