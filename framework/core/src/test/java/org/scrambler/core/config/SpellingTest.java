package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.core.config.Desk.CLEAN;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input as people write it gives the clean result, or a message that names the cause. */
class SpellingTest {
  private final Map<String, Object> clean = Desk.config(CLEAN);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSaysTheEncoding(String charset) {
    assertReadsClean(("\ufeff" + CLEAN + "# φ = π/2\n").getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE, Größe",
    "UTF-16BE, Größe",
    "windows-1252, Größe… „x“",
    "windows-1251, размер",
    "Shift_JIS, 表の大きさ",
    "x-MacRoman, Größe"
  })
  void commentsMayBeInAnyCodePage(String charset, String comment) {
    assertReadsClean(("# " + comment + "\n" + CLEAN).getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", " \t\n", "\u00a0\n", "\u2003\n", ",\n"})
  void lineEndsDoNotMatter(String end) {
    assertReadsClean(("# first\n" + CLEAN).replace("\n", end).getBytes(StandardCharsets.UTF_8));
    assertThat(Desk.problems((CLEAN + "stepz = 1\n").replace("\n", end)))
        .singleElement()
        .asString()
        .startsWith("a.conf:5: stepz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          60      | 60.0
          60      | 6e1
          60      | "60"
          60      | +60
          60      | 2 * 30
          0.5     | .5
          0.5     | 5E-1
          0.5     | 5e−1
          0.5     | 0.05e+1
          0.5     | 1/2
          purity  | Purity
          purity  | “purity”
          purity  | „purity“
          purity  | 'purity'
          purity  | ‘purity’
          purity  | pur\u00adity
          purity  | { type = PURITY, cut = 30.0 }
          steps = | steps:
          steps = | steps\u00a0=\u00a0
          steps = | boundary = OBC, geometry = Brickwork, engine = IDLE, noise = none, steps =
          """)
  void spellingsAreEquivalent(String usual, String other) {
    assertReadsClean(CLEAN.replace(usual, other).getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aStrayByteSpoilsNoOtherCharacter() {
    byte[] content = ("#?\n" + CLEAN.replace("0.5", "π/(2π)")).getBytes(StandardCharsets.UTF_8);
    content[1] = (byte) 0xe9;
    assertReadsClean(content);
  }

  @Test
  void aCodePageOutsideCommentsIsWarnedOf() {
    byte[] content = (CLEAN + "title = Größe").getBytes(StandardCharsets.ISO_8859_1);
    Study study = Desk.read(Desk.write("a.conf", content));
    assertThat(study.setups().get(0).config()).containsEntry("title", "Größe");
    assertThat(study.warnings()).singleElement().asString().contains(":5: ", "Windows-1252");
  }

  @Test
  void aMarkdownFenceIsIgnored() {
    assertReadsClean(("```hocon\n" + CLEAN + "```").getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void jsonIsAConfig() {
    String json =
        """
        {"sites":60,"steps":8,
         "ensemble":{"type":"ising","az":0.5},"observable":"purity","noise":null}
        """;
    assertThat(Desk.read(Desk.write("a.json", json)).setups().get(0).config()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({
    "1/3, 0.3333333333333333",
    "-1 / 3, -0.3333333333333333",
    "−0.5, -0.5",
    "–0.5, -0.5",
    "pi/2, 1.5707963267948966",
    "-π/2, -1.5707963267948966",
    "2*pi/3, 2.0943951023931953",
    "2pi/3, 2.0943951023931953",
    "1/(2 pi), 0.15915494309189535",
    "1/sqrt(2), 0.7071067811865475",
    "2**-3, 0.125",
    "-2^2, -4",
    "1/3 + 1e-3, 0.3343333333333333",
    "(1 + 2) * 3, 9",
    "np.pi/2, 1.5707963267948966",
    "Pi/2, 1.5707963267948966",
    "2*math.pi, 6.283185307179586",
    "np.arccos(0), 1.5707963267948966",
    "\"1/Sqrt[2]\", 0.7071067811865475",
    "1.000, 1"
  })
  void arithmeticIsDone(String written, double value) {
    assertThat(Desk.az(written)).isCloseTo(value, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5       | decimal comma; write 0.5
          -0,5      | decimal comma; write -0.5
          "0,5"     | decimal comma; write 0.5
          1,5e-3    | decimal comma
          0.2,0.5   | a list needs brackets
          0, 5      | 5
          1/2pi     | must be a number, got 1/2pi
          1 1/2     | must be a number, got 1 1/2
          1 000     | must be a number, got 1 000
          sqrt(2)2* | must be a number, got sqrt(2)2*
          2 3+      | must be a number
          *2 3      | must be a number
          (1)(2)/   | must be a number
          1/Sqrt[2] | round brackets
          1/0       | divides by zero
          sqrt(-1)  | must be a finite number
          1e999     | must be a finite number
          NaN       | must be a number, got NaN
          -Infinity | must be a number, got -Infinity
          """)
  void doubtfulNumbersAreRefused(String written, String cause) {
    assertThat(Desk.problems(CLEAN.replace("0.5", written)))
        .first()
        .asString()
        .startsWith("a.conf:3: ")
        .contains(cause);
  }

  @Test
  void aDecimalCommaNeverRunsAsZero() {
    assertThat(Desk.problems(CLEAN + "ensemble.az = 0,5\n")).anyMatch(it -> it.contains("comma"));
    assertThat(Desk.problems(CLEAN, "ensemble.az=0,5")).anyMatch(it -> it.contains("comma"));
    for (String list : List.of("[0,2, 0,5]", "[0,2; 0,5]", "[0,05]", "[\n0,2\n0,5\n]")) {
      assertThat(Desk.problems(CLEAN + "sweep.ensemble.az = " + list))
          .anyMatch(it -> it.contains("decimal comma"));
    }
    assertThat(Desk.problems(CLEAN + "sweep.ensemble.az = [0,5]"))
        .anyMatch(it -> it.contains("[0.5]") && it.contains("[0, 5]"));
    assertThat(Desk.read(CLEAN + "sweep { sites = [20,40], ensemble.az = [0.2,0.5] }").setups())
        .hasSize(4);
  }

  @Test
  void aDoubleSlashIsNoFraction() {
    assertThat(Desk.problems(CLEAN + "tolerance = 0.5//3"))
        .singleElement()
        .asString()
        .contains("one slash");
    assertThat(Desk.problems(CLEAN + "tolerance = 0.5 // 3 digits")).isEmpty();
  }

  @Test
  void aThousandsPointIsNoDecimalPoint() {
    assertThat(Desk.problems(CLEAN + "samples = 10.000"))
        .containsExactly("a.conf:5: samples: 10.000 has two readings; write 10 or 10000");
  }

  @Test
  void aKeySetTwiceIsWarnedOf() {
    assertThat(Desk.warnings(CLEAN + "sites = 20\nensemble.az = 0.2\n"))
        .containsExactly(
            "a.conf:5: sites is set twice; this replaces the value on line 1",
            "a.conf:6: ensemble.az is set twice; this replaces the value on line 3");
    assertThat(Desk.warnings(CLEAN + "ensemble.norm = 1\n", "sites=20")).isEmpty();
  }

  @Test
  void aTitleStaysText() {
    assertThat(Desk.config(CLEAN + "title = 1/3")).containsEntry("title", "1/3");
    assertThat(Desk.config(CLEAN + "title = \"it's “Größe”, 0,5 # <b>\""))
        .containsEntry("title", "it's “Größe”, 0,5 # <b>");
    assertThat(Desk.config(CLEAN, "title=a, b: c")).containsEntry("title", "a, b: c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleHasNoSay(String tag) {
    String wrong =
        CLEAN.replace("0.5", "0.5, norm = 1.5")
            + "tolerance = 2.5\nobservable { type = purity, cut = 99 }";
    List<String> problems = Desk.problems(wrong);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Desk.config(CLEAN.replace("ising", "ISING") + "engine = IDLE")).isEqualTo(clean);
      assertThat(Desk.az("PI")).isEqualTo(Math.PI);
      assertThat(Desk.problems(wrong)).isNotEmpty().isEqualTo(problems);
    } finally {
      Locale.setDefault(usual);
    }
  }

  private void assertReadsClean(byte[] content) {
    Study study = Desk.read(Desk.write("a.conf", content));
    assertThat(study.setups().get(0).config()).isEqualTo(clean);
    assertThat(study.warnings()).isEmpty();
  }
}
