package org.scrambler.averaged.mps.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.Products;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * The real part of a product state, in regular form and exactly.
 *
 * @param vectors the vector on each site, in the model's coordinates
 * @param first the first site that does not continue the vacuum at the left end
 * @param last likewise from the right, but not before {@code first}
 */
public record BoundaryState(List<SiteVector> vectors, int first, int last) {
  public static BoundaryState of(List<SiteVector> vectors, List<SiteVector> vacua) {
    int end = vectors.size() - 1;
    int first = Math.min(end, stretch(vacua, end, vectors::get));
    return new BoundaryState(
        vectors, first, Math.max(first, end - stretch(vacua, end, j -> vectors.get(end - j))));
  }

  /**
   * Returns whether it is a vacuum on most sites, and so as cheap to evolve as a local operator.
   */
  public boolean isLocal() {
    return last - first <= (vectors.size() - 1) / 4;
  }

  /** Returns the tensors, with the centre on the first site; they are not yet orthonormal. */
  public Mps in(Coordinates coordinates) {
    VacuumChannels vacua = coordinates.vacua;
    int length = vectors.size();
    // A complex product needs two channels, for its real and imaginary parts.
    int parts = vectors.stream().allMatch(SiteVector::isReal) ? 1 : 2;
    WideMatrix site = WideMatrix.identity(vacua.dimension);
    WideMatrix end = new WideMatrix(vacua.count, parts);
    end.set(0, 0, 1, 0);
    WideMatrix[] rightShares = new WideMatrix[length + 1];
    rightShares[length] = end;
    for (int j = length - 1; j > first; j--) {
      rightShares[j] =
          vacua
              .on(length - j)
              .shares()
              .times(rightShares[j + 1].tensor(site).times(factor(coordinates, j, parts, -1)));
    }
    List<Site> sites = new ArrayList<>(Collections.nCopies(length, Site.vacuum(vacua)));
    WideMatrix share = end;
    for (int j = 0; j <= last; j++) {
      WideMatrix bulk = factor(coordinates, j, parts, 1);
      WideMatrix whole = share.tensor(site).times(bulk);
      share = vacua.on(j + 1).shares().times(whole);
      if (j >= first) {
        WideMatrix starting = vacua.on(j + 1).rest().times(whole);
        WideMatrix ending =
            vacua
                .on(length - j)
                .rest()
                .times(rightShares[j + 1].tensor(site).times(factor(coordinates, j, parts, -1)));
        WideMatrix local = (j == last ? whole : starting).times(rightShares[j + 1].transposed());
        sites.set(
            j,
            assemble(
                vacua,
                j == first ? 0 : parts,
                j == last ? 0 : parts,
                bulk,
                starting,
                ending,
                local));
      }
    }
    return new Mps(sites, Collections.nCopies(length + 1, vacua.noWalls), first, true);
  }

  /** Returns the site's vector as a matrix from (part, state) to part; sign −1 mirrors it. */
  private WideMatrix factor(Coordinates coordinates, int site, int parts, int sign) {
    SiteVector vector = coordinates.express(vectors.get(site));
    int d = vector.real().length;
    WideMatrix factor = new WideMatrix(parts * d, parts);
    for (int p = 0; p < parts; p++) {
      for (int next = 0; next < parts; next++) {
        for (int s = 0; s < d; s++) {
          factor.set(
              p * d + s,
              next,
              p == next ? vector.real()[s] : sign * (next - p) * vector.imaginary()[s],
              0);
        }
      }
    }
    return factor;
  }

  private static Site assemble(
      VacuumChannels vacua,
      int before,
      int after,
      WideMatrix bulk,
      WideMatrix starting,
      WideMatrix ending,
      WideMatrix local) {
    int n = vacua.count;
    int d = vacua.dimension;
    WideMatrix whole = new WideMatrix((n + before) * d, n + after);
    int[] columnExponents = new int[n + 1];
    Arrays.fill(columnExponents, Exponents.NONE);
    int[] rowExponents = columnExponents.clone();
    for (int i = 0; i < whole.rows; i++) {
      for (int j = 0; j < whole.columns; j++) {
        if (i < n * d) {
          copy(j < n ? local : starting, i, j < n ? j : j - n, whole, i, j);
        } else if (j < n) {
          copy(ending, j * d + i % d, i / d - n, whole, i, j);
        } else {
          copy(bulk, i - n * d, j - n, whole, i, j);
        }
        columnExponents[Math.min(j, n)] =
            Math.max(columnExponents[Math.min(j, n)], whole.exponent(i, j));
      }
    }
    columnExponents[n] = Exponents.isNone(columnExponents[n]) ? 0 : columnExponents[n];
    for (int i = 0; i < whole.rows; i++) {
      int group = Math.min(i / d, n);
      for (int j = 0; j < whole.columns; j++) {
        if (whole.mantissa(i, j) != 0) {
          rowExponents[group] =
              Math.max(rowExponents[group], whole.exponent(i, j) - columnExponents[Math.min(j, n)]);
        }
      }
    }
    rowExponents[n] = Exponents.isNone(rowExponents[n]) ? 0 : rowExponents[n];
    double[] entries = Products.allocate(whole.rows * whole.columns);
    for (int i = 0; i < whole.rows; i++) {
      for (int j = 0; j < whole.columns; j++) {
        entries[i * whole.columns + j] =
            whole.in(
                i,
                j,
                Exponents.sum(rowExponents[Math.min(i / d, n)], columnExponents[Math.min(j, n)]));
      }
    }
    return Site.of(
        n + before, d, n + after, entries, rowExponents, columnExponents, Site.Clear.UNKNOWN);
  }

  private static void copy(WideMatrix from, int row, int column, WideMatrix to, int i, int j) {
    to.set(i, j, from.mantissa(row, column), from.exponent(row, column));
  }

  /** Returns the number of sites from one end that all hold the same vacuum. */
  private static int stretch(List<SiteVector> vacua, int last, IntFunction<SiteVector> site) {
    int longest = 0;
    for (SiteVector vacuum : vacua) {
      int length = 0;
      while (length <= last && SiteVectors.parallel(site.apply(length), vacuum)) {
        length++;
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }
}
