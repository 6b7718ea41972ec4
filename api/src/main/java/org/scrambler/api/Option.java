package org.scrambler.api;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One option of a component: its name, type, range, default and help, declared once. An option
 * without a default is required.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** The plain value of an {@link #optional} option that is not given. */
  private static final String NONE = "none";

  private final String name;
  private final String help;
  private final String accepts;
  private final BiFunction<Object, Chain, Optional<T>> reader;
  private final @Nullable Default fallback;
  private final Form form;
  private final List<String> replaced;

  /** How a config's value becomes the plain value that the option reads. */
  public enum Form {
    /** Numbers are numbers, and arithmetic is done. */
    VALUE,
    /** Each value is the text that was typed: {@code 01} is "01", and {@code 1-0} is "1-0". */
    TEXT,
    /**
     * The config names a file, and the plain value is its content as a {@code data:} address. So
     * the content, not the name, is what a run stores and hashes.
     */
    FILE
  }

  private record Default(String text, Function<Chain, ?> value, boolean omitted) {}

  private Option(
      String name,
      String help,
      String accepts,
      BiFunction<Object, Chain, Optional<T>> reader,
      @Nullable Default fallback,
      Form form,
      List<String> replaced) {
    this.name = name;
    this.help = help;
    this.accepts = accepts;
    this.reader = reader;
    this.fallback = fallback;
    this.form = form;
    this.replaced = replaced;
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
    return new Option<>(name, help, accepts, reader, null, Form.VALUE, List.of());
  }

  /**
   * Returns an option that takes text as it was typed, even if that looks like a number.
   *
   * @param reader as for {@link #of}; a list arrives as text too, such as "[1, 2]"
   */
  public static <T> Option<T> text(
      String name, String help, String accepts, BiFunction<String, Chain, Optional<T>> reader) {
    BiFunction<Object, Chain, Optional<T>> plain =
        (value, chain) -> reader.apply(value.toString(), chain);
    return new Option<>(name, help, accepts, plain, null, Form.TEXT, List.of());
  }

  /**
   * Returns an option that names a file, relative to the config. Its plain value is "data:," and
   * the file's text, or "data:;base64," and its bytes in that code.
   *
   * @param reader as for {@link #of}, but of the file's content
   */
  public static <T> Option<T> file(
      String name, String help, String accepts, BiFunction<byte[], Chain, Optional<T>> reader) {
    BiFunction<Object, Chain, Optional<T>> plain =
        (value, chain) ->
            content(value.toString())
                .map(
                    bytes ->
                        reader
                            .apply(bytes, chain)
                            .orElseThrow(() -> new Refusal(name, "must be " + accepts)));
    return new Option<>(name, help, accepts, plain, null, Form.FILE, List.of());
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
        "a number from " + shown(min) + " to " + shown(max),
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
    return withDefault(shown(value), chain -> value);
  }

  /** Returns this option with a default that depends on the chain; help shows {@code text}. */
  public Option<T> withDefault(String text, Function<Chain, ?> value) {
    return new Option<>(
        name, help, accepts, reader, new Default(text, value, false), form, replaced);
  }

  /**
   * Returns this option, left out of the stored config while it has its default. A component that
   * gains such an option keeps the hashes of its tasks, and so its stored results.
   */
  public Option<T> omittedAtDefault() {
    if (fallback == null) {
      throw new IllegalStateException("the option " + name + " has no default");
    }
    Default omitted = new Default(fallback.text(), fallback.value(), true);
    return new Option<>(name, help, accepts, reader, omitted, form, replaced);
  }

  /**
   * Returns this as an option that may be left out or set to {@code none}, and is then empty and
   * {@link #omittedAtDefault omitted}.
   *
   * @param alternatives options whose place it takes when it is given: the stored config then lacks
   *     them, and a config that gives both is refused
   */
  public Option<Optional<T>> optional(Option<?>... alternatives) {
    BiFunction<Object, Chain, Optional<Optional<T>>> orNone =
        (value, chain) ->
            value instanceof String word && word.equalsIgnoreCase(NONE)
                ? Optional.of(Optional.empty())
                : reader.apply(value, chain).map(Optional::of);
    return new Option<>(
        name,
        help,
        accepts,
        orNone,
        new Default(NONE, chain -> NONE, true),
        form,
        Stream.of(alternatives).map(Option::name).toList());
  }

  /** Returns how a config's value becomes the plain one. */
  public Form form() {
    return form;
  }

  /** Returns whether the stored config leaves this out while it has its default. */
  public boolean isOmittedAtDefault() {
    return fallback != null && fallback.omitted();
  }

  /** Returns the names of the options whose place this takes when it is given. */
  public List<String> replaces() {
    return replaced;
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
        .orElseThrow(() -> new Refusal(name, "must be " + accepts + ", got " + shown(value)));
  }

  private static Optional<byte[]> content(String address) {
    String data = address.substring(address.indexOf(',') + 1);
    if (address.startsWith("data:,")) {
      return Optional.of(data.getBytes(StandardCharsets.UTF_8));
    }
    try {
      return address.startsWith("data:;base64,")
          ? Optional.of(Base64.getDecoder().decode(data))
          : Optional.empty();
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  private static Optional<Double> number(Object value) {
    return value instanceof Number number
        ? Optional.of(number.doubleValue()).filter(Double::isFinite)
        : Optional.empty();
  }

  private static Optional<Integer> whole(Object value) {
    return number(value).filter(x -> x == x.intValue()).map(Double::intValue);
  }

  private static String shown(Object value) {
    return whole(value).map(String::valueOf).orElseGet(value::toString);
  }
}
