package org.scrambler.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One option of a component: its name, type, range, default and help, declared once. An option
 * without a default is required.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String name;
  private final String help;
  private final String accepts;
  private final BiFunction<Object, Chain, Optional<T>> reader;
  private final @Nullable Default fallback;

  private record Default(String text, Function<Chain, ?> value) {}

  private Option(
      String name,
      String help,
      String accepts,
      BiFunction<Object, Chain, Optional<T>> reader,
      @Nullable Default fallback) {
    this.name = name;
    this.help = help;
    this.accepts = accepts;
    this.reader = reader;
    this.fallback = fallback;
  }

  /**
   * Returns an option of any type.
   *
   * @param accepts the type and range in words that can follow "must be"
   * @param reader turns a plain value (see {@link #read}) into the option's, or into nothing if it
   *     does not suit; it may throw a {@link Refusal} to give a better reason
   */
  public static <T> Option<T> of(
      String name, String help, String accepts, BiFunction<Object, Chain, Optional<T>> reader) {
    return new Option<>(name, help, accepts, reader, null);
  }

  /** Returns an option that takes any finite number. */
  public static Option<Double> real(String name, String help) {
    return of(name, help, "a number", (value, chain) -> number(value));
  }

  /** Returns an option that takes a number from {@code min} to {@code max}, both included. */
  public static Option<Double> real(String name, String help, double min, double max) {
    return of(
        name,
        help,
        "a number from " + text(min) + " to " + text(max),
        (value, chain) -> number(value).filter(x -> x >= min && x <= max));
  }

  /** Returns an option that takes a whole number from {@code min} to {@code max}, both included. */
  public static Option<Integer> integer(String name, String help, int min, int max) {
    return of(
        name,
        help,
        "a whole number from " + min + " to " + max,
        (value, chain) -> whole(value).filter(n -> n >= min && n <= max));
  }

  /** Returns an option that takes a site of the chain, {@code first} or one to its right. */
  public static Option<Integer> site(String name, String help, int first) {
    return of(
        name,
        help,
        "a site from " + first + " to L-1",
        (value, chain) -> {
          Optional<Integer> site = whole(value);
          if (site.isPresent() && (site.get() < first || site.get() >= chain.sites())) {
            throw new Refusal(
                name,
                String.format(
                    Locale.ROOT,
                    "must be a site from %d to %d on this chain of %d sites, got %d",
                    first,
                    chain.sites() - 1,
                    chain.sites(),
                    site.get()));
          }
          return site;
        });
  }

  /** Returns an option that takes one of some lower-case words, written in any case. */
  public static Option<String> choice(String name, String help, String... choices) {
    List<String> words = List.of(choices);
    return of(
        name,
        help,
        "one of " + String.join(", ", words),
        (value, chain) ->
            Optional.of(value.toString().toLowerCase(Locale.ROOT)).filter(words::contains));
  }

  /** Returns this option with a default, a plain value. */
  public Option<T> withDefault(Object value) {
    return withDefault(text(value), chain -> value);
  }

  /** Returns this option with a default that depends on the chain; help shows {@code text}. */
  public Option<T> withDefault(String text, Function<Chain, ?> value) {
    return new Option<>(name, help, accepts, reader, new Default(text, value));
  }

  /** Returns the key in a config. */
  public String name() {
    return name;
  }

  /** Returns the line of help. */
  public String help() {
    return help;
  }

  /** Returns the type and range, in words. */
  public String accepts() {
    return accepts;
  }

  /** Returns the default as help shows it, or nothing if the option is required. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(fallback).map(Default::text);
  }

  /** Returns the default on that chain as a plain value, or nothing if the option is required. */
  public Optional<Object> defaultValue(Chain chain) {
    return Optional.ofNullable(fallback).map(known -> known.value().apply(chain));
  }

  /**
   * Checks and converts a plain value: a {@link Number}, {@link Boolean}, {@link String}, or {@link
   * List} of plain values. Arithmetic in a config, such as {@code pi/2}, arrives as a number.
   *
   * @throws Refusal if the value does not suit
   */
  public T read(Object value, Chain chain) {
    return reader
        .apply(value, chain)
        .orElseThrow(() -> new Refusal(name, "must be " + accepts + ", got " + text(value)));
  }

  private static Optional<Double> number(Object value) {
    return value instanceof Number number
        ? Optional.of(number.doubleValue()).filter(Double::isFinite)
        : Optional.empty();
  }

  private static Optional<Integer> whole(Object value) {
    return number(value).filter(x -> x == x.intValue()).map(Double::intValue);
  }

  private static String text(Object value) {
    return whole(value).map(String::valueOf).orElseGet(value::toString);
  }
}
