package org.scrambler.averaged.dense;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;

/** The slow referee: the Markov chain of a Pauli string's occupied sites, in many digits. */
final class PauliWeights {
  private final MathContext digits;
  private final Case line;
  private final Experiment experiment;
  private final int sites;
  private final int q;
  private final BigDecimal[] weights;

  PauliWeights(Case line) {
    this.line = line;
    digits = new MathContext(line.whole("digits", 60));
    experiment = line.experiment();
    sites = experiment.chain().sites();
    q = experiment.chain().q();
    weights = new BigDecimal[1 << sites];
  }

  /** Returns the deviation at each time. */
  List<Scaled> deviations() {
    int cut = line.whole("cut", sites / 2);
    for (int z = 0; z < weights.length; z++) {
      BigDecimal ofPurity = over(number(q * q - 1).pow(Integer.bitCount(z)), number(q).pow(cut));
      weights[z] =
          line.has("purity")
              ? z >> cut == 0 ? ofPurity : ZERO
              : z == 1 << line.whole("source", 0) ? ONE : ZERO;
    }
    List<Scaled> deviations = new ArrayList<>();
    for (int n = 0; n < experiment.schedule().times(experiment.steps()).length; n++) {
      if (n > 0) {
        experiment.schedule().layer(n - 1).bonds().forEach(this::apply);
      }
      deviations.add(Scaled.of(value().subtract(late(cut))));
    }
    return deviations;
  }

  private void apply(Bond bond) {
    BigDecimal stay = chance(1);
    BigDecimal hop = chance(-1);
    BigDecimal grow = ONE.subtract(stay).subtract(hop);
    BigDecimal merge = over(grow, number(q * q - 1));
    BigDecimal keep =
        line.has("noise") ? ONE.subtract(new BigDecimal(line.numbers("noise").get(0))).pow(2) : ONE;
    int i = 1 << bond.first();
    int j = 1 << bond.second();
    for (int z = 0; z < weights.length; z++) {
      if ((z & (i | j)) == 0) {
        BigDecimal a = weights[z + i].multiply(keep, digits);
        BigDecimal b = weights[z + j].multiply(keep, digits);
        BigDecimal both = weights[z + i + j].multiply(keep.pow(2), digits);
        BigDecimal merged = both.multiply(merge);
        weights[z + i] = a.multiply(stay).add(b.multiply(hop)).add(merged, digits);
        weights[z + j] = b.multiply(stay).add(a.multiply(hop)).add(merged, digits);
        weights[z + i + j] = a.add(b).multiply(grow).add(both).subtract(merged.add(merged), digits);
      }
    }
  }

  /** Returns the chance that a lone occupied site stays alone, in place (1) or across (−1). */
  private BigDecimal chance(int sign) {
    if (!line.has("xyz")) {
      return over(ONE, number(q * q + 1));
    }
    List<BigDecimal> c =
        line.numbers("xyz").stream()
            .map(a -> sign > 0 ? onePlusCosine(a) : number(2).subtract(onePlusCosine(a)))
            .toList();
    BigDecimal pairs = c.get(0).multiply(c.get(1).add(c.get(2))).add(c.get(1).multiply(c.get(2)));
    return over(pairs, number(12));
  }

  /**
   * Returns 1 + cos πa for a from 0 to 1, with all the digits of its distance from 0 and from 2.
   */
  private static BigDecimal onePlusCosine(double a) {
    BigDecimal small = new BigDecimal(2 * Math.pow(Math.sin(Math.PI * Math.min(a, 1 - a) / 2), 2));
    return a > 0.5 ? small : number(2).subtract(small);
  }

  private BigDecimal value() {
    if (line.has("two-point")) {
      return over(weights[1 << line.whole("probe", 1)], number(q * q - 1));
    }
    BigDecimal sum = ZERO;
    for (int z = 0; z < weights.length; z++) {
      boolean onProbe = (z >> line.whole("probe", 1) & 1) == 1;
      BigDecimal divisor =
          isOtoc() ? number(onProbe ? 1 - q * q : 1) : number(q + 1).pow(Integer.bitCount(z));
      sum = sum.add(over(weights[z], divisor), digits);
    }
    return sum;
  }

  private BigDecimal late(int cut) {
    BigDecimal size = number(q).pow(sites);
    BigDecimal part = number(q).pow(cut);
    if (line.has("noise")) {
      return line.has("purity") ? over(ONE, part) : ZERO;
    }
    if (line.has("purity")) {
      return over(part.add(over(size, part)), size.add(ONE));
    }
    if (line.has("two-point")) {
      return over(ONE, size.pow(2).subtract(ONE));
    }
    return over(ONE, isOtoc() ? ONE.subtract(size.pow(2)) : size.add(ONE));
  }

  private boolean isOtoc() {
    return !line.has("purity") && !line.has("one-point");
  }

  private BigDecimal over(BigDecimal a, BigDecimal b) {
    return a.divide(b, digits);
  }

  private static BigDecimal number(int n) {
    return BigDecimal.valueOf(n);
  }
}
