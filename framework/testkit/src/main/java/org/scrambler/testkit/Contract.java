package org.scrambler.testkit;

import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Geometry;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Settings;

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

  /** Checks that a period has every bond and no other, on an open chain and, if allowed, a ring. */
  public static void geometry(Geometry geometry, Settings settings) {
    LayoutChecks.geometry(Verdict.on(geometry, settings), geometry, settings);
  }

  /**
   * Checks that the gates are unitary and depend only on the generator given; and that a
   * closed-form average keeps the vacua stationary and equals the mean of drawn gates.
   */
  public static void ensemble(Ensemble ensemble, Settings settings) {
    GateChecks.gates(Verdict.on(ensemble, settings), ensemble.gates(settings), settings);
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
   */
  public static void observable(Observable observable, Settings settings) {
    MeasurementChecks.measurement(
        Verdict.on(observable, settings), observable.measurement(settings), settings);
  }

  /**
   * Runs an experiment, and checks that its tasks have distinct names, that every time has a point,
   * and that neither the number of threads nor the order of the tasks changes a bit.
   *
   * @return the outcome, for {@link #agree}
   */
  public static Outcome dynamics(Dynamics dynamics, Settings settings, Experiment experiment) {
    return DynamicsChecks.outcome(
        Verdict.on(dynamics, settings), () -> dynamics.plan(settings, experiment), experiment);
  }

  /** Checks that two series, such as averaged and sampled, agree within five of their errors. */
  public static void agree(Outcome one, Outcome other) {
    DynamicsChecks.agree(new Verdict("the two outcomes"), one.series(), other.series());
  }
}
