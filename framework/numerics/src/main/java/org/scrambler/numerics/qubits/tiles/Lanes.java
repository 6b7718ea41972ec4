package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Lets one SIMD kernel serve all bits. The lowest bits count a vector's lanes, which a kernel
 * treats alike. Before an operation on such a bit, it trades places with an idle bit of the tile,
 * and stays there until that one is needed or the tile is done.
 */
final class Lanes {
  private static final int AT_HOME = -1;

  private final Storage storage;
  private final int outerBits;
  private final int[] partner;
  private final List<IntConsumer> steps = new ArrayList<>();

  Lanes(Storage storage, int laneBits, int tile) {
    this.storage = storage;
    outerBits = tile >> laneBits << laneBits;
    partner = new int[laneBits];
    Arrays.fill(partner, AT_HOME);
  }

  /** Returns the size of tile in which there is always an idle bit to trade with. */
  static int bitsNeeded(int laneBits, int operationBits) {
    return 2 * laneBits + operationBits - 1;
  }

  /** Returns the steps that apply the operations to the tile at an index. */
  List<IntConsumer> steps(List<Operation> given) {
    boolean wide = partner.length > 0;
    List<Operation> operations = wide ? grouped(given) : given;
    for (int n = 0; n < operations.size(); n++) {
      Operation operation = operations.get(n);
      int mask = operation.mask();
      bringHome(mask);
      int[] strides = operation.bits().clone();
      int places = 0;
      for (int i = 0; i < strides.length; i++) {
        int place = place(strides[i], operations.subList(n, operations.size()));
        places |= 1 << place;
        strides[i] = storage.layout.offset(1 << place);
      }
      operation.prepare(held(outerBits & ~places | (1 << partner.length) - 1));
      int[] offsets = storage.layout.offsets(outerBits & ~places);
      steps.add(corner -> operation.apply(storage.address(corner), offsets, strides, wide));
    }
    bringHome(outerBits);
    return steps;
  }

  /** Lets operations on different bits change places, so that lane bits seldom have to move. */
  private List<Operation> grouped(List<Operation> operations) {
    List<Operation> ordered = new ArrayList<>();
    List<Operation> waiting = passOver(operations, (1 << partner.length) - 1, ordered);
    while (!waiting.isEmpty()) {
      int idle = outerBits & ~waiting.get(0).mask();
      while (Integer.bitCount(idle) > partner.length) {
        idle &= idle - 1;
      }
      waiting = passOver(passOver(waiting, idle, ordered), (1 << partner.length) - 1, ordered);
    }
    return ordered;
  }

  /** Takes the operations that can go ahead without those bits, and returns the others. */
  private static List<Operation> passOver(
      List<Operation> operations, int bits, List<Operation> taken) {
    List<Operation> passed = new ArrayList<>();
    int blocked = 0;
    for (Operation operation : operations) {
      if ((operation.mask() & bits) == 0 && (operation.order() & blocked) == 0) {
        taken.add(operation);
      } else {
        blocked |= operation.order();
        passed.add(operation);
      }
    }
    return passed;
  }

  /** Returns where a bit is; a lane bit first trades with the one that stays idle the longest. */
  private int place(int bit, List<Operation> coming) {
    if (bit >= partner.length) {
      return bit;
    }
    if (partner[bit] == AT_HOME) {
      int idle = outerBits;
      for (int taken : partner) {
        idle &= taken == AT_HOME ? idle : ~(1 << taken);
      }
      for (Operation operation : coming) {
        if ((idle & ~operation.mask()) == 0) {
          break;
        }
        idle &= ~operation.mask();
      }
      partner[bit] = Integer.numberOfTrailingZeros(idle);
      exchange(bit);
    }
    return partner[bit];
  }

  /** Returns the bit that each of some places holds. */
  private int[] held(int places) {
    int[] held = Masks.bits(places);
    for (int n = 0; n < held.length; n++) {
      int place = held[n];
      for (int bit = 0; bit < partner.length; bit++) {
        if (partner[bit] != AT_HOME && (place == bit || place == partner[bit])) {
          held[n] = bit + partner[bit] - place;
        }
      }
    }
    return held;
  }

  private void bringHome(int mask) {
    for (int bit = 0; bit < partner.length; bit++) {
      if (partner[bit] != AT_HOME && (mask >> partner[bit] & 1) != 0) {
        exchange(bit);
        partner[bit] = AT_HOME;
      }
    }
  }

  private void exchange(int bit) {
    int stride = storage.layout.offset(1 << partner[bit]);
    int[] offsets = storage.layout.offsets(outerBits & ~(1 << partner[bit]));
    for (int plane = 0; plane < storage.planes; plane++) {
      int shift = plane * storage.planeStride;
      steps.add(corner -> storage.exchange(bit, stride, storage.address(corner) + shift, offsets));
    }
  }
}
