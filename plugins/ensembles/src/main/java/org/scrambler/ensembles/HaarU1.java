package org.scrambler.ensembles;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Settings;

/** Gates on two qubits that are Haar-random in each sector of the number of 1s. */
@Extension
public final class HaarU1 implements Ensemble {
  @Override
  public String name() {
    return "haar-u1";
  }

  @Override
  public String summary() {
    return "Conserves the number of 1s: Haar-random on 00, on 01 and 10, and on 11.";
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    return Gates.drawn(HaarU1::draw).withExactAverage(SectorAverage::moment);
  }

  private static ComplexMatrix draw(RandomGenerator random) {
    Complex empty = Complex.phase(2 * Math.PI * random.nextDouble());
    ComplexMatrix half = Haar.draw(2, random);
    Complex full = Complex.phase(2 * Math.PI * random.nextDouble());
    return ComplexMatrix.of(
        4,
        (row, column) ->
            Integer.bitCount(row) != Integer.bitCount(column)
                ? Complex.of(0)
                : row == 0 ? empty : row == 3 ? full : half.get(row - 1, column - 1));
  }
}
