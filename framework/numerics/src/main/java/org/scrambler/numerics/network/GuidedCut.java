package org.scrambler.numerics.network;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Splits a pair of sites Θ in two, with few states between them, so as to keep the product N = L Θ
 * R A of the four corners of a network, whose trace is its value. With the leading singular values,
 * N ≈ U S Vᵀ, the halves are Θ R A V S^−½ and S^−½ Uᵀ L Θ. They are found from N's image of a few
 * random vectors, so no two corners are ever multiplied.
 */
final class GuidedCut {
  /** A singular value below this share of the largest is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Tensor left;
  private final Tensor pair;
  private final Tensor right;
  private final Tensor above;
  private final List<Leg> open;
  private final int threads;

  /** One parity's part of a singular value decomposition, the largest value first. */
  private record Block(DMatrixRMaj u, double[] values, DMatrixRMaj v) {}

  /**
   * Takes the four corners.
   *
   * @param open the legs of {@code above} on its left, where the ring of corners is opened
   */
  GuidedCut(Tensor left, Tensor pair, Tensor right, Tensor above, List<Leg> open, int threads) {
    this.left = left;
    this.right = right;
    this.above = above;
    this.open = open;
    this.threads = threads;
    List<Leg> leftward = new ArrayList<>(left.legs());
    leftward.addAll(open);
    this.pair = pair.withRows(leftward);
  }

  /**
   * Returns the left half and the right one.
   *
   * @throws ArithmeticException if N is zero
   */
  List<Tensor> halves(int most, RandomGenerator random) {
    Tensor probes = Tensor.of(open, List.of(probeLeg(most)), (i, j) -> random.nextDouble() - 0.5);
    Tensor image = through(probes, above, right, pair, left).withRows(open);
    List<DMatrixRMaj> bases =
        IntStream.range(0, Leg.PARITIES).mapToObj(p -> orthonormal(image.block(p))).toList();
    Leg range = legOf(bases);
    Tensor seen = through(Tensor.ofBlocks(open, range, bases, 0), left, pair);
    Tensor small = through(seen, right, above).withRows(open);
    List<Block> blocks =
        IntStream.range(0, Leg.PARITIES).mapToObj(p -> decomposed(small.block(p))).toList();
    double least = leastKept(blocks, most);
    List<DMatrixRMaj> us = blocks.stream().map(b -> kept(b.u(), b.values(), least)).toList();
    List<DMatrixRMaj> vs = blocks.stream().map(b -> kept(b.v(), b.values(), least)).toList();
    Leg bond = legOf(us);
    return List.of(
        through(Tensor.ofBlocks(open, bond, vs, -small.exponent()), above, right, pair),
        through(Tensor.ofBlocks(List.of(range), bond, us, 0), seen));
  }

  private Tensor through(Tensor start, Tensor... corners) {
    Tensor product = start;
    for (Tensor corner : corners) {
      product = product.contract(corner, threads);
    }
    return product;
  }

  /** Each parity gets its share of the bond, and half as much again, to have a choice. */
  private Leg probeLeg(int most) {
    int[] counts = new JointIndex(open).counts;
    double all = IntStream.of(counts).sum();
    return Leg.ofCounts(
        IntStream.of(counts).map(n -> Math.min(n, 3 + (int) (1.5 * most * n / all))).toArray());
  }

  private static Leg legOf(List<DMatrixRMaj> blocks) {
    return Leg.ofCounts(blocks.stream().mapToInt(DMatrixRMaj::getNumCols).toArray());
  }

  private static DMatrixRMaj orthonormal(DMatrixRMaj columns) {
    if (columns.numCols == 0 || CommonOps_DDRM.elementMaxAbs(columns) == 0) {
      return new DMatrixRMaj(columns.numRows, 0);
    }
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
    // This reports dependent columns as a failure, yet Q is orthonormal and spans them.
    qr.decompose(columns);
    return qr.getQ(null, true);
  }

  /** Takes the transpose of a block of Qᵀ N, where Q spans the image. */
  private static Block decomposed(DMatrixRMaj transposed) {
    if (transposed.numCols == 0 || CommonOps_DDRM.elementMaxAbs(transposed) == 0) {
      return new Block(
          new DMatrixRMaj(transposed.numCols, 0),
          new double[0],
          new DMatrixRMaj(transposed.numRows, 0));
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(transposed)) {
      throw new ArithmeticException("a singular value decomposition did not converge");
    }
    DMatrixRMaj v = svd.getU(null, false);
    DMatrixRMaj u = svd.getV(null, false);
    double[] values = DoubleStream.of(svd.getSingularValues()).limit(u.numCols).toArray();
    SingularOps_DDRM.descendingOrder(v, false, values, values.length, u, false);
    return new Block(u, values, v);
  }

  /** Returns the number that the kept singular values exceed. */
  private static double leastKept(List<Block> blocks, int most) {
    double[] all =
        blocks.stream()
            .flatMapToDouble(block -> DoubleStream.of(block.values()))
            .sorted()
            .toArray();
    if (all.length == 0 || !(all[all.length - 1] > 0)) {
      throw new ArithmeticException("the guide sees nothing of the state");
    }
    return Math.max(
        NEGLIGIBLE * all[all.length - 1], all.length > most ? all[all.length - 1 - most] : 0);
  }

  /** Returns the singular vectors that are kept, each over the root of its value. */
  private static DMatrixRMaj kept(DMatrixRMaj vectors, double[] values, double least) {
    double[] roots = DoubleStream.of(values).filter(s -> s > least).map(Math::sqrt).toArray();
    DMatrixRMaj kept = new DMatrixRMaj(vectors.numRows, roots.length);
    for (int i = 0; i < kept.numRows; i++) {
      for (int j = 0; j < roots.length; j++) {
        kept.unsafe_set(i, j, vectors.unsafe_get(i, j) / roots[j]);
      }
    }
    return kept;
  }
}
