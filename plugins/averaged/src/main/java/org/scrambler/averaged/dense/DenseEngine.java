package org.scrambler.averaged.dense;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;

/** Computes a series without truncation, in one vector of all d^L coefficients. */
public final class DenseEngine implements Task {
  /** The engine's name in a config. */
  public static final String NAME = "dense";

  private static final int FORMAT = 2;

  private final ReplicaModel model;
  private final int[] times;
  private final double tolerance;

  /** Prepares a run; nothing large is allocated yet. */
  public DenseEngine(ReplicaModel model, int steps, double tolerance) {
    this.model = model;
    this.times = model.schedule().times(steps);
    this.tolerance = tolerance;
  }

  /** Returns the vectors that a run holds. */
  public Footprint footprint() {
    return new Footprint(model.dimension(), vectors(), times.length);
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
    return vectors() * Layers.seconds(model, times.length - 1);
  }

  @Override
  public Outcome run(Workspace workspace) {
    Vacua vacua = new Vacua(model);
    List<ProductState> bras =
        Stream.concat(Stream.of(model.bra()), model.normalizingBra().stream())
            .map(ProductState::of)
            .toList();
    List<Evolution> kets =
        Stream.concat(Stream.<double[][]>of(model.gate()), Twin.gate(model).stream())
            .map(gate -> new Evolution(model, gate, vacua, bras, workspace.threads()))
            .toList();
    History history =
        workspace
            .<History>restore(
                (version, in) -> {
                  if (version != FORMAT) {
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
      history.add(read(kets));
      workspace.progress(n == 0 ? 0 : done[n] / done[times.length - 1]);
      workspace.checkpoint(FORMAT, state);
    }
    workspace.keep(FORMAT, state);
    Optional<Scaled> lateNorm = bras.stream().skip(1).findFirst().map(bra -> late(vacua, bra));
    return Outcome.of(history.points(model, times, tolerance, lateNorm)).withDetail("engine", NAME);
  }

  private static List<Reading> read(List<Evolution> kets) {
    List<Reading> first = kets.get(0).read();
    List<Reading> twin = kets.size() == 1 ? first : kets.get(1).read();
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).beside(twin.get(i)))
        .toList();
  }

  private Scaled late(Vacua vacua, ProductState bra) {
    ProductState ket = ProductState.of(model.ket());
    return bra.size()
        .times(ket.size())
        .times(vacua.stationaryOverlap(vacua.weights(bra.factors()), ket.factors()));
  }
}
