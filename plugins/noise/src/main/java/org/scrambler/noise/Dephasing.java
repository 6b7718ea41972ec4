package org.scrambler.noise;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Noise;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** ρ → (1 − p) ρ + p Z ρ Z. */
@Extension
public final class Dephasing implements Noise {
  private static final Option<Double> P = Option.real("p", "the chance of a phase flip", 0, 1);

  @Override
  public String name() {
    return "dephasing";
  }

  @Override
  public String summary() {
    return "rho -> (1-p) rho + p Z rho Z on each qubit of a gate, after the gate.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(P);
  }

  @Override
  public Channel channel(Settings settings) {
    if (settings.q() != 2) {
      throw new Refusal(
          "q",
          "dephasing is for qubits, q = 2, got "
              + settings.q()
              + "; depolarizing takes a larger q");
    }
    double p = settings.get(P);
    return new Channel(
        List.of(
            ComplexMatrix.identity(2).times(Math.sqrt(1 - p)),
            ComplexMatrix.Z.times(Math.sqrt(p))));
  }
}
