package org.scrambler.averaged.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.Products;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The stationary states v ⊗ … ⊗ v of a chain. What a vector holds of them never decays, and would
 * bury the deviation under its own rounding, so it is taken out after each layer.
 */
public final class Vacua {
  private final int dimension;
  private final int sites;
  private final List<Product> vectors = new ArrayList<>();
  private final List<Product> covectors = new ArrayList<>();
  private final ComplexMatrix inverseGram;

  /** The basis states of a site that are vacua; the chain in one of them is a sink. */
  private final int[] sinks;

  /** The positions in {@link #vectors} of the vacua that are no basis states. */
  private final int[] spread;

  /** Finds the model's independent stationary states. */
  public Vacua(ReplicaModel model) {
    dimension = model.dimension();
    sites = model.sites();
    IntStream.Builder others = IntStream.builder();
    for (int a = 0; a < model.vacua().size(); a++) {
      Product vector = ProductState.repeated(model.vacua().get(a), sites);
      Product covector = ProductState.repeated(model.covacua().get(a), sites);
      if (isNew(covector, vector)) {
        if (basisState(model.vacua().get(a)).isEmpty()) {
          others.add(vectors.size());
        }
        vectors.add(vector);
        covectors.add(covector);
      }
    }
    inverseGram = gram().inverse();
    spread = others.build().toArray();
    sinks = model.vacua().stream().flatMapToInt(v -> basisState(v).stream()).toArray();
  }

  /** Returns the state that a vector is a real multiple of, if there is one. */
  static OptionalInt basisState(SiteVector vector) {
    int[] states =
        IntStream.range(0, vector.real().length).filter(z -> vector.real()[z] != 0).toArray();
    return states.length == 1 && vector.isReal() ? OptionalInt.of(states[0]) : OptionalInt.empty();
  }

  private ComplexMatrix gram() {
    return ComplexMatrix.of(
        vectors.size(), (b, a) -> ProductState.overlap(covectors.get(b), vectors.get(a)));
  }

  private boolean isNew(Product covector, Product vector) {
    if (vectors.isEmpty()) {
      return true;
    }
    double spanned = stationaryOverlap(weights(gram().inverse(), covector), vector);
    return spanned < (1 - 1e-9) * ProductState.overlap(covector, vector).real();
  }

  List<Product> covectors() {
    return covectors;
  }

  /** Returns whether each vacuum is a basis state, so that taking it out rounds nothing. */
  boolean areSinks() {
    return spread.length == 0;
  }

  /** Returns the c for which bra − Σ c_b covector_b gives 0 on every stationary state. */
  List<Complex> weights(Product bra) {
    return weights(inverseGram, bra);
  }

  private List<Complex> weights(ComplexMatrix inverse, Product bra) {
    List<Complex> overlaps = vectors.stream().map(v -> ProductState.overlap(bra, v)).toList();
    return IntStream.range(0, overlaps.size())
        .mapToObj(b -> sum(a -> overlaps.get(a).times(inverse.get(a, b))))
        .toList();
  }

  /**
   * Returns the overlap of the bra that has those {@link #weights} with a ket's stationary part.
   */
  double stationaryOverlap(List<Complex> weights, Product ket) {
    return sum(b -> weights.get(b).times(ProductState.overlap(covectors.get(b), ket))).real();
  }

  private Complex sum(IntFunction<Complex> term) {
    return IntStream.range(0, vectors.size()).mapToObj(term).reduce(Complex.of(0), Complex::plus);
  }

  /** Zeroes the sinks; the tensor may be a chain's first sites, with the rest in state 0. */
  public void zeroSinks(SiteTensor tensor) {
    for (int state : sinks) {
      if (state == 0 || tensor.sites() == sites) {
        tensor.data()[(tensor.size() - 1) / (dimension - 1) * state] = 0;
      }
    }
  }

  /** Takes every stationary state out of a whole chain's tensor. */
  public void remove(SiteTensor tensor, int threads) {
    zeroSinks(tensor);
    if (!areSinks()) {
      remove(tensor, new Products(covectors, dimension, sites).overlaps(tensor, threads), threads);
    }
  }

  /** Likewise, once the sinks are zero and the overlaps with the {@link #covectors} known. */
  void remove(SiteTensor tensor, List<Products.Overlap> overlaps, int threads) {
    List<Complex> shares =
        IntStream.of(spread)
            .mapToObj(a -> sum(b -> inverseGram.get(a, b).times(complex(overlaps.get(b)))))
            .toList();
    new Products(IntStream.of(spread).mapToObj(vectors::get).toList(), dimension, sites)
        .addTo(
            tensor,
            shares.stream().mapToDouble(share -> -share.real()).toArray(),
            shares.stream().mapToDouble(share -> -share.imaginary()).toArray(),
            threads);
    zeroSinks(tensor);
  }

  static Complex complex(Products.Overlap overlap) {
    return new Complex(overlap.real(), overlap.imaginary());
  }
}
