package org.scrambler.core.modes.theory;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.ReplicaOperator;

/**
 * All that two replicas see of an ensemble under Haar-random dressing: what a gate does to a
 * traceless operator on one of its sites. Unitarity makes the chances the same for either site.
 *
 * @param q the dimension of a site
 * @param stays the chance that it ends on its own site alone; 0 for a dual-unitary gate
 * @param hops the chance that it ends on the other site alone
 * @param rounding the error of {@code stays}, which the wall feels under a square root
 */
public record GateChances(int q, double stays, double hops, double rounding) {
  /** The error of a sum of terms of order 1. */
  static final double ROUNDING = 4e-15;

  /** Returns the chances of one gate. Each is a sum of squares, so a tiny one keeps its digits. */
  public static GateChances of(ComplexMatrix gate) {
    int q = (int) Math.round(Math.sqrt(gate.size()));
    ComplexMatrix sideways =
        ComplexMatrix.of(q * q, (i, j) -> gate.get(i / q * q + j / q, i % q * q + j % q));
    ComplexMatrix transposed =
        ComplexMatrix.of(q * q, (i, j) -> gate.get(i / q * q + j % q, j / q * q + i % q));
    return squares(q, distance(sideways), distance(transposed));
  }

  /** Returns the chances of a closed-form average. */
  static GateChances of(GateAverage average, int q) {
    ReplicaOperator empty = ReplicaOperator.permutation(q, 0, 1);
    // The sum of P ⊗ P† over the q² − 1 traceless Pauli operators P.
    ReplicaOperator occupied = ReplicaOperator.permutation(q, 1, 0).times(q).plus(empty.times(-1));
    ComplexMatrix moment = average.moment(List.of(empty, occupied));
    double norm = empty.inner(empty).real() * occupied.inner(occupied).real();
    return new GateChances(
        q,
        chance(moment.get(2, 2).real() / norm),
        chance(moment.get(1, 2).real() / norm),
        ROUNDING);
  }

  /** Returns the chances of an ensemble, if it has an average. */
  public static Optional<GateChances> of(Gates gates, int q) {
    return gates.average().map(it -> gates.members().isEmpty() ? of(it, q) : mixed(gates, q));
  }

  private static GateChances mixed(Gates gates, int q) {
    // These sums are compensated, so that a large set rounds no worse than one gate.
    DoubleSummaryStatistics stays = new DoubleSummaryStatistics();
    DoubleSummaryStatistics hops = new DoubleSummaryStatistics();
    for (Gates.Member member : gates.members()) {
      GateChances one = of(member.gate());
      stays.accept(member.share() * one.stays);
      hops.accept(member.share() * one.hops);
    }
    return squares(q, stays.getSum(), hops.getSum());
  }

  private static GateChances squares(int q, double stays, double hops) {
    return new GateChances(
        q, chance(stays), chance(hops), ROUNDING * (Math.sqrt(stays) + ROUNDING));
  }

  /** Returns ‖M M† − 1‖² / (q² (q² − 1)), which is 0 for a unitary M and at most 1. */
  private static double distance(ComplexMatrix matrix) {
    int size = matrix.size();
    ComplexMatrix square = matrix.times(matrix.adjoint());
    double sum = 0;
    for (int i = 0; i < size * size; i++) {
      Complex entry = square.get(i / size, i % size);
      double real = entry.real() - (i / size == i % size ? 1 : 0);
      sum += real * real + entry.imaginary() * entry.imaginary();
    }
    return sum / (size * (size - 1.0));
  }

  private static double chance(double rounded) {
    return Math.max(0, Math.min(1, rounded));
  }

  /** Returns the chance that the operator ends on both sites. */
  public double spreads() {
    return Math.max(0, 1 - stays - hops);
  }

  /** Returns whether the gates are dual unitary, to within rounding. */
  public boolean isDualUnitary() {
    return stays <= rounding;
  }

  /** Bounds the slope of r_DW against √stays. At dual unitarity it is √(q² − 1) / ln q. */
  double wallSlope() {
    return 1.5 * q / StrictMath.log(q);
  }

  /** Returns whether an operator ever grows, which under the identity and SWAP it does not. */
  boolean entangles() {
    return spreads() > ROUNDING;
  }
}
