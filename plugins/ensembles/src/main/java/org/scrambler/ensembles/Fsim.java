package org.scrambler.ensembles;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Settings;

/** The gate of superconducting processors, which conserves the number of excitations. */
@Extension
public final class Fsim implements Ensemble {
  private static final Option<Double> THETA = Option.real("theta", "the swap angle, in radians");
  private static final Option<Double> PHI = Option.real("phi", "the phase of 11, in radians");

  @Override
  public String name() {
    return "fsim";
  }

  @Override
  public String summary() {
    return "Rotates 01 and 10 by theta and gives 11 the phase -phi; dual unitary at theta = pi/2.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(THETA, PHI);
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    Complex swap = Complex.phase(-settings.get(THETA));
    Complex phase = Complex.phase(-settings.get(PHI));
    double c = swap.real();
    double s = swap.imaginary();
    return Gates.fixed(
        ComplexMatrix.of(
            new double[][] {{1, 0, 0, 0}, {0, c, 0, 0}, {0, 0, c, 0}, {0, 0, 0, phase.real()}},
            new double[][] {
              {0, 0, 0, 0}, {0, 0, s, 0}, {0, s, 0, 0}, {0, 0, 0, phase.imaginary()}
            }));
  }
}
