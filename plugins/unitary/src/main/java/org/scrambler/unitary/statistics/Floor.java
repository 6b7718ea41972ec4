package org.scrambler.unitary.statistics;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.numerics.qubits.StateVector;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Question;

/**
 * A finite circuit's own fluctuation: the standard deviation of a readout over Haar-random
 * unitaries of the whole chain, to leading order in 2^−L.
 */
public final class Floor {
  private static final int DRAWS = 64;
  private static final int MOST_ENVIRONMENT = 8;

  private Floor() {}

  /** Returns the floor, given the late-time value. */
  public static Scaled of(Question question, int sites, Optional<Charge> charge, Scaled late) {
    Readout readout = question.readout();
    Optional<SectorFloor> sectors = charge.map(it -> new SectorFloor(it, question, sites));
    Scaled ofTrace = new Scaled(Math.sqrt(sectors.map(SectorFloor::sectors).orElse(1)), -sites);
    if (readout instanceof Readout.Correlator otoc) {
      if (question.state().isEmpty()) {
        // V W has eigenvalues e^(±iθ) that repel as those of a random unitary do.
        return ofTrace.times(Math.sqrt(otoc.order()));
      }
      return sectors.map(it -> Scaled.of(it.ofEcho(otoc.v()))).orElse(root(new Scaled(1, -sites)));
    }
    if (readout instanceof Readout.TwoPoint point) {
      return point.order() == 1 ? ofTrace : ofSquare(ofTrace, late);
    }
    if (readout instanceof Readout.RegionPurity purity) {
      int smaller = Math.min(purity.sites().size(), sites - purity.sites().size());
      return sectors
          .map(it -> Scaled.of(it.ofPurity(smaller)))
          .orElseGet(() -> purity(smaller, sites, purity.order()));
    }
    if (readout instanceof Readout.SquaredExpectation point) {
      ComplexMatrix v = point.v();
      return sectors
          .map(it -> Scaled.of(it.ofFunction(1, rho -> Math.pow(rho.times(v).trace().real(), 2))))
          .orElse(new Scaled(Math.sqrt(2) * v.times(v).trace().real() / 2, -sites));
    }
    Readout.Local local = (Readout.Local) readout;
    return sectors
        .map(it -> Scaled.of(it.ofFunction(local.sites().size(), local.value())))
        .orElseGet(() -> drawn(local, sites));
  }

  /** Returns the scatter of x², for a Gaussian x with that scatter and that mean square. */
  private static Scaled ofSquare(Scaled scatter, Scaled meanSquare) {
    Scaled variance = scatter.times(scatter);
    Scaled offset = meanSquare.compareTo(variance) > 0 ? meanSquare.minus(variance) : Scaled.ZERO;
    return scatter.times(root(offset.times(4).plus(variance.times(2))));
  }

  private static Scaled root(Scaled square) {
    int odd = Math.floorMod(square.exponent(), 2);
    return new Scaled(Math.sqrt(Math.scalb(square.mantissa(), odd)), (square.exponent() - odd) / 2);
  }

  /**
   * With dimensions d ≤ d′ and c = d/d′, the variance of Tr (d ρ)^k is Σ j a_j² over j ≥ 2, where
   * a_j is the Fourier coefficient of (1 + c + 2√c cos θ)^k. The fixed trace removes j = 1.
   */
  private static Scaled purity(int smaller, int sites, int order) {
    double c = Math.scalb(1.0, 2 * smaller - sites);
    double[] binomials = new double[order + 1];
    binomials[0] = 1;
    for (int m = 1; m <= order; m++) {
      binomials[m] = binomials[m - 1] * (order - m + 1) / m;
    }
    double variance = 0;
    for (int j = 2; j <= order; j++) {
      double overC = 0;
      for (int m = 0; m + j <= order; m++) {
        overC += binomials[m] * binomials[m + j] * StrictMath.pow(c, m + j / 2.0 - 1);
      }
      variance += j * overC * overC;
    }
    return new Scaled(Math.sqrt(variance), 2L * smaller - sites - (long) order * smaller);
  }

  /**
   * Draws states with a small environment, and shrinks ρ − 1/d to the size that the chain gives.
   */
  private static Scaled drawn(Readout.Local local, int sites) {
    int[] kept = IntStream.range(0, local.sites().size()).toArray();
    int qubits = Math.min(sites, kept.length + MOST_ENVIRONMENT);
    double shrink = Math.sqrt(Math.scalb(1.0, qubits - sites));
    ComplexMatrix mixed =
        ComplexMatrix.identity(1 << kept.length).times(Math.scalb(1 - shrink, -kept.length));
    RandomGenerator random = RandomStreams.stream(0);
    StateVector state = new StateVector(qubits, Precision.DOUBLE);
    Moments moments = Moments.NONE;
    for (int draw = 0; draw < DRAWS; draw++) {
      for (int index = 0; index < 1 << qubits; index++) {
        state.set(index, random.nextGaussian(), random.nextGaussian());
      }
      ComplexMatrix rho = Matrices.density(state.reducedDensity(kept, 1, () -> {}));
      double value = local.value().applyAsDouble(rho.times(shrink).plus(mixed));
      moments = moments.plus(Moments.of(Reading.exact(value, 0)));
    }
    return Scaled.of(moments.scatter());
  }
}
