package org.scrambler.core.config.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a user did, where the parser says only which token it met, often a line later. */
final class Slips {
  private static final Pattern NO_VALUE = Pattern.compile("\\s*+([^\\s=:]++)\\s*+[=:]\\s*+");
  private static final Pattern LONE_KEY = Pattern.compile("Key '(.*)' may not be followed by");

  private static final Pattern UNRESOLVED =
      Pattern.compile("Could not resolve substitution to a value: (.*)");

  /** The names of the parser's own classes and tokens. */
  private static final Pattern INTERNALS =
      Pattern.compile("SimpleConfig|Config[A-Z]\\w++|(?:Unq|Q)uoted\\(|com\\.typesafe|java\\.lang");

  private Slips() {}

  /** Returns a message of the parser's without its own terms. */
  static String inPlainWords(String said) {
    Matcher unresolved = UNRESOLVED.matcher(said);
    if (unresolved.find()) {
      return unresolved.group(1) + " names no key that has a value";
    }
    if (said.contains("Cannot concatenate")) {
      return Joins.withMatrixAdvice(
          "a substitution puts a list or an object into a formula or other text");
    }
    if (said.contains("unescaped newline") || said.contains("string quote was still open")) {
      return "a quote is not closed on its line; text of several lines goes between triple quotes";
    }
    if (said.contains("triple-quoted string was still open")) {
      return "the triple quotes are never closed";
    }
    if (said.contains("path expression")) {
      return "a key or a substitution has a sign that no name may have, or a dot too many";
    }
    if (INTERNALS.matcher(said).find()) {
      return "this value cannot be read; check its brackets, commas and substitutions";
    }
    return said.replaceAll(" \\((?:NUMBER|STRING|BOOLEAN|NULL|WHITESPACE)\\)", "")
        .replaceFirst(", you may have to double-quote.*| ?\\(if you want.*", "")
        .replaceAll("(?:wrong |unexpected |invalid )?[Tt]oken:? ", "");
  }

  /**
   * Returns the parser's complaint in plainer words, if it is about a common slip.
   *
   * @param text what was parsed, without comments
   */
  static Remark explain(Remark complaint, String text) {
    List<String> lines = text.lines().limit(complaint.line()).toList();
    String said = complaint.text();
    int previous = complaint.line() - 2;
    while (previous >= 0 && (previous >= lines.size() || lines.get(previous).isBlank())) {
      previous--;
    }
    Matcher key = LONE_KEY.matcher(said);
    if (key.lookingAt()) {
      String lone = key.group(1).replace("\"", "");
      boolean earlier =
          previous >= 0 && lines.get(previous).replace("\"", "").strip().endsWith(lone.strip());
      String reason = "'" + lone + "' is no key = value";
      return new Remark(
          complaint.source(),
          earlier ? previous + 1 : complaint.line(),
          lone.matches("[-(]*+\\d.*\\s.*\\d.*")
              ? Joins.withMatrixAdvice(reason)
              : reason + "; a comment starts with #, and text with a comma needs quotes");
    }
    if (said.matches(".*got '[=:]'.*")) {
      Matcher empty = NO_VALUE.matcher(previous < 0 ? "" : lines.get(previous));
      return empty.matches()
          ? new Remark(
              complaint.source(),
              previous + 1,
              empty.group(1) + " has no value; if options follow, put them between braces")
          : new Remark(
              complaint.source(),
              complaint.line(),
              "a value cannot hold = or : outside quotes; options are written as in"
                  + " { type = name, a = 1, b = 2 }");
    }
    return new Remark(
        complaint.source(),
        complaint.line(),
        said.replace("expecting a close parentheses ')' here, not:", "a key cannot start with"));
  }
}
