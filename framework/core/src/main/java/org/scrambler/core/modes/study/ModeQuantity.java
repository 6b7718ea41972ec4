package org.scrambler.core.modes.study;

import java.util.function.Function;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.Uncertain;

/** The rows of {@code modes.csv}, in their order. */
public enum ModeQuantity {
  BUTTERFLY("butterfly", "butterfly velocity v_B", ChainModes::butterfly),
  BROADENING("broadening", "broadening D of the front", ChainModes::broadening),
  WALL("wall", "rate of the domain wall", ChainModes::wall),
  MAGNON("magnon", "rate of the magnon", ChainModes::magnon),
  FIRST_STAGE("r1", "first rate of the OTOC", ChainModes::firstStage),
  OPEN_CHAIN("r2-open", "second rate, open chain", ChainModes::slowerMode),
  RING("r2-ring", "second rate, ring", ChainModes::magnon);

  private final String key;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a method has no state.
  private final Function<ChainModes, Uncertain> method;

  ModeQuantity(String key, String meaning, Function<ChainModes, Uncertain> method) {
    this.key = key;
    this.meaning = meaning;
    this.method = method;
  }

  /** Returns its name in the file. */
  public String key() {
    return key;
  }

  /** Returns a few words for a reader. */
  public String meaning() {
    return meaning;
  }

  /** Returns its value for a gate. */
  public Uncertain of(ChainModes modes) {
    return method.apply(modes);
  }
}
