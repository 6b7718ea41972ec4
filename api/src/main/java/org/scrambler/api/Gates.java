package org.scrambler.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The gates of an ensemble: one gate, a weighted set, or a random draw. A Floquet circuit draws
 * once for all of its bonds; a sampled circuit draws anew for each gate.
 */
public final class Gates {
  private final Draw draw;
  private final boolean random;
  private final @Nullable GateAverage average;
  private final @Nullable GateAverage exactAverage;
  private final List<Member> members;

  /**
   * One gate of a set.
   *
   * @param gate the matrix
   * @param share its chance of being drawn, above 0
   */
  public record Member(ComplexMatrix gate, double share) {}

  /** Draws gates for several bonds at once, which may share random parameters. */
  @FunctionalInterface
  public interface Draw {
    /** Returns one gate for each bond, using no other source of randomness. */
    List<ComplexMatrix> gates(List<Bond> bonds, RandomGenerator random);
  }

  private Gates(
      Draw draw,
      boolean random,
      @Nullable GateAverage average,
      @Nullable GateAverage exactAverage,
      List<Member> members) {
    this.exactAverage = exactAverage;
    this.members = members;
    this.draw = draw;
    this.random = random;
    this.average = average;
  }

  /** Returns the same gate on every bond. */
  public static Gates fixed(ComplexMatrix gate) {
    return fixedPerBond(bond -> gate).among(List.of(new Member(gate, 1)));
  }

  /** Returns a gate for each bond. These have no average unless {@link #withAverage} gives one. */
  public static Gates fixedPerBond(Function<Bond, ComplexMatrix> gate) {
    return new Gates(
        (bonds, random) -> bonds.stream().map(gate).toList(), false, null, null, List.of());
  }

  /** Returns a set of gates, drawn in proportion to their weights and averaged exactly. */
  public static Gates weighted(List<ComplexMatrix> gates, double... weights) {
    List<ComplexMatrix> set = List.copyOf(gates);
    double total = Arrays.stream(weights).sum();
    if (weights.length != set.size()
        || !(total > 0 && Double.isFinite(total))
        || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException(
          "each of "
              + set.size()
              + " gates needs a weight of 0 or more, not all 0, got "
              + Arrays.toString(weights));
    }
    double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    return drawn(random -> set.get(pick(shares, random.nextDouble())))
        .among(
            IntStream.range(0, shares.length)
                .filter(i -> shares[i] > 0)
                .mapToObj(i -> new Member(set.get(i), shares[i]))
                .toList());
  }

  /**
   * Returns gates drawn independently. They have no average unless {@link #withAverage} gives one.
   */
  public static Gates drawn(Function<RandomGenerator, ComplexMatrix> gate) {
    return drawnTogether(
        (bonds, random) -> bonds.stream().map(bond -> gate.apply(random)).toList());
  }

  /** Returns gates drawn together. They have no average unless {@link #withAverage} gives one. */
  public static Gates drawnTogether(Draw draw) {
    return new Gates(draw, true, null, null, List.of());
  }

  /** Returns these gates with their closed-form average, which is the same on every bond. */
  public Gates withAverage(GateAverage closedForm) {
    return new Gates(draw, random, closedForm, exactAverage, members);
  }

  /**
   * Returns these gates with an average that holds on any states of the replicas, and not only on
   * the span of the permutations. A symmetry needs that. It must be the mean over the gates just as
   * they are drawn, with no single-site unitary left out.
   */
  public Gates withExactAverage(GateAverage closedForm) {
    return new Gates(draw, random, closedForm, closedForm, members);
  }

  private Gates among(List<Member> set) {
    GateAverage mean = new SetAverage(set);
    return new Gates(draw, random, mean, mean, set);
  }

  /** Returns one gate for each bond. */
  public List<ComplexMatrix> draw(List<Bond> bonds, RandomGenerator generator) {
    return draw.gates(bonds, generator);
  }

  /** Returns whether two draws can differ. */
  public boolean isRandom() {
    return random;
  }

  /** Returns the closed-form average, if there is one. */
  public Optional<GateAverage> average() {
    return Optional.ofNullable(average);
  }

  /** Returns the average that holds on any states, if there is one. */
  public Optional<GateAverage> exactAverage() {
    return Optional.ofNullable(exactAverage);
  }

  /** Returns the gates of a {@link #fixed} gate or a {@link #weighted} set, and otherwise none. */
  public List<Member> members() {
    return members;
  }

  private static int pick(double[] shares, double uniform) {
    int picked = 0;
    double rest = uniform;
    for (int i = 0; i < shares.length && rest >= 0; i++) {
      if (shares[i] > 0) {
        picked = i;
        rest -= shares[i];
      }
    }
    return picked;
  }
}
