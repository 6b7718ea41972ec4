package org.scrambler.core.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      // A user's own variable may have the name of a column.
      Stream<String> keys = swept.stream().map(key -> columns.contains(key) ? "sweep." + key : key);
      csv.printRecord(Stream.concat(keys, columns.stream()).map(Table::cell));
      for (T result : results) {
        List<String> front =
            swept.stream().map(key -> cell(values.apply(result).getOrDefault(key, ""))).toList();
        // A profile has a million rows, which need not all be held at once.
        for (List<?> row : (Iterable<List<?>>) rows.apply(result)::iterator) {
          csv.printRecord(Stream.concat(front.stream(), row.stream().map(Table::cell)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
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
