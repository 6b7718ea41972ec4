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
  private final Path path;
  private final PluginDescriptor descriptor;
  private @Nullable String digest;

  PluginJar(Path path, PluginDescriptor descriptor) {
    this.path = path;
    this.descriptor = descriptor;
  }

  /** Returns the jar. */
  public Path path() {
    return path;
  }

  /** Returns the manifest's {@code Plugin-Id}. */
  public String id() {
    return descriptor.getPluginId();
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
