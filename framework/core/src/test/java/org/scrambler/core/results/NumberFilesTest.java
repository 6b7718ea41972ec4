package org.scrambler.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Trajectory;
import org.scrambler.core.Studies;
import org.scrambler.core.rates.Rate;

class NumberFilesTest {
  private static String file(String name, Object swept, Outcome outcome, Rate... rates) {
    Result result = new Result(Studies.point(swept, 2), outcome, List.of(rates), 1);
    byte[] bytes =
        NumberFiles.of(new Results("n", List.of(result), List.of(), List.of())).get(name);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Test
  void theSeriesHasAnEmptyLogForZeroAndDigitsPastADouble() {
    Scaled tiny = new Scaled(-1, -2000);
    Outcome outcome =
        Outcome.of(
            List.of(
                new Point(0, Scaled.ONE, Scaled.ZERO, Scaled.ZERO, true, Map.of()),
                new Point(
                    1,
                    Scaled.of(0.25),
                    tiny,
                    Scaled.of(1e-9),
                    false,
                    Map.of("floor", Scaled.ONE))));
    assertThat(file("series.csv", -0.5, outcome))
        .isEqualTo(
            """
            x,t,value,deviation,log2_abs_deviation,error,resolved,floor
            -0.5,0,1,0,,0,true,
            -0.5,1,0.25,-8.709809816217217e-603,-2000,1e-9,false,1
            """);
  }

  @Test
  void aRateThatCouldNotBeFittedIsEmptyAndSaysWhy() {
    Rate fitted =
        new Rate("r1", Optional.of(new Rate.Fit(0.5, 0.01, 4, 20, 0)), OptionalDouble.empty(), "");
    Rate empty = new Rate("r2", Optional.empty(), OptionalDouble.of(1), "too few, too early");
    assertThat(file("rates.csv", 1, Studies.outcome(1), fitted, empty))
        .isEqualTo(
            """
            x,quantity,fitted,uncertainty,predicted,from,to,note
            1,r1,0.5,0.01,,4,20,
            1,r2,,,1,,,"too few, too early"
            """);
  }

  @Test
  void trajectoriesAndEigenvaluesHaveFilesOfTheirOwn() {
    Trajectory.State state = new Trajectory.State("|-+>", Scaled.of(0.5), 1);
    Trajectory.Slice slice = new Trajectory.Slice(0, List.of(-1.0, 0.5), state, Optional.empty());
    Outcome outcome =
        new Outcome(
            List.of(),
            Optional.of(new Trajectory(List.of(slice))),
            List.of(new Eigenvalue(new Complex(3, -4), 0.125, 0.25, true)),
            Map.of(),
            List.of());
    assertThat(file("magnetization.csv", 1, outcome))
        .isEqualTo("x,tau,site,magnetization\n1,0,0,-1\n1,0,1,0.5\n");
    assertThat(file("trajectory.csv", 1, outcome))
        .startsWith("x,tau,state,weight,")
        .endsWith("\n1,0,|-+>,0.5,1,,,\n");
    assertThat(file("eigenvalues.csv", 1, outcome)).endsWith("\n1,1,3,-4,5,0.125,0.25,true\n");
  }

  @Test
  void aSweptKeyDoesNotHideAColumn() {
    Result result =
        new Result(Studies.setup(Map.of("t", 8), "jar", 8), Studies.outcome(1), List.of(), 1);
    assertThat(
            NumberFiles.of(new Results("n", List.of(result), List.of(), List.of()))
                .get("series.csv"))
        .asString()
        .startsWith("sweep.t,t,value,");
  }

  @Property(tries = 300, seed = "3")
  void textStaysOneCellAndIsNoFormula(
      @ForAll
          @StringLength(max = 6)
          @Chars({'=', '+', '-', '@', ',', '"', '\n', '\t', ' ', 'é', '1'})
          String text)
      throws IOException {
    List<CSVRecord> rows =
        CSVParser.parse(file("series.csv", text, Studies.outcome(1)), CSVFormat.DEFAULT)
            .getRecords();
    assertThat(rows).hasSize(2).allMatch(row -> row.size() == 7);
    assertThat(rows.get(1).get(0)).isIn(text, "'" + text).doesNotMatch("(?s)\\s*[-=+@].*");
  }
}
