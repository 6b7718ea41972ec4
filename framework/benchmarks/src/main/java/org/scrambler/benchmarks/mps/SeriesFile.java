package org.scrambler.benchmarks.mps;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.benchmarks.Bench;

/**
 * The series.csv of a run.
 *
 * @param names of the columns
 * @param rows one for each time
 */
record SeriesFile(List<String> names, List<List<String>> rows) {
  static SeriesFile of(Bench.Run run) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(run.out().resolve("series.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return new SeriesFile(lines.get(0), lines.subList(1, lines.size()));
  }

  /** Returns the number of points that are resolved, with any normalized value. */
  long resolved() {
    return IntStream.range(0, rows.size()).filter(this::isResolved).count();
  }

  /**
   * Returns the number of points, resolved in both, that are over three errors from the other's.
   */
  long conflicts(SeriesFile other) {
    return IntStream.range(0, rows.size())
        .filter(row -> isResolved(row) && other.isResolved(row) && differs(row, other))
        .count();
  }

  private boolean differs(int row, SeriesFile other) {
    BigDecimal gap = number(row, "deviation").subtract(other.number(row, "deviation")).abs();
    BigDecimal errors = number(row, "error").add(other.number(row, "error"));
    return gap.compareTo(errors.multiply(BigDecimal.valueOf(3))) > 0;
  }

  private boolean isResolved(int row) {
    return cell(row, "resolved").equals("true")
        && !(names.contains("normalized") && cell(row, "normalized").isEmpty());
  }

  private BigDecimal number(int row, String column) {
    return new BigDecimal(cell(row, column));
  }

  private String cell(int row, String column) {
    return rows.get(row).get(names.indexOf(column));
  }
}
