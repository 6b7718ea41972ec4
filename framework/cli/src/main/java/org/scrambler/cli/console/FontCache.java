package org.scrambler.cli.console;

import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Java keeps a list of the system's fonts in {@code .java} under {@code user.home}, and has no
 * option for another place. These properties give its font code the cache as that folder. All other
 * code, such as a plugin's, still gets the user's home.
 */
public final class FontCache extends Properties {
  private static final long serialVersionUID = 1L;

  private final String cache;

  private FontCache(Path cache) {
    this.cache = cache.toString();
  }

  /** Has Java keep its list of fonts in that folder. Call this before any thread is started. */
  public static void moveTo(Path cache) {
    FontCache properties = new FontCache(cache);
    properties.putAll(System.getProperties());
    System.setProperties(properties);
  }

  @Override
  public @Nullable String getProperty(String key) {
    boolean fonts =
        key.equals("user.home")
            && StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(
                            frame -> frame.getClassName().endsWith(".FcFontConfiguration")));
    return fonts ? cache : super.getProperty(key);
  }
}
