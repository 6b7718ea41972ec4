package org.scrambler.core.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.scrambler.api.Option;
import org.scrambler.core.host.Kind;

/** The top-level keys that belong to no component, and the components that are defaults. */
public final class CoreKeys {
  public static final Option<Integer> SITES =
      Option.integer("sites", "the number L of sites", 2, Limits.SITES);
  public static final Option<Integer> STEPS =
      Option.integer("steps", "the last time, in layers of a brickwork", 1, Limits.STEPS);
  public static final Option<Integer> Q =
      Option.integer("q", "the dimension of a site", 2, Limits.SITE_DIMENSION).withDefault(2);
  public static final Option<Double> TOLERANCE =
      Option.of(
              "tolerance",
              "the wanted relative error of the deviation, where an engine truncates",
              "a number above 0 and below 1",
              (value, chain) ->
                  Optional.of(value instanceof Number number ? number.doubleValue() : 0.0)
                      .filter(tolerance -> tolerance > 0 && tolerance < 1))
          .withDefault(1e-3);
  public static final Option<Integer> SAMPLES =
      Option.integer(
              "samples",
              "the number of random draws: circuits, each with one state, or Pauli strings",
              1,
              Limits.SAMPLES)
          .withDefault("set by the dynamics", chain -> 1);
  public static final Option<Long> SEED =
      Option.<Long>of(
              "seed",
              "determines every random draw, on any number of threads",
              "a whole number of at most 63 bits",
              (value, chain) ->
                  value instanceof Integer || value instanceof Long
                      ? Optional.of(((Number) value).longValue())
                      : Optional.empty())
          .withDefault(1);
  public static final Option<Boolean> PROFILE =
      Option.<Boolean>of(
              "profile",
              "whether to compute the observable with its probe on every site, for profile.csv",
              "true or false",
              (value, chain) ->
                  Optional.of(value.toString().toLowerCase(Locale.ROOT))
                      .filter(word -> word.equals("true") || word.equals("false"))
                      .map(Boolean::valueOf))
          .withDefault(false)
          .omittedAtDefault();
  public static final Option<String> TITLE =
      Option.of(
              "title",
              "the heading of the report",
              "text",
              (value, chain) -> Optional.of(value.toString()))
          .withDefault("the file's name", chain -> "");

  public static final String SWEEP = "sweep";

  /** The key that holds a component's name among its options. */
  public static final String TYPE = "type";

  /** The keys, for listings. */
  public static final List<Option<?>> OPTIONS =
      List.of(SITES, STEPS, Q, TOLERANCE, SAMPLES, SEED, PROFILE, TITLE);

  /** The keys that came after release 1.0.0, whose configs may use those names for their own. */
  public static final List<String> LATER = List.of(PROFILE.name(), Kind.SYMMETRY.key());

  private static final Properties DEFAULTS = load("defaults.properties");
  private static final Properties ADVICE = load("advice.properties");

  private CoreKeys() {}

  /** Returns the names to try, in order, where a config names no component of that kind. */
  public static List<String> defaults(Kind<?> kind) {
    String names = DEFAULTS.getProperty(kind.key());
    return names == null ? List.of() : List.of(names.split(" "));
  }

  /** Returns words for a message that depend on the built-in components, if there are any. */
  public static Optional<String> advice(String topic) {
    return Optional.ofNullable(ADVICE.getProperty(topic));
  }

  private static Properties load(String resource) {
    Properties properties = new Properties();
    try (InputStream in = CoreKeys.class.getResourceAsStream(resource)) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }

  /** Returns every top-level key that means the same under any dynamics. */
  public static List<String> names() {
    return Stream.of(
            OPTIONS.stream().map(Option::name), Kind.ALL.stream().map(Kind::key), Stream.of(SWEEP))
        .flatMap(names -> names)
        .toList();
  }
}
