package org.scrambler.core.config;

import java.util.List;

/**
 * The gates that a config file names, without an experiment.
 *
 * @param name the file's name without its ending
 * @param setups one for each different gate of the sweep, or just one
 * @param warnings about what is probably not meant, each with its place
 * @param notes about how the file was taken, each with its place
 */
public record GateStudy(
    String name, List<GateSetup> setups, List<String> warnings, List<String> notes) {}
