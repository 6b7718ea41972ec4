package org.scrambler.averaged.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;

/**
 * What becomes of a Pauli string that occupies one of a gate's two sites. At order 2 under Haar
 * dressing that is all there is to an ensemble. The three chances add up to 1, and know no noise.
 * Each is exactly 0 only if the gates make it so within the rounding of their entries.
 *
 * @param stay the chance that it ends on that site alone; 0 for a dual-unitary gate
 * @param hop that it ends on the other site alone
 * @param spread that it ends on both
 * @param survival the factor by which noise multiplies the weight of an occupied site
 * @param areSquares whether the chances are sums of squared amplitudes, and not differences of
 *     numbers near 1, as those from an ensemble's own closed form are
 */
public record PauliChances(
    double stay, double hop, double spread, double survival, boolean areSquares) {
  /** The uncertainty of a chance from a closed form. */
  private static final double OF_CLOSED_FORM = 4 * Math.ulp(1.0);

  /** Returns the chances of a set of gates, without noise. */
  static PauliChances of(List<Gates.Member> gates, int q) {
    HermitianBasis pair = HermitianBasis.ofSite(q).ofPair();
    int n = q * q;
    double[] sums = new double[3];
    for (Gates.Member member : gates) {
      UnaryOperator<ComplexMatrix> map = HermitianBasis.conjugation(member.gate());
      double[] own = new double[3];
      for (int first = 1; first < n; first++) {
        double[] amplitudes = pair.amplitudes(map, first * n);
        for (int now = 1; now < n * n; now++) {
          own[now % n == 0 ? 0 : now < n ? 1 : 2] += amplitudes[now] * amplitudes[now];
        }
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += member.share() * own[i];
      }
    }
    double total = sums[0] + sums[1] + sums[2];
    return new PauliChances(sums[0] / total, sums[1] / total, sums[2] / total, 1, true);
  }

  /** Reads the chances off a gate without noise in the orthonormal frame (empty, occupied). */
  static PauliChances of(double[][] gate, int q) {
    return new PauliChances(gate[2][2], gate[1][2], gate[3][2] * Math.sqrt(q * q - 1.0), 1, false);
  }

  /** Returns these chances with the survival under that noise. */
  PauliChances with(Channel noise, int q) {
    double[][] amplitudes = HermitianBasis.ofSite(q).amplitudes(noise::onObservable);
    double sum = 0;
    for (int old = 1; old < amplitudes.length; old++) {
      sum += DoubleStream.of(amplitudes[old]).map(x -> x * x).sum();
    }
    return new PauliChances(stay, hop, spread, Math.min(1, sum / (q * q - 1)), areSquares);
  }

  /** Returns the absolute uncertainty of {@link #stay}, {@link #hop} or {@link #spread}. */
  public double error(double chance) {
    if (chance == 0) {
      // Near the identity or the swap one chance is the square of the spread, and rounds away
      // first.
      return spread > 0 && spread < 1e-12 ? HermitianBasis.RESIDUE * HermitianBasis.RESIDUE : 0;
    }
    return areSquares ? ofSquare(chance) : OF_CLOSED_FORM;
  }

  /** Returns the absolute uncertainty of the {@link #survival}. */
  public double survivalError() {
    return survival == 1 ? 0 : ofSquare(survival);
  }

  private static double ofSquare(double square) {
    return 2 * HermitianBasis.UNCERTAINTY * Math.sqrt(square);
  }
}
