package org.scrambler.core.config.check;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;
import org.scrambler.api.Task;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Setup;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.Provided;

/** Turns one experiment's keys into a {@link Setup}, going as far as each problem allows. */
final class Assembly {
  private final PluginHost host;
  private final Keys keys;
  private final Parts parts;
  private final Chooser chooser;

  Assembly(PluginHost host, Keys keys) {
    this.host = host;
    this.keys = keys;
    parts = new Parts(host, keys, true);
    chooser = parts.chooser();
  }

  /**
   * Returns the setup, with nothing swept yet, unless the keys have a problem.
   *
   * @param variables the top-level keys that substitutions read
   */
  Optional<Setup> setup(Set<String> variables) {
    parts.readTitle();
    Optional<Choice<Dynamics>> dynamics = OwnNames.chooseDynamics(host, keys, chooser, variables);
    chooser.refuseUnknownKeys(dynamics, variables);
    Optional<Integer> steps = parts.core(CoreKeys.STEPS);
    Optional<Schedule> schedule = schedule();
    Optional<Gates> gates = parts.gates();
    Optional<Choice<Observable>> observable = chooser.choose(Kind.OBSERVABLE);
    Optional<Measurement> measurement = parts.build(observable, Observable::measurement);
    boolean noisy = chooser.isGiven(Kind.NOISE);
    Optional<Channel> noise =
        parts.build(
            noisy ? chooser.choose(Kind.NOISE) : Optional.<Choice<Noise>>empty(),
            (it, settings) -> Soundness.of(it.channel(settings), parts.chain()));
    Optional<Channel> acting = noise.filter(channel -> !channel.isIdentity());
    Optional<Optional<Charge>> symmetry = symmetry();
    Optional<Charge> charge = symmetry.flatMap(it -> it);
    boolean conserved = charge.isEmpty() || conserves(charge.get(), gates, schedule, acting);
    Optional<Supplier<SiteBasis>> basis =
        charge.isPresent() ? basis(charge.get(), measurement) : basis(measurement);
    Optional<Double> tolerance = parts.core(CoreKeys.TOLERANCE);
    Optional<Long> seed = parts.core(CoreKeys.SEED);
    Optional<Integer> samples = parts.coreIfGiven(CoreKeys.SAMPLES);
    boolean profile = parts.profile();
    if (steps.isEmpty()
        || schedule.isEmpty()
        || !hasResult(schedule.get(), steps.get())
        || gates.isEmpty()
        || measurement.isEmpty()
        || symmetry.isEmpty()
        || !conserved
        || basis.isEmpty()
        || noisy != noise.isPresent()) {
      return Optional.empty();
    }
    // A bad tolerance or seed is already recorded, and need not hide what the dynamics will say.
    Experiment experiment =
        new Experiment(
            parts.chain(),
            steps.get(),
            schedule.get(),
            gates.get(),
            basis.get(),
            measurement.get(),
            acting,
            tolerance.orElseGet(() -> Settings.of(parts.chain(), Map.of()).get(CoreKeys.TOLERANCE)),
            samples.map(OptionalInt::of).orElse(OptionalInt.empty()),
            seed.orElse(0L),
            charge,
            profile);
    String measured = observable.orElseThrow().component().name();
    return parts
        .build(
            dynamics,
            (it, settings) -> {
              Features.requireHandled(it, experiment, measured, host);
              Plan plan = fitting(it.plan(settings, experiment));
              noteOrientations(plan, experiment.measurement());
              return plan;
            })
        .map(plan -> parts.setup(experiment, plan));
  }

  private Optional<Schedule> schedule() {
    Optional<Choice<Geometry>> geometry = chooser.choose(Kind.GEOMETRY);
    return parts
        .build(chooser.choose(Kind.BOUNDARY), Boundary::bonds)
        .flatMap(
            bonds ->
                parts.build(
                    geometry,
                    (it, settings) ->
                        Soundness.of(it, it.schedule(settings, bonds), bonds, parts.chain())));
  }

  /** Returns the charge or its absence; or nothing after recording a problem. */
  private Optional<Optional<Charge>> symmetry() {
    if (!chooser.isGiven(Kind.SYMMETRY)) {
      return Optional.of(Optional.empty());
    }
    return parts.build(
        chooser.choose(Kind.SYMMETRY),
        (it, settings) -> it.charge(settings).map(charge -> Soundness.of(charge, parts.chain())),
        Optional::isPresent);
  }

  private boolean conserves(
      Charge charge, Optional<Gates> gates, Optional<Schedule> schedule, Optional<Channel> noise) {
    boolean byGates =
        gates.isEmpty()
            || schedule.isEmpty()
            || parts.passes(
                Kind.ENSEMBLE,
                () -> Soundness.requireConserved(charge, gates.get(), schedule.get()));
    return parts.passes(Kind.NOISE, () -> noise.ifPresent(charge::isKeptBy)) && byGates;
  }

  private void noteOrientations(Plan plan, Measurement measurement) {
    if (plan.circuits().filter(CircuitKind::haarDressed).isPresent()) {
      measurement.orientations().stream()
          .map(option -> List.of(Kind.OBSERVABLE.key(), option))
          .filter(chooser::isGiven)
          .forEach(
              path ->
                  keys.note(
                      path,
                      "has no effect here, since the average is over random rotations of every"
                          + " site"));
    }
  }

  private boolean hasResult(Schedule schedule, int steps) {
    int before = steps - steps % schedule.duration();
    int after = before;
    for (int layer = 0; after < steps; layer++) {
      before = after;
      after += schedule.layer(layer).duration();
    }
    if (after != steps) {
      keys.refuse(
          List.of(CoreKeys.STEPS.name()),
          "must be a time at which this geometry has a result"
              + (schedule.period().size() == 1
                  ? " (a multiple of " + schedule.duration() + ")"
                  : "")
              + ", such as "
              + (before == 0 ? "" : before + " or ")
              + after
              + ", got "
              + steps);
    }
    return after == steps;
  }

  private Optional<Supplier<SiteBasis>> basis(Charge charge, Optional<Measurement> measurement) {
    List<String> path = List.of(Kind.BASIS.key());
    if (keys.find(path).isPresent() && chooser.choose(Kind.BASIS).isPresent()) {
      keys.note(path, "has no effect under a symmetry, whose charge has its own states");
    }
    return measurement.map(it -> Suppliers.memoize(() -> charge.basis(it.order())));
  }

  /** A basis that does not suit is refused only if the dynamics asks for it. */
  private Optional<Supplier<SiteBasis>> basis(Optional<Measurement> measurement) {
    boolean given = keys.find(List.of(Kind.BASIS.key())).isPresent();
    Optional<Choice<Basis>> named = given ? chooser.choose(Kind.BASIS) : Optional.empty();
    if (measurement.isEmpty() || given != named.isPresent()) {
      return Optional.empty();
    }
    int order = measurement.get().order();
    List<String> suitable =
        host.components(Kind.BASIS).stream()
            .map(Provided::component)
            .filter(it -> it.supports(order))
            .map(Basis::name)
            .toList();
    Optional<Choice<Basis>> choice =
        named.or(
            () ->
                CoreKeys.defaults(Kind.BASIS).stream()
                    .filter(suitable::contains)
                    .findFirst()
                    .flatMap(name -> chooser.named(Kind.BASIS, name)));
    String instead =
        suitable.isEmpty() ? "no basis has that order" : "use " + String.join(" or ", suitable);
    if (choice.isEmpty()) {
      return Optional.of(
          () -> {
            throw new Refusal(
                "observable.order", "no default basis has order " + order + "; " + instead);
          });
    }
    return parts.build(
        choice,
        (it, settings) ->
            Suppliers.memoize(
                () -> {
                  if (!it.supports(order)) {
                    throw new Refusal(
                        Kind.BASIS.key(),
                        it.name() + " is no basis for order " + order + "; " + instead);
                  }
                  try {
                    return it.states(settings, order);
                  } catch (Refusal refusal) {
                    throw new Refusal(choice.get().path(refusal.key()), refusal.reason());
                  }
                }));
  }

  /** A dynamics should refuse with better advice; this catches one that does not. */
  private Plan fitting(Plan plan) {
    long needed = plan.tasks().stream().mapToLong(Task::memory).max().orElse(0);
    if (needed > host.machine().memory()) {
      throw new Refusal(
          CoreKeys.SITES.name(),
          String.format(
              Locale.ROOT,
              "the engine %s needs %.3g GiB, and there are %.3g GiB; use fewer sites or another engine",
              plan.engine(),
              needed / 0x1p30,
              host.machine().memory() / 0x1p30));
    }
    return plan;
  }
}
