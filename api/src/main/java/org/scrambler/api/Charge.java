package org.scrambler.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A conserved sum over the sites, Q. The number of 1s on qubits is {@code new Charge(List.of(0, 1),
 * 0)}, and their parity {@code new Charge(List.of(0, 1), 2)}. A sector is the span of the chain's
 * basis states with one value of Q.
 *
 * @param levels the charge of each of a site's q basis states, from 0 to 64 and not all the same
 * @param modulus n if Q is conserved modulo n, from 2 to 64, or 0 if it is conserved outright
 */
public record Charge(List<Integer> levels, int modulus) {
  private static final int LARGEST = 64;

  /** An entry of a gate or a channel below this is the rounding of a zero. */
  static final double ROUNDING = 1e-13;

  /** Copies the levels, reduced by the modulus, and checks the ranges. */
  public Charge {
    if (modulus < 0 || modulus == 1 || modulus > LARGEST) {
      throw new IllegalArgumentException(
          "a charge's modulus must be 0, or from 2 to " + LARGEST + ", got " + modulus);
    }
    levels = levels.stream().map(n -> modulus == 0 ? n : Math.floorMod(n, modulus)).toList();
    if (levels.stream().anyMatch(n -> n < 0 || n > LARGEST)
        || levels.stream().distinct().count() < 2) {
      throw new IllegalArgumentException(
          "a charge's levels must be from 0 to " + LARGEST + " and not all equal, got " + levels);
    }
  }

  /** Returns the sector of a sum of levels. */
  public int sector(int sum) {
    return modulus == 0 ? sum : Math.floorMod(sum, modulus);
  }

  /** Returns the dimension of each sector of that many sites, by sector; some may be 0. */
  public List<BigInteger> dimensions(int sites) {
    BigInteger[] counts = {BigInteger.ONE};
    for (int site = 1; site <= sites; site++) {
      BigInteger[] next = new BigInteger[sectors(site)];
      Arrays.fill(next, BigInteger.ZERO);
      for (int n = 0; n < counts.length; n++) {
        for (int level : levels) {
          next[sector(n + level)] = next[sector(n + level)].add(counts[n]);
        }
      }
      counts = next;
    }
    return List.of(counts);
  }

  int sectors(int sites) {
    return modulus > 0 ? modulus : sites * Collections.max(levels) + 1;
  }

  /**
   * Draws the unitary that dresses one leg: exp(i φ Q), with φ uniform on the circle or, under a
   * modulus n, among the multiples of 2π/n.
   */
  public ComplexMatrix dressing(RandomGenerator random) {
    double uniform = random.nextDouble();
    double turn = modulus == 0 ? uniform : Math.floor(uniform * modulus) / modulus;
    return ComplexMatrix.of(
        levels.size(),
        (row, column) ->
            row == column ? Complex.phase(2 * Math.PI * turn * levels.get(row)) : Complex.of(0));
  }

  /**
   * Returns the states of one site's replicas that the dressing leaves. They are Hermitian and
   * orthonormal, so that gates are real in them, and the first is along the identity.
   *
   * @throws Refusal above order 2
   */
  public SiteBasis basis(int order) {
    return NeutralStates.of(this, order);
  }

  /** Returns, in words, the largest entry by which a two-site gate changes the charge, if any. */
  public Optional<String> breach(ComplexMatrix gate) {
    int q = levels.size();
    double largest = ROUNDING;
    Optional<String> worst = Optional.empty();
    for (int row = 0; row < gate.size(); row++) {
      for (int column = 0; column < gate.size(); column++) {
        int after = sector(levels.get(row / q) + levels.get(row % q));
        int before = sector(levels.get(column / q) + levels.get(column % q));
        double size = gate.get(row, column).abs();
        if (after != before && size > largest) {
          largest = size;
          worst =
              Optional.of(
                  String.format(
                      Locale.ROOT,
                      "its entry <%d%d|U|%d%d> has modulus %.3g, and takes charge %d to %d",
                      row / q,
                      row % q,
                      column / q,
                      column % q,
                      size,
                      before,
                      after));
        }
      }
    }
    return worst;
  }

  /**
   * Returns true if the noise keeps the charge, as dephasing does, and false if it leaves only the
   * fully mixed state, as depolarizing noise does.
   *
   * @throws Refusal if it does neither, so that the sectors do not give the late-time value
   */
  public boolean isKeptBy(Channel noise) {
    return SectorMean.keeps(this, noise);
  }
}
