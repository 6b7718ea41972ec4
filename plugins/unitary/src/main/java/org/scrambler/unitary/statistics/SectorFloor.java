package org.scrambler.unitary.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.scrambler.api.Charge;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.unitary.circuit.Question;

/**
 * The {@link Floor} under a charge, where each sector has a Haar-random unitary of its own. Sector
 * n holds the states with n ones, perhaps modulo a period. These are leading orders, and good to a
 * factor of two.
 */
final class SectorFloor {
  private static final int DRAWS = 200;
  private static final int MOST_ENVIRONMENT = 8;

  private final int period;
  private final int sites;
  private final double[] dimensions;

  /** The initial state's weight in each sector. */
  private final double[] weights;

  SectorFloor(Charge charge, Question question, int sites) {
    this.sites = sites;
    int step = charge.levels().get(1) - charge.levels().get(0);
    period =
        IntStream.rangeClosed(1, Math.min(sites, charge.modulus()))
            .filter(ones -> charge.sector(ones * step) == 0)
            .findFirst()
            .orElse(sites + 1);
    dimensions = dimensions(sites);
    double[] sum = {1};
    for (int site = 0; site < sites; site++) {
      ComplexMatrix rho = question.density(site);
      sum = withSite(sum, rho.get(0, 0).real(), rho.get(1, 1).real());
    }
    weights = sum;
  }

  private double[] withSite(double[] sums, double zero, double one) {
    double[] next = new double[Math.min(period, sums.length + 1)];
    for (int n = 0; n < sums.length; n++) {
      next[n] += zero * sums[n];
      next[(n + 1) % period] += one * sums[n];
    }
    return next;
  }

  private double[] dimensions(int count) {
    double[] sum = {1};
    for (int site = 0; site < count; site++) {
      sum = withSite(sum, 1, 1);
    }
    return sum;
  }

  /** Returns how many sectors fluctuate. Each adds as much to a trace as one matrix does. */
  int sectors() {
    return Math.max(1, (int) Arrays.stream(dimensions).filter(size -> size > 1).count());
  }

  /** Returns the scatter of an OTOC in the state, whose echo spreads in the sectors V leads to. */
  double ofEcho(ComplexMatrix v) {
    double flips = Math.pow(v.get(0, 1).abs(), 2);
    double[] reached = new double[period];
    for (int n = 0; n < period; n++) {
      int up = period > sites ? Math.min(n + 1, sites) : (n + 1) % period;
      int down = period > sites ? Math.max(n - 1, 0) : Math.floorMod(n - 1, period);
      double upward = period > sites ? 1 - (double) n / sites : 0.5;
      reached[n] += weights[n] * (1 - flips);
      reached[up] += weights[n] * flips * upward;
      reached[down] += weights[n] * flips * (1 - upward);
    }
    return Math.sqrt(
        IntStream.range(0, period).mapToDouble(n -> reached[n] * reached[n] / dimensions[n]).sum());
  }

  /**
   * Returns the scatter of Tr ρ² of that many sites, by Wick's theorem for Gaussian amplitudes: one
   * term from how the blocks of ρ share a sector's weight, and one from within the blocks.
   */
  double ofPurity(int kept) {
    double[] inner = dimensions(kept);
    double[] outer = dimensions(sites - kept);
    double[] innerLevels = new double[inner.length];
    double[] outerLevels = new double[outer.length];
    DMatrixRMaj blocks = new DMatrixRMaj(inner.length, outer.length);
    for (int a = 0; a < inner.length; a++) {
      for (int b = 0; b < outer.length; b++) {
        innerLevels[a] += outer[b] * variance(a + b);
        outerLevels[b] += inner[a] * variance(a + b);
        blocks.set(a, b, Math.sqrt(inner[a] * outer[b]) * variance(a + b));
      }
    }
    double[] meanSlopes = new double[period];
    for (int a = 0; a < inner.length; a++) {
      for (int b = 0; b < outer.length; b++) {
        double share = inner[a] * outer[b] / dimensions[(a + b) % period];
        meanSlopes[(a + b) % period] += share * 2 * (innerLevels[a] + outerLevels[b]);
      }
    }
    double between = 0;
    for (int a = 0; a < inner.length; a++) {
      for (int b = 0; b < outer.length; b++) {
        double slope = 2 * (innerLevels[a] + outerLevels[b]) - meanSlopes[(a + b) % period];
        between += Math.pow(blocks.get(a, b) * slope, 2);
      }
    }
    double within = NormOps_DDRM.normF(CommonOps_DDRM.multTransB(blocks, blocks, null));
    return Math.sqrt(between + 2 * within * within);
  }

  /** Returns the mean of ∣amplitude∣² of a state with that many ones. */
  private double variance(int ones) {
    return weights[ones % period] / dimensions[ones % period];
  }

  /** Returns the scatter of a function of the state of that many sites, from draws. */
  double ofFunction(int kept, ToDoubleFunction<ComplexMatrix> function) {
    RandomGenerator random = RandomStreams.stream(0);
    double[] outer = dimensions(sites - kept);
    Moments moments = Moments.NONE;
    for (int draw = 0; draw < DRAWS; draw++) {
      double value = function.applyAsDouble(density(1 << kept, outer, random));
      moments = moments.plus(Moments.of(Reading.exact(value, 0)));
    }
    return moments.scatter();
  }

  /** Draws one block of ρ for each charge of the other sites, and gives each sector its weight. */
  private ComplexMatrix density(int size, double[] outer, RandomGenerator random) {
    List<ComplexMatrix> blocks = new ArrayList<>();
    double[] drawn = new double[period];
    for (int b = 0; b < outer.length; b++) {
      blocks.add(meanOfProjectors(size, outer[b], random));
      for (int i = 0; i < size; i++) {
        drawn[(Integer.bitCount(i) + b) % period] += outer[b] * blocks.get(b).get(i, i).real();
      }
    }
    ComplexMatrix rho = ComplexMatrix.identity(size).times(0);
    for (int b = 0; b < outer.length; b++) {
      double[] scale = new double[size];
      for (int i = 0; i < size; i++) {
        int n = (Integer.bitCount(i) + b) % period;
        scale[i] = Math.sqrt(weights[n] * (outer[b] / drawn[n]));
      }
      ComplexMatrix block = blocks.get(b);
      rho = rho.plus(ComplexMatrix.of(size, (i, j) -> block.get(i, j).times(scale[i] * scale[j])));
    }
    return rho;
  }

  /** Draws a few Gaussian vectors, and shrinks their fluctuation to that of all of them. */
  private static ComplexMatrix meanOfProjectors(int size, double count, RandomGenerator random) {
    int drawn = (int) Math.min(count, MOST_ENVIRONMENT);
    double shrink = Math.sqrt(drawn / count);
    ComplexMatrix sum = ComplexMatrix.identity(size).times(1 - shrink);
    for (int n = 0; n < drawn; n++) {
      List<Complex> x =
          Stream.generate(() -> new Complex(random.nextGaussian(), random.nextGaussian()))
              .limit(size)
              .toList();
      sum =
          sum.plus(
              ComplexMatrix.of(
                  size, (i, j) -> x.get(i).times(x.get(j).conjugate()).times(shrink / drawn / 2)));
    }
    return sum;
  }
}
