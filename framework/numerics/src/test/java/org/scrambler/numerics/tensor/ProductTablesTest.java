package org.scrambler.numerics.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductTablesTest {
  private final Random random = new Random(32);

  private double[][] factors(int d, int sites) {
    return Stream.generate(() -> random.doubles(d, -1, 1).toArray())
        .limit(sites)
        .toArray(double[][]::new);
  }

  private static double[] entry(Product product, int index) {
    double[] entry = {1, 0};
    for (int site = 0, rest = index; site < product.real().length; site++) {
      int d = product.real()[site].length;
      double re = product.real()[site][rest % d];
      double im = product.imaginary()[site][rest % d];
      entry = new double[] {entry[0] * re - entry[1] * im, entry[0] * im + entry[1] * re};
      rest /= d;
    }
    return entry;
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 0", "2, 9, 3", "2, 17, 0", "5, 7, 1", "14, 3, 0"})
  void overlapsAndSumsAreThoseOfThePlainLoop(int d, int sites, int further) {
    Product product = new Product(factors(d, sites + further), factors(d, sites + further));
    double[] old = random.doubles(SiteTensor.power(d, sites), -1, 1).toArray();
    SiteTensor tensor = new SiteTensor(old.clone(), d, sites);
    ProductTables products = new ProductTables(List.of(product), d, sites);
    ProductTables.Overlap overlap = products.overlaps(tensor, 2).get(0);
    products.addTo(tensor, new double[] {0.5}, new double[] {-2}, 2);
    double[] sums = new double[3];
    double worst = 0;
    for (int z = 0; z < old.length; z++) {
      double[] entry = entry(product, z);
      sums[0] += entry[0] * old[z];
      sums[1] += entry[1] * old[z];
      sums[2] += Math.abs(Math.hypot(entry[0], entry[1]) * old[z]);
      worst = Math.max(worst, Math.abs(tensor.data()[z] - old[z] - 0.5 * entry[0] - 2 * entry[1]));
    }
    assertThat(overlap.real()).isCloseTo(sums[0], within(1e-14 * sums[2]));
    assertThat(overlap.imaginary()).isCloseTo(sums[1], within(1e-14 * sums[2]));
    assertThat(overlap.absolute()).isBetween(sums[2], 3 * sums[2]);
    assertThat(worst).isLessThan(1e-14);
  }

  @Test
  void rescalingIsExact() {
    SiteTensor tensor = new SiteTensor(new double[] {0x1.8p-700, -0x1p-600, 1}, 2, 1);
    assertThat(tensor.rescale()).isEqualTo(-600);
    assertThat(tensor.data()).containsExactly(0x1.8p-100, -1, 1);
  }
}
