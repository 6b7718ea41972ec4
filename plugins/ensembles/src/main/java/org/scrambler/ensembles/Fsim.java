package org.scrambler.ensembles;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Complex;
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
    return Gates.fixed(
        QubitGates.fsim(Complex.phase(-settings.get(THETA)), Complex.phase(-settings.get(PHI))));
  }
}
