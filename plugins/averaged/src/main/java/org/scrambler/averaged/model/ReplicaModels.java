package org.scrambler.averaged.model;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.api.Channel;
import org.scrambler.api.Experiment;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Measurement;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.SiteBasis;

/** Turns an experiment into a {@link ReplicaModel}. */
public final class ReplicaModels {
  private ReplicaModels() {}

  /**
   * Returns the model in the frame that the engines compute in. Its states have unit length, and
   * are vacua as far as those span the site: at order 2, state 0 is + and state 1 is −. Where that
   * frame is not real, it is one of Hermitian operators. Entries that rounding cannot tell from 0
   * or 1 are exactly that.
   *
   * @throws Refusal if the gates have no closed-form average, or the observable averages to zero
   */
  public static ReplicaModel of(Experiment experiment) {
    GateAverage average = average(experiment);
    SiteBasis basis = experiment.basis().get();
    Frame frame = spanning(basis);
    List<ReplicaOperator> vacua = basis.vacua().stream().map(Frame::unit).toList();
    return model(experiment, average, frame, vacua)
        .filter(ReplicaModel::isReal)
        .or(() -> model(experiment, average, frame.hermitian(), vacua))
        .orElseThrow(
            () ->
                new Refusal(
                    "ensemble",
                    "its average takes a Hermitian operator to one that is not, as no mean of unitaries does"));
  }

  /**
   * Returns the model for an engine that rounds each coefficient on its own scale. That is the one
   * given, from {@link #of}, except for two noisy replicas: there state 1 is orthogonal to the one
   * vacuum, so that the gate holds chances of Pauli strings, and no weight that noise has damped is
   * left to cancel.
   */
  public static ReplicaModel forExactSums(Experiment experiment, ReplicaModel model) {
    if (model.dimension() != 2 || model.vacua().size() > 1) {
      return model;
    }
    SiteBasis basis = experiment.basis().get();
    List<ReplicaOperator> states = spanning(basis).states();
    ReplicaOperator empty = states.get(0);
    ReplicaOperator occupied = states.get(1).plus(empty.times(-model.gram()[0][1]));
    Frame frame = new Frame(List.of(empty, Frame.unit(occupied)));
    return model(experiment, average(experiment), frame, List.of(empty))
        .filter(ReplicaModel::isReal)
        .orElse(model);
  }

  private static Frame spanning(SiteBasis basis) {
    return Frame.spanning(
        Stream.concat(basis.vacua().stream(), operators(basis).stream()).toList(),
        basis.states().size());
  }

  /**
   * Returns the model in the configured basis itself, whose states a picture shows.
   *
   * @throws Refusal as {@link #of} does, and if weights in that basis are complex
   */
  public static ReplicaModel inBasis(Experiment experiment) {
    GateAverage average = average(experiment);
    SiteBasis basis = experiment.basis().get();
    return model(experiment, average, new Frame(operators(basis)), basis.vacua())
        .filter(ReplicaModel::isReal)
        .orElseThrow(
            () ->
                new Refusal(
                    "trajectory",
                    "at this order the gate gives histories complex weights, which no picture"
                        + " shows; use order 2, or a gate that is locally equivalent to its complex"
                        + " conjugate, such as a dual-unitary one"));
  }

  private static List<ReplicaOperator> operators(SiteBasis basis) {
    return basis.states().stream().map(SiteBasis.State::operator).toList();
  }

  private static GateAverage average(Experiment experiment) {
    return experiment
        .gates()
        .average()
        .orElseThrow(
            () ->
                new Refusal(
                    "ensemble",
                    "this ensemble has no closed-form average, which averaged dynamics needs; set"
                        + " dynamics = sampled for the same mean with a standard error"));
  }

  private static Optional<ReplicaModel> model(
      Experiment experiment, GateAverage average, Frame frame, List<ReplicaOperator> allVacua) {
    Measurement measurement = experiment.measurement();
    List<SiteVector> ket = siteBySite(measurement.ket(), frame::vector);
    List<SiteVector> bra = siteBySite(measurement.bra(), frame::covector);
    requireNonZero(Stream.concat(ket.stream(), bra.stream()), measurement.order());
    // A unitary channel is one more single-site unitary, which the average absorbs.
    Optional<Channel> noise = experiment.noise().filter(ReplicaModels::mixes);
    List<ReplicaOperator> vacua = noise.isPresent() ? allVacua.subList(0, 1) : allVacua;
    double[][] gram = new double[frame.size()][frame.size()];
    for (int a = 0; a < gram.length; a++) {
      for (int b = 0; b < gram.length; b++) {
        gram[a][b] =
            Frame.snapped(
                frame.gram().get(a, b).real(),
                4 * Math.ulp(1.0) * frame.length(a) * frame.length(b));
      }
    }
    return TransferMatrix.of(frame, average, noise)
        .map(
            gate ->
                new ReplicaModel(
                    experiment.schedule(),
                    gate,
                    gram,
                    siteBySite(vacua, frame::vector),
                    siteBySite(vacua, frame::covector),
                    ket,
                    bra,
                    experiment
                        .noise()
                        .flatMap(channel -> measurement.normalizingBra())
                        .map(states -> siteBySite(states, frame::covector)),
                    measurement.lateTimeValue(noise.isPresent())));
  }

  private static boolean mixes(Channel channel) {
    return channel.kraus().stream().filter(k -> k.distance(k.times(0)) > 0).count() > 1;
  }

  /** Long chains repeat a few states, so each is converted once. */
  private static List<SiteVector> siteBySite(
      List<ReplicaOperator> states, Function<ReplicaOperator, SiteVector> convert) {
    Map<ReplicaOperator, SiteVector> known = new IdentityHashMap<>();
    return states.stream().map(state -> known.computeIfAbsent(state, convert)).toList();
  }

  private static void requireNonZero(Stream<SiteVector> factors, int order) {
    if (factors.anyMatch(
        site -> site.isReal() && Arrays.stream(site.real()).allMatch(x -> x == 0))) {
      throw new Refusal(
          "observable.order",
          "at order "
              + order
              + " the average is zero at every time: a random rotation takes a Pauli matrix V to -V"
              + " as often as to V, and an odd power changes sign with it; use an even order, or"
              + " dynamics = floquet for one given circuit");
    }
  }
}
