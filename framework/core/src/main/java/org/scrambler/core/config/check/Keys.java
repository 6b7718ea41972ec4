package org.scrambler.core.config.check;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scrambler.api.Chain;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remark;

/** The keys of one experiment, and the problems found with them. */
public final class Keys {
  /** Stand-ins for a chain that the config fails to give. */
  private static final List<Chain> ANY_CHAIN =
      List.of(new Chain(Limits.SITES, 2), new Chain(Limits.SITES - 2, 3));

  private final ConfigObject root;
  private final String file;
  private final Set<Remark> problems = new LinkedHashSet<>();

  public Keys(ConfigObject root, String file) {
    this.root = root;
    this.file = file;
  }

  public Set<Remark> problems() {
    return problems;
  }

  public Optional<ConfigValue> find(List<String> path) {
    return Assignment.find(root, path);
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

  /** Records a problem at the line of a key or, if that is absent, of what would hold it. */
  void refuse(List<String> path, String reason) {
    String text =
        String.join(".", path)
            + (reason.startsWith("is ") || reason.startsWith("must ") ? " " : ": ")
            + reason;
    for (int length = path.size(); length > 0; length--) {
      Optional<ConfigValue> value = find(path.subList(0, length));
      if (value.isPresent()) {
        problems.add(Remark.at(origin(value.get()), text));
        return;
      }
    }
    problems.add(new Remark(file, 0, text));
  }

  /**
   * Returns an option's plain value in its one spelling, or nothing after recording why not.
   * Without a chain, only what is wrong on any chain is recorded.
   */
  Optional<Object> read(Option<?> option, List<String> path, Optional<Chain> chain) {
    List<Chain> chains = chain.map(List::of).orElse(ANY_CHAIN);
    List<String> reasons = new ArrayList<>();
    for (Chain candidate : chains) {
      try {
        return Optional.of(read(option, path, candidate));
      } catch (Refusal refusal) {
        reasons.add(refusal.reason());
      }
    }
    if (Set.copyOf(reasons).size() == 1) {
      boolean list =
          find(path).orElse(null) instanceof ConfigList && !option.accepts().contains("list");
      refuse(path, reasons.get(0) + (list ? "; to try several, put the list under sweep" : ""));
    }
    return Optional.empty();
  }

  private Object read(Option<?> option, List<String> path, Chain chain) {
    String name = option.name();
    Object plain =
        find(path)
            .map(value -> Plain.of(name, value))
            .or(() -> option.defaultValue(chain).map(value -> Plain.normal(name, value)))
            .orElseThrow(() -> new Refusal(name, "is required: " + option.accepts()));
    Object value = option.read(plain, chain);
    if (value instanceof Integer || value instanceof Long) {
      find(path).ifPresent(written -> requireNoThousandsPoint(name, written));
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
