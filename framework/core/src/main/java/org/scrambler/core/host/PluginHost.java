package org.scrambler.core.host;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * one warning; the {@link Catalogue} settles who has a name that two claim.
 */
public final class PluginHost implements AutoCloseable {
  /** The version of the API that plugins are loaded against. */
  public static final String API_VERSION = "1.1.0";

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final Machine machine;
  private final CompletableFuture<Injector> injector;

  /** The two are apart, since a user's plugin may have the id of a later built-in one. */
  private final Jars builtIn;

  private final Jars added;
  private final List<Jars.Opened> opened = new ArrayList<>();
  private final List<Path> broken = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Catalogue catalogue = new Catalogue();

  private PluginHost(Machine machine) {
    this.machine = machine;
    // Generated classes only slow the start, and make Java 24 and later warn about Unsafe.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    // Guice takes as long to start as the jars take to open, so the two overlap.
    injector =
        CompletableFuture.supplyAsync(
            () -> Guice.createInjector(binder -> binder.bind(Machine.class).toInstance(machine)));
    builtIn = new Jars(true);
    added = new Jars(false);
  }

  /**
   * Loads the jars of each folder in turn, by file name. A folder that does not exist is empty. The
   * first is that of the built-in plugins, to which a user may have added others.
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
            List<Path> jars = files.filter(PluginHost::isJar).sorted().toList();
            boolean first = folder.equals(folders.get(0));
            List<Path> own = first ? jars.stream().filter(Jars::hasBuiltInId).toList() : List.of();
            own.forEach(jar -> host.load(host.builtIn, jar));
            jars.stream()
                .filter(jar -> !own.contains(jar))
                .forEach(jar -> host.load(host.added, jar));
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

  /** Returns one message for each built-in name that a user's plugin has kept. */
  public List<String> notes() {
    return catalogue.notes();
  }

  /** Returns the jars that were left out. */
  public List<Path> brokenJars() {
    return List.copyOf(broken);
  }

  /** Returns the components of one kind, by name. */
  public <T extends Component> List<Provided<T>> components(Kind<T> kind) {
    return catalogue.of(kind);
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
    added.unloadPlugins();
    builtIn.unloadPlugins();
  }

  private static boolean isJar(Path file) {
    // Copies from macOS leave a hidden "._" twin beside each file.
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void load(Jars jars, Path path) {
    try {
      Jars.Opened jar = jars.open(path);
      Catalogue more = catalogue.copy();
      for (String extension : jar.extensions()) {
        more.add(make(jar, extension));
      }
      catalogue = more;
      opened.forEach(earlier -> earlier.plugin().yieldIdTo(jar.plugin()));
      opened.add(jar);
    } catch (RuntimeException | LinkageError e) {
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

  private static void checkDeclarations(Provided<Component> provided) {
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
    }
  }
}
