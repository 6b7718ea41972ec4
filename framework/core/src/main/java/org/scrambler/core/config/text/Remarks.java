package org.scrambler.core.config.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.scrambler.core.config.InvalidInput;

/** The problems, warnings and notes found so far, each once. */
public record Remarks(Set<Remark> problems, Set<Remark> warnings, Set<Remark> notes) {
  /** Past this many problems, more would only hide the first. */
  public static final int MOST = 40;

  public Remarks() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
  }

  /** Throws if there is a problem. The warnings come along, since they may explain it. */
  public void requireNoProblems() {
    if (problems.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(lines(problems));
    warnings.stream()
        .limit(MOST)
        .forEach(
            w -> lines.add(new Remark(w.source(), w.line(), "warning: " + w.text()).toString()));
    throw new InvalidInput(lines);
  }

  public static List<String> lines(Set<Remark> remarks) {
    Stream<String> first =
        remarks.stream().sorted(Remark.BY_PLACE).limit(MOST).map(Remark::toString);
    return Stream.concat(first, remarks.size() > MOST ? Stream.of("... and more") : Stream.empty())
        .toList();
  }
}
