package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.network.Brickwall;
import org.scrambler.numerics.network.GuidedSweeps;
import org.scrambler.numerics.network.Tensor;

/**
 * Contracts a network on a row of sites by guided sweeps, with larger bonds in each round, and
 * takes the error from the differences. A sweep inherits what its guide has lost, so the rounds
 * alternate between two sets of sweeps that share nothing: the second has the network's twin,
 * mirrored and upside down. The constants were tuned on the calibration of docs/higher-orders.md.
 */
final class GuidedSum implements ConeSum {
  /** The error compares this many rounds. */
  private static final int FEWEST_ROUNDS = 3;

  /** The guesses are so rough that the first sweeps only find the right size. */
  private static final int MOST_FIRST_SWEEPS = 10;

  /** Two of those sweeps that differ by less than this share have found it. */
  private static final double SETTLED = 0.2;

  /** The error falls about as bond^−2, and all rounds tend to miss on the same side. */
  private static final double DOUBT = 2;

  /** An error is not believed to fall by more than this from one round to the next. */
  private static final double STEEPEST_FALL = 4;

  /**
   * What each gate adds to the relative error of all rounds alike, by what a cut calls rounding.
   */
  private static final double FLOOR = 1e-12;

  /** Three rounds that do not lower the error by this factor have met rounding. */
  private static final double GAIN = 1.2;

  /** A round of more seconds makes it worth searching for an exact contraction. */
  private static final double LONG_ROUND = 3;

  /** The error where the sweeps find nothing: no built-in observable exceeds 1 in size. */
  private static final Scaled UNKNOWN = Scaled.ONE;

  private final Supplier<List<Brickwall>> walls;
  private final SweepCost cost;
  private final int lastRound;
  private final Supplier<Optional<ExactSum>> exact;

  /** The values of a round's two sweeps; the first had the smaller guide of an earlier round. */
  private record Round(Scaled first, Scaled second) {}

  /**
   * Prepares the sum.
   *
   * @param walls the network and its twin
   * @param exact an exact contraction that fits, to take once further rounds would be slower
   */
  GuidedSum(Supplier<List<Brickwall>> walls, SweepCost cost, Supplier<Optional<ExactSum>> exact) {
    this.walls = walls;
    this.cost = cost;
    this.exact = exact;
    lastRound = Math.max(FEWEST_ROUNDS, cost.fittingRounds()) - 1;
  }

  @Override
  public double bytes() {
    // An exact sum may take all that there is.
    double all = cost.limits().memory() - ConeEngine.FIXED_BYTES;
    return Math.max(cost.bytes(lastRound), cost.limits().exactSeconds() > 0 ? all : 0);
  }

  @Override
  public double seconds() {
    return cost.secondsThrough(Math.min(lastRound, cost.likelyRound()));
  }

  @Override
  public Value run(Predicate<Value> isEnough, int threads, DoubleConsumer progress) {
    Ladder ladder = new Ladder(threads, progress);
    Optional<ExactSum> instead = ladder.climb(isEnough);
    Value value = ladder.value;
    ladder.sweeps.clear();
    return instead.map(sum -> sum.run(isEnough, threads, done -> ladder.tell(0))).orElse(value);
  }

  /** The rounds so far. */
  private final class Ladder {
    private final List<GuidedSweeps> sweeps = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();
    private final List<Scaled> errors = new ArrayList<>();
    private final DoubleConsumer progress;
    private double spent;
    private Value value = new Value(Scaled.ZERO, UNKNOWN, cost.bond(0));

    Ladder(int threads, DoubleConsumer progress) {
      this.progress = progress;
      List<Brickwall> both = walls.get();
      sweeps.add(new GuidedSweeps(both.get(0), RandomStreams.stream(0), threads));
      sweeps.add(
          new GuidedSweeps(both.get(1).mirrored().upsideDown(), RandomStreams.stream(1), threads));
    }

    /** Makes rounds until one is enough; returns an exact sum if that is the better way on. */
    Optional<ExactSum> climb(Predicate<Value> isEnough) {
      Optional<ExactSum> rival = Optional.empty();
      boolean hasSearched = false;
      try {
        for (int round = 0; round <= lastRound && isGaining(); round++) {
          double seconds = cost.secondsThrough(round + 1);
          if (!hasSearched && round >= FEWEST_ROUNDS && seconds > LONG_ROUND) {
            rival = exact.get();
            hasSearched = true;
          }
          if (rival.filter(sum -> sum.seconds() < seconds).isPresent()) {
            return rival;
          }
          add(round);
          if (rounds.size() >= FEWEST_ROUNDS && isEnough.test(value)) {
            return Optional.empty();
          }
        }
      } catch (ArithmeticException blind) {
        // The last value stands, with its error; before any, that error is all there is to say.
      }
      return hasSearched ? rival : exact.get();
    }

    private boolean isGaining() {
      int last = errors.size() - 1;
      return last < 3 || errors.get(last).times(GAIN).compareTo(errors.get(last - 3)) < 0;
    }

    private void add(int round) {
      GuidedSweeps own = sweeps.get(round % 2);
      if (round < 2) {
        settle(own);
      }
      rounds.add(new Round(sweep(own, round), sweep(own, round)));
      if (rounds.size() >= FEWEST_ROUNDS) {
        Scaled best = rounds.get(round).second();
        Scaled apart =
            Collections.max(
                List.of(
                    best.minus(rounds.get(round).first()).abs(),
                    best.minus(rounds.get(round - 1).second()).abs(),
                    best.minus(rounds.get(round - 2).second()).abs().times(1 / STEEPEST_FALL),
                    best.abs().times(FLOOR * cost.gates())));
        errors.add(apart.times(DOUBT));
        value = new Value(best, apart.times(DOUBT), cost.bond(round));
      }
    }

    private void settle(GuidedSweeps own) {
      Scaled before = sweep(own, 0);
      for (int count = 1; count < MOST_FIRST_SWEEPS; count++) {
        Scaled now = sweep(own, 0);
        if (now.minus(before).abs().compareTo(now.abs().times(SETTLED)) <= 0) {
          return;
        }
        before = now;
      }
    }

    private Scaled sweep(GuidedSweeps own, int round) {
      double seconds = cost.secondsOfSweep(round);
      Tensor number = own.sweep(cost.bond(round), done -> tell(done * seconds));
      spent += seconds;
      return new Scaled(number.mantissa(), number.exponent());
    }

    /** The number of rounds is not known beforehand, so the part done only nears 1. */
    private void tell(double more) {
      progress.accept(Math.tanh((spent + more) / seconds()));
    }
  }
}
