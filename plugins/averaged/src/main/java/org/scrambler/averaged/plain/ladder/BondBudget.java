package org.scrambler.averaged.plain.ladder;

import java.util.Locale;
import org.scrambler.api.Refusal;

/** The bonds that a ladder may use, and estimates of the memory and the time that it takes. */
public final class BondBudget {
  /** No ladder starts unless bonds of this size fit. */
  private static final int LEAST_BOND = 24;

  /** A matrix of two sites with more rows would hold more entries than an array can. */
  private static final int MOST_ROWS = 40_000;

  /** Operations in a second on one core, and the seconds that the smallest cut takes. */
  private static final double SPEED = 8e9;

  private static final double LEAST_CUT = 4e-6;

  /** The runs, the outcome and its text each hold a profile's cell. */
  private static final int BYTES_PER_VALUE = 160;

  private final PlainModel model;
  private final int layers;
  private final double tolerance;
  private final int allowedBond;
  private final int maxBond;

  /**
   * Lowers the bond until it fits.
   *
   * @param layers the number to apply
   * @param memory in bytes
   * @throws Refusal if even small bonds do not fit
   */
  public BondBudget(PlainModel model, int layers, double tolerance, int maxBond, long memory) {
    this.model = model;
    this.layers = layers;
    this.tolerance = tolerance;
    allowedBond = Math.min(maxBond, MOST_ROWS / model.dimension());
    int least = Math.min(allowedBond, LEAST_BOND);
    if (bytes(least) > memory) {
      throw new Refusal(
          "sites",
          String.format(
              Locale.ROOT,
              "the mps engine needs %.0f MiB of memory for %d sites and %d times, but %d MiB are"
                  + " available; lower sites or steps, or give it more memory",
              bytes(least) / (1 << 20),
              model.sites(),
              layers + 1,
              memory >> 20));
    }
    int bond = allowedBond;
    // In coarse steps, so that a run with other steps mostly has the same bond, and checkpoint.
    while (bond > least && bytes(bond) > memory) {
      bond = Math.max(least, 3 * bond / 4);
    }
    this.maxBond = bond;
  }

  PlainPolicy policy() {
    return new PlainPolicy(model, tolerance, maxBond);
  }

  int layers() {
    return layers;
  }

  /** Names the bond if memory has lowered it, since the outcome then depends on that. */
  public String name(String task) {
    return maxBond == allowedBond ? task : task + " (bond " + maxBond + ")";
  }

  /** Returns the bytes that the ladder is likely to need; with many states its bonds often fill. */
  public long memory() {
    return (long) bytes(model.dimension() > 2 ? maxBond : Math.min(maxBond, 4 * likelyBond()));
  }

  /** Returns the seconds that it is likely to take on one core. */
  public double seconds() {
    int bond = Math.min(maxBond, likelyBond());
    double operations = 0;
    for (int site = 1; site < model.sites(); site++) {
      double side = model.dimension() * Math.min(rank(site - 1, bond), rank(site + 1, bond));
      operations += 6 * side * side * rank(site, bond) / Math.pow(model.sectors(), 1.5);
    }
    double cut = LEAST_CUT * model.sectors() + operations / model.sites() / SPEED;
    return 0.1 + 2 * cut * model.cutsPerLayer() * layers;
  }

  String bondAdvice() {
    return maxBond == allowedBond
        ? "its bonds reached max-bond = " + maxBond + "; raise that, or the tolerance"
        : "bonds above " + maxBond + " do not fit in memory; give it more, or raise the tolerance";
  }

  private int likelyBond() {
    double digits = Math.max(1, -Math.log10(tolerance));
    double open = model.dimension() == 2 ? 3 * (digits + 2) : 30 * Math.pow(2.2, digits);
    return (int) Math.min(1e6, model.cutsPerLayer() > model.sites() ? 3 * open : open);
  }

  /** Returns the bytes with every bond at that size, or as near to it as the chain allows. */
  private double bytes(int bond) {
    int d = model.dimension();
    double blocks = Math.max(1, model.sectors() / 2);
    double entries = 0;
    for (int site = 0; site < model.sites(); site++) {
      entries += d * rank(site, bond) * rank(site + 1, bond) / blocks + 64.0 * model.sectors();
    }
    double pair = d * rank(model.sites() / 2, bond);
    // All runs stay, each with under half the entries of the next, and a ket is copied to be read.
    double states = model.chains() * (2.5 * entries + 7 * pair * pair / blocks);
    return Double.BYTES * states
        + (layers + 1.0) * (BYTES_PER_VALUE * model.columns() + 1000)
        + 16e6;
  }

  /** Returns the most channels on the bond that has that many sites on its left. */
  private double rank(int left, int bond) {
    return Math.min(bond, Math.pow(model.dimension(), Math.min(left, model.sites() - left)));
  }
}
