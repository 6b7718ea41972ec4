package org.scrambler.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GuidedSweepsTest {
  /** Returns a wall with ragged edges, and legs of two or three states in two parities. */
  private static Brickwall wall(int sites, int layers, Random random) {
    boolean[][] has = new boolean[layers][sites];
    int[] lastLayer = new int[sites];
    int[] starts = random.ints(sites, 0, 3).toArray();
    int[] ends = random.ints(sites, layers - 2, layers + 1).toArray();
    for (int layer = 0; layer < layers; layer++) {
      for (int bond = layer % 2; bond < sites - 1; bond += 2) {
        has[layer][bond] = layer >= starts[bond] && layer < ends[bond];
        if (has[layer][bond]) {
          lastLayer[bond] = layer;
          lastLayer[bond + 1] = layer;
        }
      }
    }
    List<List<Optional<Tensor>>> gates = new ArrayList<>();
    List<List<Tensor>> guesses = new ArrayList<>(List.of(Collections.nCopies(sites, Tensor.ONE)));
    for (int layer = 0; layer < layers; layer++) {
      List<Tensor> level = new ArrayList<>(guesses.get(layer));
      gates.add(new ArrayList<>(Collections.nCopies(sites - 1, Optional.empty())));
      for (int bond = 0; bond < sites - 1; bond++) {
        if (has[layer][bond]) {
          List<Leg> legs = new ArrayList<>();
          for (int site = bond; site <= bond + 1; site++) {
            legs.addAll(level.get(site).legs());
            Leg leg = random.nextBoolean() ? new Leg(0, 1, 0) : new Leg(0, 1);
            level.set(site, layer < lastLayer[site] ? any(List.of(leg), random) : Tensor.ONE);
            legs.addAll(level.get(site).legs());
          }
          gates.get(layer).set(bond, Optional.of(any(legs, random)));
        }
      }
      guesses.add(level);
    }
    return new Brickwall(gates, guesses, guesses);
  }

  private static Tensor any(List<Leg> legs, Random random) {
    return Tensor.of(legs, List.of(), (row, column) -> random.nextDouble() - 0.3);
  }

  private static double number(Tensor tensor) {
    return Math.scalb(tensor.mantissa(), (int) tensor.exponent());
  }

  private static double swept(Brickwall wall, int bond, int threads) {
    GuidedSweeps sweeps = new GuidedSweeps(wall, new Random(1), threads);
    return number(Stream.generate(() -> sweeps.sweep(bond, done -> {})).limit(6).toList().get(5));
  }

  @Property(seed = "17", tries = 40)
  void aBondThatHoldsEverythingGivesTheExactValueFromEverySide(@ForAll Random random) {
    Brickwall wall = wall(2 + random.nextInt(5), 3 + random.nextInt(6), random);
    double exact =
        number(
            wall.gates().stream()
                .flatMap(List::stream)
                .flatMap(Optional::stream)
                .reduce(Tensor.ONE, (all, gate) -> all.contract(gate, 1)));
    for (Brickwall turned : List.of(wall, wall.mirrored(), wall.upsideDown())) {
      assertThat(swept(turned, 100, 1)).isCloseTo(exact, withinPercentage(1e-6));
    }
  }

  @Test
  void aCutBondGivesTheSameBitsOnAnyThreads() {
    Brickwall wall = wall(10, 14, new Random(3));
    assertThat(swept(wall, 3, 1)).isEqualTo(swept(wall, 3, 4)).isNotEqualTo(swept(wall, 2, 1));
  }

  @Test
  void aGateOfZerosIsReportedAndNotTakenForAValue() {
    Brickwall wall = wall(4, 8, new Random(3));
    wall.gates().get(3).replaceAll(gate -> gate.map(GuidedSweepsTest::zeros));
    assertThatThrownBy(() -> swept(wall, 8, 1)).isInstanceOf(ArithmeticException.class);
  }

  private static Tensor zeros(Tensor like) {
    return Tensor.of(like.legs(), List.of(), (row, column) -> 0);
  }
}
