package org.scrambler.unitary.statevector;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.numerics.qubits.Hermitian;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;
import org.scrambler.unitary.cone.CausalCone;
import org.scrambler.unitary.statistics.Reading;

/** A readout that is a function of the reduced density matrix of some sites. */
sealed interface Subsystem {
  /** Returns the subsystem of a readout that has no probe. */
  static Subsystem of(Readout readout) {
    if (readout instanceof Readout.RegionPurity purity) {
      return new Region(Set.copyOf(purity.sites()), purity.order());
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

  /**
   * Returns the reading.
   *
   * @param stateError as a part of the state's norm
   * @param frames for each site, the unitary from the amplitudes' basis to the observable's
   */
  Reading read(Hermitian rho, double stateError, IntFunction<ComplexMatrix> frames, int threads);

  /** Tr ρ^order of a region or, which is the same, of the rest. */
  record Region(Set<Integer> region, int order) implements Subsystem {
    @Override
    public CausalCone cone(Wiring wiring) {
      return CausalCone.across(wiring, region::contains);
    }

    @Override
    public List<Integer> kept(Collection<Integer> reached) {
      boolean inside = 2 * reached.stream().filter(region::contains).count() <= reached.size();
      return reached.stream().filter(site -> region.contains(site) == inside).toList();
    }

    @Override
    public int mostKept(int width, int sites) {
      return Math.min(width / 2, Math.min(region.size(), sites - region.size()));
    }

    @Override
    public double bytes(int kept) {
      return Hermitian.bytes(kept, order);
    }

    @Override
    public Reading read(
        Hermitian rho, double stateError, IntFunction<ComplexMatrix> frames, int threads) {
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
    public Reading read(
        Hermitian rho, double stateError, IntFunction<ComplexMatrix> frames, int threads) {
      ComplexMatrix frame =
          sites.stream()
              .map(frames::apply)
              .reduce(ComplexMatrix.identity(1), ComplexMatrix::tensor);
      double result =
          value.applyAsDouble(Matrices.conjugated(Matrices.density(rho), frame.adjoint()));
      return Reading.exact(result, 4 * stateError * Math.max(1, Math.abs(result)));
    }
  }
}
