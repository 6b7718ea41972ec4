package org.scrambler.core.config.check;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.scrambler.api.Chain;
import org.scrambler.api.Component;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.PluginJar;

/**
 * Reads the core's keys and asks components for their values, and keeps the config that results.
 */
final class Parts {
  private final PluginHost host;
  private final Keys keys;
  private final Map<String, Object> config = new LinkedHashMap<>();
  private final Map<String, String> versions = new TreeMap<>();
  private final Map<String, String> digests = new TreeMap<>();
  private final Map<String, Choice<?>> built = new HashMap<>();
  private final Optional<Chain> chain;
  private final Chooser chooser;

  /** Reads the chain, which has two sites if they are neither required nor given. */
  Parts(PluginHost host, Keys keys, boolean needsSites) {
    this.host = host;
    this.keys = keys;
    Optional<Integer> sites = core(needsSites ? CoreKeys.SITES : CoreKeys.SITES.withDefault(2));
    Optional<Integer> q = core(CoreKeys.Q);
    chain = sites.flatMap(length -> q.map(dimension -> new Chain(length, dimension)));
    chooser = new Chooser(host, keys, chain);
  }

  Chooser chooser() {
    return chooser;
  }

  /** Returns the chain, which is valid once any component has been built. */
  Chain chain() {
    return chain.orElseThrow();
  }

  Setup setup(Experiment experiment, Plan plan) {
    plan.samples().ifPresent(samples -> config.putIfAbsent(CoreKeys.SAMPLES.name(), samples));
    return new Setup(
        Map.of(),
        Collections.unmodifiableMap(config),
        Collections.unmodifiableMap(versions),
        Collections.unmodifiableMap(digests),
        experiment,
        plan);
  }

  GateSetup setup(Gates gates) {
    config.remove(CoreKeys.SITES.name());
    return new GateSetup(
        Map.of(),
        Collections.unmodifiableMap(config),
        Collections.unmodifiableMap(versions),
        chain().q(),
        gates);
  }

  /** Reads the title as it was written, where any other text would be taken for arithmetic. */
  void readTitle() {
    String key = CoreKeys.TITLE.name();
    keys.find(List.of(key))
        .ifPresent(
            title -> {
              if (title instanceof ConfigObject || title instanceof ConfigList) {
                keys.refuse(List.of(key), "must be text, got " + Plain.show(title));
              } else {
                config.put(key, Plain.literal(key, title));
              }
            });
  }

  <T> Optional<T> core(Option<T> option) {
    // No core key depends on the chain.
    Chain any = new Chain(Limits.SITES, Limits.SITE_DIMENSION);
    Optional<Object> plain = keys.read(option, List.of(option.name()), Optional.of(any));
    plain.ifPresent(value -> config.put(option.name(), value));
    return plain.map(value -> option.read(value, any));
  }

  <T> Optional<T> coreIfGiven(Option<T> option) {
    return keys.find(List.of(option.name())).isPresent() ? core(option) : Optional.empty();
  }

  /** Reads whether a profile is wanted; the config says so only if one is. */
  boolean profile() {
    boolean wanted = coreIfGiven(CoreKeys.PROFILE).orElse(false);
    config.compute(CoreKeys.PROFILE.name(), (key, written) -> wanted ? true : null);
    return wanted;
  }

  Optional<Gates> gates() {
    return build(
        chooser.choose(Kind.ENSEMBLE), (it, settings) -> Soundness.of(it.gates(settings), chain()));
  }

  <T extends Component, V> Optional<V> build(
      Optional<Choice<T>> chosen, BiFunction<T, Settings, V> value) {
    return build(chosen, value, any -> true);
  }

  /**
   * Asks a component for its value, and records it in the config; or records its refusal.
   *
   * @param matters whether a value differs from having no such component, and so enters the hash
   */
  <T extends Component, V> Optional<V> build(
      Optional<Choice<T>> chosen, BiFunction<T, Settings, V> value, Predicate<V> matters) {
    if (chain.isEmpty() || chosen.isEmpty() || !chosen.get().complete()) {
      return Optional.empty();
    }
    Choice<T> choice = chosen.get();
    PluginJar plugin = choice.provided().plugin();
    built.put(choice.kind().key(), choice);
    Settings settings =
        Settings.of(
            chain.get(),
            choice.options(),
            notice ->
                tell(
                    choice.path(notice.key()),
                    notice.text(),
                    notice.isWarning() ? keys::warn : keys::note));
    try {
      V made = value.apply(choice.component(), settings);
      if (made == null) {
        keys.refuse(List.of(choice.kind().key()), "the plugin " + plugin.path() + " returned null");
      } else if (matters.test(made)) {
        config.put(choice.kind().key(), choice.config());
        versions.put(plugin.id(), plugin.version());
        digests.put(plugin.id(), plugin.digest());
      }
      return Optional.ofNullable(made);
    } catch (Refusal refusal) {
      tell(choice.path(refusal.key()), refusal.reason(), keys::refuse);
    } catch (RuntimeException | LinkageError e) {
      keys.refuse(List.of(choice.kind().key()), host.explain(e));
    }
    return Optional.empty();
  }

  /** Runs a check of a component's value, and records why it fails, if it does. */
  boolean passes(Kind<?> kind, Runnable check) {
    try {
      check.run();
      return true;
    } catch (Refusal refusal) {
      tell(refusal.key(), refusal.reason(), keys::refuse);
    } catch (RuntimeException | LinkageError e) {
      keys.refuse(List.of(kind.key()), host.explain(e));
    }
    return false;
  }

  /** One component may blame another's order, say, which a plugin need not have as an option. */
  private void tell(String key, String text, BiConsumer<List<String>, String> remarks) {
    List<String> path = List.of(key.split("\\.", -1));
    Choice<?> owner = built.get(path.get(0));
    if (owner == null
        || path.size() != 2
        || path.get(1).equals(CoreKeys.TYPE)
        || owner.has(path.get(1))) {
      remarks.accept(chooser.locate(path), text);
      return;
    }
    remarks.accept(
        path.subList(0, 1),
        "%s fixes its own %s, which %s%s"
            .formatted(
                owner.component().name(),
                path.get(1),
                text.startsWith("must ") ? "" : "does not suit: ",
                text));
  }
}
