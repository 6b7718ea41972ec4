package org.scrambler.core.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.core.host.Installation;
import org.scrambler.core.modes.study.GateResult;
import org.scrambler.core.modes.study.GateResults;
import org.scrambler.core.store.Json;

/** The numbers that {@code scrambler modes} writes. */
public final class ModeFiles {
  /** The version of {@code modes.json} and of the CSV files beside it. */
  public static final int FORMAT = 1;

  private ModeFiles() {}

  /** Returns the files, by name. */
  public static Map<String, byte[]> of(GateResults all) {
    return Map.of(
        "modes.csv",
        table(all, List.of("quantity", "value", "error"), ModeFiles::quantities),
        "binding.csv",
        table(all, List.of("stays", "hops", "magnon"), ModeFiles::binding),
        "velocities.csv",
        table(
            all,
            List.of("velocity", "tension", "tension-error", "magnon", "magnon-error"),
            ModeFiles::velocities),
        "modes.json",
        json(all));
  }

  private static byte[] table(
      GateResults all, List<String> columns, Function<GateResult, Stream<List<?>>> rows) {
    return Table.of(all.gates(), gate -> gate.setup().swept(), columns, rows);
  }

  private static Stream<List<?>> quantities(GateResult gate) {
    return gate.values().entrySet().stream()
        .map(row -> List.of(row.getKey().key(), row.getValue().value(), row.getValue().error()));
  }

  private static Stream<List<?>> binding(GateResult gate) {
    double stays = gate.chances().isDualUnitary() ? 0 : gate.chances().stays();
    return Stream.of(List.of(stays, gate.chances().hops(), gate.binding().word()));
  }

  private static Stream<List<?>> velocities(GateResult gate) {
    return gate.curves().stream()
        .flatMap(curves -> curves.points().stream())
        .map(
            at ->
                List.of(
                    at.velocity(),
                    at.tension().value(),
                    at.tension().error(),
                    at.magnon().value(),
                    at.magnon().error()));
  }

  private static byte[] json(GateResults all) {
    Map<String, String> plugins = new TreeMap<>();
    all.gates().forEach(gate -> plugins.putAll(gate.setup().plugins()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("name", all.name());
    json.put("version", Installation.version());
    json.put("plugins", plugins);
    json.put("circuits", GateResults.CIRCUITS);
    json.put("window", all.window());
    json.put("gates", all.gates().stream().map(gate -> gate.setup().config()).toList());
    json.put("warnings", all.warnings());
    return Json.file(json);
  }
}
