package org.scrambler.api;

import java.util.List;
import org.pf4j.ExtensionPoint;

/**
 * Something that a config can name. Implement one of the eight SPIs that extend this. Scrambler
 * makes one instance, through Guice, and may call it from several threads.
 */
public interface Component extends ExtensionPoint {
  /** Returns the name that configs use: lower case, with hyphens between words. */
  String name();

  /** Returns one line that says what this is. */
  String summary();

  /** Returns other names that configs may use. */
  default List<String> aliases() {
    return List.of();
  }

  /** Returns every option that this reads; validation, help and the reference come from these. */
  default List<Option<?>> options() {
    return List.of();
  }
}
