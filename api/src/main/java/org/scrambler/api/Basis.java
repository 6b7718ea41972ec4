package org.scrambler.api;

/** Says which states of the replicas one site has once the circuit is averaged. */
public interface Basis extends Component {
  /** Returns whether this is a basis for that number of replicas. */
  boolean supports(int order);

  /**
   * Returns the states of one site, for an order that this supports.
   *
   * @throws Refusal if there would be too many
   */
  SiteBasis states(Settings settings, int order);
}
