package org.scrambler.core.host;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scrambler.api.Component;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;

/**
 * The components of every plugin jar in some folders. A jar that is broken is left out whole, with
 * one warning; where two claim one name, the first keeps it.
 */
public final class PluginHost implements AutoCloseable {
  /** The version of the API that plugins are loaded against. */
  public static final String API_VERSION = "1.0.0";

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final Machine machine;
  private final CompletableFuture<Injector> injector;
  private final Jars jars;
  private final List<Jars.Opened> opened = new ArrayList<>();
  private final List<Provided<Component>> components = new ArrayList<>();
  private final List<Path> broken = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private PluginHost(Machine machine) {
    this.machine = machine;
    // Generated classes only slow the start, and make Java 24 and later warn about Unsafe.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    // Guice takes as long to start as the jars take to open, so the two overlap.
    injector =
        CompletableFuture.supplyAsync(
            () -> Guice.createInjector(binder -> binder.bind(Machine.class).toInstance(machine)));
    jars = new Jars();
  }

  /**
   * Loads the jars of each folder in turn, by file name. A folder that does not exist is empty.
   *
   * @param machine what the components are told that a run may use
   */
  public static PluginHost open(List<Path> folders, Machine machine) {
    PluginHost host = new PluginHost(machine);
    Set<Path> seen = new HashSet<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          if (seen.add(folder.toRealPath())) {
            files.filter(PluginHost::isJar).sorted().forEachOrdered(host::load);
          }
        } catch (IOException e) {
          host.warnings.add(folder + ": this plugin folder cannot be read");
        }
      }
    }
    return host;
  }

  /** Returns what a run may use. */
  public Machine machine() {
    return machine;
  }

  /** Returns one message for each jar that was left out, which names it and the cause. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the jars that were left out. */
  public List<Path> brokenJars() {
    return List.copyOf(broken);
  }

  /** Returns the components of one kind, by name. */
  public <T extends Component> List<Provided<T>> components(Kind<T> kind) {
    return components.stream()
        .filter(provided -> kind.type().isInstance(provided.component()))
        .map(provided -> new Provided<>(kind.type().cast(provided.component()), provided.plugin()))
        .sorted(Comparator.comparing(provided -> provided.component().name()))
        .toList();
  }

  /** Returns the component of one kind with that name or alias. */
  public <T extends Component> Optional<Provided<T>> find(Kind<T> kind, String name) {
    return components(kind).stream().filter(one -> one.names().contains(name)).findFirst();
  }

  /** Returns a failure's cause on one line, after the jar whose code it arose in, if any. */
  public String explain(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      String file = frame.getClassName().replace('.', '/') + ".class";
      for (Jars.Opened jar : opened) {
        if (jar.loader() instanceof URLClassLoader loader && loader.findResource(file) != null) {
          return "the plugin " + jar.plugin().path() + " failed: " + BrokenPlugin.describe(failure);
        }
      }
    }
    return BrokenPlugin.describe(failure);
  }

  @Override
  public void close() {
    jars.unloadPlugins();
  }

  private static boolean isJar(Path file) {
    // Copies from macOS leave a hidden "._" twin beside each file.
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void load(Path path) {
    int before = components.size();
    try {
      Jars.Opened jar = jars.open(path);
      for (String extension : jar.extensions()) {
        components.add(make(jar, extension));
      }
      opened.add(jar);
    } catch (RuntimeException | LinkageError e) {
      components.subList(before, components.size()).clear();
      jars.discard(path);
      broken.add(path);
      warnings.add(path + ": this plugin is left out: " + BrokenPlugin.describe(e));
    }
  }

  private Provided<Component> make(Jars.Opened jar, String extension) {
    try {
      Class<?> type = jar.loader().loadClass(extension);
      if (Kind.ALL.stream().noneMatch(kind -> kind.type().isAssignableFrom(type))) {
        throw new BrokenPlugin("it implements none of the SPIs");
      }
      Provided<Component> provided =
          new Provided<>(
              injector.join().getInstance(type.asSubclass(Component.class)), jar.plugin());
      checkDeclarations(provided);
      return provided;
    } catch (ClassNotFoundException | RuntimeException | LinkageError | AssertionError e) {
      throw new BrokenPlugin(extension + ": " + BrokenPlugin.describe(e));
    }
  }

  private void checkDeclarations(Provided<Component> provided) {
    Component component = provided.component();
    if (component.summary() == null) {
      throw new BrokenPlugin("its summary is null");
    }
    Set<String> keys = new HashSet<>(Set.of("type"));
    for (Option<?> option : component.options()) {
      if (!keys.add(option.name())) {
        throw new BrokenPlugin("the option name '" + option.name() + "' is taken");
      }
    }
    for (String name : provided.names()) {
      if (name == null || !NAME.matcher(name).matches()) {
        throw new BrokenPlugin(
            "its name must be lower-case words with hyphens, got '" + name + "'");
      }
      for (Kind<?> kind : Kind.ALL) {
        if (kind.type().isInstance(component)) {
          requireFree(kind, name);
        }
      }
    }
  }

  private void requireFree(Kind<?> kind, String name) {
    Optional<Path> owner = find(kind, name).map(other -> other.plugin().path());
    if (owner.isPresent()) {
      throw new BrokenPlugin(
          "the " + kind.key() + " name '" + name + "' is taken by " + owner.get());
    }
  }
}
