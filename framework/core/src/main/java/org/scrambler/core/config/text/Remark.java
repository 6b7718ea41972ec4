package org.scrambler.core.config.text;

import com.typesafe.config.ConfigOrigin;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scrambler.core.config.InvalidInput;

/**
 * A problem, a warning or a note, with its place.
 *
 * @param source a file, or an option of the command line
 * @param line from 1; 0 if there is none
 */
public record Remark(String source, int line, String text) {
  static final Comparator<Remark> BY_PLACE =
      Comparator.comparing(Remark::source).thenComparingInt(Remark::line);

  /** How the source of a value from the command line starts. */
  static final String OVERRIDE = "--set ";

  /** How the parser names a value from several sources; the first has the last word. */
  private static final Pattern MERGED =
      Pattern.compile("(?s)merge of (?:at(?:Path|Key)\\(.*?\\),)*+(.*?): (\\d{1,9})(?:[-,]|$)");

  private static final int LONGEST = 700;

  public static Remark at(ConfigOrigin origin, String text) {
    Matcher merged = MERGED.matcher(origin.description());
    if (merged.lookingAt()) {
      return new Remark(merged.group(1), Integer.parseInt(merged.group(2)), text);
    }
    return new Remark(
        origin.withLineNumber(-1).description(), Math.max(0, origin.lineNumber()), text);
  }

  /** Returns whether this is about the command line, and not a file. */
  public boolean isOverride() {
    return source.startsWith(OVERRIDE);
  }

  /** Returns an exception for this alone, where reading cannot go on. */
  public InvalidInput fatal() {
    return new InvalidInput(toString());
  }

  @Override
  public String toString() {
    String place = line == 0 || isOverride() ? source : source + ":" + line;
    String whole = Marks.removed(text).replaceAll("\\p{Cntrl}", " ");
    return place + ": " + (whole.length() > LONGEST ? whole.substring(0, LONGEST) + "..." : whole);
  }
}
