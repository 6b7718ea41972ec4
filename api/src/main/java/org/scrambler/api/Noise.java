package org.scrambler.api;

/** Says which channel acts on each of a gate's two sites after the gate. */
public interface Noise extends Component {
  /**
   * Returns the channel, which is unital.
   *
   * @throws Refusal if the site dimension does not suit
   */
  Channel channel(Settings settings);
}
