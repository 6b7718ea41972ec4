package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;

/**
 * An averaged experiment as plain numbers in one frame of d states a site. The value is the real
 * part of Σ_z bra(z) · (gates · ket)(z), where ket and bra are products over the sites; nothing is
 * conjugated, as a covector's weights already are.
 *
 * @param schedule the layers
 * @param transfer the real d² × d² matrix of a gate, noise included
 * @param states the frame's states, as operators on a site's replicas
 * @param gram the physical inner products of the frame's states
 * @param vacua the vectors v whose v ⊗ v the gate keeps, the identity first; with noise, it alone
 * @param covacua for each vacuum its covector ⟨v∣, whose ⟨v∣ ⊗ ⟨v∣ the gate keeps
 * @param ket the vector on each site
 * @param bra the covector on each site
 * @param normalizingBra with noise, the covectors of the value's normalization, if it has one
 * @param lateTimeValue the overlap of the bra with the ket's stationary part
 * @param chances at order 2 under Haar dressing, the numbers that the gate is made of
 * @param probe if a profile is asked for, its bras
 * @param sectors under a charge that any noise keeps, the stationary states, which include the
 *     vacua
 */
public record ReplicaModel(
    Schedule schedule,
    TransferMatrix transfer,
    List<ReplicaOperator> states,
    double[][] gram,
    List<SiteVector> vacua,
    List<SiteVector> covacua,
    List<SiteVector> ket,
    List<SiteVector> bra,
    Optional<List<SiteVector>> normalizingBra,
    Scaled lateTimeValue,
    Optional<PauliChances> chances,
    Optional<ProbeBras> probe,
    Optional<SiteSectors> sectors) {
  /** Returns this with other layers. */
  public ReplicaModel withSchedule(Schedule other) {
    return new ReplicaModel(
        other,
        transfer,
        states,
        gram,
        vacua,
        covacua,
        ket,
        bra,
        normalizingBra,
        lateTimeValue,
        chances,
        probe,
        sectors);
  }

  /**
   * Returns this on some of its sites, with their bonds among each other. The late-time value stays
   * that of the whole.
   *
   * @param kept for each new site its number here
   */
  public ReplicaModel onSites(int[] kept) {
    int[] places = new int[sites()];
    Arrays.fill(places, -1);
    IntStream.range(0, kept.length).forEach(i -> places[kept[i]] = i);
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : schedule.period()) {
      List<Bond> bonds =
          layer.bonds().stream()
              .filter(bond -> places[bond.first()] >= 0 && places[bond.second()] >= 0)
              .map(bond -> new Bond(places[bond.first()], places[bond.second()]))
              .toList();
      layers.add(new Layer(bonds, layer.duration()));
    }
    UnaryOperator<List<SiteVector>> pick = all -> IntStream.of(kept).mapToObj(all::get).toList();
    return new ReplicaModel(
        new Schedule(layers),
        transfer,
        states,
        gram,
        vacua,
        covacua,
        pick.apply(ket),
        pick.apply(bra),
        normalizingBra.map(pick),
        lateTimeValue,
        chances,
        probe.map(bras -> new ProbeBras(pick.apply(bras.without()), pick.apply(bras.with()))),
        sectors);
  }

  /** Returns the gate's matrix as [new][old], with index first · d + second. */
  public double[][] gate() {
    return transfer.entries();
  }

  /** Returns the absolute uncertainty of each entry of the {@link #gate}. */
  public double[][] gateError() {
    return transfer.errors();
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
