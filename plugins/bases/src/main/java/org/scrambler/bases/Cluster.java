package org.scrambler.bases;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Basis;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;

/** ∣+⟩ = q ∣∘⟩ and ∣−⟩ = ∣∘⟩ + (q² − 1) ∣•⟩, in which a gate is a stochastic matrix. */
@Extension
public final class Cluster implements Basis {
  @Override
  public String name() {
    return "cluster";
  }

  @Override
  public String summary() {
    return "Two replicas as a site of a Pauli string: o is empty and x occupied.";
  }

  @Override
  public boolean supports(int order) {
    return order == 2;
  }

  @Override
  public SiteBasis states(Settings settings, int order) {
    double q = settings.q();
    List<ReplicaOperator> vacua = ReplicaOperator.permutations(settings.q(), order);
    ReplicaOperator empty = vacua.get(0).times(1 / q);
    ReplicaOperator occupied = vacua.get(1).plus(empty.times(-1)).times(1 / (q * q - 1));
    return new SiteBasis(
        List.of(
            new SiteBasis.State("o", "empty", empty, 1),
            new SiteBasis.State("x", "occupied", occupied, -1)),
        vacua);
  }
}
