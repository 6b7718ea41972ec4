package org.scrambler.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ProductsTest {
  @Property(tries = 60, seed = "1")
  void equalsThePlainSumBitForBit(
      @ForAll @IntRange(max = 11) int rows,
      @ForAll @IntRange(max = 9) int inner,
      @ForAll @IntRange(max = 37) int columns,
      @ForAll boolean transposed,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.doubles(3 + rows * inner).toArray();
    double[] b = random.doubles(5 + inner * columns + Products.SLACK).toArray();
    double[] c = Products.allocate(2 + rows * columns);
    int rowStep = transposed ? 1 : inner;
    int innerStep = transposed ? rows : 1;

    Products.multiply(rows, inner, columns, a, 3, rowStep, innerStep, b, 5, c, 2);

    assertThat(c).startsWith(0, 0);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (int k = 0; k < inner; k++) {
          sum = Math.fma(a[3 + i * rowStep + k * innerStep], b[5 + k * columns + j], sum);
        }
        assertThat(c[2 + i * columns + j]).isEqualTo(sum);
      }
    }
  }
}
