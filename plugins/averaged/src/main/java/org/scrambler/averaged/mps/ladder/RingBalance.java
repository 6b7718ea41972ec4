package org.scrambler.averaged.mps.ladder;

import java.util.List;
import org.scrambler.averaged.mps.evolution.Accuracy;

/**
 * Finds the width at which a ring keeps the sectors of both vacua. Its swaps undo a lift, so only a
 * narrow range of widths does, and for a gate that is not dual unitary no formula gives it.
 *
 * <p>Coarse runs are made at a row of widths. Two neighbours in that range agree, and take the most
 * work; two that have lost the same sector may agree too, but take little.
 */
final class RingBalance {
  private final RunStore store;
  private final MetricSequence guess;
  private final int sites;
  private final int results;
  private final int maxBond;
  private final double factor;

  RingBalance(RunStore store, MetricSequence guess, int sites, int results, int maxBond) {
    this.store = store;
    this.guess = guess;
    this.sites = sites;
    this.results = results;
    this.maxBond = maxBond;
    factor = Policy.ringSearchFactor(sites);
  }

  /** Walks from the guess for as long as neighbours get better, and returns the best place. */
  MetricSequence find() {
    int direction = mismatch(0) <= mismatch(-1) ? 1 : -1;
    int best = direction > 0 ? 0 : -1;
    while (isAllowed(best + direction) && mismatch(best + direction) < mismatch(best)) {
      best += direction;
    }
    return new MetricSequence(
        guess.scaled(StrictMath.pow(factor, best + 0.5)),
        Policy.staggerAtBalance(sites),
        MetricSequence.Footing.SETTLED);
  }

  private boolean isAllowed(int step) {
    double width = accuracy(step).metric().width();
    return width >= Policy.NARROWEST && width <= Policy.WIDEST;
  }

  /** Returns how far the runs at a step and the next are apart, over the work that they took. */
  private double mismatch(int step) {
    List<RunSeries> runs = store.compute(results, List.of(accuracy(step), accuracy(step + 1)));
    runs.forEach(run -> store.release(run.accuracy()));
    double work = runs.stream().mapToDouble(run -> run.cost(results).work()).sum();
    return new RunComparison(runs, 0).disagreement() / (1 + work);
  }

  private Accuracy accuracy(int step) {
    return new Accuracy(
        guess.scaled(StrictMath.pow(factor, step)), Policy.COARSEST_CUTOFF, maxBond, 0);
  }
}
