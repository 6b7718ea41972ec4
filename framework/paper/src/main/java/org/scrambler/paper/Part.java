package org.scrambler.paper;

import java.util.List;
import java.util.function.Consumer;

/**
 * A part of the report.
 *
 * @param title its heading
 * @param configs the names of the configs that it needs
 * @param author fills its section from their results
 */
record Part(String title, List<String> configs, Consumer<Section> author) {}
