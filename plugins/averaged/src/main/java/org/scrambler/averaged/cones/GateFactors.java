package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A gate as it enters a network: whole or, if its rank is low, as the product of two factors. After
 * a Haar gate a pair of sites has k! states, 24 of the 196 at order 4.
 *
 * @param matrices the gate as [new][old], or its factors [inner][old] and [new][inner]
 * @param errors the uncertainty of each of their entries
 * @param inner the parity of each state between two factors
 */
record GateFactors(List<DMatrixRMaj> matrices, List<DMatrixRMaj> errors, int[] inner) {
  /** How much more a twin's entries are moved than their uncertainty. */
  private static final double EXCESS = 4;

  /** The share by which they are moved besides, to stand for the rounding of long sums. */
  static final double SUMS = 256 * Math.ulp(1.0);

  /** One term of the singular value decomposition, with the root of its value on each side. */
  private record Term(int parity, double[] now, double[] old) {}

  static GateFactors of(BlockFrame frame, boolean isNoisy) {
    int d = frame.parities().length;
    double error = CommonOps_DDRM.elementMax(frame.error());
    List<Term> terms = new ArrayList<>();
    int[] pairs =
        IntStream.range(0, d * d)
            .map(z -> frame.parities()[z / d] ^ frame.parities()[z % d])
            .toArray();
    for (int parity : IntStream.of(pairs).distinct().sorted().toArray()) {
      int[] block = IntStream.range(0, d * d).filter(z -> pairs[z] == parity).toArray();
      terms.addAll(terms(frame.gate(), parity, block, error));
    }
    if (d == 2 || 2 * terms.size() > d * d || (isNoisy && hasSmallColumn(frame.gate()))) {
      return new GateFactors(List.of(frame.gate()), List.of(frame.error()), new int[0]);
    }
    DMatrixRMaj first = new DMatrixRMaj(terms.stream().map(Term::old).toArray(double[][]::new));
    DMatrixRMaj second = new DMatrixRMaj(terms.stream().map(Term::now).toArray(double[][]::new));
    List<DMatrixRMaj> factors = List.of(first, CommonOps_DDRM.transpose(second, null));
    List<DMatrixRMaj> errors = factors.stream().map(DMatrixRMaj::createLike).toList();
    errors.forEach(matrix -> CommonOps_DDRM.fill(matrix, error));
    return new GateFactors(factors, errors, terms.stream().mapToInt(Term::parity).toArray());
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

  private static List<Term> terms(DMatrixRMaj gate, int parity, int[] block, double error) {
    int size = block.length;
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(CommonOps_DDRM.extract(gate, block, size, block, size, null))) {
      throw new ArithmeticException("the gate has no singular value decomposition");
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (svd.getSingularValues()[i] > error) {
        double root = Math.sqrt(svd.getSingularValues()[i]);
        Term term = new Term(parity, new double[gate.numRows], new double[gate.numCols]);
        for (int z = 0; z < size; z++) {
          term.now()[block[z]] = root * left.get(z, i);
          term.old()[block[z]] = root * right.get(z, i);
        }
        terms.add(term);
      }
    }
    return terms;
  }

  /** Returns this with every entry moved at random, by more than rounding can have. */
  GateFactors twin(RandomGenerator random) {
    List<DMatrixRMaj> moved = matrices.stream().map(DMatrixRMaj::copy).toList();
    for (int m = 0; m < moved.size(); m++) {
      double[] entries = moved.get(m).data;
      for (int i = 0; i < entries.length; i++) {
        double most = EXCESS * errors.get(m).get(i) + SUMS * Math.abs(entries[i]);
        entries[i] += most * (2 * random.nextDouble() - 1);
      }
    }
    return new GateFactors(moved, errors, inner);
  }
}
