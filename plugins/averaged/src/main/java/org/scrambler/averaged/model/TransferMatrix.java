package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;

/** Derives what an averaged gate, and the noise before it, do to the states of a frame. */
final class TransferMatrix {
  /** The most rows of an operator on one site's replicas that noise is applied to. */
  private static final int MAX_ROWS = 256;

  private TransferMatrix() {}

  /** Returns the matrix as [new][old], or nothing if it is not real in this frame. */
  static Optional<double[][]> of(Frame frame, GateAverage average, Optional<Channel> noise) {
    ComplexMatrix inverse = frame.inverseGram();
    ComplexMatrix gate = inverse.tensor(inverse).times(average.moment(frame.states()));
    Optional<double[][]> clean = real(frame, gate);
    if (clean.isEmpty() || noise.isEmpty()) {
      return clean;
    }
    ComplexMatrix site = inverse.times(moment(frame, noise.get()));
    return real(frame, gate.times(site.tensor(site)));
  }

  private static Optional<double[][]> real(Frame frame, ComplexMatrix gate) {
    int d = frame.size();
    double[][] real = new double[d * d][d * d];
    for (int now = 0; now < d * d; now++) {
      for (int old = 0; old < d * d; old++) {
        double noise =
            frame.rounding()
                * frame.length(old / d)
                * frame.length(old % d)
                / (frame.length(now / d) * frame.length(now % d));
        if (Math.abs(gate.get(now, old).imaginary()) > noise) {
          return Optional.empty();
        }
        real[now][old] = Frame.snapped(gate.get(now, old).real(), noise);
      }
    }
    return Optional.of(real);
  }

  /** Returns ⟨a∣ N^⊗k ∣b⟩, where N is the channel on observables. */
  private static ComplexMatrix moment(Frame frame, Channel channel) {
    int q = frame.states().get(0).q();
    int order = frame.states().get(0).order();
    if (Math.pow(q, order) > MAX_ROWS) {
      throw new Refusal(
          "noise",
          "noise is averaged only while q^order is at most "
              + MAX_ROWS
              + ", got q = "
              + q
              + " at order "
              + order);
    }
    ComplexMatrix[] images = new ComplexMatrix[q * q];
    for (int ij = 0; ij < images.length; ij++) {
      images[ij] = imageOfUnit(channel, ij / q, ij % q);
    }
    List<ComplexMatrix> states = frame.states().stream().map(ReplicaOperator::matrix).toList();
    List<ComplexMatrix> bras = states.stream().map(ComplexMatrix::adjoint).toList();
    List<ComplexMatrix> moved = new ArrayList<>();
    for (ComplexMatrix state : states) {
      ComplexMatrix now = state;
      for (int stride = 1; stride < state.size(); stride *= q) {
        now = onReplica(images, now, stride);
      }
      moved.add(now);
    }
    return ComplexMatrix.of(
        frame.size(), (a, b) -> Frame.traceOfProduct(bras.get(a), moved.get(b)));
  }

  /** Returns Σ K† ∣i⟩⟨j∣ K. */
  private static ComplexMatrix imageOfUnit(Channel channel, int i, int j) {
    return ComplexMatrix.of(
        channel.kraus().get(0).size(),
        (row, column) -> {
          Complex sum = Complex.of(0);
          for (ComplexMatrix k : channel.kraus()) {
            sum = sum.plus(k.get(i, row).conjugate().times(k.get(j, column)));
          }
          return sum;
        });
  }

  /** Applies the channel to the replica whose digit has that stride. */
  private static ComplexMatrix onReplica(ComplexMatrix[] images, ComplexMatrix state, int stride) {
    int q = images[0].size();
    return ComplexMatrix.of(
        state.size(),
        (row, column) -> {
          int i = row / stride % q;
          int j = column / stride % q;
          Complex sum = Complex.of(0);
          for (int old = 0; old < q * q; old++) {
            Complex entry =
                state.get(row + (old / q - i) * stride, column + (old % q - j) * stride);
            sum = sum.plus(images[old].get(i, j).times(entry));
          }
          return sum;
        });
  }
}
