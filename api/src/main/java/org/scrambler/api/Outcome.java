package org.scrambler.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a task, or a whole plan, has computed. Scrambler stores it exactly.
 *
 * @param series the points by increasing time
 * @param trajectory if one was asked for
 * @param eigenvalues by decreasing modulus, if they were asked for
 * @param details how it was computed, for {@code run.json}
 * @param warnings what the user should know
 * @param profile if one was asked for
 */
public record Outcome(
    List<Point> series,
    Optional<Trajectory> trajectory,
    List<Eigenvalue> eigenvalues,
    Map<String, String> details,
    List<String> warnings,
    Optional<Profile> profile) {
  /** Copies the parts; details are sorted by name. */
  public Outcome {
    series = List.copyOf(series);
    eigenvalues = List.copyOf(eigenvalues);
    details = Collections.unmodifiableMap(new TreeMap<>(details));
    warnings = List.copyOf(warnings);
  }

  /** Makes an outcome without a profile. */
  public Outcome(
      List<Point> series,
      Optional<Trajectory> trajectory,
      List<Eigenvalue> eigenvalues,
      Map<String, String> details,
      List<String> warnings) {
    this(series, trajectory, eigenvalues, details, warnings, Optional.empty());
  }

  /** Returns an outcome that is a series alone. */
  public static Outcome of(List<Point> series) {
    return new Outcome(series, Optional.empty(), List.of(), Map.of(), List.of());
  }

  /** Returns this with one more detail. */
  public Outcome withDetail(String name, String value) {
    Map<String, String> more = new TreeMap<>(details);
    more.put(name, value);
    return new Outcome(series, trajectory, eigenvalues, more, warnings, profile);
  }

  /** Returns this with one more warning. */
  public Outcome withWarning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Outcome(series, trajectory, eigenvalues, details, more, profile);
  }

  /** Returns this with that profile. */
  public Outcome withProfile(Profile values) {
    return new Outcome(series, trajectory, eigenvalues, details, warnings, Optional.of(values));
  }
}
