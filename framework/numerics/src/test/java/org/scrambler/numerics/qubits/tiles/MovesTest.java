package org.scrambler.numerics.qubits.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Rows and layers, whichever would be chosen, against one move at a time. */
class MovesTest {
  private final List<Move> moves = new ArrayList<>();
  private Random random = new Random(0);

  private void turn(int bit) {
    // A slope may be the steepest, next to nothing, or absent.
    double[] slopes = {1, -1, 1e-30, 0, random.nextDouble(), -random.nextDouble()};
    double slope = slopes[random.nextInt(slopes.length)];
    if (slope != 0) {
      moves.add(new Move.Turn(bit, slope));
    }
  }

  private void cross(int first, int second) {
    double[] diagonal = new double[8];
    for (int k = 0; k < 4; k++) {
      double angle = 7 * random.nextDouble();
      diagonal[2 * k] = 0.75 * Math.cos(angle);
      diagonal[2 * k + 1] = 0.75 * Math.sin(angle);
    }
    moves.add(new Move.Phases(first, second, diagonal));
    turn(first);
    turn(second);
  }

  /** The OTOC's cone, in which every two lines cross once. */
  private void triangle(List<Integer> lines) {
    for (int a = 0; a < lines.size(); a++) {
      for (int b = a + 1; b < lines.size(); b++) {
        cross(lines.get(a), lines.get(b));
      }
    }
  }

  private void draw(long seed, int bits) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    moves.clear();
    List<Integer> lines = new ArrayList<>(IntStream.range(0, bits).boxed().toList());
    Collections.shuffle(lines, random);
    lines.forEach(this::turn);
    lines.subList(1, bits).forEach(line -> cross(line, lines.get(0)));
    triangle(lines.subList(random.nextInt(bits), bits));
    for (int n = 0; n < 20; n++) {
      Collections.shuffle(lines, random);
      for (int again = random.nextInt(3); again >= 0; again--) {
        cross(lines.get(again % 2), lines.get(1 - again % 2));
      }
    }
  }

  private static void plainly(Move move, double[] re, double[] im) {
    for (int index = 0; index < re.length; index++) {
      if (move instanceof Move.Phases pair) {
        int entry = 4 * (index >> pair.first() & 1) + 2 * (index >> pair.second() & 1);
        double kept = re[index];
        re[index] = kept * pair.diagonal()[entry] - im[index] * pair.diagonal()[entry + 1];
        im[index] = kept * pair.diagonal()[entry + 1] + im[index] * pair.diagonal()[entry];
      } else if (move instanceof Move.Turn turn && (index >> turn.bit() & 1) == 0) {
        turn(re, index, index | 1 << turn.bit(), turn.slope());
        turn(im, index, index | 1 << turn.bit(), turn.slope());
      }
    }
  }

  private static void turn(double[] part, int a, int b, double slope) {
    double kept = part[a];
    part[a] += slope * part[b];
    part[b] -= slope * kept;
  }

  private void assertBothWays(long seed, int bits, boolean floats) {
    draw(seed, bits);
    double[] re = random.doubles(1 << bits).map(x -> (float) (x - 0.5)).toArray();
    double[] im = random.doubles(1 << bits).map(x -> (float) (x - 0.5)).toArray();
    List<Storage> both = new ArrayList<>();
    while (both.size() < 2) {
      Storage storage = floats ? new FloatStorage(bits, 2) : new DoubleStorage(bits, 2);
      for (int index = 0; index < re.length; index++) {
        storage.set(storage.address(index), re[index]);
        storage.set(storage.address(index) + storage.planeStride, im[index]);
      }
      both.add(storage);
    }
    moves.forEach(move -> plainly(move, re, im));
    double within = floats ? 2e-6 : 4e-15;
    RowPasses rows = new RowPasses(moves, both.get(0), bits);
    rows.apply(2, () -> {});
    assertThat(distance(both.get(0), rows.seats(), re, im)).as("rows").isLessThan(within);
    if (both.get(1).hasLayerKernels()) {
      new LayerPasses(both.get(1), bits).apply(Layer.of(moves), 2, () -> {});
      int[] seats = IntStream.range(0, bits).toArray();
      assertThat(distance(both.get(1), seats, re, im)).as("layers").isLessThan(within);
    }
  }

  /** Returns the length of the difference over that of the expected vector. */
  private static double distance(Storage storage, int[] seats, double[] re, double[] im) {
    double off = 0;
    double norm = 0;
    for (int index = 0; index < re.length; index++) {
      int stored = 0;
      for (int bit = 0; bit < seats.length; bit++) {
        stored |= (index >> bit & 1) << seats[bit];
      }
      int address = storage.address(stored);
      off += Math.pow(storage.get(address) - re[index], 2);
      off += Math.pow(storage.get(address + storage.planeStride) - im[index], 2);
      norm += re[index] * re[index] + im[index] * im[index];
    }
    return Math.sqrt(off / norm);
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void inOneTile(@ForAll long seed) {
    assertBothWays(seed, 14, false);
    assertBothWays(seed, 14, true);
  }

  @Property(tries = 2, seed = "2", shrinking = ShrinkingMode.OFF)
  void inSeveralTiles(@ForAll long seed) {
    assertBothWays(seed, 17, false);
    assertBothWays(seed, 18, true);
  }

  /** A gate on its own would take a sweep. */
  @Test
  void theConeOfAnOtocTakesFewerSweepsThanGatesOrLayers() {
    int bits = 24;
    triangle(IntStream.range(0, bits).boxed().toList());
    int sweeps = new RowPasses(moves, new FloatStorage(0, 2), bits).sweeps();
    assertThat(sweeps)
        .isLessThan(bits * (bits - 1) / 2 * 2 / 3)
        .isLessThan(LayerPasses.sweeps(Layer.of(moves)));
  }
}
