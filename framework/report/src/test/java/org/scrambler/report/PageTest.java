package org.scrambler.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Measurement;
import org.scrambler.api.Scaled;
import org.scrambler.api.Trajectory;
import org.scrambler.report.plot.ColourMap;
import org.scrambler.report.plot.HeatMap;
import org.scrambler.report.plot.Palette;
import org.scrambler.report.plot.Picture;
import org.scrambler.report.plot.Plot;
import org.scrambler.report.plot.Trace;
import org.scrambler.report.plot.Trace.Dot;

class PageTest {
  private static final String MARKUP = "</svg><script>a(\"'&lt; &amp; & %s\")</script>";

  private static Plot plot(String text, Dot... dots) {
    return new Plot(
        text,
        Plot.Axis.linear(text),
        Traces.DEVIATION,
        List.of(new Trace(text, Trace.Style.DOTS, Palette.BLUE, List.of(dots))),
        List.of(new Plot.Rule(0.5, "L")));
  }

  private static Map<String, byte[]> files(Picture picture) {
    Page page = new Page(picture.title());
    page.paragraph(picture.title());
    page.listing(picture.title(), picture.title());
    page.table(List.of(picture.title()), List.of(List.of(picture.title())));
    page.figure(picture.title(), List.of(new Page.Panel("one", picture)));
    RunReport report = page.finish();
    assertThat(report.warnings()).isEmpty();
    return report.files();
  }

  private static String shown(byte[] svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg))
        .getDocumentElement()
        .getTextContent()
        .replace("\u200c", "");
  }

  @Test
  void textStaysText() throws Exception {
    Map<String, byte[]> files = files(plot(MARKUP + "\u0000\u0007", new Dot(0, 0), new Dot(1, -3)));

    assertThat(files).containsOnlyKeys("report.html", "one.svg", "one.png");
    assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
        .doesNotContain("<script")
        .contains("&lt;script&gt;");
    assertThat(shown(files.get("one.svg"))).contains(MARKUP);
  }

  @Test
  void anAxisGoesBelowTheSmallestDouble() throws Exception {
    assertThat(shown(files(plot("t", new Dot(0, 0), new Dot(1, -1600))).get("one.svg")))
        .contains("10⁻¹⁵⁰⁰");
  }

  @Test
  void aPlotOfOnePointOrNoneIsDrawn() throws Exception {
    assertThat(shown(files(plot("t")).get("one.svg"))).contains("no point to show");
    assertThat(shown(files(plot("t", new Dot(3, -2))).get("one.svg"))).contains("0.01");
  }

  @Test
  void theLocaleChangesNoByte() {
    Plot plot = plot("t", new Dot(0.25, 0), new Dot(1.5, -0.7));
    Map<String, byte[]> plain = files(plot);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      files(plot).forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(plain.get(name)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void timeRunsDownAHeatMapFromRedToBlue() throws Exception {
    Trajectory.State state = new Trajectory.State("|++>", Scaled.ONE, 0);
    Trajectory path =
        new Trajectory(
            List.of(
                new Trajectory.Slice(0, List.of(1.0, 900.0), state, Optional.empty()),
                new Trajectory.Slice(1, List.of(-1.0, -900.0), state, Optional.empty())));
    Map<String, byte[]> files =
        files(new HeatMap("map", "spin", path, List.of(new Measurement.Mark("V", 0, true))));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(files.get("one.png")));

    for (int x : List.of(image.getWidth() / 4, image.getWidth() * 3 / 5)) {
      assertThat(image.getRGB(x, image.getHeight() / 3) & 0xffffff).isEqualTo(0xb2182b);
      assertThat(image.getRGB(x, image.getHeight() * 2 / 3) & 0xffffff).isEqualTo(0x2166ac);
    }
    assertThat(shown(files.get("one.svg"))).contains("V", "spin", "site");
  }

  @Test
  void aColourMapOfAMillionCellsIsSmallAndRunsUp() throws Exception {
    List<Double> places = IntStream.range(0, 1000).mapToObj(n -> (double) n).toList();
    Map<String, byte[]> files =
        files(
            new ColourMap(
                "map",
                Plot.Axis.linear("site"),
                Traces.TIME,
                new ColourMap.Grid(places, places, (x, y) -> x > 500 ? Double.NaN : y - 500),
                new ColourMap.Scale("height", -1, 1, ColourMap.Colours.DIVERGING),
                List.of(
                    new Trace("mark", Trace.Style.CROSS, Palette.BLACK, List.of(new Dot(9, 9)))),
                ColourMap.Size.WIDE));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(files.get("one.png")));
    int width = image.getWidth();
    int height = image.getHeight();

    assertThat(image.getRGB(width / 4, height / 4) & 0xffffff).isEqualTo(0xb2182b);
    assertThat(image.getRGB(width / 4, height * 2 / 3) & 0xffffff).isEqualTo(0x2166ac);
    assertThat(image.getRGB(width * 2 / 3, height / 4) & 0xffffff).isEqualTo(Palette.GREY);
    assertThat(shown(files.get("one.svg"))).contains("mark", "height", "site");
    assertThat(files.get("one.svg").length).isLessThan(100_000);
  }

  @Test
  void thinningKeepsTheTroughs() {
    List<Dot> dots =
        IntStream.range(0, 100_000).mapToObj(t -> new Dot(t, t == 54_321 ? -9 : 0)).toList();

    assertThat(Traces.thinned(dots)).hasSizeLessThan(2500).contains(new Dot(54_321, -9));
  }

  @Test
  void anUncertaintyIsRoundedUp() {
    assertThat(Wording.measured(0.29248, 0.00221)).isEqualTo("0.2925 ± 0.0023");
    assertThat(Wording.measured(0.5, 1e-12)).isEqualTo("0.500000 ± 0.000001");
    assertThat(Wording.measured(118, 2)).isEqualTo("118 ± 2");
  }
}
