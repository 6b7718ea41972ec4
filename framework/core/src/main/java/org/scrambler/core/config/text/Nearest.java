package org.scrambler.core.config.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggests what a misspelt word was meant to be. */
public final class Nearest {
  private Nearest() {}

  /** Returns "; did you mean 'x'?" for the known word that is nearest, or "." if none is near. */
  public static String hint(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(candidate -> isNear(typed, candidate))
        .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
        .map(candidate -> "; did you mean '" + candidate + "'?")
        .orElse(".");
  }

  private static boolean isNear(String typed, String candidate) {
    if (typed.length() > 100) {
      return false;
    }
    int longer = Math.max(typed.length(), candidate.length());
    return distance(typed, candidate) <= Math.min(longer - 1, (longer + 1) / 2)
        || (Math.min(typed.length(), candidate.length()) > 2
            && (candidate.contains(typed) || typed.contains(candidate)));
  }

  private static int distance(String typed, String candidate) {
    return new DamerauLevenshteinDistance().apply(typed, candidate);
  }
}
