package org.scrambler.unitary.statevector;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.Hermitian;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.statistics.Reading;

/** A readout that is a function of the reduced density matrix of some sites. */
sealed interface Subsystem {
  /** Returns the subsystem of any readout but a correlator. */
  static Subsystem of(Readout readout) {
    if (readout instanceof Readout.Purity purity) {
      return new Half(purity.cut(), purity.order());
    }
    if (readout instanceof Readout.SquaredExpectation point) {
      return new Few(
          List.of(point.source()),
          rho -> {
            double mean = rho.times(point.v()).trace().real();
            return mean * mean;
          });
    }
    Readout.Local local = (Readout.Local) readout;
    return new Few(local.sites(), local.value());
  }

  CausalCone cone(Wiring wiring);

  /** Returns the sites to keep, among those that the cone has reached. */
  List<Integer> kept(Collection<Integer> reached);

  /** Returns the most sites that are kept of a cone of that width. */
  int mostKept(int width, int sites);

  /** Returns the memory needed for the matrix of that many sites. */
  double bytes(int kept);

  /** Returns the reading, given the error of the state as a part of its norm. */
  Reading read(Hermitian rho, double stateError, Circuit circuit, int threads);

  /** Tr ρ^order of either side of a cut. */
  record Half(int cut, int order) implements Subsystem {
    @Override
    public CausalCone cone(Wiring wiring) {
      return CausalCone.across(wiring, cut);
    }

    @Override
    public List<Integer> kept(Collection<Integer> reached) {
      boolean left = 2 * reached.stream().filter(site -> site < cut).count() <= reached.size();
      return reached.stream().filter(site -> site < cut == left).toList();
    }

    @Override
    public int mostKept(int width, int sites) {
      return Math.min(width / 2, Math.min(cut, sites - cut));
    }

    @Override
    public double bytes(int kept) {
      return Hermitian.bytes(kept, order);
    }

    @Override
    public Reading read(Hermitian rho, double stateError, Circuit circuit, int threads) {
      double value =
          rho.traceOfPower(order, threads) / StrictMath.pow(rho.traceOfPower(1, 1), order);
      // A state that moves by ε moves Tr ρ^k by 2k ε √(Tr ρ^(2k−1)) at most.
      return Reading.exact(value, 2 * order * stateError * StrictMath.pow(value, 1 - 0.5 / order));
    }
  }

  /** Any function of the state of a few sites. */
  record Few(List<Integer> sites, ToDoubleFunction<ComplexMatrix> value) implements Subsystem {
    @Override
    public CausalCone cone(Wiring wiring) {
      return CausalCone.from(wiring, sites);
    }

    @Override
    public List<Integer> kept(Collection<Integer> reached) {
      return sites;
    }

    @Override
    public int mostKept(int width, int all) {
      return sites.size();
    }

    @Override
    public double bytes(int kept) {
      return Hermitian.bytes(kept, 1) + Math.scalb(5 * 2.0 * Double.BYTES, 2 * kept);
    }

    @Override
    public Reading read(Hermitian rho, double stateError, Circuit circuit, int threads) {
      ComplexMatrix frame =
          sites.stream()
              .map(circuit::atObservable)
              .reduce(ComplexMatrix.identity(1), ComplexMatrix::tensor);
      double result =
          value.applyAsDouble(Matrices.conjugated(Matrices.density(rho), frame.adjoint()));
      return Reading.exact(result, 4 * stateError * Math.max(1, Math.abs(result)));
    }
  }
}
