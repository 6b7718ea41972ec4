package org.scrambler.core.modes.theory;

/** A gate's modes as the windows up to some width show them. */
interface ModeSource {
  Uncertain butterfly(int window);

  Uncertain broadening(int window);

  Uncertain wall(int window);

  Magnon.Finding magnon(int window);

  Uncertain firstStage(int window);
}
