package org.scrambler.core.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.scrambler.api.Component;

/**
 * Which component has which name. The first to claim a name keeps it, except that a built-in one
 * yields to a user's: that plugin may be older, and its user's configs must keep their meaning.
 */
final class Catalogue {
  private static final Properties RESERVED = reserved();

  private final List<Provided<Component>> components = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Returns a catalogue that can be added to without changing this one. */
  Catalogue copy() {
    Catalogue copy = new Catalogue();
    copy.components.addAll(components);
    copy.notes.addAll(notes);
    return copy;
  }

  /**
   * Adds a component under its names.
   *
   * @throws BrokenPlugin if one of them is taken for good
   */
  void add(Provided<Component> provided) {
    for (Kind<?> kind : Kind.ALL) {
      if (kind.type().isInstance(provided.component())) {
        provided.names().forEach(name -> claim(kind, name, provided.plugin()));
      }
    }
    components.add(provided);
  }

  /** Returns the components of one kind, by name. */
  <T extends Component> List<Provided<T>> of(Kind<T> kind) {
    return components.stream()
        .filter(one -> kind.type().isInstance(one.component()))
        .map(one -> new Provided<>(kind.type().cast(one.component()), one.plugin(), one.names()))
        .sorted(Comparator.comparing(one -> one.component().name()))
        .toList();
  }

  /** Returns a line for each built-in name that a user's plugin has kept. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private void claim(Kind<?> kind, String name, PluginJar claimant) {
    Optional<Provided<Component>> found =
        components.stream()
            .filter(one -> kind.type().isInstance(one.component()) && one.names().contains(name))
            .findFirst();
    if (found.isEmpty()) {
      return;
    }
    Provided<Component> owner = found.get();
    if (!owner.plugin().isBuiltIn()
        || claimant.isBuiltIn()
        || List.of(RESERVED.getProperty(kind.key(), "").split(" ")).contains(name)) {
      throw new BrokenPlugin(
          "the " + kind.key() + " name '" + name + "' is taken by " + owner.plugin().path());
    }
    components.remove(owner);
    // A stored config has a component's first name, so without that its aliases go too.
    boolean alias = !name.equals(owner.component().name());
    if (alias) {
      List<String> rest = owner.names().stream().filter(other -> !other.equals(name)).toList();
      components.add(new Provided<>(owner.component(), owner.plugin(), rest));
    }
    notes.add(
        "the "
            + kind.key()
            + " '"
            + name
            + "' is that of "
            + claimant.path()
            + ", not the built-in one of that name; "
            + (alias ? "write " + owner.component().name() : "rename yours")
            + " to use that");
  }

  private static Properties reserved() {
    try (InputStream in = Catalogue.class.getResourceAsStream("reserved.properties")) {
      Properties names = new Properties();
      names.load(Objects.requireNonNull(in));
      return names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
