package org.scrambler.core.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scrambler.core.config.Setup;
import org.scrambler.core.host.Installation;
import org.scrambler.core.store.Json;

/** {@code run.json}: all that is needed to cite a run or to repeat it. */
final class RunRecord {
  /** The version of this file and of the CSV files beside it. */
  private static final int FORMAT = 1;

  private RunRecord() {}

  static byte[] of(Results all) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("name", all.name());
    json.put("version", Installation.version());
    json.put("java", Runtime.version().toString());
    List<String> warnings = new ArrayList<>(all.warnings());
    if (all.results().size() == 1 && all.results().get(0).setup().swept().isEmpty()) {
      json.putAll(point(all.results().get(0)));
      warnings.addAll(all.results().get(0).outcome().warnings());
    } else {
      json.put("seconds", rounded(all.results().stream().mapToDouble(Result::seconds).sum()));
      json.put("points", all.results().stream().map(RunRecord::point).toList());
      json.put("failures", all.failures().stream().map(RunRecord::failure).toList());
    }
    json.put("warnings", warnings);
    json.put("notes", all.notes());
    return Json.file(json);
  }

  private static Map<String, Object> point(Result result) {
    Setup setup = result.setup();
    Map<String, Object> json = new LinkedHashMap<>();
    if (!setup.swept().isEmpty()) {
      json.put("swept", setup.swept());
    }
    json.put("config", setup.config());
    json.put("plugins", new TreeMap<>(setup.plugins()));
    json.put("engine", result.engine());
    json.put("seed", setup.experiment().seed());
    setup.plan().samples().ifPresent(samples -> json.put("samples", samples));
    json.put("seconds", rounded(result.seconds()));
    json.put("unresolved", result.unresolved());
    json.put("details", result.outcome().details());
    json.put("warnings", result.outcome().warnings());
    return json;
  }

  private static Map<String, Object> failure(Results.Failure failure) {
    return new TreeMap<>(Map.of("swept", failure.swept(), "cause", failure.cause()));
  }

  private static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1000), 3);
  }
}
