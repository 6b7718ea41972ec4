package org.scrambler.cli.plugins;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.scrambler.api.Component;
import org.scrambler.api.Option;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.PluginJar;
import org.scrambler.core.host.Provided;

/** The components and their options, written from their own declarations. */
final class Listing {
  private static final int WIDTH = 100;

  private static final String PREAMBLE =
      """
      # Reference

      Every key, component and option. [config.md](config.md) has the syntax, sweeps and limits.
      This page is the output of `bin/scrambler plugins --markdown`.

      ## Top-level keys
      """;

  private Listing() {}

  static String text(PluginHost host) {
    StringBuilder text = new StringBuilder("top-level keys\n");
    CoreKeys.OPTIONS.forEach(option -> text.append(line(option, 2)));
    for (Kind<?> kind : Kind.ALL) {
      text.append('\n').append(kind.key()).append(" (").append(absence(kind, "")).append(")\n");
      for (Provided<?> provided : host.components(kind)) {
        PluginJar plugin = provided.plugin();
        text.append("  " + String.join(", ", provided.names()))
            .append("  [" + plugin.id() + " " + plugin.version() + "]\n")
            .append(wrapped(provided.component().summary(), 4, 4));
        provided.component().options().forEach(option -> text.append(line(option, 4)));
      }
    }
    return text.toString();
  }

  static String markdown(PluginHost host) {
    StringBuilder page = new StringBuilder(PREAMBLE).append(table(CoreKeys.OPTIONS));
    for (Kind<?> kind : Kind.ALL) {
      page.append("\n## " + kind.key() + "\n\n" + sentence(absence(kind, "`")) + "\n");
      for (Provided<?> provided : host.components(kind)) {
        Component component = provided.component();
        page.append("\n### `" + component.name() + "`\n\n" + escaped(component.summary()) + "\n");
        component.aliases().forEach(alias -> page.append("Also written `" + alias + "`.\n"));
        page.append("Plugin: `" + provided.plugin().id() + "`.\n")
            .append(table(component.options()));
      }
    }
    return page.toString();
  }

  /** Says what a config gets that names no component of a kind. */
  private static String absence(Kind<?> kind, String quote) {
    List<String> names =
        CoreKeys.defaults(kind).stream().map(name -> quote + name + quote).toList();
    if (names.isEmpty()) {
      return kind.equals(Kind.NOISE) ? "default: " + quote + "none" + quote : "required";
    }
    return "default: "
        + String.join(", or else ", names)
        + (kind.equals(Kind.BASIS) ? ", whichever has the observable's order" : "")
        + (kind.equals(Kind.DYNAMICS) ? "; its options may stand at the top level" : "");
  }

  private static String line(Option<?> option, int indent) {
    String value = option.defaultText().map(text -> " = " + text).orElse(" (required)");
    return wrapped(
        option.name() + value + ": " + option.help() + "; " + option.accepts(), indent, indent + 4);
  }

  private static String wrapped(String text, int first, int rest) {
    return " ".repeat(first)
        + WordUtils.wrap(text, WIDTH - rest, "\n" + " ".repeat(rest), false)
        + "\n";
  }

  private static String table(List<Option<?>> options) {
    if (options.isEmpty()) {
      return "";
    }
    return options.stream()
        .map(
            option ->
                Stream.of(option.help(), option.accepts(), option.defaultText().orElse("required"))
                    .map(Listing::escaped)
                    .collect(Collectors.joining(" | ", "| `" + option.name() + "` | ", " |\n")))
        .collect(
            Collectors.joining(
                "", "\n| key | meaning | values | default |\n|---|---|---|---|\n", ""));
  }

  private static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
