package org.scrambler.api;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The mean of Re Tr[bra† ket(t)] over one Haar-random unitary in each sector of a charge. */
final class SectorMean {
  /** At order 2 the work grows as the cube of this, and the table's range as 2 to its power. */
  private static final int MAX_SITES = 1000;

  private SectorMean() {}

  /** See {@link Experiment#lateTimeValue}; the noise, if any, mixes. */
  static Scaled of(Charge charge, Measurement measurement, Optional<Channel> noise) {
    int order = measurement.order();
    NeutralStates.requireLow(order);
    List<ReplicaOperator> ket = measurement.ket();
    List<ReplicaOperator> bra = measurement.bra();
    if (noise.isPresent() && !keeps(charge, noise.get())) {
      return fullyMixed(ket, bra);
    }
    if (order == 2 && ket.size() > MAX_SITES) {
      throw new Refusal(
          "sites",
          "must be at most " + MAX_SITES + " with a symmetry at order 2, got " + ket.size());
    }
    SectorTraces x = traces(charge, ket, false, false);
    SectorTraces y = traces(charge, bra, true, false);
    if (order == 1 || noise.isPresent()) {
      return mixedInSectors(x, y, order);
    }
    return unitary(x, y, traces(charge, ket, false, true), traces(charge, bra, true, true));
  }

  private static Scaled fullyMixed(List<ReplicaOperator> ket, List<ReplicaOperator> bra) {
    ReplicaOperator one = ReplicaOperator.permutations(ket.get(0).q(), ket.get(0).order()).get(0);
    Scaled real = Scaled.ONE;
    Scaled imaginary = Scaled.ZERO;
    for (int site = 0; site < ket.size(); site++) {
      Complex z =
          bra.get(site).inner(one).times(one.inner(ket.get(site))).times(1 / one.inner(one).real());
      Scaled next = real.times(z.real()).minus(imaginary.times(z.imaginary()));
      imaginary = real.times(z.imaginary()).plus(imaginary.times(z.real()));
      real = next;
    }
    return real;
  }

  private static Scaled mixedInSectors(SectorTraces x, SectorTraces y, int order) {
    Scaled sum = Scaled.ZERO;
    for (int n = 0; n < x.rows(); n++) {
      for (int m = 0; m < x.columns(); m++) {
        Scaled size = order == 1 ? x.dimension(n) : x.dimension(n).times(x.dimension(m));
        sum = sum.plus(x.times(n, m, y, n, m).times(size));
      }
    }
    return sum;
  }

  /** Weingarten's formula in each pair of sectors; xs and ys have the replicas swapped. */
  private static Scaled unitary(SectorTraces x, SectorTraces y, SectorTraces xs, SectorTraces ys) {
    Scaled sum = Scaled.ZERO;
    for (int n = 0; n < x.rows(); n++) {
      for (int m = 0; m < x.columns(); m++) {
        Scaled size = x.dimension(n).times(x.dimension(m));
        Scaled term = x.times(n, m, y, n, m);
        if (n != m) {
          term = term.plus(xs.times(m, n, ys, n, m));
        } else if (size.compareTo(Scaled.ONE) > 0) {
          Scaled crossed = x.times(n, n, ys, n, n).plus(xs.times(n, n, y, n, n));
          term = term.plus(xs.times(n, n, ys, n, n)).minus(crossed.dividedBy(x.dimension(n)));
          term = term.times(size).dividedBy(size.minus(Scaled.ONE));
        }
        sum = sum.plus(term.times(size));
      }
    }
    return sum;
  }

  private static SectorTraces traces(
      Charge charge, List<ReplicaOperator> product, boolean adjoint, boolean swapped) {
    Map<ReplicaOperator, Complex[]> known = new IdentityHashMap<>();
    return SectorTraces.of(
        charge,
        product.get(0).order(),
        product.stream()
            .map(site -> known.computeIfAbsent(site, it -> diagonal(it, adjoint, swapped)))
            .toList());
  }

  private static Complex[] diagonal(ReplicaOperator site, boolean adjoint, boolean swapped) {
    ComplexMatrix matrix = adjoint ? site.matrix().adjoint() : site.matrix();
    int q = site.q();
    return IntStream.range(0, matrix.size())
        .mapToObj(i -> matrix.get(swapped ? i % q * q + i / q : i, i))
        .toArray(Complex[]::new);
  }

  /** See {@link Charge#isKeptBy}. */
  static boolean keeps(Charge charge, Channel noise) {
    List<Integer> levels = charge.levels();
    int q = levels.size();
    int[] group = IntStream.range(0, q).toArray();
    boolean moves = false;
    for (ComplexMatrix k : noise.kraus()) {
      for (int entry = 0; entry < q * q; entry++) {
        if (k.get(entry / q, entry % q).abs() > Charge.ROUNDING * k.distance(k.times(0))) {
          moves |= !levels.get(entry / q).equals(levels.get(entry % q));
          int from = group[entry / q];
          int to = group[entry % q];
          group = IntStream.of(group).map(g -> g == from ? to : g).toArray();
        }
      }
    }
    if (moves && !(noise.mixes() && IntStream.of(group).distinct().count() == 1)) {
      throw new Refusal(
          "noise",
          "with a symmetry, noise must either keep the charge, as dephasing does, or mix all of a"
              + " site's states, as depolarizing does; this channel does neither");
    }
    return !moves;
  }
}
