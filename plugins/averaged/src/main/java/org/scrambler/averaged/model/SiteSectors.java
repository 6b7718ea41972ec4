package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.List;
import org.scrambler.api.Charge;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.ReplicaOperator;

/**
 * One site's share of the stationary states under a charge. Those are P_n ⊗ P_m and, without noise,
 * (P_n ⊗ P_m) · swap, where P_n projects the chain on the charge n; with one replica, P_n alone.
 * Each is the sum of all the products of parts whose charges add up to n and m.
 *
 * @param modulus what charges are taken modulo; 0 if they are not
 * @param families the parts of P_n ⊗ P_m, and then those of its product with the swap, if any
 */
public record SiteSectors(int modulus, List<List<Part>> families) {
  /**
   * The operator p_first ⊗ p_second of a site, or its product with the swap.
   *
   * @param first the charge on which p projects the first replica, counted from the lowest
   * @param second that of the second replica; 0 if there is none
   * @param vector its coordinates in an orthonormal frame
   */
  public record Part(int first, int second, SiteVector vector) {}

  /** Returns the parts in an orthonormal frame, and with the swap if no noise destroys it. */
  static SiteSectors of(Charge charge, Frame frame, boolean keepsSwap) {
    boolean isPair = frame.states().get(0).order() == 2;
    List<Integer> charges = charge.levels().stream().distinct().sorted().toList();
    int lowest = charges.get(0);
    List<Part> plain = new ArrayList<>();
    List<Part> swapped = new ArrayList<>();
    for (int n : charges) {
      for (int m : isPair ? charges : List.of(lowest)) {
        List<ComplexMatrix> factors = List.of(projector(charge, n), projector(charge, m));
        plain.add(
            new Part(
                n - lowest,
                m - lowest,
                frame.vector(ReplicaOperator.product(factors.subList(0, isPair ? 2 : 1)))));
        if (isPair && keepsSwap) {
          swapped.add(
              new Part(n - lowest, m - lowest, frame.vector(ReplicaOperator.of(factors, 1, 0))));
        }
      }
    }
    return new SiteSectors(
        charge.modulus(), swapped.isEmpty() ? List.of(plain) : List.of(plain, swapped));
  }

  private static ComplexMatrix projector(Charge charge, int value) {
    return ComplexMatrix.of(
        charge.levels().size(),
        (row, column) -> Complex.of(row == column && charge.levels().get(row) == value ? 1 : 0));
  }
}
