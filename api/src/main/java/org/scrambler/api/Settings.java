package org.scrambler.api;

import java.util.Map;

/** The options that a config gives one component, and the chain that they are for. */
public final class Settings {
  private final Chain chain;
  private final Map<String, ?> values;

  private Settings(Chain chain, Map<String, ?> values) {
    this.chain = chain;
    this.values = Map.copyOf(values);
  }

  /** Returns settings from plain values (see {@link Option#read}), by option name. */
  public static Settings of(Chain chain, Map<String, ?> values) {
    return new Settings(chain, values);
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
