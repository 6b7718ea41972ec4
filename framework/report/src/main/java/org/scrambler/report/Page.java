package org.scrambler.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.scrambler.report.plot.Drawing;
import org.scrambler.report.plot.Picture;

/** An HTML page that needs no network and no script. All that it is given is text, never markup. */
public final class Page {
  private final String title;
  private final List<Supplier<String>> blocks = new ArrayList<>();
  private final Map<String, Picture> pictures = new LinkedHashMap<>();
  private final Map<String, Drawing> drawings = new ConcurrentHashMap<>();

  /**
   * A picture in a figure.
   *
   * @param name of its SVG and PNG files: letters, digits and hyphens
   * @param picture what it shows
   */
  public record Panel(String name, Picture picture) {}

  /**
   * A cell of a table.
   *
   * @param text what it says
   * @param style a class of the style sheet, or nothing
   */
  public record Cell(String text, String style) {}

  /** Starts a page. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds a heading. */
  public void heading(String text) {
    add(element("h2", text));
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    add(element("p", text));
  }

  /** Adds a paragraph that stands out. */
  public void warning(String text) {
    add(warningElement(text));
  }

  /** Adds preformatted text, folded under a title. */
  public void listing(String summary, String text) {
    add("<details>" + element("summary", summary) + element("pre", text) + "</details>");
  }

  /** Adds a table of plain text. */
  public void table(List<String> head, List<List<String>> rows) {
    styledTable(
        head,
        rows.stream().map(row -> row.stream().map(text -> new Cell(text, "")).toList()).toList());
  }

  /** Adds a table. */
  public void styledTable(List<String> head, List<List<Cell>> rows) {
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<tr>");
    head.forEach(text -> html.append(element("th", text)));
    for (List<Cell> row : rows) {
      html.append("</tr>\n<tr>");
      for (Cell cell : row) {
        html.append(cell.style().isEmpty() ? "<td>" : "<td class=\"" + escape(cell.style()) + "\">")
            .append(escape(cell.text()))
            .append("</td>");
      }
    }
    add(html + "</tr>\n</table></div>");
  }

  /** Adds pictures side by side, over one caption. */
  public void figure(String caption, List<Panel> panels) {
    panels.forEach(panel -> pictures.put(panel.name(), panel.picture()));
    blocks.add(
        () ->
            panels.stream()
                .map(this::panel)
                .collect(
                    Collectors.joining(
                        "\n",
                        "<figure><div class=\"panels\">\n",
                        "</div>" + element("figcaption", caption) + "</figure>")));
  }

  /** Adds all that another page holds. */
  public void include(Page other) {
    pictures.putAll(other.pictures);
    blocks.add(
        () -> {
          other.drawings.putAll(drawings);
          return other.body();
        });
  }

  /** Draws the pictures, and returns their files with {@code report.html}. */
  public RunReport finish() {
    Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    List.copyOf(pictures.entrySet()).parallelStream()
        .forEach(entry -> draw(entry.getKey(), entry.getValue()).ifPresent(warnings::add));
    Map<String, byte[]> files = new TreeMap<>();
    drawings.forEach(
        (name, drawing) -> {
          files.put(
              name + ".svg", bytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + drawing.svg()));
          files.put(name + ".png", drawing.png());
        });
    // Once the fonts have failed, each further plot only repeats that in other words.
    List<String> first = warnings.stream().limit(1).toList();
    files.put(
        "report.html",
        bytes(
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + element("title", title)
                + "\n<style>\n"
                + styleSheet()
                + "</style></head><body>\n"
                + element("h1", title)
                + first.stream().map(Page::warningElement).collect(Collectors.joining())
                + body()
                + "\n</body></html>\n"));
    return new RunReport(Collections.unmodifiableMap(files), first);
  }

  /** Returns why the picture could not be drawn, if it could not. */
  private Optional<String> draw(String name, Picture picture) {
    try {
      drawings.put(name, Drawing.of(picture, name));
      return Optional.empty();
    } catch (RuntimeException | Error failure) {
      // A Java without fonts fails with any of several errors, some private to AWT.
      return Optional.of(
          "plots could not be drawn, but all numbers are written; drawing needs fonts (on Linux,"
              + " fontconfig and a font such as DejaVu Sans). Java said: "
              + failure);
    }
  }

  private String body() {
    return blocks.stream().map(Supplier::get).collect(Collectors.joining("\n", "\n", ""));
  }

  private String panel(Panel panel) {
    Drawing drawing = drawings.get(panel.name());
    if (drawing == null) {
      return warningElement("Not drawn: " + panel.picture().title());
    }
    return String.format(
        Locale.ROOT,
        "<div class=\"panel\"><div role=\"img\" aria-label=\"%s\">%s</div><div class=\"files\">"
            + "<a href=\"%3$s.svg\">SVG</a> <a href=\"%3$s.png\">PNG</a></div></div>",
        escape(panel.picture().title()),
        drawing.svg(),
        escape(panel.name()));
  }

  private void add(String html) {
    blocks.add(() -> html);
  }

  private static String warningElement(String text) {
    return "<p class=\"warning\">" + escape(text) + "</p>";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
