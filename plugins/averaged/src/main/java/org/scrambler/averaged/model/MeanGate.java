package org.scrambler.averaged.model;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.Refusal;
import org.scrambler.numerics.RandomStreams;

/**
 * An ensemble's mean, in the form that holds under the experiment's dressing.
 *
 * @param average its moments
 * @param members the gates that it is the mean of, if they are known and small enough to expand
 */
record MeanGate(GateAverage average, List<Gates.Member> members) {
  /** A gate on larger sites has too many amplitudes. */
  private static final int LARGEST_Q = 6;

  private static final int MOST_GATES = 200;

  private static final String SAMPLED =
      "set dynamics = sampled for the same mean with a standard error";

  /**
   * Returns the mean of an experiment's gates.
   *
   * @throws Refusal if there is none that holds on every bond
   */
  static MeanGate of(Experiment experiment) {
    Gates gates = experiment.gates();
    boolean isCharged = experiment.charge().isPresent();
    Optional<GateAverage> average = isCharged ? gates.exactAverage() : gates.average();
    if (average.isEmpty() && !gates.isRandom()) {
      gates = Gates.fixed(commonGate(experiment));
      average = gates.exactAverage();
    }
    if (average.isEmpty()) {
      throw new Refusal(
          "ensemble",
          gates.average().isPresent()
              ? "this ensemble's average holds under Haar-random single-site unitaries only, and not"
                  + " under a symmetry, for which its plugin must give Gates.withExactAverage; "
                  + SAMPLED
              : "this ensemble has no closed-form average, which averaged dynamics needs; "
                  + SAMPLED);
    }
    List<Gates.Member> members = average.get().members();
    requireQuick(experiment, members.size());
    return new MeanGate(average.get(), experiment.chain().q() <= LARGEST_Q ? members : List.of());
  }

  /** Any set of qubit gates comes down to ten, and at order 2 a gate takes microseconds. */
  private static void requireQuick(Experiment experiment, int gates) {
    if (experiment.chain().q() > 2 && experiment.measurement().order() > 2 && gates > MOST_GATES) {
      throw new Refusal(
          "ensemble",
          "above order 2 and beyond qubits, a set is averaged gate by gate, and may have at most "
              + MOST_GATES
              + ", got "
              + gates
              + "; keep one of the gates that differ by single-site unitaries alone, or "
              + SAMPLED);
    }
  }

  private static ComplexMatrix commonGate(Experiment experiment) {
    List<Bond> bonds =
        experiment.schedule().period().stream().flatMap(layer -> layer.bonds().stream()).toList();
    List<ComplexMatrix> gates = experiment.gates().draw(bonds, RandomStreams.stream(0));
    for (int i = 1; i < gates.size(); i++) {
      if (!(gates.get(i).distance(gates.get(0)) == 0)) {
        throw new Refusal(
            "ensemble",
            "this ensemble's gate differs from bond to bond, as between "
                + text(bonds.get(0))
                + " and "
                + text(bonds.get(i))
                + ", and averaged dynamics takes one gate, or one mean, for all bonds; "
                + SAMPLED);
      }
    }
    return gates.get(0);
  }

  private static String text(Bond bond) {
    return "(" + bond.first() + ", " + bond.second() + ")";
  }
}
