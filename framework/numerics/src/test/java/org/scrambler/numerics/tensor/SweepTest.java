package org.scrambler.numerics.tensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static double[] slow(double[][] matrix, int d, Sweep.Pair pair, double[] old) {
    int first = SiteTensor.power(d, pair.first());
    int second = SiteTensor.power(d, pair.second());
    double[] next = new double[old.length];
    for (int z = 0; z < old.length; z++) {
      int a = z / first % d;
      int b = z / second % d;
      for (int column = 0; column < d * d; column++) {
        next[z] +=
            matrix[a * d + b][column]
                * old[z + (column / d - a) * first + (column % d - b) * second];
      }
    }
    return next;
  }

  private static void check(Random random, int d, int sites, List<Sweep.Pair> pairs) {
    double[][] matrix = new double[d * d][d * d];
    for (double[] row : matrix) {
      Arrays.setAll(row, column -> random.nextInt(5) == 0 ? 0 : random.nextGaussian());
    }
    if (d == 2 && random.nextBoolean()) {
      for (int row = 0; row < 4; row++) {
        matrix[row][0] = row == 0 ? 1 : 0;
        matrix[row][3] = row == 3 ? 1 : 0;
      }
    }
    double[] start = random.doubles(SiteTensor.power(d, sites), -1, 1).toArray();
    double[] expected = start;
    for (Sweep.Pair pair : pairs) {
      expected = slow(matrix, d, pair, expected);
    }
    // One entry more shows that nothing beyond the tensor is written.
    double[] scalar = Arrays.copyOf(start, start.length + 1);
    scalar[start.length] = 7;
    double[] fastest = scalar.clone();
    new Sweep(new PairMatrix(matrix), sites, pairs, false)
        .apply(new SiteTensor(scalar, d, sites), 1);
    new Sweep(new PairMatrix(matrix), sites, pairs).apply(new SiteTensor(fastest, d, sites), 3);
    double largest = 0;
    double worst = 0;
    int different = 0;
    for (int z = 0; z < expected.length; z++) {
      largest = Math.max(largest, Math.abs(expected[z]));
      worst = Math.max(worst, Math.abs(scalar[z] - expected[z]));
      different += scalar[z] == fastest[z] ? 0 : 1;
    }
    assertThat(worst).isLessThanOrEqualTo(1e-12 * largest);
    assertThat(different).as("entries in which the kernels differ").isZero();
    assertThat(new double[] {scalar[start.length], fastest[start.length]}).containsOnly(7);
  }

  @Property(seed = "31", tries = 80)
  void anyPairsGiveWhatThePlainLoopDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 2 + random.nextInt(2) * random.nextInt(4);
    int sites = 2 + random.nextInt((int) (10 / Math.log(d)) - 1);
    List<Sweep.Pair> pairs = new ArrayList<>();
    for (int left = random.nextInt(12); left > 0; left--) {
      int first = random.nextInt(sites);
      pairs.add(new Sweep.Pair(first, (first + 1 + random.nextInt(sites - 1)) % sites));
    }
    check(random, d, sites, pairs);
  }

  @ParameterizedTest
  @CsvSource({"2, 18, 1", "2, 19, 2", "5, 7, 1", "14, 4, 1"})
  void soDoRingsThatTakeSeveralTiles(int d, int sites, int step) {
    List<Sweep.Pair> pairs = new ArrayList<>();
    for (int site = 0; site < sites; site += step) {
      pairs.add(new Sweep.Pair(site, (site + 1) % sites));
    }
    check(new Random(sites), d, sites, pairs);
  }
}
