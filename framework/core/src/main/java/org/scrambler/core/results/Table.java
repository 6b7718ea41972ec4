package org.scrambler.core.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.scrambler.api.Scaled;
import org.scrambler.core.store.Json;

/** One CSV file, with a sweep's keys as its first columns. */
final class Table {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** The starts by which a spreadsheet takes text for a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

  /** Text is kept in pieces of about this size, as one growing buffer needs four times its own. */
  private static final int PIECE = 1 << 16;

  private Table() {}

  /**
   * Returns the file. A cell is text, a number, a boolean, a config's list or map, or an optional
   * one of those.
   */
  static byte[] of(
      List<Result> results, List<String> columns, Function<Result, Stream<List<?>>> rows) {
    return of(results, result -> result.setup().swept(), columns, rows);
  }

  /** Returns the same for any points of a sweep, given the values of each one's swept keys. */
  static <T> byte[] of(
      List<T> results,
      Function<T, Map<String, Object>> values,
      List<String> columns,
      Function<T, Stream<List<?>>> rows) {
    Set<String> swept = new LinkedHashSet<>();
    results.forEach(result -> swept.addAll(values.apply(result).keySet()));
    StringBuilder text = new StringBuilder();
    List<byte[]> pieces = new ArrayList<>();
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      // A user's own variable may have the name of a column.
      Stream<String> keys = swept.stream().map(key -> columns.contains(key) ? "sweep." + key : key);
      csv.printRecord(Stream.concat(keys, columns.stream()).map(Table::cell));
      for (T result : results) {
        List<String> front =
            swept.stream().map(key -> cell(values.apply(result).getOrDefault(key, ""))).toList();
        // A profile has millions of rows. The stream's iterator would hold them all at once.
        rows.apply(result)
            .forEachOrdered(
                row -> {
                  print(csv, Stream.concat(front.stream(), row.stream().map(Table::cell)));
                  if (text.length() > PIECE) {
                    pieces.add(drain(text));
                  }
                });
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pieces.add(drain(text));
    ByteBuffer file =
        ByteBuffer.allocate(
            Math.toIntExact(pieces.stream().mapToLong(piece -> piece.length).sum()));
    pieces.forEach(file::put);
    return file.array();
  }

  private static void print(CSVPrinter csv, Stream<String> cells) {
    try {
      csv.printRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] drain(StringBuilder text) {
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    text.setLength(0);
    return bytes;
  }

  static String cell(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Table::cell).orElse("");
    }
    if (value instanceof String text) {
      return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
    if (value instanceof Double number) {
      // Not Double.toString, whose digits differ between Java versions.
      return Double.isFinite(number) ? Scaled.of(number).toString() : "";
    }
    return value instanceof Map || value instanceof List ? Json.canonical(value) : value.toString();
  }
}
