package org.scrambler.core.config.check;

import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Option;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;

/**
 * Leaves a name to a config or a plugin that had it before it became a top-level key. A variable is
 * told from the key by a substitution that reads it, and a value that the key does not take.
 */
final class OwnNames {
  private OwnNames() {}

  /** Chooses the dynamics, and hides from the core each key that is not meant for it. */
  static Optional<Choice<Dynamics>> chooseDynamics(
      PluginHost host, Keys keys, Chooser chooser, Set<String> variables) {
    List<Option<?>> later =
        host.components(Kind.DYNAMICS).stream()
            .flatMap(provided -> provided.component().options().stream())
            .filter(Option::isOmittedAtDefault)
            .toList();
    for (String name : variables) {
      List<Option<?>> named = later.stream().filter(it -> it.name().equals(name)).toList();
      if (!named.isEmpty() && named.stream().noneMatch(keys::suits)) {
        keepAsVariable(keys, name);
      }
    }
    Optional<Choice<Dynamics>> dynamics = chooser.choose(Kind.DYNAMICS);
    dynamics.ifPresent(choice -> CoreKeys.LATER.stream().filter(choice::has).forEach(keys::hide));
    if (variables.contains(CoreKeys.PROFILE.name()) && !keys.suits(CoreKeys.PROFILE)) {
      keepAsVariable(keys, CoreKeys.PROFILE.name());
    }
    if (variables.contains(Kind.SYMMETRY.key()) && !namesSymmetry(host, keys)) {
      keepAsVariable(keys, Kind.SYMMETRY.key());
    }
    return dynamics;
  }

  private static boolean namesSymmetry(PluginHost host, Keys keys) {
    String key = Kind.SYMMETRY.key();
    Optional<ConfigValue> name =
        keys.find(List.of(key, CoreKeys.TYPE)).or(() -> keys.find(List.of(key)));
    return name.filter(value -> value.valueType() == ConfigValueType.STRING)
        .flatMap(value -> host.find(Kind.SYMMETRY, Plain.word(Plain.literal(key, value))))
        .isPresent();
  }

  private static void keepAsVariable(Keys keys, String name) {
    if (keys.find(List.of(name)).isPresent()) {
      keys.note(
          List.of(name),
          "is taken for a variable of your own, since Scrambler's key of that name has no such"
              + " value; another name would be safer");
      keys.hide(name);
    }
  }
}
