package org.scrambler.core.config;

import java.util.List;

/**
 * All that a config file asks for.
 *
 * @param name the file's name without its ending
 * @param setups one for each point of the sweep, or just one
 * @param warnings about what is probably not meant, each with its place
 * @param notes about how the file was taken, each with its place
 */
public record Study(String name, List<Setup> setups, List<String> warnings, List<String> notes) {
  /** Makes a study without notes. */
  public Study(String name, List<Setup> setups, List<String> warnings) {
    this(name, setups, warnings, List.of());
  }
}
