package org.scrambler.core.config.check;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remarks;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;

/** Checks one point of a sweep, whose substitutions are made. */
public final class Inspection {
  private final PluginHost host;
  private final ConfigObject root;
  private final Set<String> variables;
  private final Keys keys;

  /**
   * Takes the point's keys.
   *
   * @param file the place of a remark that has no line
   * @param variables the top-level keys that substitutions read
   */
  public Inspection(PluginHost host, ConfigObject root, String file, Set<String> variables) {
    this.host = host;
    this.root = root;
    this.variables = variables;
    keys = new Keys(root, file);
  }

  /** Returns the planned experiment, with nothing swept yet, or nothing after a problem. */
  public Optional<Setup> experiment() {
    return new Assembly(host, keys).setup(variables);
  }

  /** Returns the ensemble alone, likewise. */
  public Optional<GateSetup> gates() {
    return GatesAlone.setup(host, keys, variables);
  }

  /** Returns what the check has found. */
  public Remarks remarks() {
    return keys.remarks();
  }

  /** Returns a swept key's value, spelt as in the checked config if that has it. */
  public Object label(List<String> path, Map<String, Object> config) {
    ConfigValue written = Assignment.find(root, path).orElse(null);
    if (written == null) {
      return "none";
    }
    for (Object top : List.of(config, config.getOrDefault(Kind.DYNAMICS.key(), Map.of()))) {
      Object value = top;
      for (String key : path) {
        value = value instanceof Map<?, ?> map ? map.get(key) : null;
      }
      if (value instanceof Map<?, ?> component && !(written instanceof ConfigObject)) {
        return Objects.requireNonNull(component.get(CoreKeys.TYPE));
      }
      if (value != null) {
        return withFileNames(value);
      }
    }
    return variable(written);
  }

  private Object withFileNames(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> named = new LinkedHashMap<>();
      map.forEach((key, item) -> named.put(key, withFileNames(item)));
      return named;
    }
    return keys.written(value).<Object>map(name -> name).orElse(value);
  }

  private Object variable(ConfigValue value) {
    if (value instanceof ConfigObject object) {
      Map<String, Object> map = new TreeMap<>();
      object.forEach((key, item) -> map.put(key, variable(item)));
      return map;
    }
    if (value instanceof ConfigList list) {
      return list.stream().map(this::variable).toList();
    }
    if (value.valueType() == ConfigValueType.NULL) {
      return "none";
    }
    String text = Plain.literal("", value);
    try {
      return keys.written(text).isPresent() ? text : Plain.of("", value);
    } catch (Refusal noFiniteNumber) {
      return text;
    }
  }
}
