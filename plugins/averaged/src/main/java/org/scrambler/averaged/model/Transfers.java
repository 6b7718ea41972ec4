package org.scrambler.averaged.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;

/** Derives what an averaged gate, and the noise before it, do to the states of any frame. */
final class Transfers {
  /** The most rows of an operator on one site's replicas that is expanded in words. */
  private static final int MAX_ROWS = 256;

  /** A gate that spreads less than this has weights that its moments round away. */
  private static final double RARELY = 1e-4;

  private final int q;
  private final int order;
  private final boolean isCharged;
  private final MeanGate mean;
  private final Optional<Channel> noise;
  private final Frame spanning;
  private final Optional<PauliChances> chances;
  private @Nullable GradedStates graded;

  /** Prepares for the frames that span what that one does. */
  Transfers(Experiment experiment, MeanGate mean, Frame spanning) {
    this.mean = mean;
    this.spanning = spanning;
    q = experiment.chain().q();
    order = experiment.measurement().order();
    isCharged = experiment.charge().isPresent();
    // A unitary channel is one more single-site unitary, which Haar dressing absorbs.
    noise = experiment.noise().filter(channel -> isCharged || mixes(channel));
    chances = isCharged || order != 2 ? Optional.empty() : Optional.of(findChances());
  }

  /** Returns whether a channel is more than one unitary. */
  static boolean mixes(Channel channel) {
    return channel.kraus().stream().filter(k -> k.distance(k.times(0)) > 0).count() > 1;
  }

  /** Returns the chances, if they are all that there is to the gate. */
  Optional<PauliChances> chances() {
    return chances;
  }

  private PauliChances findChances() {
    PauliChances clean =
        mean.members().isEmpty()
            ? PauliChances.of(
                TransferMatrix.of(cluster(), mean.average(), false)
                    .orElseThrow(Transfers::notHermitian)
                    .entries(),
                q)
            : PauliChances.of(mean.members(), q);
    noise.ifPresent(channel -> requireSmall());
    return noise.map(channel -> clean.with(channel, q)).orElse(clean);
  }

  static Refusal notHermitian() {
    return new Refusal(
        "ensemble",
        "its average takes a Hermitian operator to one that is not, as no mean of unitaries does");
  }

  private void requireSmall() {
    if (Math.pow(q, order) > MAX_ROWS) {
      throw new Refusal(
          isCharged ? "symmetry" : "noise",
          (isCharged ? "a symmetry" : "noise")
              + " is averaged only while q^order is at most "
              + MAX_ROWS
              + ", got q = "
              + q
              + " at order "
              + order);
    }
  }

  /** Returns the orthonormal frame of two replicas: an empty site, and an occupied one. */
  private Frame cluster() {
    List<ReplicaOperator> both = ReplicaOperator.permutations(q, 2);
    ReplicaOperator occupied = both.get(1).plus(both.get(0).times(-1.0 / q));
    return new Frame(List.of(Frame.unit(both.get(0)), Frame.unit(occupied)));
  }

  GradedStates graded() {
    if (graded == null) {
      requireSmall();
      graded = new GradedStates(spanning);
    }
    return graded;
  }

  /** Returns the orthonormal frame in which noise damps each state by its own power. */
  Frame gradedFrame() {
    return chances.isPresent() ? cluster() : graded().frame();
  }

  /** Returns the matrix of a gate with its noise, or nothing if it is not real in that frame. */
  Optional<TransferMatrix> in(Frame frame) {
    Optional<TransferMatrix> clean = gateIn(frame);
    if (clean.isEmpty() || noise.isEmpty()) {
      return clean;
    }
    return noiseIn(frame, noise.get()).map(site -> clean.get().times(site.onPair()));
  }

  private Optional<TransferMatrix> gateIn(Frame frame) {
    if (mean.members().isEmpty()) {
      return TransferMatrix.of(frame, mean.average(), false);
    }
    if (chances.isPresent()) {
      return TransferMatrix.of(frame, this::spreading, false)
          .map(spreading -> TransferMatrix.of(chances.get(), spreading));
    }
    if (isCharged && isGraded(frame)) {
      return Optional.of(graded().of(mean.members()));
    }
    double spread = PauliChances.of(mean.members(), q).spread();
    return TransferMatrix.of(frame, mean.average(), spread > 0 && spread < RARELY);
  }

  private boolean isGraded(Frame frame) {
    return graded != null && graded.frame().equals(frame);
  }

  /** Returns the moments of the gate that takes a string on one site to both, always. */
  private ComplexMatrix spreading(List<ReplicaOperator> states) {
    double strings = q * q - 1.0;
    double across = 1 / Math.sqrt(strings);
    double[][] gate = {
      {1, 0, 0, 0}, {0, 0, 0, across}, {0, 0, 0, across}, {0, across, across, 1 - 2 / strings}
    };
    List<ReplicaOperator> cluster = cluster().states();
    ComplexMatrix site = ComplexMatrix.of(2, (a, b) -> cluster.get(a).inner(states.get(b)));
    ComplexMatrix pair = site.tensor(site);
    return pair.adjoint().times(ComplexMatrix.of(gate, new double[4][4])).times(pair);
  }

  private Optional<TransferMatrix> noiseIn(Frame frame, Channel channel) {
    if (chances.isPresent()) {
      double[][] damping = {{1, 0}, {0, chances.get().survival()}};
      double[][] errors = {{0, 0}, {0, chances.get().survivalError()}};
      return new TransferMatrix(damping, errors).onSiteIn(frame, cluster());
    }
    TransferMatrix site = graded().of(channel);
    return isGraded(frame) ? Optional.of(site) : site.onSiteIn(frame, graded().frame());
  }
}
