package org.scrambler.noise;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Noise;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** ρ → (1 − p) ρ + p I/q. */
@Extension
public final class Depolarizing implements Noise {
  /** The channel has q² Kraus matrices of q² entries. */
  private static final int MAX_Q = 16;

  private static final Option<Double> P =
      Option.real("p", "the chance that a site is replaced by the fully mixed state", 0, 1);

  @Override
  public String name() {
    return "depolarizing";
  }

  @Override
  public String summary() {
    return "rho -> (1-p) rho + p I/q on each site of a gate, after the gate.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(P);
  }

  @Override
  public Channel channel(Settings settings) {
    int q = settings.q();
    if (q > MAX_Q) {
      throw new Refusal("q", "depolarizing noise needs q of at most " + MAX_Q + ", got " + q);
    }
    double p = settings.get(P);
    List<ComplexMatrix> kraus = new ArrayList<>();
    kraus.add(ComplexMatrix.identity(q).times(Math.sqrt(1 - p)));
    // Σ_ij ∣i⟩⟨j∣ ρ ∣j⟩⟨i∣ = I.
    for (int i = 0; i < q * q; i++) {
      int entry = i;
      kraus.add(
          ComplexMatrix.of(
              q, (row, column) -> Complex.of(row * q + column == entry ? Math.sqrt(p / q) : 0)));
    }
    return new Channel(kraus);
  }
}
