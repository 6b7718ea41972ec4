package org.scrambler.unitary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Machine;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Settings;
import org.scrambler.api.Workspace;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.KickedXxz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.observables.Otoc;
import org.scrambler.unitary.circuit.Circuits;

/** An experiment for a test to change: at first the paper's clean Floquet OTOC. */
final class Setup {
  int sites;
  int steps;
  int q = 2;
  boolean periodic = true;
  Geometry geometry = new Brickwork();
  Boundary boundary = new Open();
  Ensemble ensemble = new KickedXxz();
  Gates gates;
  Observable observable = new Otoc();
  Noise noise;
  Charge charge;
  boolean profile;
  OptionalInt samples = OptionalInt.empty();
  long seed = 1;
  long memory = 1L << 30;
  final Map<String, Object> options = new HashMap<>(Map.of("az", 0.5, "phi", 0.6));

  Setup(int sites, int steps) {
    this.sites = sites;
    this.steps = steps;
  }

  Setup with(String option, Object value) {
    options.put(option, value);
    return this;
  }

  Setup steps(int count) {
    steps = count;
    return this;
  }

  Setup measuring(Observable what) {
    observable = what;
    return this;
  }

  Setup sampled() {
    periodic = false;
    return this;
  }

  Setup samples(int count) {
    samples = OptionalInt.of(count);
    return this;
  }

  Setup noise(Noise kind, double p) {
    noise = kind;
    return with("p", p);
  }

  Setup profiled() {
    profile = true;
    return this;
  }

  Setup conserving(int modulus) {
    charge = new Charge(List.of(0, 1), modulus);
    return this;
  }

  Setup of(Ensemble kind) {
    ensemble = kind;
    return this;
  }

  Circuits circuits() {
    Circuits.Drawing sampled =
        "none".equals(options.get("dressing")) ? Circuits.Drawing.BARE : Circuits.Drawing.DRESSED;
    return Circuits.of(experiment(), periodic ? Circuits.Drawing.FLOQUET : sampled);
  }

  private Settings settings() {
    return Settings.of(new Chain(sites, q), options);
  }

  Experiment experiment() {
    Settings settings = settings();
    Optional<Channel> channel = Optional.ofNullable(noise).map(it -> it.channel(settings));
    return new Experiment(
        new Chain(sites, q),
        steps,
        geometry.schedule(settings, boundary.bonds(settings)),
        gates == null ? ensemble.gates(settings) : gates,
        () -> {
          throw new AssertionError("a given circuit needs no basis");
        },
        observable.measurement(settings),
        channel,
        1e-3,
        samples,
        seed,
        Optional.ofNullable(charge),
        profile);
  }

  Plan plan() {
    Machine machine = new Machine(1, memory);
    Dynamics dynamics = periodic ? new Floquet(machine) : new Sampled(machine);
    return dynamics.plan(settings(), experiment());
  }

  Outcome run(Workspace workspace) {
    Plan plan = plan();
    return plan.gather(plan.tasks().stream().map(task -> task.run(workspace)).toList());
  }

  Outcome outcome() {
    return run(() -> 1);
  }

  List<Point> series() {
    return outcome().series();
  }
}
