package org.scrambler.averaged.mps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Settings;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.bases.Permutation;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Brickwork;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;

/**
 * Makes models from one line, such as {@code sites=8 gate=1,1,0.5 staircase periodic purity cut=3}.
 */
final class Circuits {
  private Circuits() {}

  static ReplicaModel model(String line) {
    Map<String, String> words = new HashMap<>();
    Map<String, Object> options = new HashMap<>();
    for (String word : line.trim().split(" +", -1)) {
      String[] parts = word.split("=", -1);
      words.put(parts[0], parts[parts.length - 1]);
      if (List.of("source", "probe", "cut", "order").contains(parts[0])) {
        options.put(parts[0], Integer.valueOf(parts[1]));
      }
    }
    Chain chain =
        new Chain(
            Integer.parseInt(words.get("sites")), Integer.parseInt(words.getOrDefault("q", "2")));
    Settings none = Settings.of(chain, Map.of());
    Observable observable =
        words.containsKey("purity")
            ? new Purity()
            : words.containsKey("one-point") ? new OnePoint() : new Otoc();
    Measurement measurement = observable.measurement(Settings.of(chain, options));
    Geometry geometry = words.containsKey("staircase") ? new Staircase() : new Brickwork();
    Boundary boundary = words.containsKey("periodic") ? new Periodic() : new Open();
    return ReplicaModels.of(
        new Experiment(
            chain,
            0,
            geometry.schedule(none, boundary.bonds(none)),
            gates(words.get("gate"), chain),
            () -> new Permutation().states(none, measurement.order()),
            measurement,
            Optional.ofNullable(words.get("noise"))
                .map(
                    p ->
                        new Depolarizing()
                            .channel(Settings.of(chain, Map.of("p", Double.valueOf(p))))),
            1e-3,
            OptionalInt.empty(),
            1));
  }

  private static Gates gates(String name, Chain chain) {
    if (name.equals("haar")) {
      return new Haar().gates(Settings.of(chain, Map.of()));
    }
    List<Double> a = Stream.of(name.split(",", -1)).map(Double::valueOf).toList();
    return new Xyz()
        .gates(Settings.of(chain, Map.of("ax", a.get(0), "ay", a.get(1), "az", a.get(2))));
  }
}
