package org.scrambler.core.config.check;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scrambler.api.Chain;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remark;
import org.scrambler.core.config.text.Remarks;

/** The keys of one experiment, and the remarks on them. */
final class Keys {
  /** Stand-ins for a chain that the config fails to give. */
  private static final List<Chain> ANY_CHAIN =
      List.of(new Chain(Limits.SITES, 2), new Chain(Limits.SITES - 2, 3));

  private final ConfigObject root;
  private final String file;
  private final Remarks remarks = new Remarks();

  /** Top-level keys that are the user's own variables, though Scrambler has keys of those names. */
  private final Set<String> hidden = new HashSet<>();

  /** What the user wrote for each text and each file, by its plain value. */
  private final Map<Object, String> written = new HashMap<>();

  Keys(ConfigObject root, String file) {
    this.root = root;
    this.file = file;
  }

  Remarks remarks() {
    return remarks;
  }

  Optional<ConfigValue> find(List<String> path) {
    return !path.isEmpty() && hidden.contains(path.get(0))
        ? Optional.empty()
        : Assignment.find(root, path);
  }

  void hide(String key) {
    hidden.add(key);
  }

  /** Returns a plain value as it was written, if an option read it as text or from a file. */
  Optional<String> written(Object plain) {
    return Optional.ofNullable(written.get(plain));
  }

  /** Returns the keys that have a value in the object at a path. */
  List<String> under(List<String> path) {
    return find(path).orElse(null) instanceof ConfigObject object
        ? object.keySet().stream()
            .filter(key -> Assignment.find(object, List.of(key)).isPresent())
            .sorted()
            .toList()
        : List.of();
  }

  void refuse(List<String> path, String reason) {
    remarks.problems().add(remark(path, reason));
  }

  void warn(List<String> path, String text) {
    remarks.warnings().add(remark(path, text));
  }

  void note(List<String> path, String text) {
    remarks.notes().add(remark(path, text));
  }

  /**
   * Returns a remark at the line of a key or, if that is absent, of what would hold it. Numbers at
   * the end of the path lead to an item of a list.
   */
  private Remark remark(List<String> path, String reason) {
    int keys = path.size();
    while (keys > 1 && path.get(keys - 1).matches("\\d{1,9}")) {
      keys--;
    }
    String text =
        String.join(".", path.subList(0, keys))
            + (reason.matches("(?s)(is|must|has no effect) .*") ? " " : ": ")
            + reason;
    for (int length = keys; length > 0; length--) {
      Optional<ConfigValue> value = find(path.subList(0, length));
      if (value.isPresent()) {
        return Remark.at(origin(item(value.get(), path.subList(keys, path.size()))), text);
      }
    }
    return new Remark(file, 0, text);
  }

  private static ConfigValue item(ConfigValue value, List<String> indices) {
    ConfigValue item = value;
    for (String index : indices) {
      if (item instanceof ConfigList list && Integer.parseInt(index) < list.size()) {
        item = list.get(Integer.parseInt(index));
      }
    }
    return item;
  }

  /** Returns whether a top-level key has a value that an option takes on some chain. */
  boolean suits(Option<?> option) {
    try {
      read(option, List.of(option.name()), ANY_CHAIN.get(0));
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  /**
   * Returns an option's plain value in its one spelling, or nothing after recording why not.
   * Without a chain, only what is wrong on any chain is recorded.
   */
  Optional<Object> read(Option<?> option, List<String> path, Optional<Chain> chain) {
    List<Refusal> refusals = new ArrayList<>();
    for (Chain candidate : chain.map(List::of).orElse(ANY_CHAIN)) {
      try {
        return Optional.of(read(option, path, candidate));
      } catch (Refusal refusal) {
        refusals.add(refusal);
      }
    }
    if (refusals.stream().map(Refusal::reason).distinct().count() == 1) {
      Refusal refusal = refusals.get(0);
      boolean list =
          find(path).orElse(null) instanceof ConfigList items
              && !option.accepts().contains("list")
              && items.stream().noneMatch(ConfigList.class::isInstance);
      List<String> place = new ArrayList<>(path);
      Stream.of(refusal.key().split("\\.")).filter(it -> it.matches("\\d+")).forEach(place::add);
      refuse(place, refusal.reason() + (list ? "; to try several, put the list under sweep" : ""));
    }
    return Optional.empty();
  }

  private Object read(Option<?> option, List<String> path, Chain chain) {
    String name = option.name();
    Optional<ConfigValue> given = find(path);
    if (given.isPresent() && option.form() != Option.Form.VALUE) {
      return readText(option, given.get(), chain);
    }
    Object plain =
        given
            .map(value -> Plain.of(name, value))
            .or(() -> option.defaultValue(chain).map(value -> Plain.normal(name, value)))
            .orElseThrow(() -> new Refusal(name, "is required: " + option.accepts()));
    Optional<String> doubt = given.flatMap(Plain::doubt);
    if (doubt.isPresent() && !isListOfWholeNumbers(option, plain, chain)) {
      throw new Refusal(name, doubt.get());
    }
    Object value = option.read(plain, chain);
    if (value instanceof Integer || value instanceof Long) {
      given.ifPresent(number -> requireNoThousandsPoint(name, number));
    }
    if (plain instanceof String text && !Plain.word(text).equals(text)) {
      try {
        return option.read(Plain.word(text), chain).equals(value) ? Plain.word(text) : text;
      } catch (Refusal caseMatters) {
        return text;
      }
    }
    return plain;
  }

  /** Where an option takes no fraction, [0,5] can only be two numbers. */
  private static boolean isListOfWholeNumbers(Option<?> option, Object plain, Chain chain) {
    try {
      if (plain instanceof List<?>) {
        option.read(withHalves(plain), chain);
      }
      return false;
    } catch (Refusal noFractions) {
      return true;
    }
  }

  private static Object withHalves(Object plain) {
    return plain instanceof List<?> list ? list.stream().map(Keys::withHalves).toList() : 0.5;
  }

  private Object readText(Option<?> option, ConfigValue given, Chain chain) {
    String text = Plain.forOption(option.name(), given);
    if (option.defaultValue(chain).filter(Plain.word(text)::equals).isPresent()) {
      return Plain.word(text);
    }
    String plain =
        option.form() == Option.Form.FILE
            ? NamedFile.content(option.name(), text, Remark.at(given.origin(), ""))
            : text.strip();
    option.read(plain, chain);
    written.put(plain, text.strip());
    return plain;
  }

  /** In much of Europe, 10.000 samples are ten thousand. */
  private static void requireNoThousandsPoint(String name, ConfigValue written) {
    if (written.valueType() == ConfigValueType.NUMBER) {
      String text = written.atKey("number").getString("number");
      if (text.matches("[1-9]\\d{0,2}\\.000")) {
        throw new Refusal(
            name,
            text
                + " has two readings; write "
                + text.replace(".000", "")
                + " or "
                + text.replace(".", ""));
      }
    }
  }

  /** An object merged from several sources has no one place, so one of its values speaks for it. */
  private static ConfigOrigin origin(ConfigValue value) {
    if (value instanceof ConfigObject object && !object.isEmpty()) {
      ConfigValue type = object.get(CoreKeys.TYPE);
      return origin(
          type != null
              ? type
              : Collections.min(
                  object.values(), Comparator.comparingInt(inner -> inner.origin().lineNumber())));
    }
    return value.origin();
  }
}
