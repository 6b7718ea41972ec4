package org.scrambler.averaged.mps.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * The span of the vacua on the m sites next to either end of the chain, and the projector on it
 * that commutes with the gates among those sites.
 *
 * <p>It has one channel for each vacuum v, which stands for v ⊗ … ⊗ v; a complex conjugate pair has
 * the real and the imaginary part of that. On very few sites the vacua are dependent, and only the
 * first channels are used. A pair of a channel a and a site's state s has the index a · d + s.
 */
public final class VacuumChannels {
  /** The number of channels. */
  public final int count;

  /** The number of states of a site. */
  public final int dimension;

  final List<SiteVector> vectors;
  final List<SiteVector> covectors;

  /** Zeros that are shared, and never written to: n × n, and n · d × n. */
  public final WideMatrix noWalls;

  public final WideMatrix noTerms;

  private final WideMatrix start;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<WideMatrix> stationary = new ArrayList<>();

  /** The stationary states, by the ranks of the two sides of a bond. */
  private final AtomicReferenceArray<@Nullable List<Pattern>> patterns;

  /**
   * How the channels of m sites lie in those of m − 1 sites and one more site.
   *
   * @param extension the channels in terms of the pairs
   * @param shares takes pairs to the channels of their projection
   * @param rest takes pairs to what the projection leaves
   * @param reduction takes channels to the independent ones
   * @param gram the covacua on the vacua
   * @param rank the number of independent channels
   */
  public record Stretch(
      WideMatrix extension,
      WideMatrix shares,
      WideMatrix rest,
      WideMatrix reduction,
      WideMatrix gram,
      int rank) {}

  /**
   * A stationary state as a matrix on the two sides' channels, with the entry that measures it.
   *
   * @param hasOthers whether it has entries besides that one; a real vacuum on many sites has none
   */
  private record Pattern(WideMatrix state, int row, int column, boolean hasOthers) {
    void removeFrom(WideMatrix walls) {
      if (hasOthers) {
        walls.add(
            state,
            -walls.mantissa(row, column) / state.mantissa(row, column),
            Exponents.sum(walls.exponent(row, column), -state.exponent(row, column)));
      }
      walls.set(row, column, 0, 0);
    }
  }

  /** Takes vacua of unit length, and their covectors scaled to give 1 on them. */
  VacuumChannels(List<SiteVector> vacua, List<SiteVector> covacua, int sites) {
    count = vacua.size();
    dimension = vacua.get(0).real().length;
    vectors = vacua;
    covectors = covacua;
    patterns = new AtomicReferenceArray<>((count + 1) * (count + 1));
    noWalls = new WideMatrix(count, count);
    noTerms = new WideMatrix(count * dimension, count);
    int[] partners = IntStream.range(0, count).map(a -> partner(vacua, a)).toArray();
    start = new WideMatrix(count, 1);
    for (int a = 0; a < count; a++) {
      int b = partners[a];
      WideMatrix state = new WideMatrix(count, count);
      // Re(xy) = Re x Re y − Im x Im y, and Im(xy) = Re x Im y + Im x Re y.
      state.set(b, b, a < b ? -1 : 0, 0);
      state.set(a, Math.min(a, b), 1, 0);
      state.set(Math.min(a, b), a, 1, 0);
      stationary.add(state);
      start.set(a, 0, a <= b ? 1 : 0, 0);
    }
    tabulate(growth(vacua, partners), growth(covacua, partners).transposed(), sites);
  }

  /** Returns the channels on no sites, each of which is a number. */
  public WideMatrix start() {
    return start;
  }

  /** Returns the tables for that number of sites. */
  public Stretch on(int sites) {
    return stretches.get(sites);
  }

  /**
   * Removes the stationary states from a sum of domain walls, whose entry (a, b) has vacuum a on
   * the first sites and b on the others. They never decay, so their rounding would bury all else.
   */
  public void dropStationary(WideMatrix walls, int first, int others) {
    int key = on(first).rank() * (count + 1) + on(others).rank();
    List<Pattern> known = patterns.get(key);
    if (known == null) {
      known = echelon(first, others);
      patterns.set(key, known);
    }
    for (int i = 0; i < known.size(); i++) {
      known.get(i).removeFrom(walls);
    }
  }

  private static Scaled entry(WideMatrix matrix, int row, int column) {
    return new Scaled(matrix.mantissa(row, column), matrix.exponent(row, column));
  }

  private List<Pattern> echelon(int first, int others) {
    List<Pattern> found = new ArrayList<>();
    for (WideMatrix whole : stationary) {
      WideMatrix state =
          on(first).reduction().times(whole).times(on(others).reduction().transposed());
      found.forEach(earlier -> earlier.removeFrom(state));
      int best =
          IntStream.range(0, count * count)
              .boxed()
              .max(Comparator.comparing(i -> entry(state, i / count, i % count).abs()))
              .orElseThrow();
      if (Math.abs(state.in(best / count, best % count, 0)) > 1e-9) {
        boolean hasOthers =
            IntStream.range(0, count * count)
                .anyMatch(i -> i != best && state.mantissa(i / count, i % count) != 0);
        found.add(new Pattern(state, best / count, best % count, hasOthers));
      }
    }
    return found;
  }

  private void tabulate(WideMatrix growth, WideMatrix cogrowth, int sites) {
    WideMatrix site = WideMatrix.identity(dimension);
    WideMatrix gram = start.times(start.transposed());
    WideMatrix none = new WideMatrix(0, 0);
    stretches.add(new Stretch(none, none, none, gram.inverseOfGram().times(gram), gram, 1));
    for (int m = 1; m <= sites; m++) {
      WideMatrix measured = cogrowth.times(gram.tensor(site));
      gram = measured.times(growth);
      WideMatrix inverse = gram.inverseOfGram();
      int rank = (int) IntStream.range(0, count).filter(a -> inverse.mantissa(a, a) != 0).count();
      WideMatrix rest = on(m - 1).reduction().tensor(site);
      WideMatrix extension = rest.times(growth);
      WideMatrix shares = inverse.times(measured);
      rest.add(extension.times(shares), -1, 0);
      stretches.add(
          new Stretch(
              extension,
              shares,
              on(m - 1).rank() * dimension == rank ? new WideMatrix(rest.rows, rest.rows) : rest,
              rank == count ? WideMatrix.identity(count) : inverse.times(gram),
              gram,
              rank));
    }
  }

  private WideMatrix growth(List<SiteVector> states, int[] partners) {
    WideMatrix growth = new WideMatrix(count * dimension, count);
    for (int a = 0; a < count; a++) {
      int b = partners[a];
      SiteVector vector = states.get(Math.min(a, b));
      for (int s = 0; s < dimension; s++) {
        growth.set(a * dimension + s, b, (a < b ? 1 : -1) * vector.imaginary()[s], 0);
        growth.set(a * dimension + s, a, vector.real()[s], 0);
      }
    }
    return growth;
  }

  /** Returns the vacuum that is the complex conjugate of one, which may be itself. */
  private static int partner(List<SiteVector> vacua, int index) {
    SiteVector conjugate = SiteVectors.conjugate(vacua.get(index));
    return IntStream.range(0, vacua.size())
        .filter(b -> SiteVectors.parallel(conjugate, vacua.get(b)))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "engine", "mps needs vacua that are real or in conjugate pairs; use dense"));
  }
}
