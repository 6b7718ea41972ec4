package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.network.ContractionOrder;

/** Finds which times of an experiment can be contracted, and how. */
public final class Cones {
  /** The search for an order among more gates is slow, and they would rarely fit. */
  private static final int MOST_GATES = 600;

  private final ReplicaModel model;
  private final BlockFrame frame;
  private final GateFactors gate;
  private final int[] times;
  private final double tolerance;

  private Cones(Experiment experiment, ReplicaModel model, BlockFrame frame) {
    this.model = model;
    this.frame = frame;
    gate = GateFactors.of(frame, experiment.noise().isPresent());
    times = experiment.schedule().times(experiment.steps());
    tolerance = experiment.tolerance();
  }

  /**
   * Prepares for an experiment, unless it asks for a profile or has no real frame.
   *
   * @param exact from {@link ReplicaModels#forExactSums}
   */
  public static Optional<Cones> of(Experiment experiment, ReplicaModel exact) {
    if (experiment.profile()) {
      return Optional.empty();
    }
    ReplicaModel model =
        exact.dimension() == 2 ? exact : ReplicaModels.inGradedFrame(experiment, exact);
    return BlockFrame.of(model).map(frame -> new Cones(experiment, model, frame));
  }

  /** Returns the task for the whole series, if each time fits those bytes and seconds. */
  public Optional<ConeEngine> whole(long memory, double seconds) {
    List<ConeEngine.Stop> stops = new ArrayList<>();
    // The last time is the likeliest not to fit.
    for (int n = times.length - 1; n >= 0; n--) {
      Optional<ConeEngine.Stop> stop = stop(n, memory, seconds);
      if (stop.isEmpty()) {
        return Optional.empty();
      }
      stops.add(0, stop.get());
    }
    return Optional.of(new ConeEngine(stops, model.lateTimeValue(), model.sites(), tolerance));
  }

  /**
   * Returns the task for some points of the series, up to the first that does not fit.
   *
   * @param points their places in the series, in order
   */
  public ConeEngine first(IntStream points, long memory, double seconds) {
    List<ConeEngine.Stop> stops = new ArrayList<>();
    for (int n : points.toArray()) {
      Optional<ConeEngine.Stop> stop = stop(n, memory, seconds);
      if (stop.isEmpty()) {
        break;
      }
      stops.add(stop.get());
    }
    return new ConeEngine(stops, model.lateTimeValue(), model.sites(), tolerance);
  }

  private Optional<ConeEngine.Stop> stop(int layers, long memory, double seconds) {
    if (layers > MOST_GATES) {
      return Optional.empty();
    }
    List<Contraction> contractions = new ArrayList<>();
    for (List<SiteVector> bra :
        Stream.concat(Stream.of(model.bra()), model.normalizingBra().stream()).toList()) {
      List<Bond> gates = ConeNetwork.gates(model, bra, layers);
      if (gates.size() > MOST_GATES) {
        return Optional.empty();
      }
      ConeNetwork network = new ConeNetwork(model, bra, gates, frame, gate.inner());
      contractions.add(
          new Contraction(network, gate, ContractionOrder.of(network.shape(), seconds)));
    }
    return Optional.of(new ConeEngine.Stop(times[layers], contractions))
        .filter(stop -> stop.bytes() <= memory && stop.seconds() <= seconds);
  }
}
