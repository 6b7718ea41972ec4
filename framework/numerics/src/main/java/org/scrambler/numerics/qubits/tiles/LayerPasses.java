package org.scrambler.numerics.qubits.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.scrambler.numerics.qubits.kernels.DoubleLayerKernels;

/**
 * Applies layers to a complex vector, tile by tile. A turn needs its bit inside the tile, but the
 * phases do not. So a pass finishes the turns of one layer, multiplies by the phases of the next,
 * and begins its turns: about one pass for each layer.
 */
final class LayerPasses {
  /** Log₂ of the adjacent bytes that a tile keeps together, for the prefetcher. */
  private static final int RUN_BYTES = 10;

  /** A pass holds the tables of this many layers at most. */
  private static final int MOST_LAYERS = 8;

  /** The table of whole vectors stops growing at this many bits, to stay in the first cache. */
  private static final int NEAR_BITS = 9;

  private static final int GROUP = DoubleLayerKernels.TURNED_BITS;

  private final Storage storage;
  private final int all;
  private final int lanes;
  private final int run;

  /** The layer whose phases were applied last, and those of its bits that are still to turn. */
  private Layer begun = new Layer();

  private int pending;

  /** Prepares for the indices below 2^bits. */
  LayerPasses(Storage storage, int bits) {
    this.storage = storage;
    all = (1 << bits) - 1;
    lanes = (1 << storage.laneBits()) - 1;
    run = all & (1 << storage.bitsIn(RUN_BYTES)) - 1;
  }

  /** Returns about how many times the kernels go over the vector for those layers. */
  static int sweeps(List<Layer> layers) {
    return layers.stream()
        .mapToInt(layer -> 1 + (Integer.bitCount(layer.turned()) + GROUP - 1) / GROUP)
        .sum();
  }

  /** Applies the layers in turn, and calls {@code pause} after each pass. */
  void apply(List<Layer> layers, int threads, Runnable pause) {
    int next = 0;
    while (pending != 0 || next < layers.size()) {
      int end = Math.min(layers.size(), next + MOST_LAYERS);
      int tile = tile(layers.subList(next, end));
      List<IntConsumer> steps = new ArrayList<>();
      addTurns(tile, steps);
      while (pending == 0 && next < end) {
        begun = layers.get(next++);
        pending = begun.turned();
        steps.add(phases(begun, tile));
        addTurns(tile, steps);
      }
      new TileRound(all & ~tile, steps).run(threads);
      pause.run();
    }
  }

  /** Returns the bits that are turned soonest. */
  private int tile(List<Layer> coming) {
    int tile = grown(run, pending);
    for (Layer layer : coming) {
      tile = grown(tile, layer.turned());
    }
    return grown(tile, all);
  }

  private int grown(int tile, int wanted) {
    return tile | Masks.lowest(wanted & ~tile, storage.tileBits() - Integer.bitCount(tile));
  }

  /** Adds the pending turns inside a tile, as steps that take the tile's lowest index. */
  private void addTurns(int tile, List<IntConsumer> steps) {
    boolean finishes = (pending & ~tile) == 0;
    while ((pending & tile) != 0) {
      int lane = Integer.lowestOneBit(pending & lanes);
      int turned = Masks.lowest(pending & tile & ~run, GROUP);
      int urgent = turned;
      turned |= Masks.lowest(pending & run & ~lanes, GROUP - Integer.bitCount(turned));
      if (!finishes && urgent == 0 && Integer.bitCount(turned) < GROUP) {
        // A group that is not full can wait for the next pass, whose tile has these bits too.
        return;
      }
      pending &= ~(lane | turned);
      steps.add(turns(lane, turned, tile));
    }
  }

  /** The kernel takes a whole group of bits, so idle ones join it with a slope of 0. */
  private IntConsumer turns(int lane, int turned, int tile) {
    int idle = Masks.lowest(tile & ~lanes & ~turned, GROUP - Integer.bitCount(turned));
    double[] slopes = new double[GROUP + lanes + 1];
    int[] strides = new int[GROUP];
    for (int k = 0; k < GROUP; k++) {
      int mask = Masks.spread(1 << k, turned | idle);
      slopes[k] = slope(mask & turned);
      strides[k] = storage.layout.offset(mask);
    }
    for (int index = 0; index <= lanes; index++) {
      slopes[GROUP + index] = (index & lane) == 0 ? slope(lane) : -slope(lane);
    }
    Storage.Kernel kernel = storage.turnsKernel(slopes, lane);
    int[] offsets = storage.layout.offsets(tile & ~(lanes | turned | idle));
    return corner -> {
      kernel.apply(storage.address(corner), offsets, strides);
      kernel.apply(storage.address(corner) + storage.planeStride, offsets, strides);
    };
  }

  /** Returns the slope of the one bit of a mask, or 0 for none. */
  private double slope(int mask) {
    return mask == 0 ? 0 : begun.slope(Integer.numberOfTrailingZeros(mask));
  }

  /** The phases are the product of two small tables. That on the lowest bits holds vectors. */
  private IntConsumer phases(Layer layer, int tile) {
    int near = nearBits(layer);
    int far = (tile | layer.paired()) & ~near;
    Storage.PhasesKernel kernel =
        storage.phasesKernel(layer.table(near, tile), layer.table(far, tile));
    int[] nearOffsets = storage.layout.offsets(near & tile & ~lanes);
    int[] farOffsets = storage.layout.offsets(far & tile);
    return corner ->
        kernel.apply(
            storage.address(corner),
            nearOffsets,
            Masks.gathered(corner, near & ~tile) << Integer.bitCount(near & tile),
            farOffsets,
            Masks.gathered(corner, far & ~tile) << Integer.bitCount(far & tile));
  }

  private int nearBits(Layer layer) {
    int near = layer.withPartners(lanes);
    while (Integer.bitCount(near) < Math.min(NEAR_BITS, Integer.bitCount(all) / 2)) {
      near = layer.withPartners(near | Integer.lowestOneBit(~near));
    }
    return near;
  }
}
