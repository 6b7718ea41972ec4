package org.scrambler.numerics.qubits.tiles;

import java.util.function.IntConsumer;
import org.scrambler.numerics.qubits.kernels.RowKernels;

/** One run of a kernel over a tile of a complex vector. */
sealed interface TileSweep permits Row, TileSweep.Turns, TileSweep.Exchange {
  /**
   * Returns the work for the tile that begins at an index.
   *
   * @param outer the mask of the tile's bits, without those that count the lanes
   */
  IntConsumer on(Storage storage, int outer);

  /** Turns the bits of a mask, each by its entry of the slopes. */
  record Turns(int bits, double[] slopes) implements TileSweep {
    /** The kernel takes a whole group of bits, so idle ones join it with a slope of 0. */
    @Override
    public IntConsumer on(Storage storage, int outer) {
      int group =
          bits | Masks.lowest(outer & ~bits, RowKernels.TURNED_BITS - Integer.bitCount(bits));
      int[] members = Masks.bits(group);
      int[] strides = new int[members.length];
      double[] ofMembers = new double[members.length];
      for (int k = 0; k < members.length; k++) {
        strides[k] = storage.layout.offset(1 << members[k]);
        ofMembers[k] = slopes[members[k]];
      }
      Storage.Kernel kernel = storage.rowTurnsKernel(ofMembers);
      int[] offsets = storage.layout.offsets(outer & ~group);
      return corner -> {
        kernel.apply(storage.address(corner), offsets, strides);
        kernel.apply(storage.address(corner) + storage.planeStride, offsets, strides);
      };
    }
  }

  /** Swaps the meanings of a lane bit and another. */
  record Exchange(int laneBit, int bit) implements TileSweep {
    @Override
    public IntConsumer on(Storage storage, int outer) {
      int stride = storage.layout.offset(1 << bit);
      int[] offsets = storage.layout.offsets(outer & ~(1 << bit));
      return corner -> {
        storage.exchange(laneBit, stride, storage.address(corner), offsets);
        storage.exchange(laneBit, stride, storage.address(corner) + storage.planeStride, offsets);
      };
    }
  }
}
