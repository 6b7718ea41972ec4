package org.scrambler.numerics.qubits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.scrambler.numerics.qubits.tiles.Masks;

/**
 * Which bit of the stored index holds each qubit, and whether it holds its opposite. A swap and an
 * X then move no amplitude.
 */
final class Seating {
  /** No amplitude has these bits, which are a NaN. They announce a seating that is not plain. */
  private static final long MARK = 0x7ff8_5ea7_0000_0001L;

  private final int[] bits;

  /** The mask of the bits that hold opposites. */
  private int flips;

  /** True while qubit k is surely bit k, as it is. */
  private boolean plain = true;

  Seating(int qubits) {
    bits = IntStream.range(0, qubits).toArray();
  }

  int bit(int qubit) {
    return bits[qubit];
  }

  /** Returns 1 if a qubit's bit holds its opposite, and otherwise 0. */
  int flip(int qubit) {
    return flips >> bits[qubit] & 1;
  }

  /** Returns the flips of a gate's qubits, with 2 for the first and 1 for the second. */
  int flips(StateGate gate) {
    return 2 * flip(gate.first()) + flip(gate.second());
  }

  /** Returns where the amplitude with that index is stored. */
  int stored(int index) {
    if (plain) {
      return index;
    }
    int stored = flips;
    for (int qubit = 0; qubit < bits.length; qubit++) {
      stored ^= (index >> qubit & 1) << bits[qubit];
    }
    return stored;
  }

  /** Applies a swap. */
  void swap(int first, int second) {
    int bit = bits[first];
    bits[first] = bits[second];
    bits[second] = bit;
    plain = false;
  }

  /** Notes that what each bit held has gone to the bit {@code to[bit]}. */
  void move(int[] to) {
    flips = Masks.moved(flips, to);
    for (int qubit = 0; qubit < bits.length; qubit++) {
      bits[qubit] = to[bits[qubit]];
    }
    plain = false;
  }

  /** Applies an X. */
  void invert(int qubit) {
    flips ^= 1 << bits[qubit];
    plain = false;
  }

  /** Returns what a gate must do to the stored amplitudes, and takes it to be done. */
  StateGate onBits(StateGate given) {
    StateGate gate = given;
    int before = flips(gate);
    if (before != 0 && gate instanceof Crossing crossing) {
      // Its swap moves the amplitudes, and each flip with them.
      if (before != 3) {
        invert(gate.first());
        invert(gate.second());
      }
      gate = crossing.flipped(crossing.backward() ? before : flips(gate));
    } else if (before != 0 && gate instanceof QubitGate general) {
      gate = general.flipped(before);
    }
    return gate.on(bits[gate.first()], bits[gate.second()]);
  }

  void copyFrom(Seating other) {
    System.arraycopy(other.bits, 0, bits, 0, bits.length);
    flips = other.flips;
    plain = other.plain;
  }

  /** Writes nothing if the seating is plain. The amplitudes must follow. */
  void write(DataOutput out) throws IOException {
    if (!plain) {
      out.writeLong(MARK);
      out.writeInt(flips);
      for (int bit : bits) {
        out.writeByte(bit);
      }
    }
  }

  /** Reads what {@link #write} wrote, and returns the first number of the amplitudes. */
  double read(DataInput in) throws IOException {
    long first = in.readLong();
    plain = first != MARK;
    if (plain) {
      flips = 0;
      Arrays.setAll(bits, qubit -> qubit);
      return Double.longBitsToDouble(first);
    }
    flips = in.readInt();
    for (int qubit = 0; qubit < bits.length; qubit++) {
      bits[qubit] = in.readByte();
    }
    return in.readDouble();
  }
}
