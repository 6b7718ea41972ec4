package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scrambler.core.Scrambler;

/**
 * Runs each folder of {@code cases}, whose expected values come from the Python baselines. A CSV
 * file there is named like an output; its column {@code within} is the error allowed. A case whose
 * config says "at least N resolved" asks for that many resolved points, and only that those are
 * right.
 */
class ReferenceCasesTest {
  private static final Path CASES =
      Product.ROOT.resolve("framework/acceptance/src/test/resources/cases");
  private static final Set<String> ROW_KEYS = Set.of("t", "tau", "site", "quantity");
  private static final Pattern AT_LEAST = Pattern.compile("at least (\\d+) resolved");
  private static final BigDecimal FIVE = BigDecimal.valueOf(5);

  /** A value, unlike a deviation, need only be a good double. */
  private static final BigDecimal VALUE_ROUNDING = new BigDecimal("1e-12");

  /** One process for all cases, on the packaged plugin jars, compiles each kernel once. */
  private static Scrambler scrambler;

  @BeforeAll
  static void open() {
    System.setProperty("scrambler.home", Product.HOME.toString());
    scrambler = Scrambler.open();
  }

  @AfterAll
  static void close() {
    scrambler.close();
  }

  static List<String> cases() throws IOException {
    return names(CASES);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void holds(String name, @TempDir Path scratch) throws IOException {
    Path folder = CASES.resolve(name);
    Path out = scratch.resolve("out");
    assertThat(scrambler.runInto(out, folder.resolve("experiment.conf")).failures()).isEmpty();
    List<String> files = names(folder).stream().filter(file -> file.endsWith(".csv")).toList();
    assertThat(files).isNotEmpty();
    Matcher least = AT_LEAST.matcher(Files.readString(folder.resolve("experiment.conf")));
    boolean isAboutHonesty = least.find();
    for (String file : files) {
      List<Map<String, String>> expected = Product.rows(folder.resolve(file));
      List<Map<String, String>> actual = Product.rows(out.resolve(file));
      if (isAboutHonesty) {
        compareResolved(expected, actual, Integer.parseInt(least.group(1)));
      } else {
        compare(file, expected, actual);
      }
    }
  }

  private static void compareResolved(
      List<Map<String, String>> expected, List<Map<String, String>> actual, int least) {
    Map<String, Map<String, String>> resolved =
        actual.stream()
            .filter(row -> row.get("resolved").equals("true"))
            .collect(Collectors.toMap(row -> row.get("t"), row -> row));
    List<Map<String, String>> claimed =
        expected.stream().filter(want -> resolved.containsKey(want.get("t"))).toList();
    assertThat(claimed).hasSizeGreaterThanOrEqualTo(least);
    for (Map<String, String> want : claimed) {
      Map<String, String> got = resolved.get(want.get("t"));
      assertThat(
              new BigDecimal(got.get("deviation"))
                  .subtract(new BigDecimal(want.get("deviation")))
                  .abs())
          .as("the deviation at t = %s", want.get("t"))
          .isLessThanOrEqualTo(
              new BigDecimal(want.get("within"))
                  .max(new BigDecimal(got.get("error")).multiply(FIVE)));
    }
  }

  private static void compare(
      String file, List<Map<String, String>> expected, List<Map<String, String>> actual) {
    List<String> keys = expected.get(0).keySet().stream().filter(ROW_KEYS::contains).toList();
    Function<Map<String, String>, List<String>> key = row -> keys.stream().map(row::get).toList();
    Map<List<String>, Map<String, String>> rows =
        actual.stream().collect(Collectors.toMap(key, row -> row));
    int resolved = 0;
    for (Map<String, String> want : expected) {
      Map<String, String> got = rows.getOrDefault(key.apply(want), Map.of());
      resolved += "true".equals(got.get("resolved")) ? 1 : 0;
      for (String column : want.keySet()) {
        if (!keys.contains(column) && !column.equals("within")) {
          compare(file + " " + key.apply(want) + " " + column, column, want, got);
        }
      }
    }
    if (expected.get(0).containsKey("deviation")) {
      assertThat(resolved / (double) expected.size())
          .as("the share resolved")
          .isGreaterThanOrEqualTo(0.9);
    }
  }

  private static void compare(
      String where, String column, Map<String, String> want, Map<String, String> got) {
    assertThat(got.get(column)).as(where).isNotEmpty();
    BigDecimal off =
        new BigDecimal(got.get(column)).subtract(new BigDecimal(want.get(column))).abs();
    BigDecimal allowed = new BigDecimal(want.get("within"));
    if (column.equals("value")) {
      allowed = allowed.max(VALUE_ROUNDING);
    }
    assertThat(off).as(where).isLessThanOrEqualTo(allowed);
    if (got.containsKey("error")) {
      assertThat(off)
          .as("%s, which must own up to its error", where)
          .isLessThanOrEqualTo(
              allowed.divide(FIVE).max(new BigDecimal(got.get("error")).multiply(FIVE)));
    }
  }
}
