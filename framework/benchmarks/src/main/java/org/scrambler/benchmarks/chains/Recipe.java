package org.scrambler.benchmarks.chains;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;
import org.scrambler.averaged.Averaged;
import org.scrambler.bases.Permutation;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/**
 * An experiment as the keys of a config, with those of all components side by side.
 *
 * @param keys {@code modulus} stands for the symmetry: 0 for u1, 2 for parity
 */
record Recipe(Map<String, Object> keys) {
  static final Machine MACHINE = new Machine(1, 1L << 31);

  /** Starts with an open brickwork of qubits, and the OTOC. */
  static Recipe of(int sites, int steps, String ensemble) {
    return new Recipe(Map.of("sites", sites, "steps", steps, "ensemble", ensemble));
  }

  Recipe with(String key, Object value) {
    Map<String, Object> more = new TreeMap<>(keys);
    more.put(key, value);
    return new Recipe(more);
  }

  Recipe without(String key) {
    Map<String, Object> fewer = new TreeMap<>(keys);
    fewer.remove(key);
    return new Recipe(fewer);
  }

  double tolerance() {
    return (Double) keys.getOrDefault("tolerance", 1e-3);
  }

  /** Runs the averaged dynamics on that engine. */
  Outcome run(String engine) {
    return with("engine", engine).run(new Averaged(MACHINE));
  }

  Outcome run(Dynamics dynamics) {
    Plan plan = plan(dynamics);
    return plan.gather(plan.tasks().stream().map(task -> task.run(() -> 1)).toList());
  }

  Plan plan(Dynamics dynamics) {
    return dynamics.plan(Settings.of(chain(), keys), experiment());
  }

  private Chain chain() {
    return new Chain(whole("sites", 2), whole("q", 2));
  }

  Experiment experiment() {
    Chain chain = chain();
    Settings settings = Settings.of(chain, keys);
    List<Observable> observables =
        List.of(new Otoc(), new Purity(), new OnePoint(), new TwoPoint());
    List<Ensemble> ensembles = List.of(new Xyz(), new Fsim(), new Haar(), new HaarU1());
    Measurement measurement =
        observables.stream()
            .filter(one -> one.name().equals(keys.getOrDefault("observable", "otoc")))
            .findFirst()
            .orElseThrow()
            .measurement(settings);
    Optional<Charge> charge =
        keys.containsKey("modulus")
            ? Optional.of(new Charge(List.of(0, 1), whole("modulus", 0)))
            : Optional.empty();
    return new Experiment(
        chain,
        whole("steps", 2),
        (is("geometry", "staircase") ? new Staircase() : new Brickwork())
            .schedule(
                settings,
                (is("boundary", "periodic") ? new Periodic() : new Open()).bonds(settings)),
        ensembles.stream()
            .filter(one -> is("ensemble", one.name()))
            .findFirst()
            .orElseThrow()
            .gates(settings),
        () ->
            charge
                .map(kept -> kept.basis(measurement.order()))
                .orElseGet(() -> new Permutation().states(settings, measurement.order())),
        measurement,
        noise(settings),
        tolerance(),
        keys.containsKey("samples") ? OptionalInt.of(whole("samples", 1)) : OptionalInt.empty(),
        1,
        charge,
        is("profile", true));
  }

  private Optional<Channel> noise(Settings settings) {
    return keys.containsKey("noise")
        ? Optional.of(
            (is("noise", "dephasing") ? new Dephasing() : new Depolarizing()).channel(settings))
        : Optional.empty();
  }

  private boolean is(String key, Object value) {
    return value.equals(keys.get(key));
  }

  int whole(String key, int otherwise) {
    return (Integer) keys.getOrDefault(key, otherwise);
  }

  @Override
  public String toString() {
    return new TreeMap<>(keys).toString();
  }
}
