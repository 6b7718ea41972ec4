package org.scrambler.api;

import java.util.List;
import java.util.Optional;

/**
 * The histories that make up an averaged value.
 *
 * @param slices one for each time that has a result, from 0
 */
public record Trajectory(List<Slice> slices) {
  /** Copies the slices. */
  public Trajectory {
    slices = List.copyOf(slices);
  }

  /**
   * One time of a trajectory.
   *
   * @param tau the time
   * @param magnetization the mean under all histories, site by site
   * @param onPath the state with the largest product of its weights from the start and onward
   * @param dominant the dominant state if the experiment ended at this time, where there is one
   */
  public record Slice(int tau, List<Double> magnetization, State onPath, Optional<State> dominant) {
    /** Copies the magnetization. */
    public Slice {
      magnetization = List.copyOf(magnetization);
    }
  }

  /**
   * A basis state of the chain.
   *
   * @param ket its labels from site 0 on, such as {@code |-++>}
   * @param weight the weight by which it was chosen
   * @param ties how many other states weigh the same, within rounding
   */
  public record State(String ket, Scaled weight, long ties) {}
}
