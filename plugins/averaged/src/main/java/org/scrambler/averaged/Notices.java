package org.scrambler.averaged;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Charge;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Scaled;
import org.scrambler.api.Settings;
import org.scrambler.averaged.model.PauliChances;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.Standstill;
import org.scrambler.numerics.RandomStreams;

/** What an averaged run tells its user before it starts. */
final class Notices {
  /** A gate that stays this much less than it spreads is dual unitary to four digits or more. */
  private static final double NEARLY_DUAL = 1e-7;

  /** The draws that show whether a random ensemble conserves a charge. */
  private static final int DRAWS = 8;

  private static final Charge ONES = new Charge(List.of(0, 1), 0);

  private Notices() {}

  /** Returns which circuits are averaged, exactly or by drawing strings. */
  static CircuitKind circuits(Experiment experiment, boolean isExact) {
    if (experiment.charge().isPresent()) {
      return new CircuitKind(
          "Averaged exactly over random single-site phases, which keep the symmetry, on every leg"
              + " of every gate.",
          false);
    }
    String haar =
        (isExact ? "Averaged exactly" : "Averaged, by drawing Pauli strings,")
            + " over Haar-random single-site unitaries on every leg of every gate.";
    return new CircuitKind(
        conservesOnes(experiment)
            ? haar
                + " They break the gate's conservation of the number of 1s; symmetry = u1 keeps it."
            : haar,
        true);
  }

  private static boolean conservesOnes(Experiment experiment) {
    if (experiment.chain().q() != 2) {
      return false;
    }
    Gates gates = experiment.gates();
    if (!gates.members().isEmpty()) {
      return gates.members().stream().allMatch(member -> ONES.breach(member.gate()).isEmpty());
    }
    List<Bond> bonds =
        experiment.schedule().period().stream()
            .flatMap(layer -> layer.bonds().stream())
            .limit(2)
            .toList();
    return IntStream.range(0, DRAWS)
        .mapToObj(draw -> gates.draw(bonds, RandomStreams.stream(draw)))
        .flatMap(List::stream)
        .allMatch(gate -> ONES.breach(gate).isEmpty());
  }

  /**
   * Warns of a gate that was probably meant to be dual unitary, of a value that cannot move, and of
   * a wrong late-time value.
   */
  static void warn(Settings settings, Experiment experiment, ReplicaModel model) {
    model.chances().ifPresent(chances -> ofNearness(settings, chances));
    experiment.charge().ifPresent(charge -> ofStandstill(settings, model, charge));
    if (experiment.charge().isEmpty()) {
      Scaled claimed = experiment.lateTimeValue();
      if (!claimed.equals(model.lateTimeValue())) {
        settings.warn(
            "observable",
            "its plugin gives the late-time value "
                + claimed
                + ", but its ket and its bra give "
                + model.lateTimeValue()
                + ", which this run uses; the plugin's lateTimeValue needs correcting");
      }
    }
  }

  private static void ofStandstill(Settings settings, ReplicaModel model, Charge charge) {
    if (Standstill.breaksCharge(model, charge)) {
      settings.warn(
          "observable",
          "the symmetry makes this zero at every time: one operator, such as X, changes the charge,"
              + " and nothing changes it back; use x or y for both V and W, or a state such as +");
    } else if (Standstill.keepsBra(model)) {
      settings.warn(
          "observable.state",
          "nothing moves, since every gate leaves this state as it is; under u1 the states 0 and 1"
              + " are each alone in their sector. Set a state such as \"01\" or \"+\"");
    }
  }

  private static void ofNearness(Settings settings, PauliChances chances) {
    if (chances.stay() > 0 && chances.stay() < NEARLY_DUAL * chances.spread()) {
      settings.warn(
          "ensemble",
          String.format(
              Locale.ROOT,
              "the gate is nearly dual unitary, but not exactly: an operator stays on its site with"
                  + " an amplitude of %.1e, which can decide the deepest points on a long chain. It"
                  + " is taken as given; if you meant a dual-unitary gate, write its parameters"
                  + " exactly, such as theta = pi/2 or ax = 1",
              Math.sqrt(chances.stay())));
    }
  }
}
