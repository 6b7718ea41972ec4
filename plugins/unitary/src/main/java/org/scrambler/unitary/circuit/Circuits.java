package org.scrambler.unitary.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.numerics.RandomStreams;

/**
 * The circuits of an experiment, by the number of the sample. Each random choice has a stream of
 * its own, so it depends neither on the other samples, nor on the steps, nor on a light cone.
 *
 * @param periodic true if each bond keeps its gate, false if each gate is drawn anew and dressed
 */
public record Circuits(Gates gates, Wiring wiring, long seed, boolean periodic) {
  // These name the streams. To change one is to change every user's samples.
  private static final int GATES = 0;
  private static final int STATE = 1;
  private static final int AT_OBSERVABLE = 2;
  private static final int AT_STATE = 3;

  private static final double UNITARY_WITHIN = 1e-9;

  public static Circuits of(Experiment experiment, boolean periodic) {
    Wiring wiring = new Wiring(experiment.schedule(), experiment.chain().sites());
    return new Circuits(experiment.gates(), wiring, experiment.seed(), periodic);
  }

  /** Returns whether two samples have different circuits. */
  public boolean areRandom() {
    return !periodic || gates.isRandom();
  }

  public Circuit sample(int sample) {
    return periodic ? new Repeating(this, sample) : new Dressed(this, sample);
  }

  private static ComplexMatrix unitary(ComplexMatrix gate) {
    double off =
        gate.size() == 4 ? gate.adjoint().times(gate).distance(ComplexMatrix.identity(4)) : 1;
    if (!(off <= UNITARY_WITHIN)) {
      throw new IllegalStateException(
          String.format(
              Locale.ROOT, "the ensemble drew a gate that is no 4 x 4 unitary: off by %.1e", off));
    }
    return gate;
  }

  private record Repeating(Circuits all, int sample) implements Circuit {
    @Override
    public <T> LongFunction<T> gates(Function<ComplexMatrix, T> form) {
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
              bond -> form.apply(unitary(Objects.requireNonNull(byBond.get(bond)))));
    }

    @Override
    public ComplexMatrix atObservable(int site) {
      return Matrices.ONE;
    }

    @Override
    public ComplexMatrix atState(int site) {
      return Matrices.ONE;
    }

    @Override
    public RandomGenerator stateStream() {
      return RandomStreams.stream(all.seed, sample, STATE);
    }
  }

  private record Dressed(Circuits all, int sample) implements Circuit {
    @Override
    public <T> LongFunction<T> gates(Function<ComplexMatrix, T> form) {
      return gate -> {
        RandomGenerator random = RandomStreams.stream(all.seed, sample, GATES, gate);
        ComplexMatrix after = haar(random).tensor(haar(random));
        ComplexMatrix before = haar(random).tensor(haar(random));
        ComplexMatrix core = all.gates.draw(List.of(all.wiring.bond(gate)), random).get(0);
        return form.apply(after.times(unitary(core)).times(before));
      };
    }

    @Override
    public ComplexMatrix atObservable(int site) {
      return haar(RandomStreams.stream(all.seed, sample, AT_OBSERVABLE, site));
    }

    @Override
    public ComplexMatrix atState(int site) {
      return haar(RandomStreams.stream(all.seed, sample, AT_STATE, site));
    }

    @Override
    public RandomGenerator stateStream() {
      return RandomStreams.stream(all.seed, sample, STATE);
    }

    private static ComplexMatrix haar(RandomGenerator random) {
      return Matrices.fromParts(2, RandomStreams.haarUnitary(2, random));
    }
  }
}
