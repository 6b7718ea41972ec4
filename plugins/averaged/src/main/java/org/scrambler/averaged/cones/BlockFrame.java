package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scrambler.api.Complex;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * A model in a frame where everything is real, and where each state has the parities that the gate,
 * the ket and the bras all respect. For the OTOC at order 4 that leaves a quarter of a tensor's
 * entries, and a sixteenth of the work.
 */
final class BlockFrame {
  /** A coordinate below this share of the largest is the rounding of a zero. */
  private static final double NONE = 1e-11;

  /** The share by which a twin's numbers are moved, to stand for the rounding of long sums. */
  static final double SUMS = 256 * Math.ulp(1.0);

  private final int dimension;
  private final ReplicaSymmetries symmetries;

  /** Whether the states that are odd under reversal are taken times i, which makes a cycle real. */
  private final boolean isTurned;

  private final DMatrixRMaj gate;
  private final DMatrixRMaj error;
  private final Map<SiteVector, double[]> kets = new IdentityHashMap<>();
  private final Map<SiteVector, double[]> bras = new IdentityHashMap<>();
  private final int[] parities;
  private final List<SiteVector> vacua;
  private boolean isReal = true;

  private BlockFrame(ReplicaModel model) {
    dimension = model.dimension();
    vacua = model.vacua();
    symmetries = dimension == 2 ? ReplicaSymmetries.none(2) : ReplicaSymmetries.of(model.states());
    List<SiteVector> covectors =
        Stream.concat(Stream.of(model.bra()), model.normalizingBra().stream())
            .flatMap(List::stream)
            .toList();
    isTurned =
        !Stream.concat(model.ket().stream(), covectors.stream()).allMatch(SiteVector::isReal);
    model.ket().forEach(site -> kets.computeIfAbsent(site, vector -> moved(vector, -1)));
    covectors.forEach(site -> bras.computeIfAbsent(site, covector -> moved(covector, 1)));
    DMatrixRMaj pair = CommonOps_DDRM.kron(symmetries.states(), symmetries.states(), null);
    DMatrixRMaj entries = new DMatrixRMaj(model.gate());
    gate = between(pair, entries);
    CommonOps_DDRM.abs(pair);
    CommonOps_DDRM.abs(entries);
    CommonOps_DDRM.add(8 * Math.ulp(1.0), entries, 1, new DMatrixRMaj(model.gateError()), entries);
    error = between(pair, entries);
    if (isTurned) {
      turnGate();
    }
    parities = findParities();
  }

  /**
   * Returns the frame for a model, unless none is real.
   *
   * @param model in an orthonormal Hermitian frame, or in any with two states
   */
  static Optional<BlockFrame> of(ReplicaModel model) {
    return Optional.of(new BlockFrame(model)).filter(frame -> frame.isReal);
  }

  private static DMatrixRMaj between(DMatrixRMaj states, DMatrixRMaj matrix) {
    return CommonOps_DDRM.mult(CommonOps_DDRM.multTransA(states, matrix, null), states, null);
  }

  private int turns(int state) {
    return isTurned ? symmetries.signs()[state] & ReplicaSymmetries.REVERSAL : 0;
  }

  /** Returns the new entries, of which a turned one is multiplied by that multiple of i. */
  private double[] moved(SiteVector site, int turn) {
    double largest =
        IntStream.range(0, dimension).mapToDouble(z -> site.at(z).abs()).max().orElseThrow();
    double[] entries = new double[dimension];
    for (int now = 0; now < dimension; now++) {
      Complex sum = entry(site, now, turn);
      isReal &= Math.abs(sum.imaginary()) <= NONE * largest;
      entries[now] = dimension > 2 && Math.abs(sum.real()) <= NONE * largest ? 0 : sum.real();
    }
    return entries;
  }

  private Complex entry(SiteVector site, int now, int turn) {
    Complex sum = Complex.of(0);
    for (int old = 0; old < dimension; old++) {
      sum = sum.plus(site.at(old).times(symmetries.states().get(old, now)));
    }
    return turns(now) == 0 ? sum : sum.times(new Complex(0, turn));
  }

  /**
   * Returns the real and imaginary parts of v ⊗ v for each vacuum v, which the gate and its
   * transpose keep. There are none at order 2 or with noise, where the gate's own errors are tight.
   */
  List<DMatrixRMaj> keptPairs() {
    List<DMatrixRMaj> parts = new ArrayList<>();
    for (SiteVector vacuum : vacua.size() > 2 ? vacua : List.<SiteVector>of()) {
      List<Complex> pair =
          IntStream.range(0, dimension * dimension)
              .mapToObj(
                  z -> entry(vacuum, z / dimension, -1).times(entry(vacuum, z % dimension, -1)))
              .toList();
      parts.add(new DMatrixRMaj(pair.stream().mapToDouble(Complex::real).toArray()));
      parts.add(new DMatrixRMaj(pair.stream().mapToDouble(Complex::imaginary).toArray()));
    }
    return parts;
  }

  private void turnGate() {
    isReal &= keeps(ReplicaSymmetries.REVERSAL);
    for (int now = 0; now < gate.numRows; now++) {
      for (int old = 0; old < gate.numCols; old++) {
        int turns =
            turns(old / dimension)
                + turns(old % dimension)
                - turns(now / dimension)
                - turns(now % dimension);
        gate.set(now, old, gate.get(now, old) * (turns == 0 ? 1 : turns % 2 == 0 ? -1 : 0));
      }
    }
  }

  /** Returns 1 if a state is odd under the product of the maps that have a bit in the mask. */
  private int odd(int state, int mask) {
    return Integer.bitCount(symmetries.signs()[state] & mask) % 2;
  }

  private boolean keeps(int mask) {
    for (int now = 0; now < gate.numRows; now++) {
      for (int old = 0; old < gate.numCols; old++) {
        int odd =
            odd(now / dimension, mask)
                ^ odd(now % dimension, mask)
                ^ odd(old / dimension, mask)
                ^ odd(old % dimension, mask);
        if (odd == 1 && Math.abs(gate.get(now, old)) > error.get(now, old)) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] findParities() {
    int[] found = new int[dimension];
    List<Integer> masks = new ArrayList<>(List.of(0));
    for (int mask = 1; mask < ReplicaSymmetries.COMBINATIONS; mask++) {
      int tried = mask;
      boolean isEven =
          Stream.concat(kets.values().stream(), bras.values().stream())
              .allMatch(
                  site ->
                      IntStream.range(0, dimension)
                          .allMatch(z -> site[z] == 0 || odd(z, tried) == 0));
      if (!masks.contains(mask) && isEven && keeps(mask)) {
        masks.addAll(masks.stream().map(other -> other ^ tried).toList());
        Arrays.setAll(found, z -> 2 * found[z] + odd(z, tried));
      }
    }
    return found;
  }

  /** Returns the parity of each state of a site. */
  int[] parities() {
    return parities;
  }

  /** Returns the gate as [new][old]. */
  DMatrixRMaj gate() {
    return gate;
  }

  /** Returns the uncertainty of each of its entries. */
  DMatrixRMaj error() {
    return error;
  }

  /** Returns the coordinates of one of the model's ket's factors. */
  double[] ket(SiteVector site) {
    return Objects.requireNonNull(kets.get(site));
  }

  /** Returns the weights of one of its bras' factors. */
  double[] bra(SiteVector site) {
    return Objects.requireNonNull(bras.get(site));
  }
}
