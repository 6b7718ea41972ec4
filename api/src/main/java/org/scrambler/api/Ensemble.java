package org.scrambler.api;

/** Says what the two-site gate is, or how to draw one. */
public interface Ensemble extends Component {
  /**
   * Returns the gates, each a q² × q² unitary.
   *
   * @throws Refusal if the options or the site dimension do not suit
   */
  Gates gates(Settings settings);
}
