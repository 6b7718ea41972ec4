package org.scrambler.benchmarks.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The random walk of one domain wall under Haar gates, on an open chain with V at site 0.
 *
 * <p>A wall at x is the even mixture of all Pauli strings on the first x sites. A gate across it
 * moves it one site back with the chance 1 / (q² + 1), and else one site on. The ends keep it.
 */
public final class HaarWall {
  private HaarWall() {}

  /** Returns the deviation after each layer; q^(−2 sites) must be within a double's range. */
  public static List<Truth> series(Setup setup, int q) {
    DD[] walls = new DD[setup.sites() + 1];
    Arrays.fill(walls, DD.ZERO);
    if (setup.quantity() == Setup.Quantity.PURITY) {
      walls[setup.source()] = DD.of(q).pow(setup.source());
    } else {
      walls[1] = DD.of(q * q).divide(q * q - 1.0);
    }
    DD[] deviations = new DD[walls.length];
    Arrays.setAll(deviations, x -> value(setup, q, x).subtract(lateValue(setup, q, x)));
    List<Truth> series = new ArrayList<>();
    for (int layer = 0; layer <= setup.layers(); layer++) {
      DD sum = DD.ZERO;
      double size = 0;
      for (int x = 1; x < setup.sites(); x++) {
        DD term = walls[x].multiply(deviations[x]);
        sum = sum.add(term);
        size += Math.abs(term.hi());
      }
      series.add(Truth.of(sum, size, 0));
      for (int first : setup.gates(layer)) {
        DD back = walls[first + 1].divide(q * q + 1.0);
        walls[first + 1] = DD.ZERO;
        walls[first] = walls[first].add(back);
        walls[first + 2] = walls[first + 2].add(back.multiply(q * q));
      }
    }
    return series;
  }

  private static DD value(Setup setup, int q, int x) {
    return switch (setup.quantity()) {
      case OTOC -> x > setup.probe() ? DD.ZERO : DD.ONE;
      case TWO_POINT -> x > setup.probe() ? DD.of(q).pow(-2 * x) : DD.ZERO;
      case PURITY, ONE_POINT -> DD.of(q).pow(-x);
    };
  }

  /** Weighs the values at the two ends by the chances to end there. */
  private static DD lateValue(Setup setup, int q, int x) {
    DD whole = DD.of(q).pow(-2 * setup.sites());
    DD back = DD.of(q).pow(-2 * x).subtract(whole).divide(DD.ONE.subtract(whole));
    return back.multiply(value(setup, q, 0))
        .add(DD.ONE.subtract(back).multiply(value(setup, q, setup.sites())));
  }
}
