package org.scrambler.observables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Option;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;

/**
 * A product state.
 *
 * @param pattern the letters 0, 1, + and -, repeated along the sites; + and - lie in the levels 0
 *     and 1
 */
record InitialState(Chain chain, String pattern) {
  static final String KEY = "state";

  /** For an observable that starts from 0…0 unless told otherwise. */
  static final Option<InitialState> OR_ZEROS =
      option("the initial product state").withDefault("0").omittedAtDefault();

  static Option<InitialState> option(String help) {
    return Option.text(
        KEY, help, "a pattern of 0, 1, + and -, repeated along the sites", InitialState::read);
  }

  private static Optional<InitialState> read(String text, Chain chain) {
    String pattern = text.strip().replace('−', '-');
    if (!pattern.matches("[01+-]+")) {
      return Optional.empty();
    }
    if (pattern.length() > chain.sites()) {
      throw new Refusal(
          KEY,
          "has "
              + pattern.length()
              + " letters for "
              + chain.sites()
              + " sites; give one for each site, or a shorter pattern that repeats");
    }
    return Optional.of(new InitialState(chain, pattern));
  }

  /** Returns the readout of a state, which starts from 0…0 of itself, from this one. */
  Readout unlessZeros(Readout readout) {
    return pattern.matches("0+") ? readout : prepare(readout);
  }

  Readout prepare(Readout readout) {
    return new Readout.InState(readout, bySite(this::amplitudes));
  }

  /** Returns ρ^⊗k on each site. */
  List<ReplicaOperator> replicated(int order) {
    return map(rho -> SiteOperators.replicated(rho, order));
  }

  /** Returns a function of each site's density matrix. */
  List<ReplicaOperator> map(Function<ComplexMatrix, ReplicaOperator> factor) {
    return bySite(letter -> factor.apply(density(letter)));
  }

  /** Sites with one letter share one object, which the engines then convert once. */
  private <T> List<T> bySite(Function<Integer, T> ofLetter) {
    Map<Integer, T> known =
        pattern.chars().distinct().boxed().collect(Collectors.toMap(letter -> letter, ofLetter));
    return IntStream.range(0, chain.sites())
        .mapToObj(site -> known.get((int) pattern.charAt(site % pattern.length())))
        .toList();
  }

  private List<Complex> amplitudes(int letter) {
    double[] signs = signs(letter);
    return IntStream.range(0, chain.q())
        .mapToObj(level -> Complex.of(signs[level] * Math.sqrt(weight(letter))))
        .toList();
  }

  private ComplexMatrix density(int letter) {
    double[] signs = signs(letter);
    return ComplexMatrix.of(
        chain.q(), (row, column) -> Complex.of(signs[row] * signs[column] * weight(letter)));
  }

  private double[] signs(int letter) {
    double[] signs = new double[chain.q()];
    signs[0] = letter == '1' ? 0 : 1;
    signs[1] = letter == '0' ? 0 : letter == '-' ? -1 : 1;
    return signs;
  }

  private static double weight(int letter) {
    return Character.isDigit(letter) ? 1 : 0.5;
  }
}
