package org.scrambler.averaged.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.ProductTables;
import org.scrambler.numerics.tensor.SiteTensor;

/** The stationary states v ⊗ … ⊗ v of a chain, which are all that Haar dressing leaves. */
public final class Vacua implements StationaryStates {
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
  public static OptionalInt basisState(SiteVector vector) {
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

  @Override
  public List<Product> covectors() {
    return covectors;
  }

  @Override
  public List<Complex> weights(Product bra) {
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
  private double stationaryOverlap(List<Complex> weights, Product ket) {
    return sum(b -> weights.get(b).times(ProductState.overlap(covectors.get(b), ket))).real();
  }

  @Override
  public LateValue late(ProductState bra, ProductState ket) {
    double terms = 0;
    for (int a = 0; a < vectors.size(); a++) {
      double left = ProductState.overlap(bra.factors(), vectors.get(a)).abs();
      for (int b = 0; b < vectors.size(); b++) {
        double right = ProductState.overlap(covectors.get(b), ket.factors()).abs();
        terms += left * inverseGram.get(a, b).abs() * right;
      }
    }
    Scaled unit = bra.size().times(ket.size());
    return new LateValue(
        unit.times(stationaryOverlap(weights(bra.factors()), ket.factors())), unit.times(terms));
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

  @Override
  public void beforeReading(SiteTensor tensor, int layers, int threads) {
    zeroSinks(tensor);
  }

  @Override
  public void remove(SiteTensor tensor, int threads) {
    zeroSinks(tensor);
    if (spread.length > 0) {
      afterReading(
          tensor,
          new ProductTables(covectors, dimension, sites).overlaps(tensor, threads),
          threads);
    }
  }

  @Override
  public void afterReading(SiteTensor tensor, List<ProductTables.Overlap> overlaps, int threads) {
    if (spread.length == 0 || tensor.sites() < sites) {
      return;
    }
    List<Complex> shares =
        IntStream.of(spread)
            .mapToObj(a -> sum(b -> inverseGram.get(a, b).times(complex(overlaps.get(b)))))
            .toList();
    new ProductTables(IntStream.of(spread).mapToObj(vectors::get).toList(), dimension, sites)
        .addTo(
            tensor,
            shares.stream().mapToDouble(share -> -share.real()).toArray(),
            shares.stream().mapToDouble(share -> -share.imaginary()).toArray(),
            threads);
    zeroSinks(tensor);
  }

  private static Complex complex(ProductTables.Overlap overlap) {
    return new Complex(overlap.real(), overlap.imaginary());
  }
}
