package org.scrambler.averaged.plain.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.scrambler.api.Bond;
import org.scrambler.averaged.model.SiteVector;

/** Random gates on random pairs of sites, against a vector with every entry. */
class PlainEvolutionTest {
  private static final int SITES = 5;
  private static final int[] LABELS = {0, 0, 1, 3};
  private static final int D = LABELS.length;
  private static final int SIZE = 1024;

  private record Both(PlainMps state, double[] whole) {}

  @Property(tries = 25, seed = "1")
  void everyProbeOfAComplexBraAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    Both ket = evolved(random, 256);
    List<SiteVector> bra = covectors(random);
    List<SiteVector> probe = covectors(random);
    for (int site = 0; site < SITES; site++) {
      List<SiteVector> probed = new ArrayList<>(bra);
      probed.set(site, probe.get(site));
      double exact = realOverlap(probed, ket.whole());
      assertThat(Contractions.withEachProbe(bra, probe, ket.state())[site].doubleValue())
          .isCloseTo(exact, within(1e-9 * length(ket.whole())));
      assertThat(Contractions.withProduct(probed, ket.state()).doubleValue())
          .isCloseTo(exact, within(1e-9 * length(ket.whole())));
    }
  }

  @Property(tries = 25, seed = "2")
  void twoStatesOverlapAsTheirVectors(@ForAll long seed) {
    Random random = new Random(seed);
    Both bra = evolved(random, 256);
    Both ket = evolved(random, 256);
    double[][] across = {{1, 2, 0, 0}, {-1, 0.5, 0, 0}, {0, 0, 3, 0}, {0, 0, 0, -1}};
    double exact = 0;
    for (int z = 0; z < SIZE; z++) {
      for (int old = 0; bra.whole()[z] != 0 && old < SIZE; old++) {
        double term = bra.whole()[z] * ket.whole()[old];
        for (int site = 0; site < SITES; site++) {
          term *= across[digit(z, site)][digit(old, site)];
        }
        exact += term;
      }
    }
    assertThat(Contractions.between(bra.state(), across, ket.state()).doubleValue())
        .isCloseTo(exact, within(1e-9 * length(bra.whole()) * length(ket.whole())));
    assertThat(ket.state().norm().doubleValue() / length(ket.whole())).isCloseTo(1, within(1e-10));
  }

  @Property(tries = 10, seed = "3")
  void aFullBondReportsItsLoss(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int maxBond) {
    PlainMps state = evolved(new Random(seed), maxBond).state();
    assertThat(state.bond()).isEqualTo(maxBond);
    assertThat(state.loss()).isBetween(1e-4, 1.0);
  }

  private static Both evolved(Random random, int maxBond) {
    double[][] gate = new double[D * D][D * D];
    for (int now = 0; now < D * D; now++) {
      for (int old = 0; old < D * D; old++) {
        gate[now][old] = label(now) == label(old) ? random.nextGaussian() : 0;
      }
    }
    double[] even = {random.nextGaussian(), random.nextGaussian(), 0, 0};
    List<double[]> sites =
        List.of(even, new double[] {0, 0, 2, 0}, even, even, new double[] {0, 0, 0, -1});
    double[] whole = new double[SIZE];
    Arrays.setAll(
        whole,
        z ->
            IntStream.range(0, SITES)
                .mapToDouble(i -> sites.get(i)[digit(z, i)])
                .reduce(1, (a, b) -> a * b));
    PlainEvolution evolution =
        new PlainEvolution(LABELS, 4, gate, sites, new int[] {-1, -1, -1, -1, -1});
    for (int layer = 0; layer < 6; layer++) {
      List<Bond> bonds = List.of(bond(random), bond(random));
      evolution.apply(bonds, evolution.workbench(1e-14, maxBond, 1));
      for (Bond bond : bonds) {
        whole = applied(gate, bond, whole);
      }
    }
    return new Both(evolution.state(), whole);
  }

  private static Bond bond(Random random) {
    int first = random.nextInt(SITES);
    return new Bond(first, (first + 1 + random.nextInt(SITES - 1)) % SITES);
  }

  private static double[] applied(double[][] gate, Bond bond, double[] whole) {
    double[] next = new double[SIZE];
    for (int z = 0; z < SIZE; z++) {
      int rest = z & ~(3 << 2 * bond.first()) & ~(3 << 2 * bond.second());
      int old = digit(z, bond.first()) * D + digit(z, bond.second());
      for (int now = 0; now < D * D; now++) {
        next[rest | (now / D) << 2 * bond.first() | (now % D) << 2 * bond.second()] +=
            gate[now][old] * whole[z];
      }
    }
    return next;
  }

  private static List<SiteVector> covectors(Random random) {
    return IntStream.range(0, SITES)
        .mapToObj(
            site ->
                new SiteVector(
                    random.doubles(D, -1, 1).toArray(),
                    random.nextBoolean() ? new double[D] : random.doubles(D, -1, 1).toArray()))
        .toList();
  }

  private static double realOverlap(List<SiteVector> bra, double[] whole) {
    double sum = 0;
    for (int z = 0; z < SIZE; z++) {
      double real = whole[z];
      double imaginary = 0;
      for (int site = 0; site < SITES; site++) {
        double a = bra.get(site).real()[digit(z, site)];
        double b = bra.get(site).imaginary()[digit(z, site)];
        double next = real * a - imaginary * b;
        imaginary = real * b + imaginary * a;
        real = next;
      }
      sum += real;
    }
    return sum;
  }

  private static int label(int pair) {
    return LABELS[pair / D] ^ LABELS[pair % D];
  }

  private static int digit(int z, int site) {
    return (z >> 2 * site) & 3;
  }

  private static double length(double[] whole) {
    return Math.sqrt(Arrays.stream(whole).map(x -> x * x).sum());
  }
}
