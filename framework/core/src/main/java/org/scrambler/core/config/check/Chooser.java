package org.scrambler.core.config.check;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scrambler.api.Chain;
import org.scrambler.api.Component;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Option;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Nearest;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.Provided;

/** Finds the components that one experiment names, and reads their options. */
final class Chooser {
  /** Lets a sweep or an override say that there is no such component. */
  private static final String NONE = "none";

  /** Rows in brackets, but not the layers of a graph; or rows parted by semicolons or line ends. */
  private static final Pattern MATRIX =
      Pattern.compile("(?<![\\[ ])\\s*+[\\[{]\\s*+[\\[{][^\\[]|[\\dijm] *+[;\\n]\\s*+-?\\d");

  private final PluginHost host;
  private final Keys keys;
  private final Optional<Chain> chain;

  Chooser(PluginHost host, Keys keys, Optional<Chain> chain) {
    this.host = host;
    this.keys = keys;
    this.chain = chain;
  }

  /** Returns whether the config names a component of that kind. */
  boolean isGiven(Kind<?> kind) {
    return isGiven(List.of(kind.key()));
  }

  /** Returns whether a key has a value other than none. */
  boolean isGiven(List<String> path) {
    return keys.find(path)
        .filter(value -> !Plain.word(value.unwrapped().toString()).equals(NONE))
        .isPresent();
  }

  /** Returns the component named or else the default, or nothing after recording why not. */
  <T extends Component> Optional<Choice<T>> choose(Kind<T> kind) {
    List<String> path = List.of(kind.key());
    Optional<ConfigValue> given = keys.find(path);
    if (given.isEmpty()) {
      if (CoreKeys.defaults(kind).isEmpty()) {
        keys.refuse(path, "is required: one of " + listed(kind));
        return Optional.empty();
      }
      return named(kind, CoreKeys.defaults(kind).get(0));
    }
    Optional<ConfigValue> name =
        given.get() instanceof ConfigObject ? keys.find(List.of(kind.key(), CoreKeys.TYPE)) : given;
    if (name.isPresent() && name.get().valueType() == ConfigValueType.STRING) {
      return named(kind, Plain.word(Plain.literal(kind.key(), name.get())));
    }
    if (name.isEmpty()) {
      keys.refuse(
          path,
          "options need their type beside them, as in "
              + kind.key()
              + " { type = name, ... }, with one of "
              + listed(kind));
      return Optional.empty();
    }
    keys.refuse(
        path,
        "must be a name or { type = name, ... } with one of "
            + listed(kind)
            + ", got "
            + Plain.show(given.get())
            + matrixAdvice(path)
                .orElse(
                    given.get() instanceof ConfigList
                        ? "; to try several, put the list under sweep"
                        : ""));
    return Optional.empty();
  }

  /** Returns the component of that name with the config's options for it. */
  <T extends Component> Optional<Choice<T>> named(Kind<T> kind, String name) {
    Optional<Provided<T>> found = host.find(kind, name);
    Optional<String> unsupported =
        CoreKeys.advice("no." + kind.key() + "." + name.replaceAll("[-_ ]", ""));
    Optional<String> matrix = matrixAdvice(List.of(kind.key()));
    if (found.isEmpty() && matrix.isPresent()) {
      keys.refuse(List.of(kind.key()), "must be one of " + listed(kind) + matrix.get());
    } else if (found.isEmpty() && unsupported.isPresent()) {
      keys.refuse(List.of(kind.key()), unsupported.get() + ". There are: " + listed(kind));
    } else if (found.isEmpty()) {
      List<String> known =
          host.components(kind).stream().flatMap(one -> one.names().stream()).toList();
      keys.refuse(
          List.of(kind.key()),
          "unknown name '"
              + name
              + "'"
              + Nearest.hint(name, known)
              + " There are: "
              + listed(kind)
              + " (--plugins DIR adds more)"
              + host.brokenJars().stream()
                  .map(jar -> "; " + jar.getFileName() + " did not load")
                  .collect(Collectors.joining()));
    }
    return found.map(provided -> withOptions(kind, provided));
  }

  /** Returns where the config has a key of the dynamics, which may stand at the top level. */
  List<String> locate(List<String> path) {
    boolean raised =
        path.size() == 2
            && path.get(0).equals(Kind.DYNAMICS.key())
            && !isCoreKey(path.get(1))
            && keys.find(path).isEmpty()
            && keys.find(path.subList(1, 2)).isPresent();
    return raised ? path.subList(1, 2) : path;
  }

  /**
   * Refuses each top-level key that nothing reads.
   *
   * @param variables the keys that substitutions read
   */
  void refuseUnknownKeys(Optional<Choice<Dynamics>> dynamics, Set<String> variables) {
    List<String> known = new ArrayList<>(CoreKeys.names());
    dynamics
        .map(choice -> List.of(choice.provided()))
        .orElseGet(() -> host.components(Kind.DYNAMICS))
        .forEach(provided -> known.addAll(optionNames(provided.component())));
    for (String key : keys.under(List.of())) {
      Optional<String> whyNot = dynamics.flatMap(choice -> whyNot(choice.component(), key));
      boolean own =
          variables.contains(key) && (whyNot.isEmpty() || keys.find(List.of(key)).isEmpty());
      if (!known.contains(key) && !own) {
        keys.refuse(
            List.of(key),
            whyNot.orElseGet(
                () ->
                    "unknown key"
                        + Nearest.hint(key, known)
                        + owners(key)
                        + matrixAdvice(List.of(key)).orElse("")));
      }
    }
  }

  private <T extends Component> Choice<T> withOptions(Kind<T> kind, Provided<T> provided) {
    T component = provided.component();
    List<String> known = optionNames(component);
    for (String key : keys.under(List.of(kind.key()))) {
      if (!known.contains(key) && whyNot(component, key).isPresent()) {
        keys.refuse(List.of(kind.key(), key), whyNot(component, key).orElseThrow());
      } else if (!key.equals(CoreKeys.TYPE) && !known.contains(key)) {
        keys.refuse(
            List.of(kind.key(), key),
            "unknown key"
                + Nearest.hint(key, known)
                + " The options of "
                + component.name()
                + " are: "
                + (known.isEmpty() ? "none" : String.join(", ", known))
                + (CoreKeys.names().contains(key) ? "; " + key + " belongs at the top level" : "")
                + matrixAdvice(List.of(kind.key(), key)).orElse(""));
      } else if (kind.equals(Kind.DYNAMICS)
          && known.contains(key)
          && keys.find(List.of(key)).isPresent()) {
        keys.refuse(List.of(key), "is also set as " + kind.key() + "." + key + "; keep one");
      }
    }
    return readOptions(kind, provided);
  }

  private <T extends Component> Choice<T> readOptions(Kind<T> kind, Provided<T> provided) {
    List<Option<?>> all = provided.component().options();
    Map<String, Object> options = new LinkedHashMap<>();
    Map<String, String> replacedBy = new HashMap<>();
    for (Option<?> option : all) {
      if (isGiven(locate(List.of(kind.key(), option.name())))) {
        option.replaces().forEach(other -> replacedBy.put(other, option.name()));
      }
    }
    boolean complete = true;
    for (Option<?> option : all) {
      List<String> path = locate(List.of(kind.key(), option.name()));
      if (replacedBy.containsKey(option.name())) {
        if (isGiven(path)) {
          keys.refuse(
              path,
              "is given beside " + replacedBy.get(option.name()) + ", which replaces it; keep one");
          complete = false;
        }
      } else if (complete || keys.find(path).isPresent() || option.defaultText().isEmpty()) {
        // After one bad option a default is of no use, and it may be large: a matrix at a wrong q.
        Optional<Object> value = read(option, path);
        complete &= value.isPresent();
        value
            .filter(plain -> !isOmitted(option, plain))
            .ifPresent(plain -> options.put(option.name(), plain));
      }
    }
    return new Choice<>(kind, provided, options, complete);
  }

  private Optional<Object> read(Option<?> option, List<String> path) {
    try {
      return keys.read(option, path, chain);
    } catch (RuntimeException | LinkageError e) {
      keys.refuse(path, host.explain(e));
      return Optional.empty();
    }
  }

  private boolean isOmitted(Option<?> option, Object plain) {
    return option.isOmittedAtDefault()
        && chain
            .flatMap(option::defaultValue)
            .filter(fallback -> Plain.normal(option.name(), fallback).equals(plain))
            .isPresent();
  }

  /**
   * Says why a key of another dynamics is none of this one, where a bare "unknown" would mislead.
   */
  private Optional<String> whyNot(Component component, String key) {
    return CoreKeys.advice("no." + component.name() + "." + key);
  }

  /** Shows where a matrix belongs, if the value at a path looks like one. */
  private Optional<String> matrixAdvice(List<String> path) {
    return keys.find(path)
        .filter(value -> !(value instanceof ConfigObject))
        .filter(value -> MATRIX.matcher(String.valueOf(value.unwrapped())).find())
        .flatMap(value -> CoreKeys.advice("matrix"))
        .map(advice -> "; " + advice);
  }

  /** Says whose option a misplaced key is. */
  private String owners(String key) {
    List<String> owners = new ArrayList<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Provided<?> provided : host.components(kind)) {
        if (optionNames(provided.component()).contains(key)) {
          owners.add(kind.key() + " " + provided.component().name());
        }
      }
    }
    return owners.isEmpty() ? "" : " It is an option of " + String.join(" and of ", owners);
  }

  /** A dynamics that is older than one of the core's keys keeps its option of that name. */
  private static boolean isCoreKey(String key) {
    return CoreKeys.names().contains(key) && !CoreKeys.LATER.contains(key);
  }

  private String listed(Kind<?> kind) {
    return host.components(kind).stream()
        .map(one -> one.component().name())
        .collect(Collectors.joining(", "));
  }

  private static List<String> optionNames(Component component) {
    return component.options().stream().map(Option::name).toList();
  }
}
