package org.scrambler.core.host;

import java.util.List;
import java.util.stream.Stream;
import org.scrambler.api.Component;

/**
 * A component and where it came from.
 *
 * @param component the one instance
 * @param plugin its jar
 * @param names its name, then those of its aliases that it has not left to a user's plugin
 */
public record Provided<T extends Component>(T component, PluginJar plugin, List<String> names) {
  /** Gives the component all the names that it declares. */
  public Provided(T component, PluginJar plugin) {
    this(
        component,
        plugin,
        Stream.concat(Stream.of(component.name()), component.aliases().stream()).toList());
  }
}
