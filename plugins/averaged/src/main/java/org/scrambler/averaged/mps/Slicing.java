package org.scrambler.averaged.mps;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.state.BoundaryState;

/**
 * The layers in which a circuit is evolved.
 *
 * <p>Between two local operators, sweeps along an open chain are the same gates as a brickwork: the
 * gate on bond j of sweep s lies in layer 2s + j. A sweep runs along the light cone, and there the
 * troughs of an OTOC need far larger bonds, so such a circuit is evolved as that brickwork.
 *
 * @param model the model to evolve
 * @param stride the number of its layers for each of the original's
 * @param offset the number that it has beyond those, which may be negative
 */
record Slicing(ReplicaModel model, int stride, int offset) {
  static Slicing of(ReplicaModel model) {
    int bonds = model.sites() - 1;
    List<Layer> period = model.schedule().period();
    BoundaryState ket = BoundaryState.of(model.ket(), model.vacua());
    BoundaryState bra = BoundaryState.of(model.bra(), model.covacua());
    if (bonds < 2
        || period.size() != 1
        || !period.get(0).bonds().equals(neighbours(0, 1, bonds))
        || ket.first() != ket.last()
        || bra.first() != bra.last()
        || model.normalizingBra().isPresent()) {
      return new Slicing(model, 1, 0);
    }
    // The bonds of the first gate that touches the ket, and of the last that touches the bra.
    int first = Math.max(0, ket.first() - 1);
    int last = Math.min(bonds - 1, bra.last());
    Schedule brickwork =
        new Schedule(
            List.of(
                new Layer(neighbours(first % 2, 2, bonds), 1),
                new Layer(neighbours(1 - first % 2, 2, bonds), 1)));
    return new Slicing(model.withSchedule(brickwork), 2, last - first - 1);
  }

  /** Returns the number of layers that give the result after that many of the original's. */
  int layers(int original) {
    return Math.max(0, stride * original + offset);
  }

  /** Returns the most layers of the original whose result that many of these give. */
  int original(int layers) {
    return Math.max(0, Math.floorDiv(layers - offset, stride));
  }

  private static List<Bond> neighbours(int first, int step, int bonds) {
    return IntStream.iterate(first, j -> j < bonds, j -> j + step)
        .mapToObj(j -> new Bond(j, j + 1))
        .toList();
  }
}
