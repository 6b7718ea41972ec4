package org.scrambler.api;

/** Says what is measured. */
public interface Observable extends Component {
  /**
   * Returns the measurement that the options describe.
   *
   * @throws Refusal if the options or the site dimension do not suit
   */
  Measurement measurement(Settings settings);
}
