package org.scrambler.averaged.model;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Measurement;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.SiteBasis;

/** Turns an experiment into a {@link ReplicaModel}. */
public final class ReplicaModels {
  private final Experiment experiment;
  private final SiteBasis basis;
  private final Frame spanning;
  private final Transfers transfers;
  private final boolean isMixing;

  private ReplicaModels(Experiment experiment) {
    this.experiment = experiment;
    requireReplicas(experiment);
    MeanGate mean = MeanGate.of(experiment);
    basis = experiment.basis().get();
    // A charge's own states are orthonormal, and so the better ones to solve in.
    List<ReplicaOperator> first = experiment.charge().isPresent() ? List.of() : basis.vacua();
    spanning =
        Frame.spanning(
            Stream.concat(first.stream(), operators(basis).stream()).toList(),
            basis.states().size());
    transfers = new Transfers(experiment, mean, spanning);
    isMixing = experiment.noise().filter(Transfers::mixes).isPresent();
  }

  /**
   * Returns the model in the frame that the engines compute in. Its states have unit length, and
   * are vacua as far as those span the site: at order 2, state 0 is + and state 1 is −. Where that
   * frame is not real, it is one of Hermitian operators. Under a charge it is that of {@link
   * #forExactSums}. Entries that rounding cannot tell from 0 or 1 are exactly that.
   *
   * @throws Refusal if the gates have no closed-form average, or the observable averages to zero
   */
  public static ReplicaModel of(Experiment experiment) {
    ReplicaModels models = new ReplicaModels(experiment);
    if (experiment.charge().isPresent()) {
      return models.graded(experiment.lateTimeValue());
    }
    Scaled late = models.lateTimeValue();
    return models
        .in(models.spanning, late)
        .filter(ReplicaModel::isReal)
        .or(() -> models.in(models.spanning.hermitian(), late))
        .orElseThrow(Transfers::notHermitian);
  }

  /**
   * Returns the model for an engine that rounds each coefficient on its own scale. That is the one
   * given, from {@link #of}, except with noise. There the frame is orthonormal and Hermitian, and
   * each state is traceless on a set of replicas and the identity on the others, smaller sets
   * first. At order 2 those are an empty and an occupied site of a Pauli string. Each entry of the
   * gate then keeps its digits, and no weight that noise has damped is left to cancel.
   */
  public static ReplicaModel forExactSums(Experiment experiment, ReplicaModel model) {
    return model.vacua().size() > 1 ? model : inGradedFrame(experiment, model);
  }

  /**
   * Returns that model, from {@link #of}, in the frame that {@link #forExactSums} has for noise.
   */
  public static ReplicaModel inGradedFrame(Experiment experiment, ReplicaModel model) {
    return experiment.charge().isPresent()
        ? model
        : new ReplicaModels(experiment).graded(model.lateTimeValue());
  }

  /**
   * Returns the model in the configured basis itself, whose states a picture shows.
   *
   * @throws Refusal as {@link #of} does, and if weights in that basis are complex
   */
  public static ReplicaModel inBasis(Experiment experiment) {
    ReplicaModels models = new ReplicaModels(experiment);
    return models
        .in(new Frame(operators(models.basis)), models.basis.vacua(), models.lateTimeValue())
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

  private static void requireReplicas(Experiment experiment) {
    if (experiment.charge().isEmpty() && experiment.measurement().order() == 1) {
      throw new Refusal(
          "observable.order",
          "at order 1 the mean over Haar-random single-site unitaries keeps only the identity, so a"
              + " traceless V gives zero at every time; use order = 2, or symmetry = u1 if the gate"
              + " conserves the charge, or dynamics = floquet for one given circuit");
    }
  }

  /** Noise leaves the identity alone. */
  private List<ReplicaOperator> kept(List<ReplicaOperator> vacua) {
    return isMixing ? vacua.subList(0, 1) : vacua;
  }

  private List<ReplicaOperator> unitVacua() {
    return basis.vacua().stream().map(Frame::unit).toList();
  }

  /** Returns the observable's late-time value, unless its ket and its bra give another. */
  private Scaled lateTimeValue() {
    Measurement measurement = experiment.measurement();
    return experiment.charge().isPresent()
        ? experiment.lateTimeValue()
        : StationaryPart.of(kept(unitVacua()), measurement.ket(), measurement.bra())
            .orIfRight(experiment.lateTimeValue());
  }

  private ReplicaModel graded(Scaled late) {
    return in(transfers.gradedFrame(), late).orElseThrow(Transfers::notHermitian);
  }

  private Optional<ReplicaModel> in(Frame frame, Scaled late) {
    return in(frame, unitVacua(), late);
  }

  private Optional<ReplicaModel> in(Frame frame, List<ReplicaOperator> allVacua, Scaled late) {
    Measurement measurement = experiment.measurement();
    List<SiteVector> ket = siteBySite(measurement.ket(), frame::vector);
    List<SiteVector> bra = siteBySite(measurement.bra(), frame::covector);
    requireNonZero(Stream.concat(ket.stream(), bra.stream()));
    return transfers
        .in(frame)
        .map(
            transfer ->
                new ReplicaModel(
                    experiment.schedule(),
                    transfer,
                    frame.states(),
                    gram(frame),
                    siteBySite(kept(allVacua), frame::vector),
                    siteBySite(kept(allVacua), frame::covector),
                    ket,
                    bra,
                    experiment
                        .noise()
                        .flatMap(channel -> measurement.normalizingBra())
                        .map(states -> siteBySite(states, frame::covector)),
                    late,
                    transfers.chances(),
                    probe(frame),
                    experiment
                        .charge()
                        .filter(charge -> experiment.noise().map(charge::isKeptBy).orElse(true))
                        .map(charge -> SiteSectors.of(charge, frame, !isMixing))));
  }

  private Optional<ProbeBras> probe(Frame frame) {
    return Optional.of(experiment)
        .filter(Experiment::profile)
        .flatMap(asked -> asked.measurement().probe())
        .map(
            probe ->
                new ProbeBras(
                    siteBySite(probe.absent(), frame::covector),
                    siteBySite(probe.present(), frame::covector)));
  }

  private static double[][] gram(Frame frame) {
    double[][] gram = new double[frame.size()][frame.size()];
    for (int a = 0; a < gram.length; a++) {
      for (int b = 0; b < gram.length; b++) {
        gram[a][b] =
            Frame.snapped(
                frame.gram().get(a, b).real(),
                4 * Math.ulp(1.0) * frame.length(a) * frame.length(b));
      }
    }
    return gram;
  }

  /** Long chains repeat a few states, so each is converted once. */
  private static List<SiteVector> siteBySite(
      List<ReplicaOperator> states, Function<ReplicaOperator, SiteVector> convert) {
    Map<ReplicaOperator, SiteVector> known = new IdentityHashMap<>();
    return states.stream().map(state -> known.computeIfAbsent(state, convert)).toList();
  }

  private void requireNonZero(Stream<SiteVector> factors) {
    if (factors.noneMatch(
        site -> site.isReal() && Arrays.stream(site.real()).allMatch(x -> x == 0))) {
      return;
    }
    String zero =
        "at order " + experiment.measurement().order() + " the average is zero at every time: ";
    throw new Refusal(
        "observable.order",
        experiment.charge().isPresent()
            ? zero
                + "the random phases turn an operator that changes the charge, such as X, into its"
                + " negative as often as not; use z for V and W, or order = 2, or dynamics = floquet"
                + " for one given circuit"
            : zero
                + "a random rotation takes a Pauli matrix V to -V as often as to V, and an odd power"
                + " changes sign with it; use an even order, or dynamics = floquet for one given"
                + " circuit");
  }
}
