package org.scrambler.averaged.mps.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.evolution.Accuracy;
import org.scrambler.averaged.mps.evolution.RunPoint;
import org.scrambler.averaged.mps.evolution.TruncationCost;

/**
 * Tightens the cutoff, and changes the width each time, until every result meets the tolerance or a
 * further run is of no use. Each result comes from the finest runs that reach it.
 */
final class Ladder {
  private final ReplicaModel model;
  private final RunStore store;
  private final double tolerance;
  private final int maxBond;
  private final double rounding;
  private final boolean isNormalized;
  private final boolean hasTroughs;
  private final boolean hidesStrings;

  /** Before this many layers a zero is exact: outside the light cone, or off a dual-unitary ray. */
  private final int exactZeros;

  private final RunComparison[] sources;
  private final List<RunSeries> runs = new ArrayList<>();
  private MetricSequence metrics;
  private IntPredicate wanted = layers -> true;

  /**
   * Prepares a ladder.
   *
   * @param results one more than the number of layers
   */
  Ladder(ReplicaModel model, RunStore store, int results, double tolerance, int maxBond) {
    this.model = model;
    this.store = store;
    this.tolerance = tolerance;
    this.maxBond = maxBond;
    metrics = MetricSequence.of(model);
    // With more vacua the normalization is stationary, and what moves of it is rounding.
    isNormalized = model.normalizingBra().isPresent() && model.vacua().size() == 1;
    hasTroughs = CircuitTraits.outlastFirstStage(model, results - 1);
    hidesStrings = CircuitTraits.hidesStrings(model);
    exactZeros =
        CircuitTraits.vanishesOffRays(model) ? results : CircuitTraits.contact(model, results);
    rounding = Math.ulp(1.0) * model.dimension() * model.dimension();
    sources = new RunComparison[results];
  }

  /** Makes the runs that the wanted results need; those are named by their number of layers. */
  Estimates.End climb(IntPredicate isWanted) {
    wanted = isWanted;
    if (metrics.footing() == MetricSequence.Footing.GUESS
        && model.dimension() == 2
        && model.sites() >= Policy.LONG_RING
        && CircuitTraits.isRing(model.schedule())
        && hasTroughs) {
      int bond = Policy.bondBelow(maxBond, 2);
      metrics = new RingBalance(store, metrics, model.sites(), sources.length, bond).find();
    }
    adopt(firstPair(metrics));
    // The search costs less than the one run that it is likely to save.
    if (metrics.footing() == MetricSequence.Footing.GUESS
        && last().cost(sources.length).forced() == 0
        && unresolved(tolerance * Policy.SEARCH_BEYOND).length > 0) {
      searchWidth();
    }
    confirm();
    return refine();
  }

  private Estimates.End refine() {
    int patience = Policy.PATIENCE;
    for (int[] open = unresolved(tolerance); open.length > 0; open = unresolved(tolerance)) {
      int results = Math.min(last().points().size(), open[open.length - 1] + Policy.NEIGHBOURS + 1);
      Accuracy previous = last().accuracy();
      TruncationCost cost = last().cost(results);
      if (previous.maxBond() == maxBond) {
        return Estimates.End.BOND;
      }
      if (previous.cutoff() <= Policy.FINEST_CUTOFF * Policy.CUTOFF_STEP && cost.forced() == 0) {
        return Estimates.End.PRECISION;
      }
      if (patience <= 0 && cost.work() > Policy.CHEAP_WORK) {
        return Estimates.End.NO_GAIN;
      }
      // Only the last run gets the whole bond, so that it has a coarser one to be compared with.
      int bond = cost.forced() > 0 ? maxBond : Policy.bondBelow(maxBond, 1);
      double cutoff = Math.max(Policy.FINEST_CUTOFF, previous.cutoff() / Policy.CUTOFF_STEP);
      double[] before = IntStream.of(open).mapToDouble(this::relativeError).toArray();
      tighten(metrics.accuracy(runs.size(), cutoff, bond), results);
      patience = patience(patience, open, before);
    }
    return Estimates.End.RESOLVED;
  }

  /** Returns the deviation after that many layers. */
  Estimate deviation(int layers) {
    Estimate estimate = sources[layers].of(RunPoint::deviation, layers);
    boolean isExactZero = estimate.value().signum() == 0 && layers < exactZeros;
    return hidesStrings && !isExactZero
        ? new Estimate(estimate.value(), estimate.error().plus(sources[layers].unseen(layers)))
        : estimate;
  }

  /** Returns the normalization after that many layers, less its stationary part. */
  Estimate normalization(int layers) {
    return sources[layers].of(RunPoint::normalization, layers);
  }

  /** Returns the runs, the finest last. */
  List<RunSeries> runs() {
    return runs;
  }

  /** Returns a factor on the first cutoff, where the usual first run is known to be of no use. */
  private double headStart() {
    double survival = CircuitTraits.survival(model);
    if (model.vacua().size() == 1 && survival < Policy.STRONG_NOISE) {
      // What is cut now may be damped so much less than the rest by the next gate.
      return Math.min(Policy.NOISY_HEAD_START, survival);
    }
    if (CircuitTraits.isNoisyOtoc(model)) {
      return Policy.NOISY_HEAD_START;
    }
    return metrics.footing() == MetricSequence.Footing.GUESS && model.dimension() == 2
        ? Math.min(1, (double) Policy.LONG_CHAIN / model.sites())
        : 1;
  }

  private RunComparison firstPair(MetricSequence around) {
    double cutoff =
        Math.max(
            Policy.CUTOFF_STEP * Policy.FINEST_CUTOFF,
            Math.min(Policy.COARSEST_CUTOFF, tolerance) * headStart());
    List<Accuracy> accuracies =
        List.of(
            around.accuracy(0, cutoff, Policy.bondBelow(maxBond, 2)),
            around.accuracy(1, cutoff / Policy.CUTOFF_STEP, Policy.bondBelow(maxBond, 1)));
    return new RunComparison(store.compute(sources.length, accuracies), rounding);
  }

  /**
   * Makes a third run where both of the first may have lost the same: in the troughs of the second
   * stage, where noise sets short strings against long ones, and if the channels are so few that
   * there are wide gaps between their weights.
   */
  private void confirm() {
    TruncationCost cost = last().cost(sources.length);
    double cutoff = last().accuracy().cutoff();
    boolean few = cost.bond() < Policy.FEW_CHANNELS;
    if ((few || hasTroughs || CircuitTraits.isNoisyOtoc(model))
        && cost.forced() == 0
        && cutoff > Policy.FINEST_CUTOFF * Policy.CUTOFF_STEP) {
      double finer =
          Math.max(
              Policy.FINEST_CUTOFF,
              cutoff / (few ? Policy.CUTOFF_STEP * Policy.CUTOFF_STEP : Policy.CUTOFF_STEP));
      tighten(metrics.accuracy(runs.size(), finer, Policy.bondBelow(maxBond, 1)), sources.length);
    }
  }

  /** Walks to narrower metrics, or else to wider ones, for as long as the first pair gains. */
  private void searchWidth() {
    MetricSequence start = metrics;
    for (double factor : List.of(1 / Policy.SEARCH_FACTOR, Policy.SEARCH_FACTOR)) {
      for (int stride = 0; stride < Policy.SEARCH_STEPS; stride++) {
        MetricSequence other = metrics.times(factor);
        runs.forEach(run -> store.release(run.accuracy()));
        RunComparison pair = firstPair(other);
        if (!(price(pair) < price(sources[0]))) {
          pair.runs().forEach(run -> store.release(run.accuracy()));
          break;
        }
        metrics = other;
        adopt(pair);
      }
      if (!metrics.equals(start)) {
        return;
      }
    }
  }

  /** Returns a measure of the work that would meet the tolerance, if errors fall as its square. */
  private double price(RunComparison pair) {
    double excess =
        IntStream.range(0, pair.size())
            .filter(wanted)
            .mapToDouble(n -> pair.of(RunPoint::deviation, n).relativeError())
            .map(error -> Math.max(tolerance, Math.min(1, error)))
            .map(Math::sqrt)
            .average()
            .orElseThrow();
    return excess * (1 + pair.runs().get(1).cost(pair.size()).work());
  }

  /** Makes one more run; it goes to the end after all if it refutes those before it. */
  private void tighten(Accuracy accuracy, int results) {
    store.release(runs.get(runs.size() - 2).accuracy());
    List<RunSeries> more = new ArrayList<>(runs);
    more.addAll(store.compute(results, List.of(accuracy)));
    if (results < sources.length && refutes(more.get(more.size() - 1))) {
      more.replaceAll(run -> whole(run, run.accuracy().equals(accuracy)));
    }
    adopt(new RunComparison(List.copyOf(more), rounding));
  }

  /**
   * Returns whether a finer run ends outside the error of the results so far. The runs behind those
   * have then lost the same terms, and will lack them at all later times too.
   */
  private boolean refutes(RunSeries finer) {
    int end = finer.points().size() - 1;
    Estimate known = deviation(end);
    Scaled gap = finer.points().get(end).deviation().value().minus(known.value()).abs();
    return wanted.test(end)
        && known.relativeError() <= tolerance
        && gap.compareTo(known.error().times(Policy.REFUTING_ERRORS)) > 0;
  }

  private RunSeries whole(RunSeries run, boolean keepsStates) {
    RunSeries whole = store.compute(sources.length, List.of(run.accuracy())).get(0);
    if (!keepsStates) {
      store.release(run.accuracy());
    }
    return whole;
  }

  /**
   * Returns how many more runs are worth a try. A run that gains on a third of the results still
   * open earns them all back; one that does not is forgiven only while most of them are near.
   */
  private int patience(int earlier, int[] open, double[] before) {
    int[] left =
        IntStream.range(0, open.length).filter(i -> relativeError(open[i]) > tolerance).toArray();
    long nearer =
        IntStream.of(left)
            .filter(i -> relativeError(open[i]) < Math.min(1, before[i]) / Policy.GAIN)
            .count();
    if (nearer >= Policy.HELPED_SHARE * left.length) {
      return Policy.PATIENCE;
    }
    long near = IntStream.of(left).filter(i -> relativeError(open[i]) < Policy.NEAR).count();
    return near >= Policy.NEAR_SHARE * left.length ? earlier - 1 : 0;
  }

  private void adopt(RunComparison comparison) {
    runs.clear();
    runs.addAll(comparison.runs());
    Arrays.fill(sources, 0, comparison.size(), comparison);
  }

  private RunSeries last() {
    return runs.get(runs.size() - 1);
  }

  private int[] unresolved(double allowed) {
    return IntStream.range(0, sources.length)
        .filter(wanted)
        .filter(n -> relativeError(n) > allowed)
        .toArray();
  }

  private double relativeError(int layers) {
    double error = deviation(layers).relativeError();
    return isNormalized ? Math.max(error, normalization(layers).relativeError()) : error;
  }
}
