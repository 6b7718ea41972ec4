package org.scrambler.numerics.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.scrambler.numerics.Parallel;

/**
 * Several products, laid out to meet a tensor in one pass. An index is split into column, row and
 * chunk, with a short table for each, and the inner loops run along a row, where the JIT vectorizes
 * them without changing the order of a sum.
 */
public final class ProductTables {
  private static final int LONGEST_ROW = 256;

  private final List<Tables> tables = new ArrayList<>();

  /** For each product the first with the same weights of the rows, whose sums it takes over. */
  private final int[] leaders;

  private final int columns;
  private final int rows;
  private final int chunks;

  private record Tables(double[][] column, double[][] row, double[][] chunk, boolean isReal) {
    /** Returns the real part of (re + i im) · the weight of a row. */
    double real(int at, double re, double im) {
      return row[0][at] * re - row[1][at] * im;
    }

    double imaginary(int at, double re, double im) {
      return row[0][at] * im + row[1][at] * re;
    }
  }

  /**
   * The sum over all entries of product × tensor; nothing is conjugated.
   *
   * @param real its real part
   * @param imaginary its imaginary part
   * @param absolute the sum of the sizes of its terms, which sets the scale of its rounding
   */
  public record Overlap(double real, double imaginary, double absolute) {}

  /**
   * Prepares the products for tensors of that many sites. If they have more factors, the further
   * sites are taken to be in state 0.
   */
  public ProductTables(List<Product> products, int dimension, int sites) {
    int inRow = sitesWithin(LONGEST_ROW, dimension, sites);
    int inChunk = sitesWithin(SiteTensor.CHUNK, dimension, sites);
    columns = SiteTensor.power(dimension, inRow);
    rows = SiteTensor.power(dimension, inChunk - inRow);
    chunks = SiteTensor.power(dimension, sites - inChunk);
    for (Product product : products) {
      double[][] real = product.real().clone();
      double[][] imaginary = product.imaginary().clone();
      for (int site = sites; site < real.length; site++) {
        real[site] = Arrays.copyOf(real[site], 1);
        imaginary[site] = Arrays.copyOf(imaginary[site], 1);
      }
      Product cut = new Product(real, imaginary);
      tables.add(
          new Tables(
              cut.table(0, inRow),
              cut.table(inRow, inChunk),
              cut.table(inChunk, real.length),
              cut.isReal()));
    }
    leaders = new int[tables.size()];
    for (int k = 0; k < leaders.length; k++) {
      while (!Arrays.deepEquals(tables.get(leaders[k]).row(), tables.get(k).row())) {
        leaders[k]++;
      }
    }
  }

  private static int sitesWithin(int entries, int dimension, int sites) {
    int count = 0;
    while (count < sites && Math.pow(dimension, count + 1) <= entries) {
      count++;
    }
    return count;
  }

  /** Returns the overlap of each product with the tensor. */
  public List<Overlap> overlaps(SiteTensor tensor, int threads) {
    Overlap[][] parts = new Overlap[tables.size()][chunks];
    Parallel.forEach(threads, chunks, chunk -> overlaps(tensor.data(), chunk, parts));
    return Stream.of(parts)
        .map(
            all ->
                new Overlap(
                    sum(all, Overlap::real),
                    sum(all, Overlap::imaginary),
                    sum(all, Overlap::absolute)))
        .toList();
  }

  /** Kahan's sum, written out because the JDK's differs between releases. */
  private static double sum(Overlap[] parts, ToDoubleFunction<Overlap> part) {
    double sum = 0;
    double lost = 0;
    for (Overlap overlap : parts) {
      double term = part.applyAsDouble(overlap) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }

  private void overlaps(double[] data, int chunk, Overlap[][] parts) {
    double[] line = new double[columns];
    // [product][real, imaginary, absolute][column]
    double[][][] sums = new double[tables.size()][][];
    Arrays.setAll(sums, k -> leaders[k] == k ? new double[3][columns] : sums[leaders[k]]);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(data, (chunk * rows + row) * columns, line, 0, columns);
      for (int k = 0; k < sums.length; k++) {
        if (leaders[k] == k) {
          Tables table = tables.get(k);
          accumulate(table.row()[0][row], line, sums[k][0], sums[k][2]);
          accumulate(table.row()[1][row], line, sums[k][1], sums[k][2]);
        }
      }
    }
    for (int k = 0; k < sums.length; k++) {
      double[][] weights = tables.get(k).column();
      double re = 0;
      double im = 0;
      double absolute = 0;
      for (int i = 0; i < columns; i++) {
        re += sums[k][0][i] * weights[0][i] - sums[k][1][i] * weights[1][i];
        im += sums[k][0][i] * weights[1][i] + sums[k][1][i] * weights[0][i];
        absolute += sums[k][2][i] * (Math.abs(weights[0][i]) + Math.abs(weights[1][i]));
      }
      double x = tables.get(k).chunk()[0][chunk];
      double y = tables.get(k).chunk()[1][chunk];
      parts[k][chunk] =
          new Overlap(re * x - im * y, re * y + im * x, absolute * (Math.abs(x) + Math.abs(y)));
    }
  }

  private static void accumulate(double weight, double[] line, double[] sum, double[] absolute) {
    if (weight != 0) {
      for (int i = 0; i < line.length; i++) {
        double term = weight * line[i];
        sum[i] += term;
        absolute[i] += Math.abs(term);
      }
    }
  }

  /** Adds the real part of Σ_k (real[k] + i imaginary[k]) · product k to the tensor. */
  public void addTo(SiteTensor tensor, double[] real, double[] imaginary, int threads) {
    Parallel.forEach(
        threads,
        chunks,
        chunk -> {
          double[] line = new double[columns];
          for (int row = 0; row < rows; row++) {
            int start = (chunk * rows + row) * columns;
            System.arraycopy(tensor.data(), start, line, 0, columns);
            for (int k = 0; k < real.length; k++) {
              Tables table = tables.get(k);
              double x = table.chunk()[0][chunk];
              double y = table.chunk()[1][chunk];
              double re = real[k] * x - imaginary[k] * y;
              double im = real[k] * y + imaginary[k] * x;
              add(table.real(row, re, im), table.column()[0], line);
              if (!table.isReal()) {
                add(-table.imaginary(row, re, im), table.column()[1], line);
              }
            }
            System.arraycopy(line, 0, tensor.data(), start, columns);
          }
        });
  }

  private static void add(double weight, double[] term, double[] line) {
    if (weight != 0) {
      for (int i = 0; i < line.length; i++) {
        line[i] += weight * term[i];
      }
    }
  }
}
