package org.scrambler.core.config.check;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Component;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;
import org.scrambler.api.Task;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.PluginJar;
import org.scrambler.core.host.Provided;

/** Turns one experiment's keys into a {@link Setup}, going as far as each problem allows. */
public final class Assembly {
  private final PluginHost host;
  private final Keys keys;
  private final Map<String, Object> config = new LinkedHashMap<>();
  private final Map<String, String> versions = new TreeMap<>();
  private final Map<String, String> digests = new TreeMap<>();
  private final Optional<Chain> chain;
  private final Chooser chooser;

  public Assembly(PluginHost host, Keys keys) {
    this.host = host;
    this.keys = keys;
    Optional<Integer> sites = core(CoreKeys.SITES);
    Optional<Integer> q = core(CoreKeys.Q);
    chain = sites.flatMap(length -> q.map(dimension -> new Chain(length, dimension)));
    chooser = new Chooser(host, keys, chain);
  }

  /**
   * Returns the setup, with nothing swept yet, unless the keys have a problem.
   *
   * @param variables the top-level keys that substitutions read
   */
  public Optional<Setup> setup(Set<String> variables) {
    Optional<Integer> steps = core(CoreKeys.STEPS);
    Optional<Schedule> schedule = schedule();
    Optional<Gates> gates =
        build(
            chooser.choose(Kind.ENSEMBLE),
            (it, settings) -> Soundness.of(it.gates(settings), chain.orElseThrow()));
    Optional<Measurement> measurement =
        build(chooser.choose(Kind.OBSERVABLE), Observable::measurement);
    boolean noisy = chooser.isGiven(Kind.NOISE);
    Optional<Channel> noise =
        build(
            noisy ? chooser.choose(Kind.NOISE) : Optional.<Choice<Noise>>empty(),
            (it, settings) -> Soundness.of(it.channel(settings), chain.orElseThrow()));
    Optional<Supplier<SiteBasis>> basis = basis(measurement);
    Optional<Choice<Dynamics>> dynamics = chooser.choose(Kind.DYNAMICS);
    chooser.refuseUnknownKeys(dynamics, variables);
    Optional<Double> tolerance = core(CoreKeys.TOLERANCE);
    Optional<Long> seed = core(CoreKeys.SEED);
    Optional<Integer> samples =
        isGiven(CoreKeys.SAMPLES) ? core(CoreKeys.SAMPLES) : Optional.empty();
    if (steps.isEmpty()
        || schedule.isEmpty()
        || !hasResult(schedule.get(), steps.get())
        || gates.isEmpty()
        || measurement.isEmpty()
        || basis.isEmpty()
        || noisy != noise.isPresent()) {
      return Optional.empty();
    }
    // A bad tolerance or seed is already recorded, and need not hide what the dynamics will say.
    Experiment experiment =
        new Experiment(
            chain.orElseThrow(),
            steps.get(),
            schedule.get(),
            gates.get(),
            basis.get(),
            measurement.get(),
            noise.filter(channel -> !channel.isIdentity()),
            tolerance.orElseGet(
                () -> Settings.of(chain.orElseThrow(), Map.of()).get(CoreKeys.TOLERANCE)),
            samples.map(OptionalInt::of).orElse(OptionalInt.empty()),
            seed.orElse(0L));
    return build(dynamics, (it, settings) -> fitting(it.plan(settings, experiment)))
        .map(plan -> finish(experiment, plan));
  }

  private Setup finish(Experiment experiment, Plan plan) {
    plan.samples().ifPresent(samples -> config.putIfAbsent(CoreKeys.SAMPLES.name(), samples));
    return new Setup(
        Map.of(),
        Collections.unmodifiableMap(config),
        Collections.unmodifiableMap(versions),
        Collections.unmodifiableMap(digests),
        experiment,
        plan);
  }

  /** Reads the title as it was written, where any other text would be taken for arithmetic. */
  public void readTitle() {
    List<String> path = List.of(CoreKeys.TITLE.name());
    keys.find(path)
        .ifPresent(
            title -> {
              if (title.unwrapped() instanceof Map || title.unwrapped() instanceof List) {
                keys.refuse(path, "must be text, got " + Plain.show(title));
              } else {
                config.put(path.get(0), title.atKey("text").getString("text"));
              }
            });
  }

  private boolean isGiven(Option<?> option) {
    return keys.find(List.of(option.name())).isPresent();
  }

  private <T> Optional<T> core(Option<T> option) {
    // No core key depends on the chain.
    Chain any = new Chain(Limits.SITES, Limits.SITE_DIMENSION);
    Optional<Object> plain = keys.read(option, List.of(option.name()), Optional.of(any));
    plain.ifPresent(value -> config.put(option.name(), value));
    return plain.map(value -> option.read(value, any));
  }

  private Optional<Schedule> schedule() {
    Optional<Choice<Geometry>> geometry = chooser.choose(Kind.GEOMETRY);
    return build(chooser.choose(Kind.BOUNDARY), Boundary::bonds)
        .flatMap(
            bonds ->
                build(
                    geometry,
                    (it, settings) ->
                        Soundness.of(it.schedule(settings, bonds), bonds, chain.orElseThrow())));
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
    return build(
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
                    throw new Refusal(choice.get().path(refusal), refusal.reason());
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

  /** Asks a component for its value, and records it in the config; or records its refusal. */
  private <T extends Component, V> Optional<V> build(
      Optional<Choice<T>> chosen, BiFunction<T, Settings, V> value) {
    if (chain.isEmpty() || chosen.isEmpty() || !chosen.get().complete()) {
      return Optional.empty();
    }
    Choice<T> choice = chosen.get();
    PluginJar plugin = choice.provided().plugin();
    config.put(choice.kind().key(), choice.config());
    versions.put(plugin.id(), plugin.version());
    digests.put(plugin.id(), plugin.digest());
    try {
      V built = value.apply(choice.component(), Settings.of(chain.get(), choice.options()));
      if (built != null) {
        return Optional.of(built);
      }
      keys.refuse(List.of(choice.kind().key()), "the plugin " + plugin.path() + " returned null");
    } catch (Refusal refusal) {
      keys.refuse(chooser.locate(List.of(choice.path(refusal).split("\\.", -1))), refusal.reason());
    } catch (RuntimeException | LinkageError e) {
      keys.refuse(List.of(choice.kind().key()), host.explain(e));
    }
    return Optional.empty();
  }
}
