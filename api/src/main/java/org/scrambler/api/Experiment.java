package org.scrambler.api;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A checked config, with each component turned into its value.
 *
 * @param chain the sites
 * @param steps the last time, which is one that has a result
 * @param schedule the layers
 * @param gates the gates
 * @param basis makes the basis for the measurement's order, which is the charge's if there is one,
 *     or throws a {@link Refusal}
 * @param measurement the observable
 * @param noise the channel after each gate; never the identity
 * @param tolerance the wanted relative error of the deviation, where an engine truncates
 * @param samples the number of random draws, if the config gives one
 * @param seed what determines those draws
 * @param charge what every gate conserves, if the config declares a symmetry
 * @param profile whether the outcome must have a {@link Profile}
 */
public record Experiment(
    Chain chain,
    int steps,
    Schedule schedule,
    Gates gates,
    Supplier<SiteBasis> basis,
    Measurement measurement,
    Optional<Channel> noise,
    double tolerance,
    OptionalInt samples,
    long seed,
    Optional<Charge> charge,
    boolean profile) {
  /** Makes an experiment with no symmetry and no profile. */
  public Experiment(
      Chain chain,
      int steps,
      Schedule schedule,
      Gates gates,
      Supplier<SiteBasis> basis,
      Measurement measurement,
      Optional<Channel> noise,
      double tolerance,
      OptionalInt samples,
      long seed) {
    this(
        chain,
        steps,
        schedule,
        gates,
        basis,
        measurement,
        noise,
        tolerance,
        samples,
        seed,
        Optional.empty(),
        false);
  }

  /**
   * Returns the value from which deviations are taken. With a charge, that is the mean over one
   * Haar-random unitary in each of its sectors, from the ket and the bra; this takes seconds on a
   * thousand sites. Without one it is the measurement's own.
   *
   * @throws Refusal with a charge, above order 2 or for noise that {@link Charge#isKeptBy} refuses
   */
  public Scaled lateTimeValue() {
    if (charge.isEmpty()) {
      return measurement.lateTimeValue(noise.filter(Channel::mixes).isPresent());
    }
    noise.ifPresent(charge.get()::isKeptBy);
    return SectorMean.of(charge.get(), measurement, noise.filter(Channel::mixes));
  }

  /** Returns what a dynamics must handle to compute this. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    charge.ifPresent(it -> features.add(Feature.SYMMETRY));
    if (profile) {
      features.add(Feature.PROFILE);
    }
    Readout readout = measurement.readout();
    if (readout instanceof Readout.InState prepared) {
      features.add(Feature.STATE);
      readout = prepared.readout();
    }
    if (readout instanceof Readout.TwoPoint) {
      features.add(Feature.TWO_POINT);
    }
    if (readout instanceof Readout.RegionPurity) {
      features.add(Feature.REGION);
    }
    return features;
  }
}
