package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.testing.MemoryWorkspace;

class ProfileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=7 steps=9 xyz=0.9,0.6,0.2 source=4",
        "sites=6 steps=8 fsim=1.1,0.7 periodic staircase noise=0.2 source=2",
        "sites=9 width=3 steps=9 haar q=3 two-point source=4",
        "sites=3 steps=4 haar order=4 source=1",
        "sites=4 steps=6 u1 haar-u1 dephasing=0.1 v=x state=0+",
        "sites=22 steps=4 xyz=0.9,0.6,0.2 source=9 noise=0.1",
        "sites=22 steps=3 haar two-point source=9"
      })
  void aProfileIsTheSeriesOfEveryProbe(String line) {
    Profile profile = new Case(line + " profile").run().profile().orElseThrow();
    for (int site = 0; site < profile.sites(); site++) {
      List<Point> series = new Case(line + " probe=" + site).series();
      assertThat(profile.rows()).hasSameSizeAs(series);
      for (int n = 0; n < series.size(); n++) {
        Profile.Row row = profile.rows().get(n);
        Point point = series.get(n);
        assertThat(row.time()).isEqualTo(point.time());
        assertThat(row.error(site)).isLessThan(1e-8);
        assertThat(row.value(site))
            .isCloseTo(
                point.value().doubleValue(), within(row.error(site) + point.error().doubleValue()));
        assertThat(row.isNormalized()).isEqualTo(point.columns().containsKey(Point.NORMALIZED));
        if (row.isNormalized()) {
          assertThat(row.normalized(site))
              .isCloseTo(point.columns().get(Point.NORMALIZED).doubleValue(), within(1e-11));
        }
      }
    }
  }

  @Test
  void theNormalizedProfileOutlivesTheRangeOfADouble() {
    Outcome outcome = new Case("sites=4 steps=2001 periodic xyz=1,1,1 noise=0.3 profile").run();
    Profile.Row last = outcome.profile().orElseThrow().rows().get(2001);
    assertThat(last.value(1)).isZero();
    assertThat(last.normalized(1)).isCloseTo(-1.0 / 3, within(1e-10));
    assertThat(last.normalized(2)).isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"sites=8 noise=0.1, 10", "sites=4 u1 haar-u1, 10", "sites=40 source=20, 0"})
  void moreStepsGiveWhatAFreshRunDoes(String line, int saved) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    ReplicaModel model = new Case("haar profile " + line).model();
    int first = saved > 0 ? saved - 1 : 3;
    new DenseEngine(model, first, 1e-3).run(workspace);
    DenseEngine longer = new DenseEngine(model, first + 3, 1e-3);
    assertThat(longer.run(workspace.stoppingAt(0))).isEqualTo(longer.run(() -> 1));
    assertThat(workspace.offers()).isEqualTo(first + 4 - saved);
  }
}
