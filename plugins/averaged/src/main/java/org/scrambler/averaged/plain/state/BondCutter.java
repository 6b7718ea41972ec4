package org.scrambler.averaged.plain.state;

import java.util.Arrays;
import org.scrambler.numerics.Parallel;
import org.scrambler.numerics.linear.PivotedQr;
import org.scrambler.numerics.linear.Products;

/**
 * Moves the centre of a state to the next site, with or without a gate, and cuts the bond that it
 * crosses. The centre comes with its far bond towards that site, and the site with its near bond
 * towards the centre; so both directions are the same here. An instance serves one state.
 */
final class BondCutter {
  /** A matrix with fewer entries is factored sooner than a thread wakes. */
  private static final int WORTH_A_THREAD = 20_000;

  private final double cutoff;
  private final int maxBond;
  private final int sectors;
  private final int threads;
  private final PivotedQr[] factors;
  private final double[][] joint;
  private double[] before = {};
  private double[] after = {};

  /**
   * The two sites after a cut, both with the cut bond as their near one.
   *
   * @param behind the old centre, now an isometry
   * @param centre the new centre, divided by 2^exponent
   * @param loss the norm of what was cut off, as a share of the whole
   */
  record Cut(BlockTensor behind, BlockTensor centre, int exponent, double loss) {}

  BondCutter(double cutoff, int maxBond, int sectors, int threads) {
    this.cutoff = cutoff;
    this.maxBond = maxBond;
    this.sectors = sectors;
    this.threads = threads;
    factors = new PivotedQr[sectors];
    Arrays.setAll(factors, label -> new PivotedQr());
    joint = new double[sectors][0];
  }

  /** Moves on without a gate. */
  Cut pass(BlockTensor centre, BlockTensor next) {
    int[] labels = centre.labels;
    double square = 0;
    for (int m = 0; m < sectors; m++) {
      factors[m].reshape(BlockTensor.pairs(labels, centre.near, m), centre.far[m]);
      for (int s = 0, row = 0; s < labels.length; s++) {
        int a = m ^ labels[s];
        int width = centre.width(a);
        for (int i = 0, at = centre.column(a, s); i < centre.near[a]; i++, at += width) {
          factors[m].setRow(row++, centre.blocks[a], at);
          square += BlockTensor.product(centre.blocks[a], at, centre.blocks[a], at, centre.far[m]);
        }
      }
    }
    Ranks ranks = factor(centre, centre.far, square);
    BlockTensor moved = new BlockTensor(labels, ranks.kept(), next.far);
    for (int m = 0; m < sectors; m++) {
      int inner = centre.far[m];
      Products.multiply(
          ranks.kept()[m],
          inner,
          next.width(m),
          factors[m].r(),
          0,
          inner,
          1,
          next.blocks[m],
          0,
          moved.blocks[m],
          0);
    }
    return new Cut(isometry(centre, ranks.kept()), moved, 0, ranks.loss());
  }

  /** Applies a gate whose first site is the centre, and moves on. */
  Cut apply(BlockGate gate, BlockTensor centre, BlockTensor next) {
    int[] labels = centre.labels;
    int[] columns = new int[sectors];
    Arrays.setAll(columns, next::width);
    join(centre, next, columns);
    for (int a = 0; a < sectors; a++) {
      for (int b = 0; b < sectors; b++) {
        mix(gate, centre, next, columns, a, b);
      }
    }
    double square = 0;
    for (int m = 0; m < sectors; m++) {
      int rows = BlockTensor.pairs(labels, centre.near, m);
      factors[m].reshape(rows, columns[m]);
      for (int row = 0; row < rows; row++) {
        factors[m].setRow(row, joint[m], row * columns[m]);
      }
      square += BlockTensor.product(joint[m], 0, joint[m], 0, rows * columns[m]);
    }
    Ranks ranks = factor(centre, columns, square);
    int exponent = square == 0 ? 0 : Math.getExponent(square) / 2;
    BlockTensor moved = new BlockTensor(labels, ranks.kept(), next.far);
    for (int m = 0; m < sectors; m++) {
      int entries = ranks.kept()[m] * columns[m];
      BlockTensor.add(Math.scalb(1.0, -exponent), factors[m].r(), 0, moved.blocks[m], 0, entries);
    }
    return new Cut(isometry(centre, ranks.kept()), moved, exponent, ranks.loss());
  }

  /** Contracts the two sites: rows are (state, channel behind), columns (state, channel ahead). */
  private void join(BlockTensor centre, BlockTensor next, int[] columns) {
    int[] labels = centre.labels;
    for (int m = 0; m < sectors; m++) {
      joint[m] = Products.room(joint[m], BlockTensor.pairs(labels, centre.near, m) * columns[m]);
      for (int s = 0, row = 0; s < labels.length; s++) {
        int a = m ^ labels[s];
        Products.multiply(
            centre.near[a],
            centre.far[m],
            columns[m],
            centre.blocks[a],
            centre.column(a, s),
            centre.width(a),
            1,
            next.blocks[m],
            0,
            joint[m],
            row * columns[m]);
        row += centre.near[a];
      }
    }
  }

  /** Applies the gate where the bond behind has the label a and the bond ahead b. */
  private void mix(
      BlockGate gate, BlockTensor centre, BlockTensor next, int[] columns, int a, int b) {
    int[] pairs = gate.pairs()[a ^ b];
    int rows = centre.near[a];
    int length = next.far[b];
    int size = rows * length;
    if (size == 0) {
      return;
    }
    int[] labels = centre.labels;
    int d = labels.length;
    int n = pairs.length;
    before = Products.room(before, n * size);
    after = Products.room(after, n * size);
    int[] starts = new int[n];
    for (int p = 0; p < n; p++) {
      int m = a ^ labels[pairs[p] / d];
      int row = BlockTensor.column(labels, centre.near, m, pairs[p] / d);
      starts[p] = row * columns[m] + next.column(m, pairs[p] % d);
      for (int i = 0; i < rows; i++) {
        System.arraycopy(
            joint[m], starts[p] + i * columns[m], before, p * size + i * length, length);
      }
    }
    Products.multiply(n, n, size, gate.matrices()[a ^ b], 0, n, 1, before, 0, after, 0);
    for (int p = 0; p < n; p++) {
      int m = a ^ labels[pairs[p] / d];
      for (int i = 0; i < rows; i++) {
        System.arraycopy(
            after, p * size + i * length, joint[m], starts[p] + i * columns[m], length);
      }
    }
  }

  private record Ranks(int[] kept, double loss) {}

  /** Factors each label's matrix, and gives them equal parts of what may be cut off. */
  private Ranks factor(BlockTensor centre, int[] columns, double square) {
    int[] kept = new int[sectors];
    if (square == 0) {
      return new Ranks(kept, 0);
    }
    double allowed = cutoff * Math.sqrt(square / sectors);
    if (threads > 1 && (long) centre.labels.length * centre.near[0] * columns[0] > WORTH_A_THREAD) {
      Parallel.forEach(threads, sectors, m -> kept[m] = factors[m].factor(0, allowed, maxBond));
    } else {
      Arrays.setAll(kept, m -> factors[m].factor(0, allowed, maxBond));
    }
    double lost = 0;
    for (PivotedQr factor : factors) {
      lost += factor.remainder() * factor.remainder();
    }
    for (int total = BlockTensor.channels(kept); total > maxBond; total--) {
      lost += dropWeakest(kept, columns);
    }
    return new Ranks(kept, Math.sqrt(lost / square));
  }

  /** Drops the weakest of the labels' last channels, and returns its squared weight. */
  private double dropWeakest(int[] kept, int[] columns) {
    int weakest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < sectors; m++) {
      if (kept[m] > 0) {
        int start = (kept[m] - 1) * columns[m];
        double weight =
            BlockTensor.product(factors[m].r(), start, factors[m].r(), start, columns[m]);
        if (weight < least) {
          least = weight;
          weakest = m;
        }
      }
    }
    kept[weakest]--;
    return least;
  }

  private BlockTensor isometry(BlockTensor centre, int[] kept) {
    BlockTensor isometry = new BlockTensor(centre.labels, kept, centre.near);
    for (int m = 0; m < sectors; m++) {
      System.arraycopy(factors[m].q(), 0, isometry.blocks[m], 0, kept[m] * isometry.width(m));
    }
    return isometry;
  }
}
