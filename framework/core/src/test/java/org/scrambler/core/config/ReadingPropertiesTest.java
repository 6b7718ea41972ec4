package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scrambler.core.config.Desk.CLEAN;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.scrambler.core.config.text.Token;

class ReadingPropertiesTest {
  @Property(tries = 200, seed = "1")
  void everyDoubleIsReadExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    if (Double.isFinite(value)) {
      assertThat(Desk.az(Double.toString(value))).isEqualTo(value);
      assertThat(Desk.az(Double.toString(value).replace('-', '−'))).isEqualTo(value);
    }
  }

  @Property(tries = 100, seed = "2")
  void aFractionIsItsQuotient(
      @ForAll short above, @ForAll @IntRange(min = 1, max = 999) int below) {
    assertThat(Desk.az(above + "/" + below)).isEqualTo((double) above / below);
  }

  @Property(tries = 100, seed = "3")
  void aDecimalCommaIsAlwaysRefused(@ForAll byte whole, @ForAll @IntRange(max = 9999) int part) {
    assertThat(Desk.problems(CLEAN.replace("0.5", whole + "," + part)))
        .anyMatch(problem -> problem.contains("decimal comma"));
  }

  @Property(tries = 50, seed = "4")
  void aRangeReachesItsEnd(
      @ForAll byte from,
      @ForAll @IntRange(min = 1, max = 99) int step,
      @ForAll @IntRange(max = 20) int strides) {
    BigDecimal end = BigDecimal.valueOf(from + strides * step, 2);
    List<Setup> setups =
        Desk.read(
                CLEAN
                    + "sweep.ensemble.az { from = %s, to = %s, step = %s }"
                        .formatted(BigDecimal.valueOf(from, 2), end, BigDecimal.valueOf(step, 2)))
            .setups();
    assertThat(setups).hasSize(strides + 1);
    assertThat(((Number) setups.get(strides).swept().get("ensemble.az")).doubleValue())
        .isEqualTo(end.doubleValue());
  }

  @Property(tries = 300, seed = "5")
  void tokensJoinToTheirText(@ForAll("scraps") String text) {
    StringBuilder joined = new StringBuilder();
    Token.split(text, token -> joined.append(token.text()));
    assertThat(joined).hasToString(text);
  }

  /** Any exception but a refusal fails this too. */
  @Property(tries = 600, seed = "6")
  void anyTypoIsReadOrRefusedWithItsPlace(
      @ForAll("scraps") String typo, @ForAll @IntRange(max = 1000) int at) {
    String text = CLEAN + "sweep { seed = [1, 2], ensemble.az { from = 0, to = 1, step = 1 } }\n";
    assertThat(Desk.problems(new StringBuilder(text).insert(at % text.length(), typo).toString()))
        .allMatch(problem -> problem.matches("a\\.conf(:\\d+)?: .*"))
        .noneMatch(
            problem -> problem.matches(".*(Config[A-Z]|SimpleConfig|[Tt]oken|concatenat).*"));
  }

  @Property(tries = 500, seed = "7")
  void anyOverrideIsReadOrRefusedWithItsPlace(
      @ForAll("keys") String key, @ForAll("scraps") String value) {
    assertThat(Desk.problems(CLEAN, key + "=" + value))
        .allMatch(problem -> problem.startsWith("--set ") || problem.startsWith("a.conf"));
  }

  @Property(tries = 200, seed = "8")
  void anyBytesAreRefused(@ForAll @Size(max = 40) byte[] content) {
    assertThat(Desk.problems(Desk.write("a.conf", content))).isNotEmpty();
  }

  @Provide
  Arbitrary<String> keys() {
    return Arbitraries.of(
        "sites",
        "title",
        "ensemble",
        "ensemble.az",
        "ensemble.type",
        "sweep",
        "sweep.sites",
        "dynamics",
        "engine",
        "noise",
        "a.b");
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "{",
            "}",
            "[",
            "]",
            ",",
            "=",
            ":",
            "+=",
            ".",
            "\"",
            "'",
            "“",
            "\n",
            " ",
            "#",
            "//",
            "\\",
            "$",
            "${sites}",
            "${?x}",
            "${ensemble}",
            "${sweep}",
            "${x}",
            "0",
            "1",
            "-",
            "e",
            "pi",
            "/",
            "*",
            "(",
            ")",
            "null",
            "type",
            "sites",
            "sweep",
            "ensemble",
            "include ",
            "x = ")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(pieces -> String.join("", pieces));
  }
}
