package org.scrambler.core.host;

import java.util.List;
import java.util.stream.Stream;
import org.scrambler.api.Component;

/**
 * A component and where it came from.
 *
 * @param component the one instance
 * @param plugin its jar
 */
public record Provided<T extends Component>(T component, PluginJar plugin) {
  /** Returns the component's name, then its aliases. */
  public List<String> names() {
    return Stream.concat(Stream.of(component.name()), component.aliases().stream()).toList();
  }
}
