package org.scrambler.averaged.mps;

import java.util.List;

/**
 * What a pass found.
 *
 * @param setting what determined it
 * @param samples entry n is the result after n layers
 */
record Run(Setting setting, List<Sample> samples) {
  /** Returns the largest share of a block that was dropped on the way to a sample. */
  double cutoff(int layers) {
    return Math.max(setting.cutoff(), samples.get(layers).cost().forced());
  }

  /** Returns the cost of the first samples. */
  Cost cost(int results) {
    return samples.get(results - 1).cost();
  }
}
