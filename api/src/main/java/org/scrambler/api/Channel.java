package org.scrambler.api;

import java.util.List;

/**
 * The one-site channel ρ → Σ K ρ K†. On an observable it acts as V → Σ K† V K, before the gate.
 *
 * @param kraus the q × q matrices K, with Σ K† K = Σ K K† = 1
 */
public record Channel(List<ComplexMatrix> kraus) {
  /** Copies the matrices, and requires one at least. */
  public Channel {
    kraus = List.copyOf(kraus);
    if (kraus.isEmpty()) {
      throw new IllegalArgumentException("a channel needs at least one Kraus operator");
    }
  }

  /** Returns Σ K† V K. */
  public ComplexMatrix onObservable(ComplexMatrix observable) {
    return kraus.stream()
        .map(k -> k.adjoint().times(observable).times(k))
        .reduce(ComplexMatrix::plus)
        .orElseThrow();
  }

  /** Returns whether the channel changes nothing: each K is exactly a multiple of the identity. */
  public boolean isIdentity() {
    return kraus.stream()
        .allMatch(k -> k.distance(ComplexMatrix.identity(k.size()).times(k.get(0, 0))) == 0);
  }

  /** Returns whether this is more than one unitary, which a dressing would absorb. */
  boolean mixes() {
    return kraus.stream().filter(k -> k.distance(k.times(0)) > 0).count() > 1;
  }
}
