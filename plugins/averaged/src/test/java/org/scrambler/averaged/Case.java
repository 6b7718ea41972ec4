package org.scrambler.averaged;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Machine;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Settings;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.bases.Cluster;
import org.scrambler.bases.Permutation;
import org.scrambler.bases.Spin;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.ensembles.Matrix;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Square;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/** An experiment in one line, such as {@code sites=8 steps=20 xyz=1,1,0.5 staircase purity}. */
public final class Case {
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Object> options = new HashMap<>(Map.of("engine", "dense"));
  private final Chain chain;

  public Case(String line) {
    for (String word : line.trim().split(" +", -1)) {
      String[] parts = word.split("=", -1);
      String value = parts[parts.length - 1];
      words.put(parts[0], value);
      options.put(parts[0], value.matches("[0-9]+") ? Integer.valueOf(value) : value);
    }
    if (has("state")) {
      options.put("state", words.get("state"));
    }
    if (has("region")) {
      options.put("region", numbers("region").stream().map(Double::intValue).toList());
    }
    chain = new Chain(whole("sites", 8), whole("q", 2));
  }

  public boolean has(String word) {
    return words.containsKey(word);
  }

  public int whole(String word, int otherwise) {
    return has(word) ? Integer.parseInt(words.get(word)) : otherwise;
  }

  public List<Double> numbers(String word) {
    return Stream.of(words.get(word).split(",", -1)).map(Double::valueOf).toList();
  }

  public Experiment experiment() {
    Settings settings = Settings.of(chain, options);
    Observable observable =
        has("purity")
            ? new Purity()
            : has("one-point") ? new OnePoint() : has("two-point") ? new TwoPoint() : new Otoc();
    Measurement measurement = observable.measurement(settings);
    Geometry geometry =
        has("width") ? new Square() : has("staircase") ? new Staircase() : new Brickwork();
    Boundary boundary = has("periodic") ? new Periodic() : new Open();
    Basis basis = has("cluster") ? new Cluster() : has("order") ? new Permutation() : new Spin();
    return new Experiment(
        chain,
        whole("steps", 2),
        geometry.schedule(settings, boundary.bonds(settings)),
        gates(),
        () ->
            charge()
                .map(charge -> charge.basis(measurement.order()))
                .orElseGet(() -> basis.states(settings, measurement.order())),
        measurement,
        noise(),
        has("tolerance") ? numbers("tolerance").get(0) : 1e-3,
        OptionalInt.empty(),
        1,
        charge(),
        has("profile"));
  }

  private Optional<Charge> charge() {
    List<Integer> levels = IntStream.range(0, chain.q()).boxed().toList();
    return has("u1") || has("parity")
        ? Optional.of(new Charge(levels, has("u1") ? 0 : 2))
        : Optional.empty();
  }

  private Settings named(String word, String... names) {
    Map<String, Object> values = new HashMap<>();
    for (String name : names) {
      values.put(name, numbers(word).get(values.size()));
    }
    return Settings.of(chain, values);
  }

  private Gates gates() {
    if (has("cnot")) {
      List<List<Integer>> real =
          List.of(
              List.of(1, 0, 0, 0), List.of(0, 1, 0, 0), List.of(0, 0, 0, 1), List.of(0, 0, 1, 0));
      return new Matrix().gates(Settings.of(chain, Map.of("real", real)));
    }
    if (has("haar-u1")) {
      return new HaarU1().gates(Settings.of(chain, Map.of()));
    }
    if (has("fsim")) {
      return new Fsim().gates(named("fsim", "theta", "phi"));
    }
    return has("xyz")
        ? new Xyz().gates(named("xyz", "ax", "ay", "az"))
        : new Haar().gates(Settings.of(chain, Map.of()));
  }

  private Optional<Channel> noise() {
    if (has("dephasing")) {
      return Optional.of(new Dephasing().channel(named("dephasing", "p")));
    }
    return has("noise")
        ? Optional.of(new Depolarizing().channel(named("noise", "p")))
        : Optional.empty();
  }

  public ReplicaModel model() {
    return ReplicaModels.of(experiment());
  }

  public Plan plan(Machine machine) {
    return new Averaged(machine).plan(Settings.of(chain, options), experiment());
  }

  /** Returns what planning tells the user. */
  public List<Settings.Notice> notices(Experiment experiment) {
    List<Settings.Notice> notices = new ArrayList<>();
    new Averaged(new Machine(1, 1L << 30))
        .plan(Settings.of(chain, options, notices::add), experiment);
    return notices;
  }

  public Outcome run(Machine machine) {
    Plan plan = plan(machine);
    return plan.gather(plan.tasks().stream().map(task -> task.run(machine::threads)).toList());
  }

  public Outcome run() {
    return run(new Machine(1, 1L << 30));
  }

  public List<Point> series() {
    return run().series();
  }
}
