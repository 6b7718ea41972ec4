package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.ReplicaOperator;

/** Linearly independent states of one site, and the coordinates of other states in them. */
final class Frame {
  /** A state counts as dependent if less than this share of its squared length is new. */
  private static final double DEPENDENT = 1e-9;

  private final List<ReplicaOperator> states;
  private final ComplexMatrix gram;
  private final ComplexMatrix inverseGram;
  private final double[] lengths;
  private final double rounding;

  /**
   * The share of a state's length below which its overlap with a state of the frame is rounding.
   */
  private final double overlapRounding;

  private Frame(List<ReplicaOperator> states, double rounding) {
    this.states = List.copyOf(states);
    gram = ComplexMatrix.identity(states.size());
    inverseGram = gram;
    lengths = states.stream().mapToDouble(state -> 1).toArray();
    this.rounding = rounding;
    overlapRounding = rounding;
  }

  Frame(List<ReplicaOperator> states) {
    this.states = List.copyOf(states);
    gram = ComplexMatrix.of(states.size(), (a, b) -> states.get(a).inner(states.get(b)));
    inverseGram = gram.inverse();
    lengths = states.stream().mapToDouble(Frame::length).toArray();
    double largest = 0;
    for (int a = 0; a < size(); a++) {
      double sum = 0;
      for (int b = 0; b < size(); b++) {
        sum += inverseGram.get(a, b).abs() * lengths[a] * lengths[b];
      }
      largest = Math.max(largest, sum);
    }
    rounding = 2 * Math.ulp(1.0) * largest * largest;
    overlapRounding = 4 * Math.ulp(1.0) / states.get(0).q();
  }

  /** Returns the frame of orthonormal states that were solved for in another. */
  static Frame orthonormal(List<ReplicaOperator> states, Frame source) {
    return new Frame(states, 4 * source.rounding);
  }

  /** Returns the frame of those candidates, at unit length, that the earlier ones do not span. */
  static Frame spanning(List<ReplicaOperator> candidates, int size) {
    List<ReplicaOperator> kept = new ArrayList<>(List.of(unit(candidates.get(0))));
    Frame frame = new Frame(kept);
    for (ReplicaOperator candidate : candidates) {
      if (kept.size() < size && frame.share(candidate) < 1 - DEPENDENT) {
        kept.add(unit(candidate));
        frame = new Frame(kept);
      }
    }
    return frame;
  }

  static ReplicaOperator unit(ReplicaOperator state) {
    return state.times(1 / length(state));
  }

  private static double length(ReplicaOperator state) {
    return Math.sqrt(Math.max(0, state.inner(state).real()));
  }

  List<ReplicaOperator> states() {
    return states;
  }

  int size() {
    return states.size();
  }

  ComplexMatrix gram() {
    return gram;
  }

  ComplexMatrix inverseGram() {
    return inverseGram;
  }

  /** Returns the physical length of a state of the frame. */
  double length(int state) {
    return lengths[state];
  }

  /** Returns the size, among states of unit length, below which a coordinate is only rounding. */
  double rounding() {
    return rounding;
  }

  /** Returns the coordinates of a state's projection on the frame. */
  SiteVector vector(ReplicaOperator state) {
    Complex[] coordinates = solve(overlaps(state));
    double length = length(state);
    return cleaned(coordinates, a -> rounding * length / lengths[a]);
  }

  /** Returns ⟨state∣a⟩ for each state a of the frame. */
  SiteVector covector(ReplicaOperator state) {
    Complex[] weights = states.stream().map(state::inner).toArray(Complex[]::new);
    double length = length(state);
    return cleaned(weights, a -> overlapRounding * length * lengths[a]);
  }

  /** Returns the state of the span, of length 1, that has those overlaps ⟨a∣state⟩. */
  ReplicaOperator withOverlaps(Complex[] overlaps) {
    return combination(cleaned(solve(overlaps), a -> rounding / lengths[a]));
  }

  /** Returns a frame of Hermitian operators with the same span, which starts with the identity. */
  Frame hermitian() {
    List<ComplexMatrix> matrices = states.stream().map(ReplicaOperator::matrix).toList();
    List<ReplicaOperator> candidates = new ArrayList<>();
    for (int a = 0; a < size(); a++) {
      ComplexMatrix state = matrices.get(a);
      // ⟨b∣a†⟩ is the conjugate of Tr[a b].
      SiteVector coordinates =
          cleaned(
              solve(
                  matrices.stream()
                      .map(b -> traceOfProduct(state, b).conjugate())
                      .toArray(Complex[]::new)),
              b -> rounding * length(state) / lengths[b]);
      ReplicaOperator adjoint = combination(coordinates);
      for (Complex phase : List.of(Complex.of(1), new Complex(0, 1))) {
        ReplicaOperator part = states.get(a).times(phase).plus(adjoint.times(phase.conjugate()));
        if (length(part) > 1e-4 * lengths[a]) {
          candidates.add(part);
        }
      }
    }
    return spanning(candidates, size());
  }

  private static double length(ComplexMatrix state) {
    return Math.sqrt(traceOfProduct(state.adjoint(), state).real());
  }

  /** Returns Tr[a b]. */
  static Complex traceOfProduct(ComplexMatrix a, ComplexMatrix b) {
    Complex sum = Complex.of(0);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < a.size(); j++) {
        sum = sum.plus(a.get(i, j).times(b.get(j, i)));
      }
    }
    return sum;
  }

  private ReplicaOperator combination(SiteVector coordinates) {
    return IntStream.range(0, size())
        .filter(a -> coordinates.real()[a] != 0 || coordinates.imaginary()[a] != 0)
        .mapToObj(
            a ->
                states.get(a).times(new Complex(coordinates.real()[a], coordinates.imaginary()[a])))
        .reduce(ReplicaOperator::plus)
        .orElseThrow();
  }

  /** Returns the share of a state's squared length that lies in the frame's span. */
  private double share(ReplicaOperator state) {
    Complex[] overlaps = overlaps(state);
    Complex[] coordinates = solve(overlaps);
    return IntStream.range(0, size())
            .mapToDouble(a -> overlaps[a].conjugate().times(coordinates[a]).real())
            .sum()
        / state.inner(state).real();
  }

  private Complex[] overlaps(ReplicaOperator state) {
    return states.stream().map(a -> a.inner(state)).toArray(Complex[]::new);
  }

  private Complex[] solve(Complex[] overlaps) {
    return IntStream.range(0, size())
        .mapToObj(
            a ->
                IntStream.range(0, size())
                    .mapToObj(b -> inverseGram.get(a, b).times(overlaps[b]))
                    .reduce(Complex.of(0), Complex::plus))
        .toArray(Complex[]::new);
  }

  private static SiteVector cleaned(Complex[] entries, IntToDoubleFunction noise) {
    double[] real = new double[entries.length];
    double[] imaginary = new double[entries.length];
    for (int a = 0; a < entries.length; a++) {
      real[a] = snapped(entries[a].real(), noise.applyAsDouble(a));
      imaginary[a] = snapped(entries[a].imaginary(), noise.applyAsDouble(a));
    }
    return new SiteVector(real, imaginary);
  }

  /** Makes a 0 or a 1 that rounding has moved exact again: the engines rely on both. */
  static double snapped(double value, double noise) {
    return Math.abs(value) <= noise ? 0 : Math.abs(value - 1) <= Math.min(noise, 1e-9) ? 1 : value;
  }
}
