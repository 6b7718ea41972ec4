package org.scrambler.bases;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Basis;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;

/** The two permutations of two replicas, as the states of an Ising spin. */
@Extension
public final class Spin implements Basis {
  @Override
  public String name() {
    return "spin";
  }

  @Override
  public String summary() {
    return "Two replicas as an Ising spin: + is the identity and - the swap.";
  }

  @Override
  public boolean supports(int order) {
    return order == 2;
  }

  @Override
  public SiteBasis states(Settings settings, int order) {
    List<ReplicaOperator> vacua = ReplicaOperator.permutations(settings.q(), order);
    return new SiteBasis(
        List.of(
            new SiteBasis.State("+", "+", vacua.get(0), 1),
            new SiteBasis.State("-", "−", vacua.get(1), -1)),
        vacua);
  }
}
