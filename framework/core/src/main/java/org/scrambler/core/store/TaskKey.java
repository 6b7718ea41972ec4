package org.scrambler.core.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scrambler.core.config.Setup;

/**
 * The name under which a task is stored: a hash of all that determines its outcome.
 *
 * @param lineage the hash of all but the number of steps; tasks that share it share checkpoints
 * @param steps the number of steps
 */
public record TaskKey(String lineage, int steps) {
  /** Returns the keys of a setup's tasks, in their order. */
  public static List<TaskKey> of(Setup setup) {
    String shared = Json.canonical(List.of(unsized(setup), build(setup), setup.plan().engine()));
    return setup.plan().tasks().stream()
        .map(task -> new TaskKey(hash(shared + task.name()), setup.experiment().steps()))
        .toList();
  }

  /** Returns a hash of the revisions of the plugins that compute a setup. */
  static String build(Setup setup) {
    return hash(Json.canonical(setup.digests()));
  }

  static String hash(String text) {
    return hash(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the stem of the task's files. */
  public String id() {
    return lineage + "-" + steps;
  }

  /** Returns the config without its title, and without the two keys that a later run may raise. */
  static Map<String, Object> unsized(Setup setup) {
    Map<String, Object> config = new TreeMap<>(setup.config());
    config.remove("title");
    config.remove("steps");
    config.remove("samples");
    return config;
  }

  /** Returns the first 128 bits of the SHA-256, in hexadecimal. */
  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
