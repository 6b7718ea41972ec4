package org.scrambler.benchmarks;

import java.io.IOException;

/** Measurements that {@code bin/benchmark NAME} makes. */
public interface Suite {
  /** Returns the name on the command line. */
  String name();

  /** Returns whether a plain {@code bin/benchmark} runs this. */
  default boolean byDefault() {
    return true;
  }

  /** Measures, and reports to the bench. */
  void run(Bench bench) throws IOException, InterruptedException;
}
