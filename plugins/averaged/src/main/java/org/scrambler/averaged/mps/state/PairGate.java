package org.scrambler.averaged.mps.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * A transfer matrix in a chain's coordinates, and what it does to a front: the first excited site
 * of a term, which has a vacuum on the gate's first site.
 *
 * <p>A dual-unitary gate moves such a front on, and leaves exactly nothing where it was. Rounding
 * would leave 10⁻¹⁶ of it, which outweighs the troughs of an OTOC on a long chain. So the tables
 * here have exact zeros for that.
 */
public final class PairGate {
  /** Row by row. */
  public final double[] entries;

  private final VacuumChannels vacua;
  private final int n;
  private final int d;
  private final Map<Integer, WideMatrix> fronts = new ConcurrentHashMap<>();

  PairGate(DMatrixRMaj matrix, VacuumChannels vacua) {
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

  /** Returns whether no front stays where it is, in any of the vacua, which must be real. */
  boolean movesEveryFront() {
    return IntStream.range(0, n).allMatch(a -> CommonOps_DDRM.elementMaxAbs(staying(a, a)) == 0);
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
    double terms = 0;
    for (int i = 0; i < d * d; i++) {
      double sum = -overlap * vacua.vectors.get(a).real()[i / d] * covacuum[i % d];
      for (int j = 0; j < d * d; j++) {
        double term =
            covacuum[j / d]
                * entries[(j / d * d + i / d) * d * d + j % d * d + i % d]
                * vacuum[j % d];
        sum += term;
        terms += Math.abs(term);
      }
      staying.set(i, sum);
    }
    return CommonOps_DDRM.elementMaxAbs(staying) <= 1e-14 * terms ? new DMatrixRMaj(d, d) : staying;
  }
}
