package org.scrambler.averaged.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.SiteBasis;
import org.scrambler.api.Trajectory;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * An experiment in the basis whose states a picture shows.
 *
 * @param model in that basis
 * @param basis its labels and spins
 */
record Picture(ReplicaModel model, SiteBasis basis) {
  /** Returns whether the vacua are the basis states, so that they can be set aside. */
  boolean hasDominantStates() {
    return basis.vacua().stream()
        .allMatch(v -> basis.states().stream().anyMatch(state -> parallel(v, state.operator())));
  }

  private static boolean parallel(ReplicaOperator a, ReplicaOperator b) {
    return Math.pow(a.inner(b).abs(), 2) > (1 - 1e-9) * a.inner(a).real() * b.inner(b).real();
  }

  /** Returns the ket with 1 for its largest coordinate on each site: ∣−+…+⟩ and a vacuum. */
  List<SiteVector> start() {
    return model.ket().stream().map(site -> divided(site, largest(site))).toList();
  }

  /** Returns the ket over {@link #start}. */
  Scaled startSize() {
    return model.ket().stream()
        .map(site -> Scaled.of(largest(site)))
        .reduce(Scaled.ONE, Scaled::times);
  }

  /** Returns the bra with a weight of size 1 for state 0 on each site where it has any. */
  List<SiteVector> readout() {
    return model.bra().stream()
        .map(site -> divided(site, Math.abs(site.real()[0] != 0 ? site.real()[0] : largest(site))))
        .toList();
  }

  private static double largest(SiteVector site) {
    return DoubleStream.of(site.real()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  private static SiteVector divided(SiteVector site, double by) {
    return new SiteVector(
        DoubleStream.of(site.real()).map(x -> x / by).toArray(), site.imaginary());
  }

  /** Returns a state of the chain with its labels. */
  Trajectory.State state(Crossing.Heaviest heaviest, Scaled factor) {
    StringBuilder ket = new StringBuilder("|");
    for (int site = 0, rest = heaviest.state(); site < model.sites(); site++) {
      ket.append(basis.states().get(rest % model.dimension()).label());
      rest /= model.dimension();
    }
    return new Trajectory.State(ket + ">", heaviest.weight().times(factor), heaviest.ties());
  }

  /**
   * Returns each site's mean spin, from the weights of its states other than 0: those of state 0
   * would need the total, in which most digits can cancel.
   *
   * @param share what a weight of 1 is of the total
   */
  List<Double> magnetization(double[][] marginals, Scaled share) {
    double base = basis.states().get(0).magnetization();
    List<Double> spins = new ArrayList<>();
    for (double[] site : marginals) {
      double sum = 0;
      for (int z = 1; z < site.length; z++) {
        sum += site[z] * (basis.states().get(z).magnetization() - base);
      }
      spins.add(base + share.times(sum).doubleValue());
    }
    return spins;
  }
}
