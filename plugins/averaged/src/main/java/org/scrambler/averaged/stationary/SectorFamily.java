package org.scrambler.averaged.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.scrambler.api.Complex;
import org.scrambler.averaged.model.SiteSectors;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The states P_n ⊗ P_m of a chain, or their products with the swap, for all n and m at once. A sum
 * over them is built up site by site, with one complex number for each pair of charges so far. Such
 * a table has the real part for (n, m) at 2 (n · width + m), and the imaginary part after it.
 */
final class SectorFamily {
  /** The sites at the top whose states the threads share out. */
  private static final int SHARED_SITES = 2;

  private final List<SiteSectors.Part> parts;
  private final int modulus;
  private final int dimension;
  private final int sites;
  private final int highest;
  private final int width;

  /** For each state of a site, the parts that hold it. */
  private final List<List<Step>> steps = new ArrayList<>();

  /** A site adds those charges, with that factor. */
  private record Step(int first, int second, double real, double imaginary) {}

  SectorFamily(List<SiteSectors.Part> parts, int modulus, int dimension, int sites) {
    this.parts = parts;
    this.modulus = modulus;
    this.dimension = dimension;
    this.sites = sites;
    highest = parts.stream().mapToInt(SiteSectors.Part::first).max().orElseThrow();
    width = charges(sites);
    for (int z = 0; z < dimension; z++) {
      List<Step> holding = new ArrayList<>();
      for (SiteSectors.Part part : parts) {
        if (part.vector().at(z).abs() != 0) {
          holding.add(step(part, part.vector().at(z)));
        }
      }
      steps.add(holding);
    }
  }

  private static Step step(SiteSectors.Part part, Complex factor) {
    return new Step(part.first(), part.second(), factor.real(), factor.imaginary());
  }

  /** Returns the number of values that the charge of that many sites can have. */
  private int charges(int count) {
    return modulus > 0 ? Math.min(modulus, highest * count + 1) : highest * count + 1;
  }

  boolean isDiagonal(int sector) {
    return sector / width == sector % width;
  }

  private double[] table() {
    return new double[2 * width * width];
  }

  private int moved(int n, int m, Step step) {
    int first = n + step.first();
    int second = m + step.second();
    // Only a charge with a modulus gets as far as the width.
    return 2
        * ((first < width ? first : first - width) * width
            + (second < width ? second : second - width));
  }

  /** Adds the table of {@code count} sites to that of one more, with the factor's conjugate. */
  private void raise(double[] from, int count, Step step, double[] to) {
    for (int n = 0, most = charges(count); n < most; n++) {
      for (int m = 0, old = 2 * n * width; m < most; m++, old += 2) {
        int now = moved(n, m, step);
        to[now] += step.real() * from[old] + step.imaginary() * from[old + 1];
        to[now + 1] += step.real() * from[old + 1] - step.imaginary() * from[old];
      }
    }
  }

  /** The adjoint of {@link #raise}. */
  private void lower(double[] from, int count, Step step, double[] to) {
    for (int n = 0, most = charges(count); n < most; n++) {
      for (int m = 0, now = 2 * n * width; m < most; m++, now += 2) {
        int old = moved(n, m, step);
        to[now] += step.real() * from[old] - step.imaginary() * from[old + 1];
        to[now + 1] += step.real() * from[old + 1] + step.imaginary() * from[old];
      }
    }
  }

  private void clear(double[] table, int count) {
    for (int n = 0, most = charges(count); n < most; n++) {
      Arrays.fill(table, 2 * n * width, 2 * (n * width + most), 0);
    }
  }

  /** Returns each state's squared length, by sector. */
  double[] squaredLengths() {
    double[] table =
        product(
            site ->
                parts.stream()
                    .map(part -> step(part, conjugate(part.vector()).dot(part.vector())))
                    .toList());
    double[] squares = new double[width * width];
    Arrays.setAll(squares, sector -> Math.rint(table[2 * sector]));
    return squares;
  }

  private static SiteVector conjugate(SiteVector vector) {
    return new SiteVector(vector.real(), Arrays.stream(vector.imaginary()).map(x -> -x).toArray());
  }

  /** Returns ⟨state∣product⟩ for a ket, or product · state for a covector, as a table. */
  double[] overlaps(Product product, boolean isKet) {
    return product(
        site -> {
          SiteVector factor = new SiteVector(product.real()[site], product.imaginary()[site]);
          return parts.stream()
              .map(
                  part ->
                      step(
                          part,
                          isKet
                              ? conjugate(factor).dot(part.vector())
                              : factor.dot(part.vector()).conjugate()))
              .toList();
        });
  }

  private double[] product(IntFunction<List<Step>> factors) {
    double[] table = table();
    table[0] = 1;
    for (int site = 0; site < sites; site++) {
      double[] longer = table();
      for (Step step : factors.apply(site)) {
        raise(table, site, step, longer);
      }
      table = longer;
    }
    return table;
  }

  /** Returns ⟨state∣tensor⟩ as a table. */
  double[] overlaps(SiteTensor tensor, int threads) {
    return new Walk(tensor.data(), threads).overlaps(sites, 0);
  }

  /** Subtracts the real part of Σ share · state, for a table of shares. */
  void subtract(double[] shares, SiteTensor tensor, int threads) {
    new Walk(tensor.data(), threads).subtract(shares, sites, 0);
  }

  /** Goes through the entries that the states reach, from the top site down. */
  private final class Walk {
    private final double[] data;
    private final int threads;

    /** A table for each number of sites. */
    private final double[][] tables = new double[sites + 1][];

    Walk(double[] data, int threads) {
      this.data = data;
      this.threads = threads;
      Arrays.setAll(tables, count -> table());
    }

    private boolean isShared(int count) {
      return count > sites - SHARED_SITES && count > 6;
    }

    /** Takes the entries of the first sites, the others being as that number says. */
    double[] overlaps(int count, int others) {
      double[] sum = tables[count];
      if (count == 0) {
        sum[0] = data[others];
        return sum;
      }
      double[][] below = isShared(count) ? new double[dimension][] : tables;
      if (isShared(count)) {
        Parallel.forEach(
            threads,
            dimension,
            z ->
                below[z] =
                    steps.get(z).isEmpty()
                        ? sum
                        : new Walk(data, threads / dimension)
                            .overlaps(count - 1, others * dimension + z));
      }
      clear(sum, count);
      for (int z = 0; z < dimension; z++) {
        if (!steps.get(z).isEmpty()) {
          double[] part = isShared(count) ? below[z] : overlaps(count - 1, others * dimension + z);
          for (Step step : steps.get(z)) {
            raise(part, count - 1, step, sum);
          }
        }
      }
      return sum;
    }

    void subtract(double[] shares, int count, int others) {
      if (count == 0) {
        data[others] -= shares[0];
      } else if (isShared(count)) {
        Parallel.forEach(
            threads,
            dimension,
            z -> new Walk(data, threads / dimension).subtract(shares, count, others, z));
      } else {
        for (int z = 0; z < dimension; z++) {
          subtract(shares, count, others, z);
        }
      }
    }

    private void subtract(double[] shares, int count, int others, int state) {
      if (!steps.get(state).isEmpty()) {
        double[] below = tables[count - 1];
        clear(below, count - 1);
        for (Step step : steps.get(state)) {
          lower(shares, count - 1, step, below);
        }
        subtract(below, count - 1, others * dimension + state);
      }
    }
  }
}
