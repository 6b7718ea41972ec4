package org.scrambler.ensembles;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Settings;

/** Every two-qubit gate, up to single-site unitaries. */
@Extension
public final class Xyz implements Ensemble {
  private static final Option<Double> AX = Option.real("ax", "the XX coupling").withDefault(1);
  private static final Option<Double> AY = Option.real("ay", "the YY coupling").withDefault(1);
  private static final Option<Double> AZ = Option.real("az", "the ZZ coupling");

  @Override
  public String name() {
    return "xyz";
  }

  @Override
  public String summary() {
    return "exp[i pi/4 (ax XX + ay YY + az ZZ)]; dual unitary at ax = ay = 1.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AX, AY, AZ);
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    return Gates.fixed(QubitGates.xyz(settings.get(AX), settings.get(AY), settings.get(AZ)));
  }
}
