package org.scrambler.core.run;

/** Follows a run. Any thread may call it. */
public interface Watcher {
  /** Hears nothing. */
  Watcher NONE = new Watcher() {};

  /** Hears, before the work, how many tasks there are and how many of them are done already. */
  default void begin(int tasks, int done) {}

  /** Hears how many tasks are done, and the part of the missing work that is, from 0 to 1. */
  default void progress(int done, double fraction) {}

  /** Hears something that the user should know. */
  default void warn(String warning) {}
}
