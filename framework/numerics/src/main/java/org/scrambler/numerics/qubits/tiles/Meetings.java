package org.scrambler.numerics.qubits.tiles;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The order in which some world lines meet, two at a time, and how far each has come. Lines are
 * numbered as the bits of a mask, and meetings in an order in which they could take place.
 */
final class Meetings {
  /** The next meeting of a line that has none left. */
  static final int NONE = Integer.MAX_VALUE;

  /** For each meeting, the mask of its two lines. */
  private final int[] pairs;

  /** For each line its meetings, and then {@link #NONE}. */
  private final int[][] meetings;

  /** For each line, how many of them are over. */
  private final int[] over;

  Meetings(int[] pairs, int lines) {
    this.pairs = pairs;
    meetings = new int[lines][];
    over = new int[lines];
    for (int line = 0; line < lines; line++) {
      int[] own = new int[pairs.length + 1];
      int count = 0;
      for (int meeting = 0; meeting < pairs.length; meeting++) {
        own[count] = meeting;
        count += pairs[meeting] >> line & 1;
      }
      own[count] = NONE;
      meetings[line] = Arrays.copyOf(own, count + 1);
    }
  }

  private Meetings(Meetings other) {
    pairs = other.pairs;
    meetings = other.meetings;
    over = other.over.clone();
  }

  Meetings copy() {
    return new Meetings(this);
  }

  /** Returns a line's next meeting. */
  int next(int line) {
    return meetings[line][over[line]];
  }

  /** Returns the line of a set that waits for this one, or −1 if there is none. */
  int partner(int line, int set) {
    int meeting = next(line);
    if (meeting == NONE || (pairs[meeting] & ~set) != 0) {
      return -1;
    }
    int other = Integer.numberOfTrailingZeros(pairs[meeting] ^ 1 << line);
    return next(other) == meeting ? other : -1;
  }

  /** Takes the next meeting of two partners to be over. */
  void meet(int line, int partner) {
    over[line]++;
    over[partner]++;
  }

  /** Returns a set of lines that fits, and can go through many meetings by itself; 0 at the end. */
  int busySet(IntPredicate fits) {
    Meetings ahead = copy();
    int set = 0;
    while (true) {
      int joining = ahead.mostFruitful(set, fits);
      joining = joining != 0 ? joining : ahead.firstPair(set, fits);
      if (joining == 0) {
        return set;
      }
      set |= joining;
      ahead.advance(set, joining);
    }
  }

  /** Returns as a mask the line that adds the most meetings to a set, or 0 if none adds any. */
  private int mostFruitful(int set, IntPredicate fits) {
    int best = 0;
    int most = 0;
    for (int line = 0; line < over.length; line++) {
      int grown = set | 1 << line;
      if (grown != set && partner(line, grown) >= 0 && fits.test(grown)) {
        int count = copy().advance(grown, 1 << line);
        if (count > most) {
          best = 1 << line;
          most = count;
        }
      }
    }
    return best;
  }

  /** Returns the lines of the first meeting that is due and would fit in a set, or 0. */
  private int firstPair(int set, IntPredicate fits) {
    int first = NONE;
    for (int line = 0; line < over.length; line++) {
      if (next(line) < first && partner(line, -1) >= 0 && fits.test(set | pairs[next(line)])) {
        first = next(line);
      }
    }
    return first == NONE ? 0 : pairs[first];
  }

  /** Goes through the meetings inside a set that some of its lines set off, and counts them. */
  private int advance(int set, int starters) {
    int count = 0;
    int open = starters;
    while (open != 0) {
      int line = Integer.numberOfTrailingZeros(open);
      int partner = partner(line, set);
      if (partner < 0) {
        open &= open - 1;
      } else {
        meet(line, partner);
        open |= 1 << partner;
        count++;
      }
    }
    return count;
  }
}
