package org.scrambler.api;

/** A user's mistake, or a combination that cannot work. Scrambler adds the file and the line. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The key at fault. */
  private final String key;

  /**
   * Makes a refusal.
   *
   * @param key one of the component's own options, or else a path from the top of the config, such
   *     as {@code sites} or {@code observable.order}
   * @param reason the requirement, the value received, and what would work
   */
  public Refusal(String key, String reason) {
    super(reason);
    this.key = key;
  }

  /** Returns the key at fault. */
  public String key() {
    return key;
  }

  /** Returns the reason, for the user. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
