package org.scrambler.unitary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.engine.Probes;
import org.scrambler.unitary.statistics.Estimate;
import org.scrambler.unitary.statistics.Floor;
import org.scrambler.unitary.statistics.Moments;
import org.scrambler.unitary.statistics.Reading;
import org.scrambler.unitary.statistics.Sums;

/** Makes the series and the profile from the sums of all samples. */
final class Gathering {
  /** A resolved deviation exceeds this many errors, and as many floors. */
  private static final double SIGNIFICANT = 3;

  /** A value is normalized only by a norm that is this many times its own rounding. */
  private static final double SOUND_NORM = 1e3;

  /** Why a point is unresolved. The sentences hold no numbers, so that a sweep says each once. */
  enum Doubt {
    FEW_CARRIERS(
        "some points are unresolved because a few samples carry their mean: the circuits' values"
            + " have a heavy tail, and rare circuits that were not drawn may outweigh those that"
            + " were; use more samples, or dynamics = averaged where it applies"),
    SAMPLING(
        "some points are unresolved because they lie within three errors of the late-time value;"
            + " the error falls as the square root of samples"),
    ROUNDING("some points are unresolved because rounding could explain their deviation"),
    FLOOR(
        "some points are unresolved because they lie under three floors, the fluctuation of so few"
            + " sites; their values hold, within their errors, but say nothing of a rate");

    private final String warning;

    Doubt(String warning) {
      this.warning = warning;
    }
  }

  private final Experiment experiment;
  private final Question question;
  private final Circuits circuits;
  private final ConeSize cone;
  private final int[] times;
  private final List<Sums> sums = new ArrayList<>();
  private final boolean discrete;
  private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

  Gathering(Experiment experiment, Circuits circuits, ConeSize cone, List<Outcome> batches) {
    this.experiment = experiment;
    this.circuits = circuits;
    this.cone = cone;
    question = Question.of(experiment);
    times = experiment.schedule().times(experiment.steps());
    discrete = circuits.areDiscrete();
    for (int n = 0; n < times.length; n++) {
      Sums atTime = Sums.NONE;
      for (Outcome batch : batches) {
        atTime = atTime.plus(Sums.ofPoint(batch.series().get(n)));
      }
      sums.add(atTime);
    }
  }

  /** Returns the series, the profile if one is wanted, and why points are unresolved. */
  Outcome outcome() {
    Scaled late = experiment.lateTimeValue();
    // Circuits that are random in time fluctuate about their mean. Floquet circuits share an offset
    // of the size of their fluctuation, which no number of them removes.
    Scaled floor =
        Floor.of(question, experiment.chain().sites(), experiment.charge(), late)
            .times(circuits.periodic() ? 1 : 1 / Math.sqrt(sums.get(0).count()));
    int contact = question.pair().map(it -> cone.contact(it.probe())).orElse(cone.firstGate());
    List<Estimate> estimates = estimates(Probes.SERIES, contact);
    List<Point> series = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      series.add(point(times[n], estimates.get(n), late, floor));
    }
    return new Outcome(
        series,
        Optional.empty(),
        List.of(),
        Map.of(),
        doubts.stream().map(doubt -> doubt.warning).toList(),
        question.profile() ? Optional.of(profile()) : Optional.empty());
  }

  /**
   * Returns one of the readings at each time.
   *
   * @param contact the number of layers from which on the gates bear on it
   */
  private List<Estimate> estimates(int reading, int contact) {
    List<Moments> series =
        sums.stream()
            .map(Sums::moments)
            .map(all -> all.get(reading < all.size() ? reading : Probes.OUTSIDE))
            .toList();
    return circuits.areRandom()
        ? Estimate.ofRandomCircuits(series, discrete ? contact : ConeSize.NEVER)
        : series.stream().map(Estimate::ofOneCircuit).toList();
  }

  private Point point(int time, Estimate estimate, Scaled late, Scaled fullFloor) {
    Reading mean = estimate.mean();
    Scaled value = Scaled.of(mean.value());
    Scaled deviation = value.minus(late);
    Scaled error = error(estimate).plus(late.abs().times(2 * Precision.DOUBLE.roundoff()));
    Scaled floor = question.noise().isPresent() ? fullFloor.times(mean.norm()) : fullFloor;
    Map<String, Scaled> columns = new HashMap<>(Map.of(Point.FLOOR, floor));
    if (!Double.isNaN(normalized(mean))) {
      columns.put(Point.NORMALIZED, Scaled.of(normalized(mean)));
    }
    Optional<Doubt> doubt = doubt(estimate, deviation.abs().times(1 / SIGNIFICANT), error, floor);
    doubt.ifPresent(doubts::add);
    return new Point(time, value, deviation, error, doubt.isEmpty(), columns);
  }

  private static Optional<Doubt> doubt(Estimate estimate, Scaled part, Scaled error, Scaled floor) {
    if (part.signum() == 0 && error.signum() == 0) {
      return Optional.empty();
    }
    if (estimate.isMostlyRounding() && part.compareTo(error) <= 0) {
      return Optional.of(Doubt.ROUNDING);
    }
    if (estimate.heavyTail()) {
      return Optional.of(Doubt.FEW_CARRIERS);
    }
    if (part.compareTo(error) <= 0) {
      return Optional.of(Doubt.SAMPLING);
    }
    if (estimate.fewCarriers()) {
      return Optional.of(Doubt.FEW_CARRIERS);
    }
    return part.compareTo(floor) > 0 ? Optional.empty() : Optional.of(Doubt.FLOOR);
  }

  private static Scaled error(Estimate estimate) {
    return Scaled.of(
        estimate.error() + 2 * Precision.DOUBLE.roundoff() * Math.abs(estimate.mean().value()));
  }

  private boolean isNormalized() {
    return question.noise().isPresent() && question.isOtoc();
  }

  /** Returns NaN where there is no norm, or rounding has swamped it. */
  private double normalized(Reading mean) {
    return isNormalized() && mean.norm() > SOUND_NORM * mean.rounding()
        ? mean.value() / mean.norm()
        : Double.NaN;
  }

  private Profile profile() {
    int sites = experiment.chain().sites();
    List<List<Estimate>> bySite =
        new ArrayList<>(Collections.nCopies(sites, estimates(Probes.OUTSIDE, ConeSize.NEVER)));
    for (int place = 0; place < cone.sites().size(); place++) {
      int site = cone.sites().get(place);
      bySite.set(site, estimates(Probes.INSIDE + place, cone.contact(site)));
    }
    List<Profile.Row> rows = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      double[] values = new double[sites];
      double[] errors = new double[sites];
      double[] normalized = new double[isNormalized() ? sites : 0];
      for (int site = 0; site < sites; site++) {
        Estimate estimate = bySite.get(site).get(n);
        values[site] = estimate.mean().value();
        errors[site] = error(estimate.withoutMark(sums.get(0).count())).doubleValue();
        if (isNormalized()) {
          normalized[site] = normalized(estimate.mean());
        }
      }
      rows.add(new Profile.Row(times[n], values, errors, normalized));
    }
    return new Profile(rows);
  }
}
