package org.scrambler.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionTest {
  private static final Chain CHAIN = new Chain(6, 2);

  @Test
  void aWholeNumberMayBeWrittenWithAPoint() {
    Option<Integer> order = Option.integer("order", "", 2, 4);
    assertThat(order.read(3.0, CHAIN)).isEqualTo(3);
    assertThatThrownBy(() -> order.read(2.5, CHAIN))
        .hasMessage("must be a whole number from 2 to 4, got 2.5");
  }

  @Test
  void aSiteMustLieOnTheChain() {
    assertThatThrownBy(() -> Option.site("probe", "", 0).read(6, CHAIN))
        .hasMessage("must be a site from 0 to 5 on this chain of 6 sites, got 6");
  }

  @Test
  void anOptionWithoutADefaultIsRequired() {
    Settings none = Settings.of(CHAIN, Map.of());
    assertThat(none.get(Option.site("cut", "", 1).withDefault("L/2", chain -> chain.sites() / 2)))
        .isEqualTo(3);
    assertThatThrownBy(() -> none.get(Option.real("az", ""))).hasMessage("is required: a number");
  }

  @Test
  void anOptionalOptionIsEmptyUnlessGiven() {
    Option<Integer> cut = Option.site("cut", "", 1);
    Option<Optional<Integer>> site = Option.site("site", "", 0).optional(cut);
    assertThat(Settings.of(CHAIN, Map.of()).get(site)).isEmpty();
    assertThat(site.read("None", CHAIN)).isEmpty();
    assertThat(site.read(4, CHAIN)).contains(4);
    assertThat(site.isOmittedAtDefault()).isTrue();
    assertThat(site.replaces()).containsExactly("cut");
  }

  @Test
  void aFileArrivesAsItsContent() {
    Option<byte[]> file = Option.file("file", "", "a file", (bytes, chain) -> Optional.of(bytes));
    assertThat(file.read("data:,a,b", CHAIN)).containsExactly('a', ',', 'b');
    assertThat(file.read("data:;base64,AP8=", CHAIN)).containsExactly(0, -1);
    assertThatThrownBy(() -> file.read("data:;base64,?", CHAIN)).isInstanceOf(Refusal.class);
  }
}
