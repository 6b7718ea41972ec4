package org.scrambler.averaged.stationary;

import java.util.List;
import org.scrambler.api.Complex;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.ProductTables;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The states of a chain that every layer keeps. What a vector holds of them never decays, and would
 * bury the deviation under its own rounding, so it is taken out.
 */
public sealed interface StationaryStates permits Vacua, Sectors {
  /**
   * What a bra gives on a ket's stationary part.
   *
   * @param terms the sum of the sizes of its terms, which sets the scale of its rounding
   */
  record LateValue(Scaled value, Scaled terms) {}

  /** Returns those of a model: its sectors if it has any, or else its vacua. */
  static StationaryStates of(ReplicaModel model) {
    return model
        .sectors()
        .<StationaryStates>map(sectors -> new Sectors(sectors, model.dimension(), model.sites()))
        .orElseGet(() -> new Vacua(model));
  }

  /** Returns the covectors whose overlaps show what {@link #beforeReading} has left in. */
  List<Product> covectors();

  /** Returns the c for which bra − Σ c_b covector_b gives 0 on what has been left in. */
  List<Complex> weights(Product bra);

  /** Takes out what must be gone before the vector is read after that many layers. */
  void beforeReading(SiteTensor tensor, int layers, int threads);

  /** Takes out the rest, given the overlaps with the {@link #covectors}. */
  void afterReading(SiteTensor tensor, List<ProductTables.Overlap> overlaps, int threads);

  /** Takes every stationary state out of a whole chain's tensor. */
  void remove(SiteTensor tensor, int threads);

  /** Returns the overlap of a bra with a ket's stationary part. */
  LateValue late(ProductState bra, ProductState ket);
}
