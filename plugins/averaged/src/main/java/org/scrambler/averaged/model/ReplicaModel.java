package org.scrambler.averaged.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;

/**
 * An averaged experiment as plain numbers in one frame of d states a site. The value is the real
 * part of Σ_z bra(z) · (gates · ket)(z), where ket and bra are products over the sites; nothing is
 * conjugated, as a covector's weights already are.
 *
 * @param schedule the layers
 * @param gate the real d² × d² transfer matrix, noise included, as [new][old] with index first·d +
 *     second
 * @param gram the physical inner products of the frame's states
 * @param vacua the vectors v whose v ⊗ v the gate keeps, the identity first; with noise, it alone
 * @param covacua for each vacuum its covector ⟨v∣, whose ⟨v∣ ⊗ ⟨v∣ the gate keeps
 * @param ket the vector on each site
 * @param bra the covector on each site
 * @param normalizingBra with noise, the covectors of the value's normalization, if it has one
 * @param lateTimeValue the overlap of the bra with the ket's stationary part
 */
public record ReplicaModel(
    Schedule schedule,
    double[][] gate,
    double[][] gram,
    List<SiteVector> vacua,
    List<SiteVector> covacua,
    List<SiteVector> ket,
    List<SiteVector> bra,
    Optional<List<SiteVector>> normalizingBra,
    Scaled lateTimeValue) {
  /** Returns this with other layers. */
  public ReplicaModel withSchedule(Schedule other) {
    return new ReplicaModel(
        other, gate, gram, vacua, covacua, ket, bra, normalizingBra, lateTimeValue);
  }

  /** Returns the number of sites. */
  public int sites() {
    return ket.size();
  }

  /** Returns the number of states of a site, d. */
  public int dimension() {
    return gram.length;
  }

  /**
   * Returns whether the vacua and boundary states are real, as they always are at order 2. Above
   * it, a gate that is not locally equivalent to its complex conjugate is real only in a frame of
   * Hermitian operators, where a cyclic permutation has complex coordinates. Such vacua come in
   * conjugate pairs, and one of ket and bra stays real.
   */
  public boolean isReal() {
    return Stream.of(vacua, ket, bra).flatMap(List::stream).allMatch(SiteVector::isReal);
  }
}
