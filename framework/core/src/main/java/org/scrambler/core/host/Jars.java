package org.scrambler.core.host;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;
import org.pf4j.processor.ExtensionStorage;
import org.pf4j.processor.IndexedExtensionStorage;

/** PF4J's loader, with an exception for each fault that PF4J would only log or pass over. */
final class Jars extends JarPluginManager {
  /**
   * Packages whose types cross between host and plugin, so a plugin's own copy must not be used.
   */
  private static final List<String> SHARED =
      List.of("org.scrambler.api.", "org.slf4j.", "jakarta.inject.", "com.google.inject.");

  private static final Pattern VERSION =
      Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.\\d+)?(?:[-+].*)?");

  private final boolean builtIn;

  /** Takes whether it is for the plugins that came with Scrambler. */
  Jars(boolean builtIn) {
    this.builtIn = builtIn;
  }

  /** Returns whether a jar calls itself one of Scrambler's own. */
  static boolean hasBuiltInId(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && PluginJar.isBuiltInId(entry(manifest.getMainAttributes(), "Plugin-Id"));
    } catch (IOException e) {
      return false;
    }
  }

  /** A jar that is open, and the classes that its index lists. */
  record Opened(PluginJar plugin, ClassLoader loader, Set<String> extensions) {}

  /**
   * Loads and starts one jar.
   *
   * @throws BrokenPlugin if it is no plugin for this version
   */
  Opened open(Path path) {
    Set<String> extensions = inspect(path);
    PluginWrapper wrapper = getPlugin(loadPlugin(path));
    String main = wrapper.getDescriptor().getPluginClass();
    if (wrapper.getPlugin() == null) {
      throw new BrokenPlugin("its Plugin-Class " + main + " is missing or cannot be made");
    }
    if (startPlugin(wrapper.getPluginId()) != PluginState.STARTED) {
      Throwable failure = wrapper.getFailedException();
      throw new BrokenPlugin(
          "it did not start" + (failure == null ? "" : ": " + BrokenPlugin.describe(failure)));
    }
    return new Opened(
        new PluginJar(path, wrapper.getDescriptor(), builtIn),
        wrapper.getPluginClassLoader(),
        extensions);
  }

  /** Unloads a jar, if it got as far as being loaded. */
  void discard(Path path) {
    String id = idForPath(path);
    if (id != null) {
      unloadPlugin(id);
    }
  }

  private Set<String> inspect(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      checkManifest(manifest == null ? new Attributes() : manifest.getMainAttributes());
      Set<String> extensions = new TreeSet<>();
      ZipEntry index = jar.getEntry(IndexedExtensionStorage.EXTENSIONS_RESOURCE);
      if (index != null) {
        ExtensionStorage.read(
            new InputStreamReader(jar.getInputStream(index), StandardCharsets.UTF_8), extensions);
      }
      if (extensions.isEmpty()) {
        throw new BrokenPlugin(
            "it has no extension index ("
                + IndexedExtensionStorage.EXTENSIONS_RESOURCE
                + " is missing or empty); mark each component with @Extension, and compile with"
                + " PF4J as an annotation processor");
      }
      return extensions;
    } catch (IOException e) {
      throw new BrokenPlugin("it cannot be read as a jar: " + e.getMessage());
    }
  }

  private void checkManifest(Attributes manifest) {
    for (String name : List.of("Plugin-Id", "Plugin-Version")) {
      if (entry(manifest, name).isEmpty()) {
        throw new BrokenPlugin("its manifest has no " + name);
      }
    }
    String required = entry(manifest, "Plugin-Requires");
    if (!required.isEmpty() && !isServed(required)) {
      throw new BrokenPlugin(
          "it needs API version "
              + required
              + ", and this Scrambler has "
              + PluginHost.API_VERSION
              + "; rebuild it against this one");
    }
    if (!entry(manifest, "Plugin-Dependencies").isEmpty()) {
      throw new BrokenPlugin(
          "its manifest has Plugin-Dependencies, but plugins cannot depend on each other; bundle"
              + " what it needs");
    }
    PluginWrapper other = getPlugin(entry(manifest, "Plugin-Id"));
    if (other != null) {
      throw new BrokenPlugin(
          "its Plugin-Id, " + other.getPluginId() + ", is taken by " + other.getPluginPath());
    }
  }

  private static String entry(Attributes manifest, String name) {
    return Objects.requireNonNullElse(manifest.getValue(name), "").strip();
  }

  /** A plain version is the one built against: later minor versions serve it, other majors not. */
  private boolean isServed(String required) {
    Matcher wanted = VERSION.matcher(required);
    if (!wanted.matches()) {
      try {
        return getVersionManager().checkVersionConstraint(PluginHost.API_VERSION, required);
      } catch (RuntimeException notARange) {
        return false;
      }
    }
    String[] ours = PluginHost.API_VERSION.split("\\.", -1);
    return Integer.parseInt(wanted.group(1)) == Integer.parseInt(ours[0])
        && (wanted.group(2) == null
            || Integer.parseInt(wanted.group(2)) <= Integer.parseInt(ours[1]));
  }

  /** PF4J's own would read and rewrite two lists in {@code plugins} of the working directory. */
  @Override
  protected PluginStatusProvider createPluginStatusProvider() {
    return new PluginStatusProvider() {
      @Override
      public boolean isPluginDisabled(String id) {
        return false;
      }

      @Override
      public void disablePlugin(String id) {}

      @Override
      public void enablePlugin(String id) {}
    };
  }

  @Override
  protected PluginLoader createPluginLoader() {
    return new PluginLoader() {
      @Override
      public boolean isApplicable(Path path) {
        return true;
      }

      @Override
      public ClassLoader loadPlugin(Path path, PluginDescriptor descriptor) {
        PluginClassLoader loader =
            new PluginClassLoader(Jars.this, descriptor, Jars.class.getClassLoader()) {
              @Override
              protected boolean shouldDelegateToParent(String name) {
                return super.shouldDelegateToParent(name)
                    || SHARED.stream().anyMatch(name::startsWith);
              }
            };
        loader.addFile(path.toFile());
        return loader;
      }
    };
  }
}
