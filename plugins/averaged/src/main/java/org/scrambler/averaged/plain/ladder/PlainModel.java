package org.scrambler.averaged.plain.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Layer;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.averaged.model.ProbeBras;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * A {@link ReplicaModel} as a plain state needs it: in orthonormal coordinates of definite
 * parities, and with a ring opened as far from the operators as can be. Lists go by position in
 * that order.
 */
public final class PlainModel {
  /** A bra that differs from a stationary product on at most this many sites is evolved too. */
  private static final int LOCAL = 2;

  final Schedule schedule;
  final MovingBoundary ket;
  final List<SiteVector> bra;
  final Optional<List<SiteVector>> probes;
  final Optional<List<SiteVector>> normalizingBra;

  /** The bra as a state of its own, if it meets the ket in the middle. */
  final Optional<MovingBoundary> movingBra;

  private final int shift;
  private final double cutsPerLayer;

  /** The cosine between the identity and a cyclic permutation of the replicas. */
  private final double traceCosine;

  private final Scaled lateTimeValue;
  private final boolean isCharged;
  private final int layersToShelter;

  /** Returns the model of the series. */
  public static PlainModel ofSeries(ReplicaModel model) {
    return new PlainModel(model, model.bra(), Optional.empty());
  }

  /** Returns the model of a profile, whose bra is that without the probe. */
  public static PlainModel ofProfile(ReplicaModel model, ProbeBras probe) {
    return new PlainModel(model, probe.without(), Optional.of(probe.with()));
  }

  private PlainModel(
      ReplicaModel model, List<SiteVector> covectors, Optional<List<SiteVector>> with) {
    List<ReplicaOperator> states = model.states();
    traceCosine = Math.pow(states.get(0).q(), 1 - states.get(0).order());
    lateTimeValue = model.lateTimeValue();
    isCharged = states.get(0).order() == 2 && states.size() > 2;
    CoordinateChange orthonormal = orthonormal(model.gram());
    double[][] gate = orthonormal.gate(model.gate());
    List<double[]> kets = orthonormal.vectors(real(model.ket()));
    List<double[]> bras = real(orthonormal.covectors(covectors));
    int[] braResting = MovingBoundary.resting(CoordinateChange.transposed(gate), bras);
    boolean meets =
        with.isEmpty()
            && model.normalizingBra().isEmpty()
            && covectors.stream().allMatch(SiteVector::isReal)
            && Arrays.stream(braResting).filter(kind -> kind != 0).count() <= LOCAL
            && kets.size() > 2 * LOCAL;
    List<double[]> definite =
        Stream.concat(kets.stream(), meets ? bras.stream() : Stream.of()).distinct().toList();
    Parities parities =
        Parities.of(states, orthonormal, gate, definite, MovingBoundary.background(bras));
    CoordinateChange map = parities.basis().after(orthonormal);

    shift = isRing(model) ? opening(MovingBoundary.resting(gate, kets)) : 0;
    schedule =
        new Schedule(
            model.schedule().period().stream().map(layer -> moved(layer, kets.size())).toList());
    cutsPerLayer =
        schedule.period().stream()
            .mapToInt(
                layer ->
                    layer.bonds().stream()
                        .mapToInt(bond -> 2 * Math.abs(bond.first() - bond.second()) - 1)
                        .sum())
            .average()
            .orElseThrow();
    bra = ordered(map.covectors(covectors));
    probes = with.map(sites -> ordered(map.covectors(sites)));
    normalizingBra = model.normalizingBra().map(sites -> ordered(map.covectors(sites)));
    List<double[]> vacua = map.vectors(real(model.vacua()));
    List<double[]> vectors = ordered(map.vectors(real(model.ket())));
    double[][] split = map.gate(model.gate());
    double[] coincidence = map.covector(coincidence(states));
    ket =
        new MovingBoundary(parities, split, vectors, even(parities, real(bra)), vacua, coincidence);
    movingBra =
        meets
            ? Optional.of(
                new MovingBoundary(
                    parities,
                    CoordinateChange.transposed(split),
                    real(bra),
                    even(parities, vectors),
                    vacua,
                    coincidence))
            : Optional.empty();
    layersToShelter = isDamped() && !isRing(model) ? layersToAnEnd() : Integer.MAX_VALUE;
  }

  /** Returns the number of sites. */
  public int sites() {
    return bra.size();
  }

  /** Returns the number of states of a site. */
  int dimension() {
    return ket.facing().length;
  }

  /** Returns the number of blocks that parities split a bond into. */
  public int sectors() {
    return ket.parities().sectors();
  }

  /** Returns where a site stands in the state. */
  int position(int site) {
    return (site + shift) % sites();
  }

  /** Returns whether the bra, without a probe, is a product that the gates keep. */
  boolean isBraStationary() {
    return Arrays.stream(braResting()).allMatch(kind -> kind == 0);
  }

  /** Returns whether the bra is mostly a trace over all replicas in turn, as an OTOC's is. */
  boolean facesTrace() {
    return Math.abs(MovingBoundary.cosine(ket.facing(), ket.vacua().get(0)) - traceCosine) < 1e-9;
  }

  /** Returns whether a symmetry leaves two replicas more states than the two vacua. */
  boolean isCharged() {
    return isCharged;
  }

  /**
   * Returns, under a charge, whether neither operator overlaps with it, as for X and X. The value
   * then has no diffusive tail, and no late-time value that is a power of the number of sites.
   */
  boolean lacksTail() {
    return probes.isEmpty() && lateTimeValue.abs().doubleValue() * sites() * sites() < 0.01;
  }

  /** Returns whether noise leaves the identity as the only vacuum. */
  boolean isDamped() {
    return ket.vacua().size() == 1;
  }

  Scaled lateTimeValue() {
    return lateTimeValue;
  }

  /**
   * Returns after how many layers the ket can be at a place that noise spares more than the one
   * where it started: an end of an open chain. That is never without noise, or from an end.
   */
  int layersToShelter() {
    return layersToShelter;
  }

  private int layersToAnEnd() {
    int[] resting = MovingBoundary.resting(ket.gate(), ket.vectors());
    int last = resting.length - 1;
    if (resting[0] < 0 || resting[last] < 0) {
      return Integer.MAX_VALUE;
    }
    int layers = 0;
    for (; layers < resting.length && resting[0] >= 0 && resting[last] >= 0; layers++) {
      for (Bond bond : schedule.layer(layers).bonds()) {
        if (!rests(resting, bond)) {
          resting[bond.first()] = -1;
          resting[bond.second()] = -1;
        }
      }
    }
    return layers;
  }

  /** Returns whether the values come with a normalization. */
  public boolean isNormalized() {
    return normalizingBra.isPresent();
  }

  /** Returns the number of values in a snapshot. */
  int columns() {
    return (probes.isPresent() ? sites() : 1) + (isNormalized() ? 1 : 0);
  }

  /** Returns the number of states that a run evolves. */
  int chains() {
    return movingBra.isPresent() ? 1 + schedule.period().size() : 1;
  }

  /** Returns the mean number of times that a layer cuts a bond, swaps included. */
  double cutsPerLayer() {
    return cutsPerLayer;
  }

  private int[] braResting() {
    int[] resting = MovingBoundary.resting(CoordinateChange.transposed(ket.gate()), real(bra));
    Arrays.setAll(
        resting, i -> CoordinateChange.length(bra.get(i).imaginary()) > 0 ? -1 : resting[i]);
    return resting;
  }

  /**
   * Returns how many layers, up to a limit, leave the value as it is: the light cones are apart.
   */
  public int layersBeforeContact(int limit) {
    int[] kets = MovingBoundary.resting(ket.gate(), ket.vectors());
    int[] bras = braResting();
    for (int layer = 0; layer < limit; layer++) {
      for (Bond bond : schedule.layer(layer).bonds()) {
        if (!rests(kets, bond)) {
          if (!rests(bras, bond)) {
            return layer;
          }
          kets[bond.first()] = -1;
          kets[bond.second()] = -1;
        }
      }
    }
    return limit;
  }

  private static boolean rests(int[] resting, Bond bond) {
    return resting[bond.first()] >= 0 && resting[bond.first()] == resting[bond.second()];
  }

  /** Returns the size that a value has at the start, or would have if no site made it vanish. */
  Scaled initialSize() {
    Scaled size = Scaled.ONE;
    for (int site = 0; site < sites(); site++) {
      size = size.times(overlap(site) > 1e-3 * lengths(site) ? overlap(site) : lengths(site));
    }
    return size;
  }

  /** Returns whether ket and bra are orthogonal on some site, to within rounding. */
  public boolean startsAtZero() {
    return IntStream.range(0, sites()).anyMatch(site -> overlap(site) <= 1e-14 * lengths(site));
  }

  private double overlap(int site) {
    double[] vector = ket.vectors().get(site);
    return Math.hypot(
        CoordinateChange.product(bra.get(site).real(), vector),
        CoordinateChange.product(bra.get(site).imaginary(), vector));
  }

  private double lengths(int site) {
    return CoordinateChange.length(ket.vectors().get(site))
        * Math.hypot(
            CoordinateChange.length(bra.get(site).real()),
            CoordinateChange.length(bra.get(site).imaginary()));
  }

  private static CoordinateChange orthonormal(double[][] gram) {
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(false);
    if (!cholesky.decompose(new DMatrixRMaj(gram))) {
      throw new ArithmeticException("the states of a site are not independent");
    }
    return new CoordinateChange(cholesky.getT(null).get2DData());
  }

  /** Returns each state's overlap with Σ ∣i…i⟩⟨i…i∣, the replicas together on any level i. */
  private static double[] coincidence(List<ReplicaOperator> states) {
    double[] overlaps = new double[states.size()];
    // Two states are the vacua, and any vector will do; their matrices can be large.
    overlaps[0] = states.size() == 2 ? 1 : 0;
    for (int s = 0; states.size() > 2 && s < states.size(); s++) {
      ComplexMatrix matrix = states.get(s).matrix();
      int step = (matrix.size() - 1) / (states.get(s).q() - 1);
      for (int i = 0; i < matrix.size(); i += step) {
        overlaps[s] += matrix.get(i, i).real();
      }
    }
    return overlaps;
  }

  private static List<double[]> real(List<SiteVector> sites) {
    return sites.stream().map(SiteVector::real).toList();
  }

  /** Returns the even part of a boundary's background. */
  private static double[] even(Parities parities, List<double[]> boundary) {
    double[] mean = MovingBoundary.background(boundary);
    double[] even =
        IntStream.range(0, mean.length)
            .mapToDouble(s -> parities.labels()[s] == 0 ? mean[s] : 0)
            .toArray();
    return CoordinateChange.length(even) > 1e-6 * CoordinateChange.length(mean)
        ? even
        : CoordinateChange.identity(mean.length)[0];
  }

  /** Returns whether the only bond between sites that are not neighbours joins the two ends. */
  private static boolean isRing(ReplicaModel model) {
    List<Integer> spans =
        model.schedule().period().stream()
            .flatMap(layer -> layer.bonds().stream())
            .map(bond -> Math.abs(bond.first() - bond.second()))
            .filter(span -> span > 1)
            .distinct()
            .toList();
    return spans.equals(List.of(model.sites() - 1));
  }

  /** Returns the shift that puts the ket's first operator in the middle. */
  private static int opening(int[] resting) {
    int sites = resting.length;
    int source =
        IntStream.range(0, sites).filter(i -> resting[i] < 0).findFirst().orElse(sites / 2);
    return Math.floorMod(sites / 2 - source, sites);
  }

  private Layer moved(Layer layer, int sites) {
    return new Layer(
        layer.bonds().stream()
            .map(bond -> new Bond((bond.first() + shift) % sites, (bond.second() + shift) % sites))
            .toList(),
        layer.duration());
  }

  private <T> List<T> ordered(List<T> bySite) {
    List<T> byPosition = new ArrayList<>(bySite);
    Collections.rotate(byPosition, shift);
    return List.copyOf(byPosition);
  }
}
