package org.scrambler.numerics.tensor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.numerics.Parallel;

/**
 * A pass for sites of any dimension, which copies the tensor tile by tile. A tile has a row for
 * each state of the sites inside the pass, and a lane for each of a few states of the others.
 * Kernels work along the lanes, so they are the same for every site, and no power-of-two stride
 * makes rows evict each other.
 */
final class TilePass implements CachePass {
  /** The entries of a tile: 256 KiB, which a second-level cache holds. */
  private static final int TILE = 1 << 15;

  /** Shorter runs of neighbouring entries are copied one entry at a time. */
  private static final int SHORTEST_RUN = 16;

  private final PairMatrix matrix;
  private final TileKernel kernel;
  private final int[] rowOffsets;
  private final int[] outerStrides;
  private final int outerSize;
  private final int run;
  private final int width;
  private final List<TileKernel.Place> places = new ArrayList<>();

  /** Returns how many sites a pass may hold, so that a tile fits and its lanes are filled. */
  static int mostSites(int dimension, int sites) {
    int most = 2;
    while (Math.pow(dimension, most + 1) * TileKernel.LANES
        <= Math.min(TILE, Math.pow(dimension, sites))) {
      most++;
    }
    return most;
  }

  TilePass(PairMatrix matrix, int sites, BitSet inside, List<Sweep.Pair> pairs, TileKernel kernel) {
    this.matrix = matrix;
    this.kernel = kernel;
    int d = matrix.dimension;
    int[] innerStrides = inside.stream().map(site -> SiteTensor.power(d, site)).toArray();
    outerStrides =
        IntStream.range(0, sites)
            .filter(site -> !inside.get(site))
            .map(site -> SiteTensor.power(d, site))
            .toArray();
    int rows = SiteTensor.power(d, innerStrides.length);
    rowOffsets = IntStream.range(0, rows).map(row -> offset(row, innerStrides)).toArray();
    outerSize = SiteTensor.power(d, outerStrides.length);
    run = innerStrides[0];
    int lanes = run < SHORTEST_RUN ? 0 : Math.min(TILE / rows, outerSize);
    width = Math.max(1, lanes / TileKernel.LANES) * TileKernel.LANES;
    for (Sweep.Pair pair : pairs) {
      int first = SiteTensor.power(d, inside.get(0, pair.first()).cardinality());
      int second = SiteTensor.power(d, inside.get(0, pair.second()).cardinality());
      places.add(
          new TileKernel.Place(
              IntStream.range(0, rows)
                  .filter(row -> row / first % d == 0 && row / second % d == 0)
                  .map(row -> row * width)
                  .toArray(),
              IntStream.range(0, d * d)
                  .map(z -> (z / d * first + z % d * second) * width)
                  .toArray(),
              width));
    }
  }

  @Override
  public void apply(double[] data, int threads) {
    int tiles = (outerSize + width - 1) / width;
    int shares = Math.min(tiles, threads == 1 ? 1 : 4 * threads);
    Parallel.forEach(
        threads,
        shares,
        share -> {
          double[] tile = new double[rowOffsets.length * width];
          double[] scratch = new double[matrix.entries.length * TileKernel.LANES];
          int end = (int) ((share + 1L) * tiles / shares);
          for (int at = (int) ((long) share * tiles / shares); at < end; at++) {
            copy(data, tile, at * width, true);
            for (TileKernel.Place place : places) {
              kernel.apply(matrix, place, tile, scratch);
            }
            copy(data, tile, at * width, false);
          }
        });
  }

  private void copy(double[] data, double[] tile, int start, boolean inward) {
    int lanes = Math.min(width, outerSize - start);
    if (run < SHORTEST_RUN) {
      int[] from = new int[8];
      for (int lane = 0; lane < lanes; lane += from.length) {
        // Spare lanes repeat the last one, and so write back the same numbers.
        for (int i = 0; i < from.length; i++) {
          from[i] = offset(start + Math.min(lane + i, lanes - 1), outerStrides);
        }
        if (inward) {
          gather(data, from, tile, lane);
        } else {
          scatter(data, from, tile, lane);
        }
      }
      return;
    }
    for (int lane = 0; lane < lanes; ) {
      int length = Math.min(lanes - lane, run - (start + lane) % run);
      int from = offset(start + lane, outerStrides);
      for (int row = 0; row < rowOffsets.length; row++) {
        if (inward) {
          System.arraycopy(data, from + rowOffsets[row], tile, row * width + lane, length);
        } else {
          System.arraycopy(tile, row * width + lane, data, from + rowOffsets[row], length);
        }
      }
      lane += length;
    }
  }

  private void gather(double[] data, int[] from, double[] tile, int lane) {
    for (int row = 0, to = lane; row < rowOffsets.length; row++, to += width) {
      int offset = rowOffsets[row];
      for (int i = 0; i < 8; i++) {
        tile[to + i] = data[from[i] + offset];
      }
    }
  }

  private void scatter(double[] data, int[] to, double[] tile, int lane) {
    for (int row = 0, from = lane; row < rowOffsets.length; row++, from += width) {
      int offset = rowOffsets[row];
      for (int i = 0; i < 8; i++) {
        data[to[i] + offset] = tile[from + i];
      }
    }
  }

  /** Returns where the digits of an index lie in the tensor. */
  private int offset(int index, int[] strides) {
    int offset = 0;
    for (int i = 0, rest = index; rest != 0; i++, rest /= matrix.dimension) {
      offset += rest % matrix.dimension * strides[i];
    }
    return offset;
  }
}
