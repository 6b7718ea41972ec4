package org.scrambler.unitary.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.numerics.RandomStreams;

/**
 * The circuits of an experiment, by the number of the sample. Each random choice has a stream of
 * its own, so it depends neither on the other samples, nor on the steps, nor on a light cone.
 *
 * @param charge what the gates and their dressing conserve
 */
public record Circuits(
    Gates gates, Wiring wiring, long seed, Drawing drawing, Optional<Charge> charge) {
  // These name the streams. To change one is to change every user's samples.
  private static final int GATES = 0;
  private static final int STATE = 1;
  private static final int AT_OBSERVABLE = 2;
  private static final int AT_STATE = 3;

  private static final double UNITARY_WITHIN = 1e-9;

  /** So many draws repeat a gate of any set up to 100,000 or so; the Clifford group has 11,520. */
  private static final int DRAWS_TO_REPEAT = 1000;

  /** When gates are drawn, and what surrounds them. */
  public enum Drawing {
    /** Each bond keeps its gate for all time. */
    FLOQUET,
    /** Each gate is a new draw, with a random unitary on each leg. */
    DRESSED,
    /** Each gate is a new draw, as it is. */
    BARE
  }

  /** Returns the circuits of an experiment. */
  public static Circuits of(Experiment experiment, Drawing drawing) {
    Wiring wiring = new Wiring(experiment.schedule(), experiment.chain().sites());
    Gates gates = experiment.gates();
    // New draws of fixed gates repeat in time.
    Drawing actual = drawing == Drawing.BARE && !gates.isRandom() ? Drawing.FLOQUET : drawing;
    return new Circuits(gates, wiring, experiment.seed(), actual, experiment.charge());
  }

  /** Returns whether each bond keeps its gate. */
  public boolean periodic() {
    return drawing == Drawing.FLOQUET;
  }

  /** Returns whether two samples have different circuits. */
  public boolean areRandom() {
    return !periodic() || gates.isRandom();
  }

  /** Returns whether the dressing is Haar-random. */
  public boolean areHaarDressed() {
    return drawing == Drawing.DRESSED && charge.isEmpty();
  }

  /** Returns whether a gate or its dressing is drawn from a finite set. */
  public boolean areDiscrete() {
    if (drawing == Drawing.DRESSED && charge.filter(it -> it.modulus() > 0).isPresent()) {
      return true;
    }
    return gates.isRandom() && draws(DRAWS_TO_REPEAT).stream().distinct().count() < DRAWS_TO_REPEAT;
  }

  /** Returns that many draws of the first bond's gate, which belong to no sample. */
  public List<ComplexMatrix> draws(int count) {
    RandomGenerator random = RandomStreams.stream(0);
    List<Bond> bond = wiring.bonds().subList(0, 1);
    return Stream.generate(() -> gates.draw(bond, random).get(0)).limit(count).toList();
  }

  /** Returns the sample of that number. */
  public Circuit sample(int sample) {
    return new Drawn(this, sample);
  }

  private ComplexMatrix checked(ComplexMatrix gate) {
    double off =
        gate.size() == 4 ? gate.adjoint().times(gate).distance(ComplexMatrix.identity(4)) : 1;
    if (!(off <= UNITARY_WITHIN)) {
      throw new IllegalStateException(
          String.format(
              Locale.ROOT, "the ensemble drew a gate that is no 4 x 4 unitary: off by %.1e", off));
    }
    Optional<String> breach = charge.flatMap(it -> it.breach(gate));
    if (breach.isPresent()) {
      throw new IllegalStateException(
          "the ensemble drew a gate that breaks the symmetry: " + breach.get());
    }
    return gate;
  }

  private ComplexMatrix leg(RandomGenerator random) {
    return charge.isPresent()
        ? charge.get().dressing(random)
        : Matrices.fromParts(2, RandomStreams.haarUnitary(2, random));
  }

  private record Drawn(Circuits all, int sample) implements Circuit {
    @Override
    public <T> LongFunction<T> gates(Function<ComplexMatrix, T> form) {
      return all.periodic() ? repeating(form) : gate -> form.apply(fresh(gate));
    }

    private <T> LongFunction<T> repeating(Function<ComplexMatrix, T> form) {
      List<Bond> bonds = all.wiring.bonds().stream().distinct().toList();
      List<ComplexMatrix> drawn =
          all.gates.draw(bonds, RandomStreams.stream(all.seed, sample, GATES));
      Map<Bond, ComplexMatrix> byBond = new HashMap<>();
      for (int i = 0; i < bonds.size(); i++) {
        byBond.put(bonds.get(i), drawn.get(i));
      }
      Map<Bond, T> formed = new HashMap<>();
      return gate ->
          formed.computeIfAbsent(
              all.wiring.bond(gate),
              bond -> form.apply(all.checked(Objects.requireNonNull(byBond.get(bond)))));
    }

    private ComplexMatrix fresh(long gate) {
      RandomGenerator random = RandomStreams.stream(all.seed, sample, GATES, gate);
      if (all.drawing == Drawing.BARE) {
        return core(gate, random);
      }
      ComplexMatrix after = all.leg(random).tensor(all.leg(random));
      ComplexMatrix before = all.leg(random).tensor(all.leg(random));
      return after.times(core(gate, random)).times(before);
    }

    private ComplexMatrix core(long gate, RandomGenerator random) {
      return all.checked(all.gates.draw(List.of(all.wiring.bond(gate)), random).get(0));
    }

    @Override
    public ComplexMatrix atObservable(int site) {
      return end(AT_OBSERVABLE, site);
    }

    @Override
    public ComplexMatrix atState(int site) {
      return end(AT_STATE, site);
    }

    private ComplexMatrix end(int stream, int site) {
      return all.drawing == Drawing.DRESSED
          ? all.leg(RandomStreams.stream(all.seed, sample, stream, site))
          : Matrices.ONE;
    }

    @Override
    public RandomGenerator stateStream() {
      return RandomStreams.stream(all.seed, sample, STATE);
    }
  }
}
