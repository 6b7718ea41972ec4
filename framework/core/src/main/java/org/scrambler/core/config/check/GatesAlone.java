package org.scrambler.core.config.check;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scrambler.api.Gates;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;

/** Takes just the ensemble from a config, which may describe a whole experiment. */
final class GatesAlone {
  private GatesAlone() {}

  static Optional<GateSetup> setup(PluginHost host, Keys keys, Set<String> variables) {
    Parts parts = new Parts(host, keys, false);
    Optional<Gates> gates = parts.gates();
    parts.chooser().refuseUnknownKeys(Optional.empty(), variables);
    warnOfOtherCircuits(keys);
    if (gates.isPresent() && gates.get().average().isEmpty()) {
      keys.refuse(
          List.of(Kind.ENSEMBLE.key()),
          "its gates have no average that is the same on every bond, and the modes are those of"
              + " that average; use a fixed gate or a weighted set, or give the plugin an average");
      return Optional.empty();
    }
    return gates.map(parts::setup);
  }

  private static void warnOfOtherCircuits(Keys keys) {
    for (String key : CoreKeys.advice("modes.keys").orElseThrow().split(" ")) {
      List<String> path = List.of(key.split("\\."));
      List<String> harmless = List.of(CoreKeys.advice("modes." + key).orElse("none").split(" "));
      if (keys.find(path).map(GatesAlone::name).filter(it -> !harmless.contains(it)).isPresent()) {
        keys.warn(
            path,
            "is ignored: the modes are those of an infinite brickwork without noise, averaged over"
                + " Haar-random single-site unitaries");
      }
    }
  }

  private static String name(ConfigValue value) {
    ConfigValue name =
        value instanceof ConfigObject object ? object.getOrDefault(CoreKeys.TYPE, value) : value;
    return Plain.word(Plain.show(name).replace("\"", ""));
  }
}
