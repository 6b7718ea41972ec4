package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Applies {@link Rows} to a complex vector, tile by tile. A tile holds some world lines while they
 * cross each other, so a pass applies tens of gates. The kernels treat all lanes alike, so a busy
 * line first leaves a lane bit to an idle one, and stays on the bit that it gets for it.
 */
final class RowPasses {
  /** Log₂ of the adjacent bytes that a tile keeps together, for the prefetcher. */
  private static final int RUN_BYTES = 10;

  /** A pass holds the tables of all its sweeps, so it takes on no more after this many. */
  private static final int MANY_SWEEPS = 64;

  private final Storage storage;
  private final int all;
  private final int lanes;
  private final int run;
  private final int tileBits;
  private final int[] seats;
  private final List<Pass> passes = new ArrayList<>();

  private record Pass(int tile, List<TileSweep> sweeps) {}

  /** Plans the moves for the indices below 2^bits. */
  RowPasses(List<Move> moves, Storage storage, int bits) {
    this.storage = storage;
    all = (1 << bits) - 1;
    lanes = (1 << storage.laneBits()) - 1;
    run = all & (1 << storage.bitsIn(RUN_BYTES)) - 1;
    tileBits = Math.min(bits, storage.tileBits());
    seats = IntStream.range(0, bits).toArray();
    Rows rows = new Rows(moves, bits);
    Meetings lines = rows.lines();
    for (int set = lines.busySet(this::fits); set != 0; set = lines.busySet(this::fits)) {
      List<TileSweep> sweeps = new ArrayList<>();
      int tile = clearLanes(set, lines, sweeps);
      rows.advance(set, seats, sweeps);
      passOver(tile).sweeps.addAll(sweeps);
    }
  }

  /** Returns how many times the kernels go over the vector. */
  int sweeps() {
    return passes.stream().mapToInt(pass -> pass.sweeps.size()).sum();
  }

  /** Returns for each bit the one that holds its line after the passes. */
  int[] seats() {
    return seats;
  }

  /** Runs the passes, and calls {@code pause} after each. */
  void apply(int threads, Runnable pause) {
    for (Pass pass : passes) {
      List<IntConsumer> steps = new ArrayList<>();
      for (TileSweep sweep : pass.sweeps) {
        steps.add(sweep.on(storage, pass.tile & ~lanes));
      }
      new TileRound(all & ~pass.tile, steps).run(threads);
      pause.run();
    }
  }

  /** Returns whether one tile holds those lines, and as many others as there are lane bits. */
  private boolean fits(int set) {
    return Integer.bitCount(set) + Integer.bitCount(lanes) <= tileBits
        && Integer.bitCount(Masks.moved(set, seats) | run) <= tileBits;
  }

  /** Takes a set of lines off the lane bits, and returns the bits that its tile then needs. */
  private int clearLanes(int set, Meetings lines, List<TileSweep> sweeps) {
    int tile = Masks.moved(set, seats) | run;
    for (int line : Masks.bits(set)) {
      int laneBit = seats[line];
      if ((1 << laneBit & lanes) != 0) {
        int idle =
            idlest(all & ~set, ~lanes & (Integer.bitCount(tile) < tileBits ? all : tile), lines);
        sweeps.add(new TileSweep.Exchange(laneBit, seats[idle]));
        tile |= 1 << seats[idle];
        seats[line] = seats[idle];
        seats[idle] = laneBit;
      }
    }
    return tile;
  }

  /** Returns the line of a set that is needed last, of those on some bits. */
  private int idlest(int set, int bits, Meetings lines) {
    int idle = -1;
    for (int line : Masks.bits(set)) {
      if ((1 << seats[line] & bits) != 0 && (idle < 0 || lines.next(line) > lines.next(idle))) {
        idle = line;
      }
    }
    return idle;
  }

  /** Returns the last pass if its tile has those bits, and otherwise adds one. */
  private Pass passOver(int bits) {
    if (!passes.isEmpty()) {
      Pass last = passes.get(passes.size() - 1);
      if ((bits & ~last.tile) == 0 && last.sweeps.size() < MANY_SWEEPS) {
        return last;
      }
    }
    int tile = bits | Masks.lowest(all & ~bits, tileBits - Integer.bitCount(bits));
    Pass pass = new Pass(tile, new ArrayList<>());
    passes.add(pass);
    return pass;
  }
}
