package org.scrambler.testkit;

import java.util.Optional;
import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Settings;
import org.scrambler.api.Symmetry;

/**
 * The contract of each SPI, as checks that throw an {@link AssertionError} naming the fault. They
 * need no test framework, and their random draws are seeded. Use a chain of three or four sites.
 */
public final class Contract {
  private Contract() {}

  /** Checks that the bonds join distinct sites of the chain, once each, from left to right. */
  public static void boundary(Boundary boundary, Settings settings) {
    LayoutChecks.boundary(Verdict.on(boundary, settings), boundary, settings);
  }

  /**
   * Checks that a period has every bond and no other, on an open chain and, if allowed, a ring.
   * Bonds that a geometry makes itself must join distinct sites of the chain.
   */
  public static void geometry(Geometry geometry, Settings settings) {
    LayoutChecks.geometry(Verdict.on(geometry, settings), geometry, settings);
  }

  /**
   * Checks that the gates are unitary and depend only on the generator given; and that a
   * closed-form average keeps the vacua stationary and equals the mean of drawn gates, an exact one
   * on any states. If this takes over three seconds, it says on standard error how far it is.
   */
  public static void ensemble(Ensemble ensemble, Settings settings) {
    Verdict verdict = Verdict.on(ensemble, settings);
    try (Heartbeat progress = new Heartbeat(verdict.subject())) {
      GateChecks.gates(verdict, ensemble.gates(settings), settings, progress);
    }
  }

  /** Checks that the channel keeps the trace and is unital. */
  public static void noise(Noise noise, Settings settings) {
    GateChecks.channel(Verdict.on(noise, settings), noise.channel(settings), settings.q());
  }

  /**
   * Checks that the states of that order are a basis of the permutations' span, with distinct
   * labels, and that the vacua are stationary under a random gate.
   */
  public static void basis(Basis basis, Settings settings, int order) {
    Verdict verdict = Verdict.on(basis, settings);
    verdict.require(basis.supports(order), "it does not support order " + order);
    BasisChecks.states(verdict, basis.states(settings, order), settings.q(), order);
  }

  /**
   * Checks that the boundary states, the readout and the late-time value describe one quantity: the
   * exact average over Haar-random unitaries on parts of the chain equals the mean of drawn ones.
   * That holds with a probe on each site too, and the noisy late-time value is the fully mixed one.
   */
  public static void observable(Observable observable, Settings settings) {
    MeasurementChecks.measurement(
        Verdict.on(observable, settings), observable.measurement(settings), settings);
  }

  /**
   * Checks an observable for use under a symmetry too: the readout has the mean of bra and ket
   * under that charge's dressing, and under a Haar-random unitary in each sector. It takes order 1
   * or 2.
   */
  public static void observable(Observable observable, Settings settings, Charge charge) {
    observable(observable, settings);
    SymmetryChecks.measurement(
        Verdict.on(observable, settings),
        charge,
        observable.measurement(settings),
        new Chain(settings.sites(), settings.q()));
  }

  /**
   * Checks that a symmetry gives the same charge each time, with a value for each level of a site,
   * and that the gates given conserve it.
   *
   * @return the charge, for {@link #observable(Observable, Settings, Charge)}
   */
  public static Optional<Charge> symmetry(
      Symmetry symmetry, Settings settings, Gates... conserving) {
    Verdict verdict = Verdict.on(symmetry, settings);
    Optional<Charge> charge = SymmetryChecks.charge(verdict, symmetry, settings);
    for (Gates gates : conserving) {
      charge.ifPresent(it -> SymmetryChecks.gates(verdict, it, gates));
    }
    return charge;
  }

  /**
   * Runs an experiment, and checks that its tasks have distinct names, that every time has a point,
   * and that neither the number of threads nor the order of the tasks changes a bit. The dynamics
   * must declare the experiment's features. {@link Experiments} has one to try.
   *
   * @return the outcome, for {@link #agree}
   */
  public static Outcome dynamics(Dynamics dynamics, Settings settings, Experiment experiment) {
    Verdict verdict = Verdict.on(dynamics, settings);
    verdict.require(
        dynamics.features().containsAll(experiment.features()),
        "its features() must have " + experiment.features() + ", or Scrambler refuses this run");
    return DynamicsChecks.outcome(verdict, () -> dynamics.plan(settings, experiment), experiment);
  }

  /**
   * Checks that two series, such as averaged and sampled, agree within five of their errors; and so
   * do their profiles, if both have one.
   */
  public static void agree(Outcome one, Outcome other) {
    Verdict verdict = new Verdict("the two outcomes");
    DynamicsChecks.agree(verdict, one.series(), other.series());
    if (one.profile().isPresent() && other.profile().isPresent()) {
      DynamicsChecks.agree(verdict, one.profile().get(), other.profile().get());
    }
  }
}
