package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Point;
import org.scrambler.averaged.Case;

class HigherOrdersTest {
  /** The values come from complex matrices on all the replicas, in NumPy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sites=8 steps=32 xyz=1,1,0.5 purity order=3; 0.0193419181129945",
        "sites=5 steps=20 xyz=1,1,0.5 order=4; -0.00310868933285991",
        "sites=8 steps=20 xyz=0.9,0.6,0.2 purity cut=3 order=3 staircase; 0.028112600358850378",
        "sites=4 steps=10 xyz=0.9,0.6,0.2 order=4 probe=2 periodic; -0.007986345765405684",
        "sites=4 steps=10 xyz=0.9,0.6,0.2 purity order=4; 0.16128418327438124"
      })
  void valuesAreThoseOfTheReplicatedCircuit(String line, double value) {
    List<Point> series = new Case(line).series();
    assertThat(series.get(series.size() - 1).value().doubleValue()).isCloseTo(value, within(1e-13));
    assertThat(series).allMatch(Point::resolved);
  }

  /** A stationary part that was not taken out would stop the fall near 2^−50. */
  @ParameterizedTest
  @ValueSource(
      strings = {"purity order=3", "purity order=4", "order=4", "purity order=3 noise=0.1"})
  void deviationsKeepFallingAtOneRateWhileResolved(String rest) {
    double[] logs =
        new Case("sites=3 steps=400 haar staircase " + rest)
            .series().stream()
                .takeWhile(Point::resolved)
                .mapToDouble(point -> point.deviation().log2())
                .toArray();
    int last = logs.length - 1;
    assertThat(logs[last]).isLessThan(-60);
    assertThat(logs[last] - logs[last - 1])
        .isCloseTo(logs[last - 10] - logs[last - 11], within(0.01));
  }

  /** Rotations turn one gate into the other, so only their rounding differs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=6 purity order=3",
        "sites=4 order=4 staircase",
        "sites=3 order=4 noise=0.3",
        "sites=3 purity order=3 noise=0.999",
        "sites=5 purity order=3 noise=0.2"
      })
  void equivalentGatesAgreeWithinTheirErrors(String rest) {
    for (String[] gates : new String[][] {{"1,1,0.3", "1,0.3,1"}, {"0.9,0.6,0.2", "0.2,0.9,0.6"}}) {
      List<Point> some = new Case("steps=200 xyz=" + gates[0] + " " + rest).series();
      List<Point> others = new Case("steps=200 xyz=" + gates[1] + " " + rest).series();
      for (int n = 0; n < some.size(); n++) {
        assertThat(some.get(n).deviation().minus(others.get(n).deviation()).abs())
            .as("%s against %s", some.get(n), others.get(n))
            .isLessThanOrEqualTo(some.get(n).error());
      }
    }
  }
}
