package org.scrambler.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An operator on the k replicas of one site: a state of the averaged dynamics. It is kept as a sum
 * of terms c · (A₀ ⊗ … ⊗ A_(k−1)) · P, where P permutes the replicas, so that inner products cost
 * traces of q × q matrices whatever k is.
 */
public final class ReplicaOperator {
  private final int q;
  private final List<Term> terms;

  /**
   * Its entry (i, j) is coefficient · Π_r factors[r](i_r, j_permutation[r]). A bare term's factors
   * are all the identity.
   */
  private record Term(
      Complex coefficient,
      List<ComplexMatrix> factors,
      List<Integer> permutation,
      boolean isBare) {}

  private ReplicaOperator(int q, List<Term> terms) {
    this.q = q;
    this.terms = terms;
  }

  /** Returns the operator that permutes the replicas: entry (i, j) is Π_r δ(i_r, j_image[r]). */
  public static ReplicaOperator permutation(int q, int... image) {
    return of(Collections.nCopies(image.length, ComplexMatrix.identity(q)), image);
  }

  /** Returns A₀ ⊗ … ⊗ A_(k−1). */
  public static ReplicaOperator product(List<ComplexMatrix> factors) {
    return of(factors, IntStream.range(0, factors.size()).toArray());
  }

  /** Returns {@link #product}(factors) times {@link #permutation}(image). */
  public static ReplicaOperator of(List<ComplexMatrix> factors, int... image) {
    List<Integer> permutation = IntStream.of(image).boxed().toList();
    if (!permutation.stream()
        .sorted()
        .toList()
        .equals(IntStream.range(0, factors.size()).boxed().toList())) {
      throw new IllegalArgumentException(
          permutation + " is no permutation of " + factors.size() + " replicas");
    }
    int q = factors.get(0).size();
    boolean isBare = factors.stream().allMatch(ComplexMatrix.identity(q)::equals);
    return new ReplicaOperator(
        q, List.of(new Term(Complex.of(1), List.copyOf(factors), permutation, isBare)));
  }

  /** Returns the k! permutation states, the identity first. */
  public static List<ReplicaOperator> permutations(int q, int order) {
    List<ComplexMatrix> identities = Collections.nCopies(order, ComplexMatrix.identity(q));
    return Permutations.all(order).stream().map(image -> of(identities, image)).toList();
  }

  /** Returns the dimension of the site. */
  public int q() {
    return q;
  }

  /** Returns the number of replicas, k. */
  public int order() {
    return terms.get(0).factors().size();
  }

  /** Returns the sum. */
  public ReplicaOperator plus(ReplicaOperator other) {
    requireAlike(other);
    return new ReplicaOperator(q, Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  /** Returns the product with a number. */
  public ReplicaOperator times(Complex factor) {
    return new ReplicaOperator(
        q,
        terms.stream()
            .map(
                t ->
                    new Term(
                        t.coefficient().times(factor), t.factors(), t.permutation(), t.isBare()))
            .toList());
  }

  /** Returns the product with a real number. */
  public ReplicaOperator times(double factor) {
    return times(Complex.of(factor));
  }

  /** Returns the inner product Tr[this† other]. */
  public Complex inner(ReplicaOperator other) {
    requireAlike(other);
    Complex sum = Complex.of(0);
    for (Term mine : terms) {
      for (Term theirs : other.terms) {
        sum = sum.plus(inner(mine, theirs));
      }
    }
    return sum;
  }

  /** Tr[P† (⊗ A†B) Q] is a product of traces, one for each cycle of Q P†. */
  private Complex inner(Term mine, Term theirs) {
    Complex product = mine.coefficient().conjugate().times(theirs.coefficient());
    boolean[] seen = new boolean[order()];
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start]) {
        ComplexMatrix loop = null;
        for (int r = start; !seen[r]; r = mine.permutation().indexOf(theirs.permutation().get(r))) {
          seen[r] = true;
          if (!mine.isBare() || !theirs.isBare()) {
            ComplexMatrix adjoint = mine.factors().get(r).adjoint();
            loop = (loop == null ? adjoint : loop.times(adjoint)).times(theirs.factors().get(r));
          }
        }
        product = product.times(loop == null ? Complex.of(q) : loop.trace());
      }
    }
    return product;
  }

  /** Returns the coefficient of each permutation, by its image, if this is a sum of such alone. */
  Optional<Map<List<Integer>, Complex>> permutationCoefficients() {
    return terms.stream().allMatch(Term::isBare)
        ? Optional.of(
            terms.stream()
                .collect(Collectors.toMap(Term::permutation, Term::coefficient, Complex::plus)))
        : Optional.empty();
  }

  /** Returns this as a q^k × q^k matrix. */
  public ComplexMatrix matrix() {
    int order = order();
    int[] stride =
        IntStream.range(0, order).map(r -> (int) Math.round(Math.pow(q, order - 1 - r))).toArray();
    return ComplexMatrix.of(
        Math.multiplyExact(stride[0], q),
        (row, column) -> {
          Complex sum = Complex.of(0);
          for (Term term : terms) {
            Complex entry = term.coefficient();
            for (int r = 0; r < order; r++) {
              int j = column / stride[term.permutation().get(r)] % q;
              entry = entry.times(term.factors().get(r).get(row / stride[r] % q, j));
            }
            sum = sum.plus(entry);
          }
          return sum;
        });
  }

  private void requireAlike(ReplicaOperator other) {
    if (q != other.q || order() != other.order()) {
      throw new IllegalArgumentException("the operators differ in site dimension or in order");
    }
  }
}
