package org.scrambler.averaged.cones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.testing.MemoryWorkspace;

class ConeEngineTest {
  private static ConeEngine engine(String text) {
    Case line = new Case(text);
    Experiment experiment = line.experiment();
    return Cones.of(experiment, ReplicaModels.forExactSums(experiment, line.model()))
        .flatMap(cones -> cones.exact("cones", new Cones.Limits(1L << 30, 60, 512)))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=12 steps=16 xyz=1,1,0.5",
        "sites=12 width=4 steps=9 source=5 probe=11 xyz=0.9,0.6,0.2 noise=0.1",
        "sites=10 steps=8 periodic staircase haar q=3 purity region=2,3,7",
        "sites=10 steps=9 xyz=0.9,0.6,0.2 two-point source=4 probe=5 noise=0.999",
        "sites=6 steps=5 xyz=0.9,0.6,0.2 purity order=3 noise=0.1",
        "sites=4 steps=6 haar order=4",
        "sites=4 steps=5 xyz=0.9,0.6,0.2 order=4 source=1 probe=3",
        "sites=3 steps=4 noise=0.05 order=4 haar",
        "sites=5 steps=7 u1 haar-u1 v=x w=y",
        "sites=5 steps=5 u1 fsim=0.9,1.3 one-point v=x state=+0 dephasing=0.1"
      })
  void contractionsAgreeWithTheVector(String line) {
    List<Point> vector = new Case(line).series();
    List<Point> cones = engine(line).run(() -> 1).series();
    assertThat(cones).hasSameSizeAs(vector);
    for (int n = 0; n < cones.size(); n++) {
      Point point = cones.get(n);
      Point other = vector.get(n);
      assertThat(point.time()).isEqualTo(other.time());
      assertThat(point.deviation().minus(other.deviation()).abs())
          .as("%s against %s", point, other)
          .isLessThanOrEqualTo(point.error().plus(other.error()));
      assertThat(point.error().doubleValue())
          .isLessThan(line.contains("haar order=4") ? 1e-11 : 1e-8);
      assertThat(point.columns().keySet()).isEqualTo(other.columns().keySet());
      point
          .columns()
          .forEach(
              (name, value) ->
                  assertThat(value.doubleValue())
                      .isCloseTo(other.columns().get(name).doubleValue(), within(1e-10)));
    }
  }

  @Test
  void aStoppedOrShorterRunGoesOnToTheSameBits() {
    String line = "sites=200 source=100 probe=101 xyz=0.9,0.6,0.2 noise=0.01 steps=";
    MemoryWorkspace workspace = new MemoryWorkspace();
    engine(line + 3).run(workspace);
    ConeEngine longer = engine(line + 6);
    assertThatThrownBy(() -> longer.run(workspace.stoppingAt(100)))
        .isInstanceOf(CancellationException.class);
    assertThat(longer.run(workspace.stoppingAt(0))).isEqualTo(longer.run(() -> 2));
  }
}
