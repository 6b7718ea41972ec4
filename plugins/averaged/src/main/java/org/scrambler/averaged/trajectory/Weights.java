package org.scrambler.averaged.trajectory;

import java.util.Arrays;
import java.util.List;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.stationary.ProductState;
import org.scrambler.numerics.tensor.SiteTensor;

/** A weight for each basis state of the chain, with a common factor kept apart. */
final class Weights {
  private final SiteTensor tensor;
  private Scaled unit = Scaled.ONE;

  Weights(ReplicaModel model) {
    tensor = SiteTensor.zeros(model.dimension(), model.sites());
  }

  SiteTensor tensor() {
    return tensor;
  }

  /** Returns what an entry of 1 stands for. */
  Scaled unit() {
    return unit;
  }

  /** Becomes a product over the sites. */
  void set(List<SiteVector> sites, int threads) {
    ProductState product = ProductState.of(sites);
    product.writeTo(tensor, threads);
    unit = product.size();
  }

  /** Becomes 1 on one state, and 0 on the others. */
  void set(int state) {
    Arrays.fill(tensor.data(), 0);
    tensor.data()[state] = 1;
    unit = Scaled.ONE;
  }

  void set(Weights other) {
    System.arraycopy(other.tensor.data(), 0, tensor.data(), 0, tensor.size());
    unit = other.unit;
  }

  /** Keeps the entries within a double's range. */
  void rescale() {
    unit = unit.times(new Scaled(1, tensor.rescale()));
  }
}
