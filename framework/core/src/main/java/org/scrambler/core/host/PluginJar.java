package org.scrambler.core.host;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginDescriptor;

/** A plugin that has loaded. */
public final class PluginJar {
  private static final String BUILT_IN = "scrambler-";

  private final Path path;
  private final PluginDescriptor descriptor;
  private final boolean builtIn;
  private volatile String id;
  private @Nullable String digest;

  PluginJar(Path path, PluginDescriptor descriptor, boolean builtIn) {
    this.path = path;
    this.descriptor = descriptor;
    this.builtIn = builtIn;
    this.id = descriptor.getPluginId();
  }

  /** Returns whether an id has the form of those of Scrambler's own plugins. */
  public static boolean isBuiltInId(String id) {
    return id.startsWith(BUILT_IN);
  }

  /** Returns whether it came with Scrambler. */
  public boolean isBuiltIn() {
    return builtIn;
  }

  /** A task's hash has each plugin's revision by id, so two that are loaded must differ in it. */
  void yieldIdTo(PluginJar users) {
    if (id.equals(users.id)) {
      id += " (built in)";
    }
  }

  /** Returns the jar. */
  public Path path() {
    return path;
  }

  /** Returns the manifest's {@code Plugin-Id}, marked if a user's plugin has it too. */
  public String id() {
    return id;
  }

  /** Returns the manifest's {@code Plugin-Version}. */
  public String version() {
    return descriptor.getVersion();
  }

  /**
   * Returns what must stay the same for the plugin's stored results to be reused: the manifest's
   * {@code Plugin-Revision}, or without one a hash of the jar.
   */
  public synchronized String digest() {
    if (digest == null) {
      try (JarFile jar = new JarFile(path.toFile(), false)) {
        String revision = jar.getManifest().getMainAttributes().getValue("Plugin-Revision");
        // A cryptographic hash would load the security providers, which slows every start.
        digest =
            revision != null && !revision.isBlank()
                ? "revision " + revision.strip()
                : Hashing.murmur3_128().hashBytes(Files.readAllBytes(path)).toString();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + path, e);
      }
    }
    return digest;
  }
}
