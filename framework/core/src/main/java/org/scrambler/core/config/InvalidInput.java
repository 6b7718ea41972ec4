package org.scrambler.core.config;

import java.util.List;

/** The user's mistakes, all together. The command line prints them and exits with status 2. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> problems;

  /** Takes the problems, each of which starts with its file and line where it has them. */
  public InvalidInput(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = List.copyOf(problems);
  }

  /** Takes one problem. */
  public InvalidInput(String problem) {
    this(List.of(problem));
  }

  /** Returns the problems. */
  public List<String> problems() {
    return problems;
  }
}
