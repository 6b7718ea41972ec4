package org.scrambler.averaged.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.api.Layer;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Task;
import org.scrambler.averaged.Averaged;
import org.scrambler.averaged.Case;
import org.scrambler.testing.MemoryWorkspace;

class PopulationTest {
  private static final long MEMORY = 1L << 30;

  private static Experiment with(
      Experiment base, Schedule schedule, int strings, long seed, boolean profile) {
    return new Experiment(
        base.chain(),
        base.steps(),
        schedule,
        base.gates(),
        base.basis(),
        base.measurement(),
        base.noise(),
        base.tolerance(),
        OptionalInt.of(strings),
        seed,
        Optional.empty(),
        profile);
  }

  private static Plan plan(String line, int strings, boolean profile) {
    Experiment base = new Case(line).experiment();
    return new PopulationPlan(with(base, base.schedule(), strings, 1, profile), MEMORY);
  }

  private static Outcome run(Plan plan, int threads) {
    return plan.gather(plan.tasks().stream().map(task -> task.run(() -> threads)).toList());
  }

  private static void assertAgree(List<Point> drawn, List<Point> exact) {
    assertThat(drawn).hasSameSizeAs(exact);
    for (int n = 0; n < exact.size(); n++) {
      Scaled allowed = drawn.get(n).error().plus(exact.get(n).error()).times(4.5);
      assertThat(drawn.get(n).deviation().minus(exact.get(n).deviation()).abs())
          .as("%s against %s", drawn.get(n), exact.get(n))
          .isLessThanOrEqualTo(allowed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=10 steps=20 xyz=0.9,0.8,0.3 source=4 probe=6",
        "sites=8 steps=16 staircase periodic fsim=1.1,0.7",
        "sites=8 steps=10 q=3 source=3 probe=3",
        "sites=6 steps=12 xyz=1,1,1",
        "sites=8 steps=12 q=3 staircase noise=0.05",
        "sites=12 steps=40 periodic xyz=1,1,0.5 noise=0.1",
        "sites=8 steps=12 cnot dephasing=0.3",
        "sites=8 steps=8 noise=1e-9 probe=7",
        "sites=8 steps=400 fsim=0.7,0 noise=0.68",
        "sites=70 steps=40 xyz=0.9,0.8,0.3 source=35 probe=45 engine=mps"
      })
  void agreesWithTheExactEngines(String line) {
    assertAgree(run(plan(line, 100_001, false), 1).series(), new Case(line).series());
  }

  @Property(tries = 8, seed = "1")
  void agreesWithDenseOnRandomGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> sites = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
    List<Layer> layers = new ArrayList<>();
    for (int n = 0; n < 5; n++) {
      Collections.shuffle(sites, random);
      layers.add(
          new Layer(
              IntStream.range(0, n == 2 ? 0 : 4)
                  .mapToObj(i -> new Bond(sites.get(2 * i), sites.get(2 * i + 1)))
                  .toList(),
              1));
    }
    String line =
        "sites=9 steps=10 probe=5 fsim="
            + random.nextDouble(2)
            + ","
            + random.nextDouble(3)
            + (random.nextBoolean() ? " noise=0.03" : "");
    Experiment experiment =
        with(new Case(line).experiment(), new Schedule(layers), 50_000, seed, false);
    Plan dense =
        new Averaged(new Machine(1, MEMORY))
            .plan(Settings.of(experiment.chain(), Map.of("engine", "dense")), experiment);
    assertAgree(run(new PopulationPlan(experiment, MEMORY), 1).series(), run(dense, 1).series());
  }

  /** An error that is too large fails this as one too small does. */
  @ParameterizedTest
  @ValueSource(strings = {"", "noise=0.08"})
  void errorsAreStandardErrors(String noise) {
    Case experiment = new Case("sites=8 steps=12 fsim=0.9,0.4 source=3 probe=4 " + noise);
    List<Point> exact = experiment.series();
    Experiment base = experiment.experiment();
    double squares = 0;
    for (int seed = 0; seed < 12; seed++) {
      List<Point> drawn =
          run(new PopulationPlan(with(base, base.schedule(), 20_000, seed, false), MEMORY), 1)
              .series();
      for (int t = 3; t <= 12; t++) {
        squares +=
            Math.pow(
                drawn
                    .get(t)
                    .value()
                    .minus(exact.get(t).value())
                    .dividedBy(drawn.get(t).error())
                    .doubleValue(),
                2);
      }
    }
    assertThat(Math.sqrt(squares / 120)).isBetween(0.7, 1.3);
  }

  @Test
  void aProfileIsTheSeriesOfEachProbe() {
    String line = "sites=7 steps=6 source=2 noise=0.02 probe=";
    Profile profile = run(plan(line + 0, 1, true), 1).profile().orElseThrow();
    for (int site = 0; site < 7; site += 3) {
      Point point = run(plan(line + site, 1, false), 1).series().get(6);
      Profile.Row row = profile.rows().get(6);
      assertThat(row.value(site)).isEqualTo(point.value().doubleValue());
      assertThat(row.normalized(site))
          .isCloseTo(
              new Case(line + site).series().get(6).columns().get(Point.NORMALIZED).doubleValue(),
              within(0.02));
    }
  }

  @Test
  void aPointNearTheLateTimeValueIsUnresolved() {
    List<Point> series = run(plan("sites=8 steps=60", 10_000, false), 1).series();
    assertThat(series.subList(0, 2)).allMatch(Point::resolved);
    assertThat(series.subList(50, 61)).noneMatch(Point::resolved);
  }

  @Test
  void neitherThreadsNorAStopChangeANumber() {
    List<Task> tasks = plan("sites=6 steps=3 noise=0.01", 3_000_000, true).tasks();
    Task task = tasks.get(8);
    MemoryWorkspace workspace = new MemoryWorkspace().stoppingAt(1);
    assertThatThrownBy(() -> task.run(workspace)).isInstanceOf(CancellationException.class);
    assertThat(task.run(workspace)).isEqualTo(task.run(() -> 3));
  }

  @Test
  void moreStringsExtendARunInFewBatchesOfTheSameMemory() {
    List<Task> few = plan("sites=8 steps=8", 1_000_000, true).tasks();
    List<Task> many = plan("sites=8 steps=8", 1_000_000_000, true).tasks();
    assertThat(many).hasSize(44).allMatch(task -> task.memory() == few.get(0).memory());
    assertThat(many.stream().map(Task::name))
        .startsWith(few.stream().limit(few.size() - 1).map(Task::name).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"purity", "order=4", "sites=10001", "noise=0.99", "noise=1"})
  void refusesWhatStringsCannotCarry(String line) {
    assertThatThrownBy(() -> plan(line, 1, false))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("population");
  }
}
