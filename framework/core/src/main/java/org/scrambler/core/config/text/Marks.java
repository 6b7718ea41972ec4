package org.scrambler.core.config.text;

import com.typesafe.config.ConfigUtil;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a value must remember of how it was written. HOCON joins the parts of a value as text, so
 * these characters, which no text has, go into it before it is parsed and travel with it.
 */
public final class Marks {
  /** Starts what a substitution puts among other text. */
  public static final char START = '\ufdd0';

  /** Ends it. */
  public static final char END = '\ufdd1';

  /** Stands between two substitutions. To HOCON it is white space, so two objects still merge. */
  public static final char SEAM = '\u001f';

  private static final String DOUBT_START = "\ufdd2";
  private static final String DOUBT_END = "\ufdd3";
  private static final Pattern DOUBT =
      Pattern.compile(DOUBT_START + "([^" + DOUBT_START + DOUBT_END + "]*+)" + DOUBT_END);
  private static final Pattern ANY = Pattern.compile("[" + START + END + SEAM + "]");

  private Marks() {}

  /** Returns HOCON that, joined to a value, says why the value may not be what it seems. */
  static String doubt(String reason) {
    return ConfigUtil.quoteString(DOUBT_START + reason + DOUBT_END);
  }

  /** Returns the reason for a doubt that a text carries. */
  public static Optional<String> doubtIn(String text) {
    Matcher doubt = DOUBT.matcher(text);
    return doubt.find() ? Optional.of(doubt.group(1)) : Optional.empty();
  }

  /** Returns a text without its doubts. */
  public static String undoubted(String text) {
    return DOUBT.matcher(text).replaceAll("");
  }

  /** Returns a text without any marks. */
  public static String removed(String text) {
    return ANY.matcher(undoubted(text)).replaceAll("");
  }
}
