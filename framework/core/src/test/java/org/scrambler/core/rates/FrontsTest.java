package org.scrambler.core.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Profile;
import org.scrambler.api.Schedule;
import org.scrambler.core.modes.Predicted;
import org.scrambler.core.rates.spread.SiteGraph;
import org.scrambler.core.rates.spread.Spread;
import org.scrambler.core.rates.spread.SquareLattice;

/** Fronts that are made up, so that their speed and broadening are known exactly. */
class FrontsTest {
  private static final int SITES = 120;
  private static final int STEPS = 100;

  /** Returns a grid with all its bonds in one layer; a chain is one of height 1. */
  private static SiteGraph grid(int width, int height, boolean periodic) {
    List<Bond> bonds = new ArrayList<>();
    for (int site = 0; site < width * height; site++) {
      if (periodic || site % width < width - 1) {
        bonds.add(new Bond(site, site - site % width + (site + 1) % width));
      }
      if (height > 1 && (periodic || site / width < height - 1)) {
        bonds.add(new Bond(site, (site + width) % (width * height)));
      }
    }
    return new SiteGraph(new Schedule(List.of(new Layer(bonds, 1))), width * height);
  }

  private static Spread spread(
      SiteGraph graph, int source, double error, ToDoubleBiFunction<Integer, Integer> value) {
    List<Profile.Row> rows = new ArrayList<>();
    for (int t = 0; t <= STEPS; t++) {
      double[] values = new double[graph.sites()];
      double[] errors = new double[graph.sites()];
      for (int site = 0; site < values.length; site++) {
        values[site] = value.applyAsDouble(t, site);
        errors[site] = values[site] == 1 ? 0 : error;
      }
      rows.add(new Profile.Row(t, values, errors));
    }
    return new Spread(new Profile(rows), graph, source, true);
  }

  /** Returns, by time and distance, the chance that a walker who steps on so often is not there. */
  private static double[][] behind(double chance) {
    double[][] behind = new double[STEPS + 1][SITES + 1];
    Arrays.fill(behind[0], 1, SITES + 1, 1);
    for (int t = 1; t <= STEPS; t++) {
      for (int d = 1; d <= SITES; d++) {
        behind[t][d] = d > t ? 1 : chance * behind[t - 1][d - 1] + (1 - chance) * behind[t - 1][d];
      }
    }
    return behind;
  }

  private static int distance(int site, int source, boolean ring) {
    int apart = Math.abs(site - source);
    return ring ? Math.min(apart, SITES - apart) : apart;
  }

  private static List<Rate> fit(Spread spread, Pace pace, boolean drawn) {
    return new FrontRates(2, pace, Trend.Approach.FAST, drawn).rows(spread, Predicted.NONE);
  }

  private static void assertCovers(Rate rate, double truth, double widest) {
    assertThat(rate.fit()).as(rate.note()).isPresent();
    Rate.Fit fit = rate.fit().get();
    assertThat(fit.value()).isCloseTo(truth, within(3 * fit.uncertainty() + 1e-4));
    assertThat(fit.uncertainty()).isLessThan(widest);
  }

  @Property(tries = 25, seed = "1")
  void aWalkerGivesItsSpeedAndBroadeningFromAnySource(
      @ForAll @DoubleRange(min = 0.2, max = 1) double speed,
      @ForAll @IntRange(max = SITES - 1) int source,
      @ForAll boolean ring) {
    double[][] behind = behind(speed);
    Spread spread =
        spread(
            grid(SITES, 1, ring), source, 0, (t, site) -> behind[t][distance(site, source, ring)]);
    List<Rate> rows = fit(spread, Pace.LIGHT, false);

    assertThat(rows).extracting(Rate::quantity).containsExactly("butterfly", "broadening");
    assertCovers(rows.get(0), speed, 1e-3);
    assertCovers(rows.get(1), speed * (1 - speed) / 2, 1e-2);
  }

  @Property(tries = 25, seed = "2")
  void noiseOnEachValueIsCovered(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] behind = behind(0.6);
    Spread spread =
        spread(
            grid(SITES, 1, false),
            0,
            0.003,
            (t, site) -> behind[t][site] + (site > t ? 0 : 0.003 * random.nextGaussian()));
    List<Rate> rows = fit(spread, Pace.LIGHT, true);

    assertCovers(rows.get(0), 0.6, 0.005);
    assertCovers(rows.get(1), 0.12, 0.05);
  }

  @Test
  void theNoteNamesTheFrontThatRunsFurther() {
    double[][] behind = behind(0.8);
    Spread spread =
        spread(grid(SITES, 1, false), 100, 0, (t, site) -> behind[t][distance(site, 100, false)]);

    Rate speed = fit(spread, Pace.LIGHT, false).get(0);

    assertThat(speed.note()).endsWith("moves left");
    assertThat(speed.fit().orElseThrow().log2AtFrom()).isCloseTo(-40.5, within(1e-3));
    assertThat(fit(spread, new Pace(0, 0.001), false))
        .allSatisfy(rate -> assertThat(rate.fit()).isEmpty())
        .allSatisfy(rate -> assertThat(rate.note()).contains("only after t = 2000"));
  }

  @Test
  void anOperatorThatStaysHasNoFront() {
    Spread spread = spread(grid(SITES, 1, false), 5, 0, (t, site) -> site == 5 ? -1 : 1);

    assertThat(fit(spread, Pace.LIGHT, false)).allSatisfy(it -> assertThat(it.fit()).isEmpty());
  }

  @Property(tries = 10, seed = "3")
  void aSquareFrontIsFasterAlongItsDiagonal(
      @ForAll @DoubleRange(min = 0.2, max = 0.5) double speed) {
    SiteGraph graph = grid(16, 14, false);
    int source = 12 + 16 * 2;
    Spread spread =
        spread(
            graph,
            source,
            0,
            (t, site) -> {
              int distance = Math.max(Math.abs(site % 16 - 12), Math.abs(site / 16 - 2));
              return 1 / (1 + Math.exp(2 * (speed * t - distance)));
            });
    List<Rate> rows = LatticeSpeeds.rows(spread, SquareLattice.of(graph).orElseThrow(), Pace.LIGHT);

    assertThat(rows.get(0).fit().orElseThrow().value()).isCloseTo(speed, within(1e-3));
    assertThat(rows.get(1).fit().orElseThrow().value())
        .isCloseTo(Math.sqrt(2) * speed, within(1e-3));
    assertThat(rows.get(0).note()).endsWith("along -x");
    assertThat(rows.get(1).note()).endsWith("along -x+y");
  }

  @Property(tries = 40, seed = "4")
  void aSquareLatticeIsKnownByItsBonds(
      @ForAll @IntRange(min = 3, max = 9) int width,
      @ForAll @IntRange(min = 3, max = 9) int height,
      @ForAll boolean periodic) {
    SiteGraph graph = grid(width, height, periodic);

    assertThat(SquareLattice.of(graph))
        .contains(new SquareLattice(width, height, periodic, periodic));
    assertThat(IntStream.of(graph.distances(0)).max())
        .hasValue(periodic ? width / 2 + height / 2 : width + height - 2);
    assertThat(SquareLattice.of(grid(width * height, 1, periodic))).isEmpty();
  }
}
