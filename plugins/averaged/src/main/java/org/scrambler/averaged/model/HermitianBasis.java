package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;

/**
 * Hermitian n × n matrices B with Tr[B_i B_j] = n δ_ij, the identity first: 1, Z, X and Y for a
 * qubit. A gate or a channel takes each to a real combination of the others. Weights that are made
 * of those amplitudes keep their digits however small they are, where a trace over the replicas
 * would cancel to 10⁻¹⁶.
 */
final class HermitianBasis {
  /** The uncertainty of an amplitude, from the rounding of a gate's entries and of the sums. */
  static final double UNCERTAINTY = 3 * Math.ulp(1.0);

  /** An amplitude up to this size is zero within the rounding of the gate's parameters. */
  static final double RESIDUE = 8 * Math.ulp(1.0);

  private final int rows;
  private final List<List<Entry>> operators;

  /** An entry that is not zero. */
  record Entry(int row, int column, Complex value) {}

  private HermitianBasis(int rows, List<List<Entry>> operators) {
    this.rows = rows;
    this.operators = operators;
  }

  /** Returns the identity and the generalized Gell-Mann matrices of a site. */
  static HermitianBasis ofSite(int q) {
    List<List<Entry>> operators = new ArrayList<>();
    for (int level = 0; level < q; level++) {
      double size = level == 0 ? 1 : Math.sqrt(q / (level * (level + 1.0)));
      List<Entry> diagonal = new ArrayList<>();
      for (int i = 0; i < (level == 0 ? q : level + 1); i++) {
        diagonal.add(new Entry(i, i, Complex.of(level > 0 && i == level ? -level * size : size)));
      }
      operators.add(diagonal);
    }
    double size = Math.sqrt(q / 2.0);
    for (int i = 0; i < q; i++) {
      for (int j = i + 1; j < q; j++) {
        for (Complex value : List.of(Complex.of(size), new Complex(0, -size))) {
          operators.add(List.of(new Entry(i, j, value), new Entry(j, i, value.conjugate())));
        }
      }
    }
    return new HermitianBasis(q, operators);
  }

  /** Returns the basis of two sites, with B_i ⊗ B_j at i · size + j. */
  HermitianBasis ofPair() {
    List<List<Entry>> products = new ArrayList<>();
    for (List<Entry> first : operators) {
      for (List<Entry> second : operators) {
        products.add(first.stream().flatMap(a -> second.stream().map(b -> tensor(a, b))).toList());
      }
    }
    return new HermitianBasis(rows * rows, products);
  }

  private Entry tensor(Entry a, Entry b) {
    return new Entry(
        a.row() * rows + b.row(), a.column() * rows + b.column(), a.value().times(b.value()));
  }

  /** Returns the number of matrices, n². */
  int size() {
    return operators.size();
  }

  List<Entry> entries(int index) {
    return operators.get(index);
  }

  /** Returns the map V → U† V U. */
  static UnaryOperator<ComplexMatrix> conjugation(ComplexMatrix gate) {
    ComplexMatrix adjoint = gate.adjoint();
    return operator -> adjoint.times(operator).times(gate);
  }

  /** Returns the R_i in map(B_old) = Σ R_i B_i, for a map that keeps the identity and the trace. */
  double[] amplitudes(UnaryOperator<ComplexMatrix> map, int old) {
    double[] amplitudes = new double[size()];
    if (old == 0) {
      amplitudes[0] = 1;
      return amplitudes;
    }
    double[][] real = new double[rows][rows];
    double[][] imaginary = new double[rows][rows];
    for (Entry entry : operators.get(old)) {
      real[entry.row()][entry.column()] = entry.value().real();
      imaginary[entry.row()][entry.column()] = entry.value().imaginary();
    }
    ComplexMatrix image = map.apply(ComplexMatrix.of(real, imaginary));
    for (int now = 1; now < size(); now++) {
      double sum = 0;
      for (Entry entry : operators.get(now)) {
        sum += entry.value().times(image.get(entry.column(), entry.row())).real();
      }
      amplitudes[now] = Math.abs(sum) <= RESIDUE * rows ? 0 : sum / rows;
    }
    return amplitudes;
  }

  /** Returns all the {@link #amplitudes}, as [old][new]. */
  double[][] amplitudes(UnaryOperator<ComplexMatrix> map) {
    double[][] amplitudes = new double[size()][];
    for (int old = 0; old < size(); old++) {
      amplitudes[old] = amplitudes(map, old);
    }
    return amplitudes;
  }
}
