package org.scrambler.numerics.qubits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scrambler.numerics.qubits.tiles.Move;

/**
 * Takes crossings apart into {@link Move}s. Their swaps only change the {@link Seating}, so each
 * bit follows one world line, and the cosines of their rotations join the phases.
 */
final class Unswapping {
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final Seating seating;
  private final List<Move> moves = new ArrayList<>();

  /** The mask of the bits whose last move is a turn. */
  private int turned;

  private Unswapping(Seating seating) {
    this.seating = seating;
  }

  /** Returns the moves that apply the gates, and changes the seating to that after them. */
  static List<Move> of(List<Crossing> gates, Seating seating) {
    Unswapping unswapping = new Unswapping(seating);
    gates.forEach(unswapping::add);
    return unswapping.moves;
  }

  /**
   * A rotation by more than 45° is a smaller one times a quarter turn, ±X Z. The Z joins the phases
   * and the X the seating, so no slope exceeds 1 and no amplitude underflows.
   */
  private void add(Crossing gate) {
    int first = gate.first();
    int second = gate.second();
    int firstQuarters = (int) Math.rint(gate.firstAngle() / RIGHT_ANGLE);
    int secondQuarters = (int) Math.rint(gate.secondAngle() / RIGHT_ANGLE);
    double firstAngle = gate.firstAngle() - firstQuarters * RIGHT_ANGLE;
    double secondAngle = gate.secondAngle() - secondQuarters * RIGHT_ANGLE;
    double cosines = StrictMath.cos(firstAngle) * StrictMath.cos(secondAngle);
    double[] diagonal = new double[8];
    for (int k = 0; k < 4; k++) {
      double scale = cosines * sign(firstQuarters, k / 2) * sign(secondQuarters, k % 2);
      diagonal[2 * k] = scale * gate.phases()[2 * k];
      diagonal[2 * k + 1] = (gate.backward() ? -scale : scale) * gate.phases()[2 * k + 1];
    }
    if (gate.backward()) {
      if ((turned & (1 << seating.bit(first) | 1 << seating.bit(second))) != 0) {
        multiply(gate, new double[] {1, 0, 1, 0, 1, 0, 1, 0});
      }
      turn(first, -firstAngle);
      turn(second, -secondAngle);
      invert(first, firstQuarters);
      invert(second, secondQuarters);
      multiply(gate, diagonal);
      seating.swap(first, second);
    } else {
      seating.swap(first, second);
      multiply(gate, diagonal);
      invert(first, firstQuarters);
      invert(second, secondQuarters);
      turn(first, firstAngle);
      turn(second, secondAngle);
    }
  }

  /** Returns the entry of ±Z, or of 1, that those quarter turns give a qubit's value. */
  private static int sign(int quarters, int value) {
    return quarters == 0 ? 1 : quarters * (1 - 2 * value);
  }

  private void invert(int qubit, int quarters) {
    if (quarters != 0) {
      seating.invert(qubit);
    }
  }

  private void multiply(Crossing gate, double[] diagonal) {
    int first = seating.bit(gate.first());
    int second = seating.bit(gate.second());
    int flips = seating.flips(gate);
    double[] stored = new double[diagonal.length];
    Arrays.setAll(stored, at -> diagonal[at ^ 2 * flips]);
    moves.add(new Move.Phases(first, second, stored));
    turned &= ~(1 << first | 1 << second);
  }

  private void turn(int qubit, double angle) {
    if (angle != 0) {
      int bit = seating.bit(qubit);
      moves.add(new Move.Turn(bit, (2 * seating.flip(qubit) - 1) * StrictMath.tan(angle)));
      turned |= 1 << bit;
    }
  }
}
