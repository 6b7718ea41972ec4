package org.scrambler.benchmarks.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The weights of all Pauli strings of qubits, by their occupied sites, under dressed xyz gates and
 * depolarizing noise. Bit j of an index says whether site j is occupied.
 */
public final class PauliStrings {
  private static final DD HALF_PI = DD.ofSum(Math.PI / 2, 6.123233995736766e-17);

  private final Setup setup;
  private final boolean noisy;
  private final DD survival;
  private final DD[] weights;
  private DD stay = DD.ZERO;
  private DD hop = DD.ZERO;
  private DD spread = DD.ZERO;
  private long exponent;

  private PauliStrings(Setup setup, List<Double> couplings, double p) {
    this.setup = setup;
    noisy = p > 0;
    survival = DD.ofDifference(1, p).square();
    // X on one site is turned by the YY and ZZ couplings alone, and so on.
    for (int axis = 0; axis < 3; axis++) {
      double a = couplings.get((axis + 1) % 3);
      double b = couplings.get((axis + 2) % 3);
      stay = stay.add(cos(a).multiply(cos(b)).square().divide(3));
      hop = hop.add(sin(DD.of(a)).multiply(sin(DD.of(b))).square().divide(3));
      spread = spread.add(cos(a).multiply(sin(DD.of(b))).square().divide(3));
      spread = spread.add(cos(b).multiply(sin(DD.of(a))).square().divide(3));
    }
    weights = new DD[1 << setup.sites()];
    Arrays.fill(weights, DD.ZERO);
    if (setup.quantity() == Setup.Quantity.PURITY) {
      for (int string = 1; string < 1 << setup.source(); string++) {
        weights[string] = DD.of(Math.pow(3, Integer.bitCount(string))).scalb(-setup.source());
      }
    } else {
      weights[1 << setup.source()] = DD.ONE;
    }
  }

  /** Returns the deviation after each layer, for the gate with those three couplings. */
  public static List<Truth> series(Setup setup, List<Double> couplings, double p) {
    PauliStrings strings = new PauliStrings(setup, couplings, p);
    List<Truth> series = new ArrayList<>();
    for (int layer = 0; layer <= setup.layers(); layer++) {
      strings.dropStationary();
      series.add(strings.measure());
      for (int first : setup.gates(layer)) {
        strings.gate(1 << first, 1 << (first + 1) % setup.sites());
        strings.rescale();
      }
    }
    return series;
  }

  private void gate(int first, int second) {
    DD shrink = spread.divide(3);
    DD remain = DD.ONE.subtract(shrink.scalb(1));
    for (int rest = 0; rest < weights.length; rest++) {
      if ((rest & (first | second)) == 0) {
        DD left = weights[rest | first].multiply(survival);
        DD right = weights[rest | second].multiply(survival);
        DD both = weights[rest | first | second].multiply(survival.square());
        DD shrunk = both.multiply(shrink);
        weights[rest | first] = left.multiply(stay).add(right.multiply(hop)).add(shrunk);
        weights[rest | second] = left.multiply(hop).add(right.multiply(stay)).add(shrunk);
        weights[rest | first | second] =
            left.add(right).multiply(spread).add(both.multiply(remain));
      }
    }
  }

  /** Without noise, the even mixture of all strings but the identity is stationary. */
  private void dropStationary() {
    if (!noisy) {
      DD each =
          Arrays.stream(weights).reduce(DD.ZERO, DD::add).divide(Math.pow(4, setup.sites()) - 1);
      for (int string = 1; string < weights.length; string++) {
        weights[string] =
            weights[string].subtract(each.multiply(Math.pow(3, Integer.bitCount(string))));
      }
    }
  }

  private void rescale() {
    double largest = Arrays.stream(weights).mapToDouble(w -> Math.abs(w.hi())).max().orElse(0);
    if (largest > 0 && largest < 0x1p-100) {
      int shift = Math.getExponent(largest);
      Arrays.setAll(weights, string -> weights[string].scalb(-shift));
      exponent += shift;
    }
  }

  private Truth measure() {
    DD sum = DD.ZERO;
    double size = 0;
    for (int string = 1; string < weights.length; string++) {
      DD weight = weights[string];
      DD term =
          switch (setup.quantity()) {
            case OTOC -> (string >> setup.probe() & 1) == 0 ? weight : weight.divide(-3);
            case TWO_POINT -> string == 1 << setup.probe() ? weight.divide(3) : DD.ZERO;
            case PURITY, ONE_POINT -> weight.divide(Math.pow(3, Integer.bitCount(string)));
          };
      sum = sum.add(term);
      // With noise no weight is negative, and each keeps its own digits.
      size += Math.abs((noisy ? term : weight).hi());
    }
    return Truth.of(sum, size, exponent);
  }

  /** Returns cos(π a / 2), which keeps its digits near a = 1. */
  private static DD cos(double a) {
    return sin(DD.ofDifference(1, a));
  }

  /** Returns sin(π a / 2), for a between −1 and 1. */
  private static DD sin(DD a) {
    DD angle = a.multiply(HALF_PI);
    DD term = angle;
    DD sum = angle;
    for (int n = 2; n < 40; n += 2) {
      term = term.multiply(angle.square()).divide(-n * (n + 1.0));
      sum = sum.add(term);
    }
    return sum;
  }
}
