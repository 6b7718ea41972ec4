package org.scrambler.benchmarks.circuits;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Settings;
import org.scrambler.averaged.Averaged;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;
import org.scrambler.unitary.Sampled;

/**
 * A small experiment on which {@code sampled} is compared with the exact mean of {@code averaged}.
 *
 * @param options of all its components, as a config names them
 */
public record SampledTrial(
    Chain chain,
    int steps,
    Ensemble ensemble,
    Observable observable,
    Optional<Noise> noise,
    Optional<Charge> charge,
    boolean profile,
    Map<String, Object> options,
    int samples,
    long seed) {
  private static final Machine MACHINE = new Machine(1, 1L << 30);
  private static final int[] SAMPLES = {10, 30, 100, 100, 400};

  /** The gates (ax, ay, az) that corners lie beside: identity, swap, dual unitary and CNOT. */
  private static final double[][] SPECIAL = {{0, 0, 0}, {1, 1, 1}, {1, 1, 0.5}, {1, 0, 0}};

  /** Draws the experiment with that number. A corner has a nearly special gate, or strong noise. */
  public static SampledTrial draw(int number, boolean corner) {
    RandomGenerator random = RandomStreams.stream(number, corner ? 1 : 0);
    int sites = random.nextInt(3, 6);
    Map<String, Object> options = new TreeMap<>();
    boolean special = corner && random.nextBoolean();
    double[] beside = SPECIAL[random.nextInt(SPECIAL.length)];
    double off = StrictMath.pow(10, -random.nextDouble(1, 12));
    for (int axis = 0; axis < 3; axis++) {
      double any = random.nextDouble();
      options.put("a" + "xyz".charAt(axis), special ? Math.abs(beside[axis] - off * any) : any);
    }
    boolean noisy = corner ? !special || random.nextInt(3) == 0 : random.nextInt(4) == 0;
    List<Observable> observables =
        List.of(new Otoc(), new OnePoint(), new TwoPoint(), new Purity());
    Observable observable = observables.get(random.nextInt(noisy ? 3 : 4));
    double strong = random.nextBoolean() ? random.nextDouble(0.1, 0.5) : 0.999;
    double weak = StrictMath.pow(10, -random.nextDouble(1, corner ? 12 : 3));
    options.put("p", corner && !special ? strong : weak);
    options.put("source", random.nextInt(sites));
    options.put("probe", random.nextInt(sites));
    options.put("cut", random.nextInt(1, sites));
    boolean either = !noisy && !(observable instanceof Purity);
    options.put("engine", either && random.nextBoolean() ? "state-vector" : "auto");
    Noise noise = random.nextInt(3) == 0 ? new Depolarizing() : new Dephasing();
    return new SampledTrial(
        new Chain(sites, 2),
        noisy ? 24 : 12,
        new Xyz(),
        observable,
        noisy ? Optional.of(noise) : Optional.empty(),
        Optional.empty(),
        (observable instanceof Otoc || observable instanceof TwoPoint) && random.nextBoolean(),
        options,
        SAMPLES[random.nextInt(SAMPLES.length)],
        number);
  }

  private Experiment experiment(Settings settings, boolean withProfile) {
    Measurement measurement = observable.measurement(settings);
    int order = measurement.order();
    return new Experiment(
        chain,
        steps,
        new Brickwork().schedule(settings, new Open().bonds(settings)),
        ensemble.gates(settings),
        () -> charge.map(it -> it.basis(order)).orElseGet(() -> new Spin().states(settings, order)),
        measurement,
        noise.map(it -> it.channel(settings)),
        1e-9,
        OptionalInt.of(samples),
        seed,
        charge,
        withProfile);
  }

  private Outcome run(Dynamics dynamics, Map<String, Object> changes, boolean withProfile) {
    Map<String, Object> all = new HashMap<>(options);
    all.putAll(changes);
    Settings settings = Settings.of(chain, all);
    Plan plan = dynamics.plan(settings, experiment(settings, withProfile));
    return plan.gather(plan.tasks().stream().map(task -> task.run(() -> 1)).toList());
  }

  /** Returns the mean over the drawn circuits. */
  public Outcome sampled() {
    return run(new Sampled(MACHINE), Map.of(), profile);
  }

  /** Returns the exact mean. */
  public List<Point> averaged() {
    return run(new Averaged(MACHINE), Map.of("engine", "dense"), false).series();
  }

  /** Returns the exact mean with the probe on that site. */
  List<Point> averaged(int probe) {
    return run(new Averaged(MACHINE), Map.of("engine", "dense", "probe", probe), false).series();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s, %d sites, noise %s, %d samples, seed %d, %s",
        observable.name(),
        chain.sites(),
        noise.map(Noise::name).orElse("none"),
        samples,
        seed,
        options);
  }
}
