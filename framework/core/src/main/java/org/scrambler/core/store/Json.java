package org.scrambler.core.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scrambler.core.config.InvalidInput;

/** JSON as Scrambler writes it. */
public final class Json {
  private static final Gson COMPACT =
      new GsonBuilder()
          .disableHtmlEscaping()
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .create();
  private static final Gson PRETTY = COMPACT.newBuilder().setPrettyPrinting().create();

  private Json() {}

  /** Returns the text of a file that people may read. */
  public static byte[] file(Object value) {
    return (PRETTY.toJson(value) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the shortest text. */
  public static String compact(Object value) {
    return COMPACT.toJson(value);
  }

  /** Returns one line that is the same for equal values, whatever the order of their keys. */
  public static String canonical(Object value) {
    return COMPACT.toJson(sorted(value));
  }

  /** Returns a config's value as a user would type it: text without quotes, 60 for 60.0. */
  public static String plain(Object value) {
    return value instanceof String text ? text : canonical(value);
  }

  /**
   * Reads a stored record, whose field {@code format} is its version.
   *
   * @return nothing if the file is missing or damaged
   * @throws InvalidInput if a later version of Scrambler wrote it
   */
  public static <T> Optional<T> read(Path file, Class<T> type, int format) {
    try {
      JsonElement tree = JsonParser.parseString(Files.readString(file));
      int found = tree.getAsJsonObject().get("format").getAsInt();
      if (found > format) {
        throw new InvalidInput(
            file
                + " has format "
                + found
                + ", and this Scrambler reads up to "
                + format
                + "; use a later version, or another folder");
      }
      return Optional.of(COMPACT.fromJson(tree, type));
    } catch (InvalidInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static Object sorted(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(String.valueOf(key), sorted(item)));
      return sorted;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::sorted).toList();
    }
    return value instanceof Number number
        ? new BigDecimal(new BigDecimal(number.toString()).stripTrailingZeros().toPlainString())
        : value;
  }
}
