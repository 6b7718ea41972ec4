package org.scrambler.numerics.qubits.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TileSearchTest {
  private record Gate(int digit) implements Operation {
    @Override
    public int[] bits() {
      return new int[] {2 * digit, 2 * digit + 1, 2 * digit + 2, 2 * digit + 3};
    }

    @Override
    public void apply(int base, int[] offsets, int[] strides, boolean wide) {}
  }

  /** One staircase alone takes two tiles of eight digits. */
  @Test
  void staircasesOnTwelveDigitsShareTheirPasses() {
    List<Gate> gates = new ArrayList<>();
    for (int n = 0; n < 6 * 11; n++) {
      gates.add(new Gate(10 - n % 11));
    }
    List<Integer> tiles = new TileSearch(gates, 0x3f, 16).tiles();
    assertThat(tiles)
        .hasSizeLessThanOrEqualTo(8)
        .allMatch(tile -> Integer.bitCount(tile) == 16 && (tile & 0x3f) == 0x3f && tile >> 24 == 0);
  }
}
