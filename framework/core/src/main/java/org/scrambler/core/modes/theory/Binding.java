package org.scrambler.core.modes.theory;

import java.util.Locale;

/** Whether the two domain walls at the ends of a short string hold together. */
public enum Binding {
  /** The magnon decays more slowly than two free walls. */
  BOUND,
  /** It is two free walls, and has their rate. */
  UNBOUND,
  /** The gate is too near the transition for the widest window to tell. */
  UNDECIDED;

  /** Returns {@code bound}, {@code unbound} or {@code undecided}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
