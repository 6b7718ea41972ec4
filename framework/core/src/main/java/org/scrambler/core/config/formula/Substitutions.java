package org.scrambler.core.config.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Outline;
import org.scrambler.core.config.text.Outline.Entry;

/** What the {@code ${...}} of a config refer to, and how large they would make it. */
public final class Substitutions {
  private final List<Entry> entries;
  private final Map<Entry, Double> lengths = new HashMap<>();

  public Substitutions(List<Entry> entries) {
    this.entries = entries;
  }

  /** Returns the top-level keys that are substituted somewhere: the user's own variables. */
  public Set<String> variables() {
    return entries.stream()
        .flatMap(
            entry -> entry.targets.stream().filter(target -> !Outline.overlap(target, entry.path)))
        .map(target -> target.split("\\.", 2)[0])
        .collect(Collectors.toSet());
  }

  /** Throws before the parser is asked for a value that doubles with each line. */
  public void requireWithinLimits() {
    int count = 0;
    for (Entry entry : entries) {
      count += entry.targets.size();
      if (count > Limits.SUBSTITUTIONS) {
        throw entry
            .remark("more than " + Limits.SUBSTITUTIONS + " substitutions, which is the limit")
            .fatal();
      }
    }
    for (Entry entry : entries) {
      if (length(entry) > Limits.BYTES) {
        throw entry
            .remark(
                entry.path
                    + ": substitutions make this longer than the limit of "
                    + Limits.BYTES
                    + " bytes")
            .fatal();
      }
    }
  }

  private double length(Entry entry) {
    Double known = lengths.putIfAbsent(entry, 0.0);
    if (known != null) {
      return known;
    }
    double length = entry.length;
    for (String target : entry.targets) {
      // A key that refers to itself sees only its last value before this one.
      double previous = 0;
      boolean before = true;
      for (Entry other : entries) {
        before &= other != entry;
        if (target.equals(entry.path) && other.path.equals(target)) {
          previous = before ? length(other) : previous;
        } else if (Outline.overlap(target, other.path)) {
          length += length(other);
        }
      }
      length += previous;
    }
    lengths.put(entry, length);
    return length;
  }
}
