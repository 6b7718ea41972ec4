package org.scrambler.core.config.text;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.List;
import java.util.Optional;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.host.Kind;

/**
 * A value that an override or a point of a sweep puts in place of the file's.
 *
 * @param refersToItself whether it builds on the value that it replaces
 */
public record Assignment(List<String> path, ConfigValue value, boolean refersToItself) {
  /** Makes the substitutions that can be made; the environment has no say in a result. */
  public static Config peek(Config config) {
    return config.resolve(ConfigResolveOptions.noSystem().setAllowUnresolved(true));
  }

  /** Returns the value at a path, unless it is absent or null. */
  public static Optional<ConfigValue> find(ConfigValue root, List<String> path) {
    ConfigValue value = root;
    try {
      for (String key : path) {
        value = value instanceof ConfigObject object ? object.get(key) : null;
      }
      return Optional.ofNullable(value).filter(found -> found.valueType() != ConfigValueType.NULL);
    } catch (ConfigException.NotResolved notYetKnown) {
      return Optional.empty();
    }
  }

  /** Returns a config in which a path is absent. */
  private Config without(Config config, List<String> absent) {
    return ConfigValueFactory.fromAnyRef(null)
        .withOrigin(value.origin())
        .atPath(ConfigUtil.joinPath(absent))
        .withFallback(config);
  }

  public String key() {
    return String.join(".", path);
  }

  /** Returns whether this gives a key its value, in either place of an option of the dynamics. */
  public boolean sets(List<String> other) {
    if (raised(path).equals(raised(other))) {
      return true;
    }
    return other.size() > path.size()
        && other.subList(0, path.size()).equals(path)
        && find(value, other.subList(path.size(), other.size())).isPresent();
  }

  /** Returns the path, with an option of the dynamics at the top level. */
  public static List<String> raised(List<String> path) {
    return path.size() == 2 && path.get(0).equals(Kind.DYNAMICS.key()) ? path.subList(1, 2) : path;
  }

  /** Returns the config with this value. Substitutions of the key, made later, see the new one. */
  public Config applyTo(Config config) {
    ConfigObject known = peek(config).root();
    Config base = config;
    Optional<Kind<?>> kind = Kind.of(path.get(0));
    boolean options =
        path.size() > 1
            || (value instanceof ConfigObject object && !object.containsKey(CoreKeys.TYPE));
    if (kind.isPresent() && options) {
      base = withNameAsType(base, known, kind.get());
    }
    // An object would merge with the one that it is to replace.
    boolean merges = !refersToItself && !isSimple(known, path);
    if (merges && (path.size() > 1 || kind.isEmpty() || !options)) {
      base = without(base, path);
    }
    // An option of the dynamics has two places, and the file may have used the other.
    List<String> twin =
        path.size() == 2 && path.get(0).equals(Kind.DYNAMICS.key())
            ? path.subList(1, 2)
            : List.of(Kind.DYNAMICS.key(), key());
    if (find(known, twin).isPresent()) {
      base = without(base, twin);
    }
    return value.atPath(ConfigUtil.joinPath(path)).withFallback(base);
  }

  private static boolean isSimple(ConfigObject known, List<String> path) {
    return find(known, path).filter(found -> !(found instanceof ConfigObject)).isPresent();
  }

  /** In HOCON, {@code observable.cut} would replace {@code observable = purity}, not add to it. */
  private Config withNameAsType(Config config, ConfigObject known, Kind<?> kind) {
    return find(known, List.of(kind.key()))
        .or(
            () ->
                CoreKeys.defaults(kind).stream()
                    .findFirst()
                    .map(name -> ConfigValueFactory.fromAnyRef(name).withOrigin(value.origin())))
        .filter(name -> name.valueType() == ConfigValueType.STRING)
        .map(name -> name.atKey(CoreKeys.TYPE).atKey(kind.key()).withFallback(config))
        .orElse(config);
  }
}
