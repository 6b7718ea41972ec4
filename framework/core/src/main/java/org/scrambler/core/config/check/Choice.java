package org.scrambler.core.config.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.scrambler.api.Component;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.Provided;

/**
 * The component that a config names for one kind.
 *
 * @param options the plain value of each of its options, defaults included unless they are omitted
 * @param complete whether every option has a value that suits
 */
record Choice<T extends Component>(
    Kind<T> kind, Provided<T> provided, Map<String, Object> options, boolean complete) {
  T component() {
    return provided.component();
  }

  /** Returns this as a canonical config has it. */
  Map<String, Object> config() {
    Map<String, Object> config = new LinkedHashMap<>();
    config.put(CoreKeys.TYPE, component().name());
    config.putAll(options);
    return Collections.unmodifiableMap(config);
  }

  /** Returns the path from the top of the config for a key that the component names. */
  String path(String key) {
    return has(key.split("\\.", 2)[0]) && (has(key) || key.matches("[^.]++(\\.\\d++)++"))
        ? kind.key() + "." + key
        : key;
  }

  boolean has(String option) {
    return component().options().stream().anyMatch(it -> it.name().equals(option));
  }
}
