package org.scrambler.averaged.trajectory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Trajectory;
import org.scrambler.averaged.dense.Layers;
import org.scrambler.averaged.stationary.Vacua;

/** Makes a trajectory's slices, from the last time back to 0. */
final class Slicer {
  private final Picture picture;
  private final Layers layers;
  private final Vacua vacua;
  private final int[] times;
  private final int threads;
  private final Optional<Point> last;
  private final Weights onward;
  private final Optional<Weights> readout;
  private final Deque<Trajectory.Slice> slices = new ArrayDeque<>();

  /** The weight of all histories from {@link Picture#start}; zero while there are none. */
  private Scaled total = Scaled.ZERO;

  private double cancellation = 1;

  /**
   * Ends the histories in the bra if the {@code last} point of the series is given, else in the
   * dominant state.
   */
  Slicer(Picture picture, int[] times, Optional<Point> last, int threads) {
    this.picture = picture;
    this.times = times;
    this.last = last;
    this.threads = threads;
    layers = new Layers(picture.model());
    vacua = new Vacua(picture.model());
    onward = new Weights(picture.model());
    readout =
        picture.hasDominantStates() ? Optional.of(new Weights(picture.model())) : Optional.empty();
    readout.ifPresent(
        weights -> {
          weights.set(picture.readout(), threads);
          vacua.zeroSinks(weights.tensor());
        });
  }

  /** Returns the weights from the start at time 0. */
  Weights start() {
    Weights start = new Weights(picture.model());
    start.set(picture.start(), threads);
    dropSinks(start);
    return start;
  }

  void advance(int layer, Weights state) {
    layers.forward(layer, state.tensor(), threads);
    dropSinks(state);
    state.rescale();
  }

  /** No history leaves a sink, and one left in would push the other weights out of range. */
  private void dropSinks(Weights state) {
    if (last.isEmpty()) {
      vacua.zeroSinks(state.tensor());
    } else if (Layers.keepsStateZero(picture.model())) {
      state.tensor().data()[0] = 0;
    }
  }

  /** Takes the weights from the start after that many layers, the last first. */
  void visit(int layer, Weights state) {
    Optional<Crossing.Heaviest> dominant =
        readout.flatMap(weights -> new Crossing(state, weights).heaviest(Scaled.ZERO));
    if (layer == times.length - 1) {
      end(state, dominant);
    } else {
      layers.backward(layer, onward.tensor(), threads);
      onward.rescale();
    }
    if (total.signum() == 0) {
      return;
    }
    Crossing crossing = new Crossing(state, onward);
    Crossing.Sums sums = crossing.sums();
    Scaled share = crossing.unit().dividedBy(total);
    cancellation = Math.max(cancellation, share.abs().times(sums.absolute()).doubleValue());
    Scaled rest = total.minus(crossing.unit().times(sums.total()));
    Scaled factor = last.isPresent() ? picture.startSize() : Scaled.ONE;
    Scaled ofTotal = last.map(Point::error).orElse(Scaled.ZERO).dividedBy(factor).abs();
    Scaled noise = ofTotal.plus(crossing.unit().times(1e-12 * sums.absolute()).abs());
    boolean rounding = rest.abs().compareTo(noise) <= 0;
    crossing
        .heaviest(last.isEmpty() || rounding ? Scaled.ZERO : rest)
        .map(
            heaviest ->
                new Trajectory.Slice(
                    times[layer],
                    picture.magnetization(sums.marginals(), share),
                    picture.state(heaviest, factor),
                    dominant.map(found -> picture.state(found, Scaled.ONE))))
        .ifPresent(slices::addFirst);
  }

  private void end(Weights state, Optional<Crossing.Heaviest> dominant) {
    if (last.isPresent()) {
      total = last.get().value().dividedBy(picture.startSize());
      onward.set(picture.model().bra(), threads);
      double[] intoZero = picture.model().gate()[0];
      if (Layers.keepsStateZero(picture.model())
          && IntStream.range(1, intoZero.length).allMatch(old -> intoZero[old] == 0)) {
        // No history enters state 0 either, and its weight would push the others out of range.
        onward.tensor().data()[0] = 0;
      }
    } else if (dominant.isPresent()) {
      onward.set(dominant.get().state());
      total = state.unit().times(state.tensor().data()[dominant.get().state()]);
    }
  }

  /** Returns the trajectory, unless some time has no weight or one beyond a double's range. */
  Optional<Trajectory> trajectory() {
    return slices.size() == times.length && cancellation < 1e300
        ? Optional.of(new Trajectory(List.copyOf(slices)))
        : Optional.empty();
  }

  /** Returns the most by which the sum of the weights' sizes exceeds their total. */
  double cancellation() {
    return cancellation;
  }
}
