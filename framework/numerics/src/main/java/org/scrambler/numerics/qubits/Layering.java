package org.scrambler.numerics.qubits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scrambler.numerics.qubits.tiles.Layer;

/**
 * Sorts crossings into layers, each as early as it can go. Their swaps only change the {@link
 * Seating}, and the phases of a layer merge, which leaves two multiplications for each amplitude
 * and rotation.
 */
final class Layering {
  /** On fewer qubits, a layer's tables cost as much as its gates. */
  private static final int LEAST_QUBITS = 14;

  /** Layers with fewer gates than this, in the mean, are slower than their gates one by one. */
  private static final double LEAST_WIDTH = 1.15;

  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final Seating seating;
  private final List<Layer> layers = new ArrayList<>();

  /** For each bit its first free slot: 2n for the phases of layer n, 2n + 1 for its turns. */
  private final int[] free = new int[Integer.SIZE];

  private Layering(Seating seating) {
    this.seating = seating;
  }

  /**
   * Returns whether layers are the faster way to apply those gates.
   *
   * @param alone false if other gates come before or after, with which a few could share a pass
   */
  static boolean repays(List<Crossing> gates, int qubits, boolean alone) {
    if (qubits < LEAST_QUBITS || (!alone && gates.size() < qubits)) {
      return false;
    }
    if (2 * gates.size() < qubits) {
      // So few would not repay the time that the JIT takes for other loops.
      return true;
    }
    int[] depths = new int[qubits];
    for (Crossing gate : gates) {
      depths[gate.first()] = Math.max(depths[gate.first()], depths[gate.second()]) + 1;
      depths[gate.second()] = depths[gate.first()];
    }
    return gates.size() >= LEAST_WIDTH * Arrays.stream(depths).max().orElseThrow();
  }

  /** Returns the layers that apply the gates, and changes the seating to that after them. */
  static List<Layer> of(List<Crossing> gates, Seating seating) {
    Layering layering = new Layering(seating);
    gates.forEach(layering::add);
    return layering.layers;
  }

  /**
   * A rotation by more than 45° is a smaller one times a quarter turn, ±X Z. The Z joins the phases
   * and the X the seating, so no slope exceeds 1 and no amplitude underflows.
   */
  private void add(Crossing gate) {
    int first = gate.first();
    int second = gate.second();
    int firstQuarters = (int) Math.rint(gate.firstAngle() / RIGHT_ANGLE);
    int secondQuarters = (int) Math.rint(gate.secondAngle() / RIGHT_ANGLE);
    double firstAngle = gate.firstAngle() - firstQuarters * RIGHT_ANGLE;
    double secondAngle = gate.secondAngle() - secondQuarters * RIGHT_ANGLE;
    double cosines = StrictMath.cos(firstAngle) * StrictMath.cos(secondAngle);
    double[] diagonal = new double[8];
    for (int k = 0; k < 4; k++) {
      double scale = cosines * sign(firstQuarters, k / 2) * sign(secondQuarters, k % 2);
      diagonal[2 * k] = scale * gate.phases()[2 * k];
      diagonal[2 * k + 1] = (gate.backward() ? -scale : scale) * gate.phases()[2 * k + 1];
    }
    if (gate.backward()) {
      turn(first, -firstAngle);
      turn(second, -secondAngle);
      invert(first, firstQuarters);
      invert(second, secondQuarters);
      multiply(gate, diagonal);
      seating.swap(first, second);
    } else {
      seating.swap(first, second);
      multiply(gate, diagonal);
      invert(first, firstQuarters);
      invert(second, secondQuarters);
      turn(first, firstAngle);
      turn(second, secondAngle);
    }
  }

  /** Returns the entry of ±Z, or of 1, that those quarter turns give a qubit's value. */
  private static int sign(int quarters, int value) {
    return quarters == 0 ? 1 : quarters * (1 - 2 * value);
  }

  private void invert(int qubit, int quarters) {
    if (quarters != 0) {
      seating.invert(qubit);
    }
  }

  private void multiply(Crossing gate, double[] diagonal) {
    int first = seating.bit(gate.first());
    int second = seating.bit(gate.second());
    int flips = seating.flips(gate);
    double[] stored = new double[diagonal.length];
    Arrays.setAll(stored, at -> diagonal[at ^ 2 * flips]);
    int number = (Math.max(free[first], free[second]) + 1) / 2;
    layer(number).multiply(first, second, stored);
    free[first] = 2 * number + 1;
    free[second] = free[first];
  }

  private void turn(int qubit, double angle) {
    int bit = seating.bit(qubit);
    int number = free[bit] / 2;
    if (angle != 0) {
      layer(number).turn(bit, (2 * seating.flip(qubit) - 1) * StrictMath.tan(angle));
      free[bit] = 2 * number + 2;
    }
  }

  private Layer layer(int number) {
    while (layers.size() <= number) {
      layers.add(new Layer());
    }
    return layers.get(number);
  }
}
