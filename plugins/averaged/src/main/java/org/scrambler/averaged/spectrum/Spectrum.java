package org.scrambler.averaged.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Outcome;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.dense.Layers;
import org.scrambler.averaged.dense.Unsaved;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.stationary.StationaryStates;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.krylov.Arnoldi;
import org.scrambler.numerics.krylov.Ritz;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * The leading eigenvalues of one period's transfer matrix, the stationary ones aside. The matrix is
 * far from normal, so a small residual proves little: two Arnoldi runs from different random
 * vectors must also agree.
 */
public final class Spectrum implements Task {
  private static final int RESTARTS = 40;

  /** About how many restarts a run takes. */
  private static final int USUAL_RESTARTS = 6;

  private final ReplicaModel model;
  private final int count;
  private final double tolerance;

  /** Prepares to find that many eigenvalues, each to that relative error. */
  public Spectrum(ReplicaModel model, int count, double tolerance) {
    this.model = model;
    this.count = count;
    this.tolerance = tolerance;
  }

  /** A magnon's round trip puts about L eigenvalues on one circle, and the space must hold it. */
  private int capacity(int sites) {
    return 2 * (Math.min(sites, Integer.SIZE) + count) + 12;
  }

  /** Refuses, in the name of that key, a run that does not fit that many bytes. */
  public void require(long memory, String key) {
    footprint().require(model.sites(), memory, key, "finding eigenvalues", "leave them out");
  }

  private Footprint footprint() {
    return new Footprint(model.dimension(), capacity(model.sites()) + Arnoldi.EXTRA_VECTORS, 0);
  }

  @Override
  public String name() {
    return "eigenvalues";
  }

  @Override
  public long memory() {
    return (long) footprint().bytes(model.sites());
  }

  @Override
  public double seconds() {
    int layers = model.schedule().period().size();
    int late = layers * model.sites();
    double period = Layers.seconds(model, late + layers) - Layers.seconds(model, late);
    double sums = 1e-9 * capacity(model.sites()) * Math.pow(model.dimension(), model.sites());
    return usualPeriods() * (period + sums);
  }

  private int usualPeriods() {
    return 2 * (2 * model.sites() + capacity(model.sites()) * (2 + USUAL_RESTARTS) / 2);
  }

  @Override
  public Outcome run(Workspace workspace) {
    Layers layers = new Layers(model);
    StationaryStates stationary = StationaryStates.of(model);
    AtomicInteger periods = new AtomicInteger();
    Consumer<double[]> period =
        vector -> {
          SiteTensor tensor = tensor(vector);
          for (int n = 0; n < model.schedule().period().size(); n++) {
            layers.forward(n, tensor, workspace.threads());
          }
          stationary.remove(tensor, workspace.threads());
          workspace.progress(Math.tanh((double) periods.incrementAndGet() / usualPeriods()));
          Unsaved.allowStop(workspace);
        };
    Arnoldi arnoldi =
        new Arnoldi(
            period,
            SiteTensor.power(model.dimension(), model.sites()),
            capacity(model.sites()),
            workspace.threads());
    List<Ritz> first = arnoldi.leading(vector -> start(vector, 1, period), count, RESTARTS);
    List<Ritz> second = arnoldi.leading(vector -> start(vector, 2, period), count, RESTARTS);
    List<Eigenvalue> found =
        first.isEmpty()
            ? List.of(new Eigenvalue(Complex.of(0), 0, 0, true))
            : first.stream().limit(count).map(ritz -> checked(ritz, second)).toList();
    Outcome outcome = new Outcome(List.of(), Optional.empty(), found, Map.of(), List.of());
    long unresolved = found.stream().filter(value -> !value.resolved()).count();
    return unresolved == 0
        ? outcome
        : outcome.withWarning(
            unresolved
                + " of "
                + found.size()
                + " eigenvalues are unresolved: two Arnoldi runs do not agree on them within the"
                + " tolerance; a shorter chain is better conditioned");
  }

  private SiteTensor tensor(double[] vector) {
    return new SiteTensor(vector, model.dimension(), model.sites());
  }

  /** The first stage is a transient that no eigenvalue explains, so it is let pass first. */
  private void start(double[] vector, int run, Consumer<double[]> period) {
    RandomGenerator random = RandomStreams.stream(run);
    Arrays.setAll(vector, i -> random.nextGaussian());
    for (int n = 0; n < 2 * model.sites(); n++) {
      period.accept(vector);
      tensor(vector).rescale();
    }
  }

  private Eigenvalue checked(Ritz ritz, List<Ritz> others) {
    double apart = others.stream().mapToDouble(ritz::distance).min().orElse(ritz.modulus());
    double rounding = 8 * Math.ulp(1.0) * model.sites() * model.dimension() * ritz.modulus();
    double error = 3 * apart + ritz.condition() * (ritz.residual() + rounding);
    return new Eigenvalue(
        new Complex(ritz.real(), ritz.imaginary()),
        ritz.residual(),
        error,
        error <= tolerance * ritz.modulus());
  }
}
