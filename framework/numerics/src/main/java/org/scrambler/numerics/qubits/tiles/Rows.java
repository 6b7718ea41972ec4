package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scrambler.numerics.qubits.kernels.RowKernels;

/**
 * Sorts moves into long {@link Row}s, and the turns of the controls between them. A gate then costs
 * little more than its control's turn: two multiplications for each amplitude. The bits of the
 * moves are called lines here, since they may be seated on other bits by the time that they move.
 */
final class Rows {
  /** With more, a row's matrices would not stay in the first cache. */
  private static final int MOST_CONTROLS = 9;

  /** Each matrix must serve 2^this amplitudes, to repay its making. */
  private static final int SERVED_BITS = 7;

  private static final int GROUP = RowKernels.TURNED_BITS;

  private final int mostControls;
  private final List<Move.Phases> phases = new ArrayList<>();
  private final Meetings lines;

  /** The slopes of the turns that follow meeting n: of its first line at 2n, then of its second. */
  private final double[] following;

  /** For each line, the slope of the turn that is due before its next meeting. */
  private final double[] due;

  /** What a line can do in one row: how many meetings, with the lines of that mask. */
  private record Reach(int runner, int meetings, int controls) {}

  Rows(List<Move> moves, int bits) {
    mostControls = Math.min(MOST_CONTROLS, bits - SERVED_BITS);
    following = new double[2 * moves.size()];
    due = new double[bits];
    int[] pairs = new int[moves.size()];
    // For each line, 1 more than where its next turn belongs in following.
    int[] places = new int[bits];
    for (Move move : moves) {
      if (move instanceof Move.Phases pair) {
        pairs[phases.size()] = pair.mask();
        phases.add(pair);
        places[pair.first()] = 2 * phases.size() - 1;
        places[pair.second()] = 2 * phases.size();
      } else if (move instanceof Move.Turn turn && places[turn.bit()] > 0) {
        following[places[turn.bit()] - 1] = turn.slope();
      } else if (move instanceof Move.Turn turn) {
        due[turn.bit()] = turn.slope();
      }
    }
    lines = new Meetings(Arrays.copyOf(pairs, phases.size()), bits);
  }

  /** Returns the meetings that are still to come. */
  Meetings lines() {
    return lines;
  }

  /**
   * Adds the sweeps for all meetings that a set of lines can have by itself, the longest row first.
   * A turn waits until it is needed, since a runner's costs nothing.
   *
   * @param seats the bit of each line
   */
  void advance(int set, int[] seats, List<TileSweep> sweeps) {
    for (Reach reach = longest(set); reach.meetings > 0; reach = longest(set)) {
      addTurns(reach.controls, set, seats, sweeps);
      sweeps.add(row(reach, set, seats));
    }
    int ended = 0;
    for (int line : Masks.bits(set)) {
      ended |= lines.next(line) == Meetings.NONE ? 1 << line : 0;
    }
    addTurns(ended, set, seats, sweeps);
  }

  private Reach longest(int set) {
    Reach longest = new Reach(0, 0, 0);
    for (int line : Masks.bits(set)) {
      if (lines.partner(line, set) >= 0) {
        Reach reach = reach(line, set);
        longest = reach.meetings > longest.meetings ? reach : longest;
      }
    }
    return longest;
  }

  private Reach reach(int runner, int set) {
    Meetings ahead = lines.copy();
    int controls = 0;
    int turning = 0;
    for (int meetings = 0; ; meetings++) {
      int partner = ahead.partner(runner, set & ~turning);
      if (partner < 0 || Integer.bitCount(controls | 1 << partner) > mostControls) {
        return new Reach(runner, meetings, controls);
      }
      controls |= 1 << partner;
      turning |= following(ahead.next(runner), partner) != 0 ? 1 << partner : 0;
      ahead.meet(runner, partner);
    }
  }

  private double following(int meeting, int line) {
    return following[2 * meeting + (phases.get(meeting).first() == line ? 0 : 1)];
  }

  private Row row(Reach reach, int set, int[] seats) {
    int runner = reach.runner;
    Row row = new Row(seats[runner], due[runner]);
    due[runner] = 0;
    for (int n = 0; n < reach.meetings; n++) {
      int meeting = lines.next(runner);
      int partner = lines.partner(runner, set);
      Move.Phases pair = phases.get(meeting);
      row.meet(seats[partner], pair.diagonal(), pair.first() == runner, following(meeting, runner));
      due[partner] = following(meeting, partner);
      lines.meet(runner, partner);
    }
    return row;
  }

  /** Adds the turns that are due on the wanted lines. Others of the set fill the last group. */
  private void addTurns(int wanted, int set, int[] seats, List<TileSweep> sweeps) {
    int pending = 0;
    for (int line : Masks.bits(set)) {
      pending |= due[line] != 0 ? 1 << line : 0;
    }
    while ((pending & wanted) != 0) {
      int group = Masks.lowest(pending & wanted, GROUP);
      group |= Masks.lowest(pending & ~wanted, GROUP - Integer.bitCount(group));
      pending &= ~group;
      double[] slopes = new double[seats.length];
      for (int line : Masks.bits(group)) {
        slopes[seats[line]] = due[line];
        due[line] = 0;
      }
      sweeps.add(new TileSweep.Turns(Masks.moved(group, seats), slopes));
    }
  }
}
