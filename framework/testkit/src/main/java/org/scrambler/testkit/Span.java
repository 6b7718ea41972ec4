package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;

/** The span of some vectors, which may be dependent, from their Gram matrix alone. */
final class Span {
  private final ComplexMatrix gram;

  /** The vectors that are independent of those before them. */
  private final List<Integer> independent = new ArrayList<>();

  Span(ComplexMatrix gram) {
    this.gram = gram;
    for (int next = 0; next < gram.size(); next++) {
      int candidate = next;
      IntFunction<Complex> overlaps = i -> gram.get(i, candidate);
      double norm = gram.get(next, next).real();
      if (norm - projected(overlaps, overlaps).real() > Verdict.ROUNDING * norm) {
        independent.add(next);
      }
    }
  }

  int rank() {
    return independent.size();
  }

  /** Returns ⟨bra∣P∣ket⟩ for the projector P, from ⟨i∣bra⟩ and ⟨i∣ket⟩ for each vector i. */
  Complex projected(IntFunction<Complex> bra, IntFunction<Complex> ket) {
    Complex sum = Complex.of(0);
    if (independent.isEmpty()) {
      return sum;
    }
    ComplexMatrix inverse =
        ComplexMatrix.of(rank(), (a, b) -> gram.get(independent.get(a), independent.get(b)))
            .inverse();
    List<Complex> kets = independent.stream().map(ket::apply).toList();
    for (int a = 0; a < rank(); a++) {
      Complex left = bra.apply(independent.get(a)).conjugate();
      for (int b = 0; b < rank(); b++) {
        sum = sum.plus(left.times(inverse.get(a, b)).times(kets.get(b)));
      }
    }
    return sum;
  }
}
