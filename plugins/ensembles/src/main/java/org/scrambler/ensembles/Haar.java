package org.scrambler.ensembles;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.numerics.RandomStreams;

/** Haar-random gates. */
@Extension
public final class Haar implements Ensemble {
  @Override
  public String name() {
    return "haar";
  }

  @Override
  public String summary() {
    return "A Haar-random unitary on both sites, for any q.";
  }

  @Override
  public Gates gates(Settings settings) {
    int size = settings.q() * settings.q();
    return Gates.drawn(random -> draw(size, random)).withAverage(Haar::moment);
  }

  static ComplexMatrix draw(int size, RandomGenerator random) {
    double[] parts = RandomStreams.haarUnitary(size, random);
    return ComplexMatrix.of(
        size,
        (row, column) ->
            new Complex(parts[2 * (row * size + column)], parts[2 * (row * size + column) + 1]));
  }

  /** The mean projects on the states σ ⊗ σ: Σ ∣σσ⟩ Wg(σ, τ) ⟨ττ∣, with Wg their inverse Gram. */
  private static ComplexMatrix moment(List<ReplicaOperator> states) {
    int q = states.get(0).q();
    int order = states.get(0).order();
    if (order > q * q) {
      throw new Refusal(
          "observable.order",
          "Haar gates are averaged up to order q^2 = " + q * q + ", got " + order);
    }
    List<ReplicaOperator> permutations = ReplicaOperator.permutations(q, order);
    int count = permutations.size();
    ComplexMatrix weingarten =
        ComplexMatrix.of(
                count,
                (s, t) ->
                    Complex.of(Math.pow(permutations.get(s).inner(permutations.get(t)).real(), 2)))
            .inverse();
    int n = states.size();
    Complex[][] single = new Complex[n][count];
    for (int a = 0; a < n; a++) {
      single[a] = permutations.stream().map(states.get(a)::inner).toArray(Complex[]::new);
    }
    Complex[][] pair = new Complex[n * n][count];
    Complex[][] weighted = new Complex[n * n][count];
    for (int ab = 0; ab < n * n; ab++) {
      for (int s = 0; s < count; s++) {
        pair[ab][s] = single[ab / n][s].times(single[ab % n][s]);
      }
      for (int t = 0; t < count; t++) {
        weighted[ab][t] = Complex.of(0);
        for (int s = 0; s < count; s++) {
          weighted[ab][t] = weighted[ab][t].plus(pair[ab][s].times(weingarten.get(s, t)));
        }
      }
    }
    return ComplexMatrix.of(
        n * n,
        (row, column) ->
            IntStream.range(0, count)
                .mapToObj(t -> weighted[row][t].times(pair[column][t].conjugate()))
                .reduce(Complex.of(0), Complex::plus));
  }
}
