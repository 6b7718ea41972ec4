package org.scrambler.averaged.dense;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.stationary.ProductState;
import org.scrambler.averaged.stationary.StationaryStates;

/**
 * Computes a series, and its profile if the model has one, without truncation: in one vector of all
 * coefficients of the sites that the ket's light cone reaches.
 */
public final class DenseEngine implements Task {
  /** The engine's name in a config. */
  public static final String NAME = "dense";

  private static final int FORMAT = 3;

  private final ReplicaModel whole;
  private final HeldSites sites;
  private final ReplicaModel model;
  private final int[] times;
  private final double tolerance;

  /** Prepares a run; nothing large is allocated yet. */
  public DenseEngine(ReplicaModel whole, int steps, double tolerance) {
    this.whole = whole;
    this.times = whole.schedule().times(steps);
    this.tolerance = tolerance;
    sites = new HeldSites(whole, times.length - 1);
    model = sites.model();
  }

  /** Returns the number of sites that the vectors hold. */
  public int heldSites() {
    return model.sites();
  }

  /** Returns the vectors that a run holds. */
  public Footprint footprint() {
    // A profile's row, with its readings, takes about as much as a point for every ten sites.
    double rows = whole.probe().isPresent() ? 8 + whole.sites() / 10.0 : 1;
    return new Footprint(model.dimension(), vectors(), (int) (rows * times.length));
  }

  private int vectors() {
    return Twin.isNeeded(model) ? 2 : 1;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public long memory() {
    return (long) footprint().bytes(model.sites());
  }

  @Override
  public double seconds() {
    return (whole.probe().isPresent() ? 2 : 1)
        * vectors()
        * Layers.seconds(model, times.length - 1);
  }

  @Override
  public Outcome run(Workspace workspace) {
    StationaryStates stationary = StationaryStates.of(model);
    List<ProductState> bras = Findings.bras(model).stream().map(ProductState::of).toList();
    History history = evolve(stationary, bras, workspace);
    ProductState ket = ProductState.of(model.ket());
    List<Curve> curves =
        IntStream.range(0, bras.size())
            .mapToObj(
                i ->
                    Curve.of(model, stationary.late(bras.get(i), ket), history.of(i, times.length)))
            .toList();
    return new Findings(whole, sites, times, tolerance, curves)
        .outcome()
        .withDetail("engine", NAME);
  }

  private History evolve(
      StationaryStates stationary, List<ProductState> bras, Workspace workspace) {
    List<Evolution> kets =
        Stream.concat(Stream.<double[][]>of(model.gate()), Twin.gate(model).stream())
            .map(gate -> new Evolution(model, gate, stationary, bras, workspace.threads()))
            .toList();
    History history =
        workspace
            .<History>restore(
                (version, in) -> {
                  if (version != FORMAT
                      || in.readInt() != model.sites()
                      || in.readInt() != bras.size()) {
                    return Optional.empty();
                  }
                  History saved = History.load(in, bras.size());
                  for (Evolution ket : kets) {
                    ket.load(in);
                  }
                  return Optional.of(saved);
                })
            .orElseGet(
                () -> {
                  // A damaged checkpoint may have been read in part.
                  kets.forEach(Evolution::restart);
                  return new History();
                });
    Workspace.Saver state =
        out -> {
          out.writeInt(model.sites());
          out.writeInt(bras.size());
          history.save(out);
          for (Evolution ket : kets) {
            ket.save(out);
          }
        };
    double[] done = Layers.secondsAfterEach(model, times.length - 1);
    for (int n = history.size(); n < times.length; n++) {
      if (n > 0) {
        for (Evolution ket : kets) {
          ket.apply(n - 1);
        }
      }
      history.add(read(kets, n));
      workspace.progress(n == 0 ? 0 : done[n] / done[times.length - 1]);
      workspace.checkpoint(FORMAT, state);
    }
    workspace.keep(FORMAT, state);
    return history;
  }

  private static List<Reading> read(List<Evolution> kets, int layers) {
    List<Reading> first = kets.get(0).read(layers);
    List<Reading> twin = kets.size() == 1 ? first : kets.get(1).read(layers);
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).beside(twin.get(i)))
        .toList();
  }
}
