package org.scrambler.api;

import java.util.Map;
import java.util.function.Consumer;

/** The options that a config gives one component, and the chain that they are for. */
public final class Settings {
  private final Chain chain;
  private final Map<String, ?> values;

  private final Consumer<Notice> listener;

  /**
   * Something that a component tells the user before the run. Scrambler adds the file and the line.
   *
   * @param key as in a {@link Refusal}
   * @param text what the user should know
   * @param isWarning whether the config is probably not what the user meant
   */
  public record Notice(String key, String text, boolean isWarning) {}

  private Settings(Chain chain, Map<String, ?> values, Consumer<Notice> listener) {
    this.listener = listener;
    this.chain = chain;
    this.values = Map.copyOf(values);
  }

  /** Returns settings from plain values (see {@link Option#read}), by option name. */
  public static Settings of(Chain chain, Map<String, ?> values) {
    return of(chain, values, notice -> {});
  }

  /** Returns settings that pass the component's notes and warnings to a listener. */
  public static Settings of(Chain chain, Map<String, ?> values, Consumer<Notice> listener) {
    return new Settings(chain, values, listener);
  }

  /** Tells the user something about a key, which is named as in a {@link Refusal}. */
  public void note(String key, String text) {
    listener.accept(new Notice(key, text, false));
  }

  /** Warns that a key is probably not what the user meant. */
  public void warn(String key, String text) {
    listener.accept(new Notice(key, text, true));
  }

  /** Returns the number of sites. */
  public int sites() {
    return chain.sites();
  }

  /** Returns the dimension of a site. */
  public int q() {
    return chain.q();
  }

  /**
   * Returns the option's value, or its default.
   *
   * @throws Refusal if it has neither, or the value does not suit
   */
  public <T> T get(Option<T> option) {
    Object value = values.get(option.name());
    if (value == null) {
      value =
          option
              .defaultValue(chain)
              .orElseThrow(() -> new Refusal(option.name(), "is required: " + option.accepts()));
    }
    return option.read(value, chain);
  }
}
