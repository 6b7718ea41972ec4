package org.scrambler.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.scrambler.core.results.Results;
import org.scrambler.paper.averaged.ClusterAndPurity;
import org.scrambler.paper.averaged.HeatMaps;
import org.scrambler.paper.averaged.LongChains;
import org.scrambler.paper.averaged.RatesAgainstGate;
import org.scrambler.paper.averaged.Relaxation;
import org.scrambler.paper.floquet.FloquetStages;
import org.scrambler.paper.floquet.SlowDecay;
import org.scrambler.paper.outlook.ConservedCharge;
import org.scrambler.paper.outlook.EveryGate;
import org.scrambler.paper.outlook.Lattices;
import org.scrambler.paper.section.ConfigResults;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page;
import org.scrambler.report.Page.Cell;
import org.scrambler.report.RunReport;
import org.scrambler.report.Wording;

/**
 * The report on arXiv:2411.07298.
 *
 * @param report {@code report.html}, {@code verdicts.csv} and the plots
 * @param claims by the number of their part
 */
public record Paper(RunReport report, SortedMap<Integer, List<Claim>> claims) {
  private static final List<Part> PARTS =
      List.of(
          Relaxation.PART,
          RatesAgainstGate.PART,
          HeatMaps.PART,
          FloquetStages.PART,
          ClusterAndPurity.PART,
          LongChains.PART,
          SlowDecay.PART,
          EveryGate.PART,
          ConservedCharge.PART,
          Lattices.PART);

  /** Returns the number of parts, which count from 1. */
  public static int parts() {
    return PARTS.size();
  }

  /** Returns a part's heading. */
  public static String title(int part) {
    return part + ". " + PARTS.get(part - 1).title();
  }

  /** Returns the names of the configs that a part needs. */
  public static List<String> configs(int part) {
    return PARTS.get(part - 1).configs();
  }

  /** Writes those parts, from their configs by name. */
  public static Paper write(
      SortedSet<Integer> parts, Map<String, ConfigResults> sources, boolean quick) {
    SortedMap<Integer, Section> sections = new TreeMap<>();
    SortedMap<Integer, List<Claim>> claims = new TreeMap<>();
    for (int part : parts) {
      Section section = new Section(sources, quick);
      PARTS.get(part - 1).author().accept(section);
      sections.put(part, section);
      claims.put(part, section.claims());
    }
    Page page = new Page("Two-stage relaxation of operators, recomputed");
    introduce(page, quick, sources.values());
    page.table(
        List.of("part", "claims"),
        parts.stream()
            .map(part -> List.of(title(part), tally(claims.getOrDefault(part, List.of()))))
            .toList());
    sections.forEach(
        (part, section) -> {
          page.heading(title(part));
          page.styledTable(
              List.of("claim", "measured", "verdict"),
              section.claims().stream().map(Paper::row).toList());
          page.include(section.page());
        });
    RunReport drawn = page.finish();
    Map<String, byte[]> files = new TreeMap<>(drawn.files());
    files.put("verdicts.csv", csv(claims));
    return new Paper(new RunReport(files, drawn.warnings()), claims);
  }

  /** Returns how many claims have each verdict, such as {@code agrees: 4, differs: 1}. */
  public static String tally(List<Claim> claims) {
    List<Verdict> verdicts = claims.stream().map(Claim::verdict).toList();
    return Stream.of(Verdict.values())
        .filter(verdicts::contains)
        .map(verdict -> verdict.words() + ": " + Collections.frequency(verdicts, verdict))
        .collect(Collectors.joining(", "));
  }

  private static void introduce(Page page, boolean quick, Collection<ConfigResults> sources) {
    page.paragraph(
        "The numerical figures and tables of arXiv:2411.07298 (Jonay, Li and Zhou), computed by"
            + " Scrambler, and five parts that go beyond them. A rate r is a fall of the deviation"
            + " from the late-time value as 2^(−r t). The paper's gate is (1, 1, az), whose domain"
            + " wall has the rate 1 and whose magnon has r_mag = log₂[3 / (2 − cos π az)].");
    page.paragraph(
        "A number differs from a claim if it is over two uncertainties away. Otherwise it agrees,"
            + " unless two uncertainties reach half the claimed value; then it is not resolved."
            + " Claims are about long chains, so the uncertainty of a second-stage rate or a gap r"
            + " on L sites includes r/L. A claim about many cases differs if one of them does, and"
            + " agrees if most do. What differs on a short chain may yet hold on a long one.");
    if (quick) {
      page.warning(
          "This is the quick report. Its chains are shorter than the paper's and its samples are"
              + " fewer, so more claims are left open, and finite size can make one differ.");
    }
    for (ConfigResults source : sources) {
      for (Results.Failure failure : source.results().failures()) {
        page.warning(
            "%s %s failed: %s"
                .formatted(
                    source.results().name(), Wording.swept(failure.swept()), failure.cause()));
      }
    }
  }

  private static List<Cell> row(Claim claim) {
    return List.of(
        new Cell(claim.statement(), ""),
        new Cell(claim.numbers(), ""),
        claim.verdict().cell(claim.verdict().words()));
  }

  private static byte[] csv(SortedMap<Integer, List<Claim>> claims) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("part", "claim", "measured", "verdict"));
    claims.forEach(
        (part, own) ->
            own.forEach(
                claim ->
                    rows.add(
                        List.of(
                            part, claim.statement(), claim.numbers(), claim.verdict().words()))));
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
