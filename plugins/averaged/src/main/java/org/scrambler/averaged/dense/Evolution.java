package org.scrambler.averaged.dense;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.stationary.ProductState;
import org.scrambler.averaged.stationary.StationaryStates;
import org.scrambler.numerics.tensor.ProductTables;
import org.scrambler.numerics.tensor.SiteTensor;

/** The ket under the layers, less its stationary part, with its power of two kept apart. */
final class Evolution {
  private final ReplicaModel model;
  private final Layers layers;
  private final StationaryStates stationary;
  private final List<ProductState> bras;
  private final List<List<Complex>> weights;
  private final int threads;
  private SiteTensor tensor;
  private ProductTables covectors;
  private long exponent;

  /** Starts at the ket; a layer applies {@code gate}. */
  Evolution(
      ReplicaModel model,
      double[][] gate,
      StationaryStates stationary,
      List<ProductState> bras,
      int threads) {
    this.model = model;
    this.stationary = stationary;
    this.bras = bras;
    this.threads = threads;
    layers = new Layers(model, gate);
    weights = bras.stream().map(bra -> stationary.weights(bra.factors())).toList();
    tensor =
        SiteTensor.zeros(model.dimension(), model.sites()).firstSites(Layers.reachOfKet(model));
    covectors = covectors();
    restart();
  }

  /** Goes back to the ket. */
  void restart() {
    Arrays.fill(tensor.data(), 0, tensor.size(), 0);
    view(tensor.firstSites(Layers.reachOfKet(model)));
    ProductState ket = ProductState.of(model.ket());
    ket.writeTo(tensor, threads);
    exponent = ket.size().exponent();
  }

  private ProductTables covectors() {
    return new ProductTables(
        Stream.concat(stationary.covectors().stream(), bras.stream().map(ProductState::factors))
            .toList(),
        tensor.dimension(),
        tensor.sites());
  }

  private void view(SiteTensor next) {
    if (next.sites() != tensor.sites()) {
      tensor = next;
      covectors = covectors();
    }
  }

  void apply(int layer) {
    view(layers.forward(layer, tensor, threads));
  }

  /**
   * Returns what each bra gives after that many layers, and takes out what has become stationary.
   * Call once a layer.
   */
  List<Reading> read(int applied) {
    stationary.beforeReading(tensor, applied, threads);
    List<ProductTables.Overlap> overlaps = covectors.overlaps(tensor, threads);
    int count = stationary.covectors().size();
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < bras.size(); i++) {
      double deviation = overlaps.get(count + i).real();
      double terms = overlaps.get(count + i).absolute();
      for (int b = 0; b < count; b++) {
        Complex weight = weights.get(i).get(b);
        ProductTables.Overlap overlap = overlaps.get(b);
        deviation -= weight.times(new Complex(overlap.real(), overlap.imaginary())).real();
        terms += weight.abs() * overlap.absolute();
      }
      Scaled unit = bras.get(i).size().times(new Scaled(1, exponent));
      readings.add(new Reading(unit.times(deviation), unit.times(terms), Scaled.ZERO));
    }
    stationary.afterReading(tensor, overlaps, threads);
    double largest =
        overlaps.stream().mapToDouble(ProductTables.Overlap::absolute).max().orElseThrow();
    if (Math.abs(Math.getExponent(largest)) > 150) {
      exponent += tensor.rescale();
    }
    return readings;
  }

  void save(DataOutput out) throws IOException {
    out.writeLong(exponent);
    out.writeInt(tensor.sites());
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    for (int at = 0, size = tensor.size(), length; at < size; at += length) {
      length = Math.min(size - at, buffer.capacity() / Double.BYTES);
      buffer.asDoubleBuffer().put(tensor.data(), at, length);
      out.write(buffer.array(), 0, length * Double.BYTES);
    }
  }

  /** Reads into the vector that is there already, as a second one may not fit. */
  void load(DataInput in) throws IOException {
    exponent = in.readLong();
    int reach = in.readInt();
    if (reach < tensor.sites() || reach > model.sites()) {
      throw new IOException("a checkpoint of " + reach + " sites does not suit this chain");
    }
    view(tensor.firstSites(reach));
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    for (int at = 0, size = tensor.size(), length; at < size; at += length) {
      length = Math.min(size - at, buffer.capacity() / Double.BYTES);
      in.readFully(buffer.array(), 0, length * Double.BYTES);
      buffer.asDoubleBuffer().get(tensor.data(), at, length);
    }
  }
}
