package org.scrambler.api;

/**
 * A part of a plan, whose outcome is stored. The config and the task's name determine that outcome,
 * bit for bit; the number of samples may enter only through the name, so that more can be added.
 */
public interface Task {
  /** Returns a name that is unique in its plan, such as {@code samples 0-63}. */
  String name();

  /** Returns an estimate of the bytes that this needs at its peak. */
  long memory();

  /** Returns a rough estimate of the seconds that this takes on one core. */
  double seconds();

  /** Does the work. */
  Outcome run(Workspace workspace);
}
