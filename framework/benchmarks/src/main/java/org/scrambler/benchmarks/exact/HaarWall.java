package org.scrambler.benchmarks.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The random walk of the two walls of one domain under Haar gates, on a chain or a ring.
 *
 * <p>A domain is the even mixture of all Pauli strings on a stretch of sites. A gate across a wall
 * shortens the domain by one site with the chance 1 / (q² + 1), and else lengthens it. An empty
 * domain and one that fills the chain stay as they are.
 */
public final class HaarWall {
  private final Setup setup;
  private final int q;
  private final int sites;

  /** The weights by first site and length. */
  private final DD[][] domains;

  private HaarWall(Setup setup, int q) {
    this.setup = setup;
    this.q = q;
    sites = setup.sites();
    domains = new DD[sites][sites + 1];
    Arrays.stream(domains).forEach(lengths -> Arrays.fill(lengths, DD.ZERO));
    if (setup.quantity() == Setup.Quantity.PURITY) {
      domains[0][setup.source()] = DD.of(q).pow(setup.source());
    } else {
      domains[setup.source()][1] = DD.of(q * q).divide(q * q - 1.0);
    }
  }

  /** Returns the deviation after each layer; q^(−2 sites) must be within a double's range. */
  public static List<Truth> series(Setup setup, int q) {
    HaarWall walk = new HaarWall(setup, q);
    DD[][] deviations = new DD[2][setup.sites()];
    Arrays.setAll(deviations[0], length -> walk.deviation(length, false));
    Arrays.setAll(deviations[1], length -> walk.deviation(length, true));
    List<Truth> series = new ArrayList<>();
    for (int layer = 0; layer <= setup.layers(); layer++) {
      series.add(walk.measure(deviations));
      setup.gates(layer).forEach(walk::gate);
    }
    return series;
  }

  /** Applies the gate on a site and the next. */
  private void gate(int site) {
    for (int length = 1; length < sites; length++) {
      int first = Math.floorMod(site + 1 - length, sites);
      step(first, length, first, first);
      step((site + 1) % sites, length, (site + 2) % sites, site);
    }
  }

  private void step(int first, int length, int firstIfShorter, int firstIfLonger) {
    DD back = domains[first][length].divide(q * q + 1.0);
    domains[first][length] = DD.ZERO;
    domains[firstIfShorter][length - 1] = domains[firstIfShorter][length - 1].add(back);
    domains[firstIfLonger][length + 1] =
        domains[firstIfLonger][length + 1].add(back.multiply(q * q));
  }

  /** Takes the deviations of domains by length: first without the probe, then with it. */
  private Truth measure(DD[][] deviations) {
    DD sum = DD.ZERO;
    double size = 0;
    for (int first = 0; first < sites; first++) {
      for (int length = 1; length < sites; length++) {
        boolean covers = Math.floorMod(setup.probe() - first, sites) < length;
        DD term = domains[first][length].multiply(deviations[covers ? 1 : 0][length]);
        sum = sum.add(term);
        size += Math.abs(term.hi());
      }
    }
    return Truth.of(sum, size, 0);
  }

  /** The late-time value weighs the empty and the full domain by the chances to end as them. */
  private DD deviation(int length, boolean coversProbe) {
    DD whole = DD.of(q).pow(-2 * sites);
    DD back = DD.of(q).pow(-2 * length).subtract(whole).divide(DD.ONE.subtract(whole));
    return value(length, coversProbe)
        .subtract(back.multiply(value(0, false)))
        .subtract(DD.ONE.subtract(back).multiply(value(sites, true)));
  }

  private DD value(int length, boolean coversProbe) {
    return switch (setup.quantity()) {
      case OTOC -> coversProbe ? DD.ZERO : DD.ONE;
      case TWO_POINT -> coversProbe ? DD.of(q).pow(-2 * length) : DD.ZERO;
      case PURITY, ONE_POINT -> DD.of(q).pow(-length);
    };
  }
}
