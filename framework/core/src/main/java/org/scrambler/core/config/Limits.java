package org.scrambler.core.config;

/** The largest inputs that are accepted, each far above what a real study needs. */
public final class Limits {
  public static final int SITES = 100_000;
  public static final int STEPS = 1_000_000;
  public static final int SITE_DIMENSION = 256;
  public static final int SAMPLES = 1_000_000_000;
  public static final int SWEEP_POINTS = 10_000;

  /** Sites times the times that have a result. */
  public static final int PROFILE_VALUES = 10_000_000;

  /** Of a file that an option names. */
  public static final int FILE_BYTES = 1 << 19;

  /** Of a config with all its includes, also once its substitutions are made. */
  public static final int BYTES = 1 << 22;

  /** Of brackets and dotted keys together. */
  public static final int NESTING = 32;

  /** Between one comma or line end and the next; quoted text is one word. */
  public static final int WORDS = 1000;

  /** The characters of a formula, in which a substitution counts as one. */
  public static final int FORMULA = 200;

  public static final int KEYS = 2000;
  public static final int SUBSTITUTIONS = 200;
  public static final int INCLUDES = 64;

  private Limits() {}
}
