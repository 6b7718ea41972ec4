package org.scrambler.numerics.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A closed network of gates on a row of sites, in layers. A gate on the sites b and b + 1 shares a
 * leg with the next gate on each of them, and with the one before; the first and the last gate of a
 * site have no leg there. All gates of a layer have bonds of one parity, and those of the next the
 * other. Level n lies below layer n, and the last level above all.
 *
 * <p>A bond must have a gate in every second layer from its first to its last. A cut bond regains
 * states only from the gate two layers on, so sweeps would settle on a wrong value across a hole.
 *
 * @param gates as [layer][bond]
 * @param below as [level][site], a rough guess of what the gates below give: a vector on the leg
 *     that crosses there, or {@link Tensor#ONE} if none does
 * @param above the same for the gates above
 */
public record Brickwall(
    List<List<Optional<Tensor>>> gates, List<List<Tensor>> below, List<List<Tensor>> above) {
  /** Returns the same network with its layers in the opposite order. */
  public Brickwall upsideDown() {
    return new Brickwall(reversed(gates), reversed(above), reversed(below));
  }

  /** Returns the same network with its sites in the opposite order. */
  public Brickwall mirrored() {
    return new Brickwall(
        gates.stream().map(Brickwall::reversed).toList(),
        below.stream().map(Brickwall::reversed).toList(),
        above.stream().map(Brickwall::reversed).toList());
  }

  int layers() {
    return gates.size();
  }

  int sites() {
    return below.get(0).size();
  }

  /** Returns the gate on that bond; none outside the network. */
  Optional<Tensor> gate(int layer, int bond) {
    return layer < layers() && bond >= 0 && bond < sites() - 1
        ? gates.get(layer).get(bond)
        : Optional.empty();
  }

  static <T> List<T> reversed(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
