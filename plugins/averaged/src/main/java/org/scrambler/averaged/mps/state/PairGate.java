package org.scrambler.averaged.mps.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * A transfer matrix in a chain's coordinates, and what it does to a front: the first excited site
 * of a term, which has a vacuum on the gate's first site.
 *
 * <p>A dual-unitary gate moves such a front on, and leaves exactly nothing where it was; a gate at
 * a distance ε from one leaves ε². Rounding would leave 10⁻¹⁶, which outweighs the troughs of an
 * OTOC on a long chain. So the tables here take that weight as a number of its own.
 */
public final class PairGate {
  /** Row by row. */
  public final double[] entries;

  private final VacuumChannels vacua;
  private final double stay;
  private final int n;
  private final int d;
  private final Map<Integer, WideMatrix> fronts = new ConcurrentHashMap<>();

  /**
   * Takes a gate.
   *
   * @param stay the weight with which a front stays; only the tables of fronts use it
   */
  PairGate(DMatrixRMaj matrix, VacuumChannels vacua, double stay) {
    this.stay = stay;
    entries = matrix.data;
    this.vacua = vacua;
    n = vacua.count;
    d = vacua.dimension;
  }

  /** Returns the gate that exchanges two sites. */
  static DMatrixRMaj exchange(int d) {
    DMatrixRMaj exchange = new DMatrixRMaj(d * d, d * d);
    for (int i = 0; i < d * d; i++) {
      exchange.set(i, i % d * d + i / d, 1);
    }
    return exchange;
  }

  /**
   * Returns the map from (vacuum, second state), on terms that the covacua of {@code sites} + 1
   * sites do not see, to (part, second state). The parts are the n shares of the longer vacua, then
   * the n · d rows of the rest.
   *
   * @param sites the number up to and with the gate's first
   */
  public WideMatrix onFront(int sites) {
    return fronts.computeIfAbsent(sites, this::tabulate);
  }

  private WideMatrix tabulate(int sites) {
    VacuumChannels.Stretch stretch = vacua.on(sites);
    WideMatrix before = vacua.on(sites - 1).gram();
    WideMatrix seen = new WideMatrix(n * d, n * d);
    for (int a = 0; a < n; a++) {
      for (int c = 0; c < n; c++) {
        DMatrixRMaj staying = staying(a, c);
        for (int i = 0; i < d * d; i++) {
          seen.set(
              a * d + i / d,
              c * d + i % d,
              staying.get(i) * before.mantissa(a, c),
              before.exponent(a, c));
        }
      }
    }
    WideMatrix site = WideMatrix.identity(d);
    WideMatrix gated =
        WideMatrix.identity(n)
            .tensor(WideMatrix.of(DMatrixRMaj.wrap(d * d, d * d, entries)))
            .times(stretch.extension().tensor(site));
    return stretch
        .gram()
        .inverseOfGram()
        .tensor(site)
        .times(seen)
        .above(stretch.rest().tensor(site).times(gated));
  }

  /**
   * Returns ⟨a∣ gate ∣c⟩ on the first site, as a matrix on the second, less ⟨a∣c⟩ ∣a⟩⟨a∣. That part
   * gives nothing on a term that the covacuum a does not see.
   */
  private DMatrixRMaj staying(int a, int c) {
    double[] covacuum = vacua.covectors.get(a).real();
    double[] vacuum = vacua.vectors.get(c).real();
    double overlap = SiteVectors.product(vacua.covectors.get(a), vacua.vectors.get(c)).real();
    DMatrixRMaj staying = new DMatrixRMaj(d, d);
    for (int i = 0; i < d * d; i++) {
      double unseen = -overlap * vacua.vectors.get(a).real()[i / d] * covacuum[i % d];
      double sum = unseen;
      for (int j = 0; j < d * d; j++) {
        sum +=
            covacuum[j / d]
                * entries[(j / d * d + i / d) * d * d + j % d * d + i % d]
                * vacuum[j % d];
      }
      // Within one vacuum that sum is stay · (1 − ∣a⟩⟨a∣), but for its cancellation.
      staying.set(i, a == c ? stay * (unseen + (i / d == i % d ? 1 : 0)) : sum);
    }
    return staying;
  }
}
