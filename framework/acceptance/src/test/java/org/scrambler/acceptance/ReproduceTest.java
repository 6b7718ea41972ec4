package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  @TempDir private static Path out;
  private static Product.Ended first;

  @BeforeAll
  static void reproduce() {
    first = Product.run("reproduce", "--quick", "--out", out.toString()).succeeded();
  }

  private static List<String> verdicts(String words) {
    return Product.rows(out.resolve("verdicts.csv")).stream()
        .filter(row -> row.get("claim").contains(words))
        .map(row -> row.get("verdict"))
        .toList();
  }

  @Test
  void everyPartHasVerdictsWithNumbers() throws IOException {
    List<Map<String, String>> rows = Product.rows(out.resolve("verdicts.csv"));

    assertThat(rows.stream().map(row -> row.get("part")).distinct())
        .containsExactly("1", "2", "3", "4", "5", "6", "7", "8", "9", "10");
    assertThat(rows).allSatisfy(row -> assertThat(row.get("measured")).containsPattern("[0-9|]"));
    assertThat(first.out()).contains("smaller sizes");
    assertThat(Files.readString(out.resolve("report.html"))).contains("This is the quick report");
  }

  @Test
  void whatHoldsAgreesAndWhatDoesNotIsShown() {
    assertThat(verdicts("the same OTOC")).containsExactly("agrees");
    assertThat(verdicts("With W further from V, they do not")).containsExactly("agrees");
    assertThat(verdicts("the first stage ends at"))
        .containsExactly("agrees", "agrees", "agrees", "differs");
    assertThat(verdicts("kink")).containsExactly("agrees");
    assertThat(verdicts("gap")).containsExactly("agrees", "agrees");
    assertThat(verdicts("the second stage is a ")).hasSize(8).containsOnly("agrees");
    assertThat(verdicts("φ near π/2")).containsExactly("differs");
    assertThat(verdicts("relaxation ends with the first stage")).containsExactly("differs");
  }

  @Test
  void theOutlookIsAnsweredBothWays() {
    assertThat(verdicts("is the predicted one")).hasSize(3).containsOnly("agrees");
    assertThat(verdicts("an open chain has")).containsExactly("agrees", "differs");
    assertThat(verdicts("times t^(−2)")).containsExactly("agrees");
    assertThat(verdicts("no echo shows")).hasSize(3).containsOnly("agrees");
    assertThat(verdicts("without the symmetry: the decay is faster")).containsExactly("agrees");
    assertThat(verdicts("slows the first stage")).hasSize(3).containsOnly("agrees");
    assertThat(verdicts("hides the echo")).hasSize(3).containsOnly("differs");
    assertThat(verdicts("A ladder relaxes in two stages")).containsExactly("agrees", "agrees");
  }

  @Test
  void aSecondRunComputesNothingAndWritesTheSameReport() throws IOException {
    String before = Files.readString(out.resolve("report.html"));
    String progress =
        Product.run("reproduce", "--quick", "--out", out.toString()).succeeded().err();

    assertThat(progress).contains("done already").doesNotContain("%");
    assertThat(Files.readString(out.resolve("report.html"))).isEqualTo(before);
  }

  @Test
  void otherFilesAndOtherSizesAreNotOverwritten(@TempDir Path own) throws IOException {
    Path notes = Files.writeString(own.resolve("report.html"), "mine");
    Product.Ended refused = Product.run("reproduce", "--quick", "--out", own.toString());

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("other files", "--overwrite");
    assertThat(notes).hasContent("mine");
    assertThat(Product.run("reproduce", "--part", "3", "--out", out.toString()).err())
        .contains("other sizes");
    assertThat(Product.run("reproduce", "--part", "11").err()).contains("from 1 to 10");
  }

  @Test
  void aBrowserDrawsEveryFigureWithoutTheNetwork(@TempDir Path scratch) throws IOException {
    Chromium.Seen seen = Chromium.open(out.resolve("report.html"), scratch);

    try (Stream<Path> files = Files.list(out)) {
      assertThat(seen.figures())
          .hasSize((int) files.filter(file -> file.toString().endsWith(".png")).count())
          .hasSize(45);
    }
    for (Chromium.Figure figure : seen.figures()) {
      assertThat(Math.min(figure.width(), figure.height())).isGreaterThan(400);
      assertThat(figure.shapes()).as(figure.text()).isGreaterThan(8);
      assertThat(figure.text()).isNotBlank().doesNotContain("no point to show");
    }
    assertThat(seen.requests()).isEmpty();
  }

  @Test
  void theBrowserWouldNoticeARequest(@TempDir Path scratch) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", exchange -> exchange.close());
    server.start();
    try {
      // The server hangs up, so the request fails as one to the network would.
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/plot.png";
      Path page = Files.writeString(scratch.resolve("page.html"), "<img src='" + address + "'>");

      assertThat(Chromium.open(page, scratch).requests()).containsExactly(address);
    } finally {
      server.stop(0);
    }
  }
}
