package org.scrambler.paper.section;

import java.util.Map;
import org.scrambler.core.results.Results;

/**
 * A config that has been run.
 *
 * @param files its text, and that of the config that it includes, by path
 * @param results what it gave
 */
public record ConfigResults(Map<String, String> files, Results results) {}
