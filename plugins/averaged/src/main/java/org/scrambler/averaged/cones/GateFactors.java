package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A gate as it enters a network: whole or, if its rank is low, as the product of two factors. After
 * a Haar gate a pair of sites has k! states, 24 of the 196 at order 4.
 *
 * @param matrices for the gate and then each of its twins: itself as [new][old], or its factors
 *     [inner][old] and [new][inner]
 * @param inner the parity of each state between two factors
 */
record GateFactors(List<List<DMatrixRMaj>> matrices, int[] inner) {
  /** The number of twins. */
  static final int TWINS = 3;

  /** One term of the singular value decomposition, with the root of its value on each side. */
  private record Term(double value, double[] now, double[] old) {}

  static GateFactors whole(BlockFrame frame) {
    List<DMatrixRMaj> gates = new ArrayList<>(List.of(frame.gate()));
    gates.addAll(GateTwins.of(frame, TWINS));
    return new GateFactors(gates.stream().map(List::of).toList(), new int[0]);
  }

  /** Returns this whole gate in two factors, or itself if those would gain nothing. */
  GateFactors factored(BlockFrame frame, boolean isNoisy) {
    int d = frame.parities().length;
    double error = CommonOps_DDRM.elementMax(frame.error());
    int[] pairs =
        IntStream.range(0, d * d)
            .map(z -> frame.parities()[z / d] ^ frame.parities()[z % d])
            .toArray();
    int[] between =
        IntStream.of(pairs)
            .distinct()
            .flatMap(
                parity ->
                    terms(frame.gate(), pairs, parity).stream()
                        .filter(term -> term.value() > error)
                        .mapToInt(term -> parity))
            .toArray();
    if (d == 2 || 2 * between.length > d * d || (isNoisy && hasSmallColumn(frame.gate()))) {
      return this;
    }
    return new GateFactors(
        matrices.stream().map(gate -> factors(gate.get(0), pairs, between)).toList(), between);
  }

  private static List<DMatrixRMaj> factors(DMatrixRMaj gate, int[] pairs, int[] between) {
    List<Term> kept = new ArrayList<>();
    for (int parity : IntStream.of(between).distinct().toArray()) {
      int rank = (int) IntStream.of(between).filter(other -> other == parity).count();
      kept.addAll(terms(gate, pairs, parity).subList(0, rank));
    }
    DMatrixRMaj first = new DMatrixRMaj(kept.stream().map(Term::old).toArray(double[][]::new));
    DMatrixRMaj second = new DMatrixRMaj(kept.stream().map(Term::now).toArray(double[][]::new));
    return List.of(first, CommonOps_DDRM.transpose(second, null));
  }

  /**
   * Returns whether noise damps a state so far that factors would cost its weights their digits.
   */
  private static boolean hasSmallColumn(DMatrixRMaj gate) {
    return IntStream.range(0, gate.numCols)
        .mapToDouble(
            old -> CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.extractColumn(gate, old, null)))
        .anyMatch(largest -> largest > 0 && largest < 1e-3);
  }

  /** Returns the terms of one parity's block, the largest first. */
  private static List<Term> terms(DMatrixRMaj gate, int[] pairs, int parity) {
    int[] block = IntStream.range(0, pairs.length).filter(z -> pairs[z] == parity).toArray();
    int size = block.length;
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(CommonOps_DDRM.extract(gate, block, size, block, size, null))) {
      throw new ArithmeticException("the gate has no singular value decomposition");
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    double[] values = svd.getSingularValues();
    SingularOps_DDRM.descendingOrder(left, false, values, size, right, false);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double root = Math.sqrt(values[i]);
      Term term = new Term(values[i], new double[gate.numRows], new double[gate.numCols]);
      for (int z = 0; z < size; z++) {
        term.now()[block[z]] = root * left.get(z, i);
        term.old()[block[z]] = root * right.get(z, i);
      }
      terms.add(term);
    }
    return terms;
  }
}
