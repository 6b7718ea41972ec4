package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The moves of one bit, the runner, while it meets some others, the controls. No control turns in
 * between, so together they are one 2 × 2 matrix on the runner for each value of the controls.
 */
final class Row implements TileSweep {
  private static final int ENTRIES = 8;

  private final int runner;
  private final List<Meeting> meetings = new ArrayList<>();
  private final double firstSlope;
  private int controls;

  /**
   * The diagonal's entry for a on the runner and b on the control begins at a × ofRunner + b × (6 −
   * ofRunner).
   */
  private record Meeting(int control, double[] diagonal, int ofRunner, double slope) {}

  /** Begins with a turn of the runner. */
  Row(int runner, double slope) {
    this.runner = runner;
    firstSlope = slope;
  }

  /** Adds a diagonal as in {@link Move.Phases}, and then a turn of the runner. */
  void meet(int control, double[] diagonal, boolean runnerFirst, double slope) {
    meetings.add(new Meeting(control, diagonal, runnerFirst ? 4 : 2, slope));
    controls |= 1 << control;
  }

  @Override
  public IntConsumer on(Storage storage, int outer) {
    Storage.Kernel kernel = storage.controlledKernel(matrices(), storage.layout.offsets(controls));
    int[] strides = {storage.layout.offset(1 << runner)};
    int[] offsets = storage.layout.offsets(outer & ~(controls | 1 << runner));
    return corner -> kernel.apply(storage.address(corner), offsets, strides);
  }

  /**
   * Returns the matrices by rows, with the parts interleaved, for rising values of the controls.
   */
  private double[] matrices() {
    double[] table = new double[ENTRIES << Integer.bitCount(controls)];
    table[0] = 1;
    table[2] = firstSlope;
    table[4] = -firstSlope;
    table[6] = 1;
    int filled = 0;
    for (Meeting meeting : meetings) {
      int place = ENTRIES << Integer.bitCount(controls & (1 << meeting.control) - 1);
      int others = filled & ~place;
      int at = 0;
      do {
        advance(meeting, 1, table, at | filled & place, at | place);
        advance(meeting, 0, table, at, at);
        at = (at - others) & others;
      } while (at != 0);
      filled |= place;
    }
    return table;
  }

  /** Multiplies a matrix by the phases for that value of the control, and by the turn. */
  private static void advance(Meeting meeting, int value, double[] table, int from, int to) {
    double[] diagonal = meeting.diagonal;
    int up = value * (6 - meeting.ofRunner);
    int down = up + meeting.ofRunner;
    for (int column = 0; column < 4; column += 2) {
      int a = from + column;
      double re0 = diagonal[up] * table[a] - diagonal[up + 1] * table[a + 1];
      double im0 = diagonal[up] * table[a + 1] + diagonal[up + 1] * table[a];
      double re1 = diagonal[down] * table[a + 4] - diagonal[down + 1] * table[a + 5];
      double im1 = diagonal[down] * table[a + 5] + diagonal[down + 1] * table[a + 4];
      table[to + column] = re0 + meeting.slope * re1;
      table[to + column + 1] = im0 + meeting.slope * im1;
      table[to + column + 4] = re1 - meeting.slope * re0;
      table[to + column + 5] = im1 - meeting.slope * im0;
    }
  }
}
