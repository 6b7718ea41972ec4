package org.scrambler.paper.section;

import java.util.List;
import java.util.function.Consumer;

/**
 * A part of the report.
 *
 * @param title its heading
 * @param configs the names of the configs that it needs
 * @param author fills its section from their results
 */
public record Part(String title, List<String> configs, Consumer<Section> author) {}
