package org.scrambler.averaged.cones;

import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.scrambler.api.Scaled;

/** A way to find one bra's value at one time. */
sealed interface ConeSum permits ExactSum, GuidedSum {
  /**
   * A number with its absolute error.
   *
   * @param bond the most states that a truncated bond was allowed; 0 if nothing was truncated
   */
  record Value(Scaled value, Scaled error, int bond) {}

  /** Returns an estimate of the bytes at the peak. */
  double bytes();

  /** Returns a rough estimate of the seconds on one core. */
  double seconds();

  /**
   * Does the work. No result depends on the number of threads.
   *
   * @param isEnough whether a value needs no further work
   * @param progress is often told the part that is done
   */
  Value run(Predicate<Value> isEnough, int threads, DoubleConsumer progress);
}
