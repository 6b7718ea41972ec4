package org.scrambler.boundaries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Settings;

class BoundariesTest {
  private static final Settings THREE = Settings.of(new Chain(3, 2), Map.of());

  @Test
  void onlyARingHasTheClosingBond() {
    assertThat(new Open().bonds(THREE)).containsExactly(new Bond(0, 1), new Bond(1, 2));
    assertThat(new Periodic().bonds(THREE))
        .containsExactly(new Bond(0, 1), new Bond(1, 2), new Bond(2, 0));
  }
}
