package org.scrambler.core.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Trajectory;
import org.scrambler.core.rates.Rate;

/** The files of an output folder that hold its numbers. */
public final class NumberFiles {
  private NumberFiles() {}

  /** Returns the CSV files that the results have rows for, and {@code run.json}, by name. */
  public static Map<String, byte[]> of(Results all) {
    List<Result> results = all.results();
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("series.csv", series(results));
    files.put("rates.csv", rates(results));
    if (results.stream().anyMatch(result -> result.outcome().profile().isPresent())) {
      files.put("profile.csv", profile(results));
    }
    if (results.stream().anyMatch(result -> result.outcome().trajectory().isPresent())) {
      files.put("magnetization.csv", magnetization(results));
      files.put("trajectory.csv", trajectory(results));
    }
    if (results.stream().anyMatch(result -> !result.outcome().eigenvalues().isEmpty())) {
      files.put("eigenvalues.csv", eigenvalues(results));
    }
    files.put("run.json", RunRecord.of(all));
    return files;
  }

  private static byte[] series(List<Result> results) {
    Set<String> further = new TreeSet<>();
    for (Result result : results) {
      result.outcome().series().forEach(point -> further.addAll(point.columns().keySet()));
    }
    List<String> columns = names("t,value,deviation,log2_abs_deviation,error,resolved");
    columns.addAll(further);
    return Table.of(
        results, columns, result -> result.outcome().series().stream().map(p -> row(p, further)));
  }

  private static List<?> row(Point point, Set<String> further) {
    List<Object> row = new ArrayList<>();
    Collections.addAll(row, point.time(), point.value(), point.deviation());
    Collections.addAll(row, point.deviation().log2(), point.error(), point.resolved());
    further.forEach(name -> row.add(Optional.ofNullable(point.columns().get(name))));
    return row;
  }

  private static byte[] rates(List<Result> results) {
    return Table.of(
        results,
        names("quantity,fitted,uncertainty,predicted,from,to,note"),
        result -> result.rates().stream().map(NumberFiles::row));
  }

  private static List<?> row(Rate rate) {
    return List.of(
        rate.quantity(),
        rate.fit().map(Rate.Fit::value),
        rate.fit().map(Rate.Fit::uncertainty),
        rate.predicted().stream().boxed().findFirst(),
        rate.fit().map(Rate.Fit::from),
        rate.fit().map(Rate.Fit::to),
        rate.note());
  }

  private static byte[] profile(List<Result> results) {
    boolean normalized =
        results.stream().flatMap(NumberFiles::rows).anyMatch(Profile.Row::isNormalized);
    return Table.of(
        results,
        names("t,site,value,error" + (normalized ? "," + Point.NORMALIZED : "")),
        result -> rows(result).flatMap(row -> probes(row, normalized)));
  }

  private static Stream<Profile.Row> rows(Result result) {
    return result.outcome().profile().stream().flatMap(profile -> profile.rows().stream());
  }

  private static Stream<List<?>> probes(Profile.Row row, boolean normalized) {
    return IntStream.range(0, row.sites())
        .mapToObj(
            site ->
                List.of(row.time(), site, row.value(site), row.error(site), row.normalized(site))
                    .subList(0, normalized ? 5 : 4));
  }

  private static byte[] magnetization(List<Result> results) {
    return Table.of(
        results,
        names("tau,site,magnetization"),
        result -> slices(result).flatMap(NumberFiles::sites));
  }

  private static Stream<List<?>> sites(Trajectory.Slice slice) {
    return IntStream.range(0, slice.magnetization().size())
        .mapToObj(site -> List.of(slice.tau(), site, slice.magnetization().get(site)));
  }

  private static byte[] trajectory(List<Result> results) {
    return Table.of(
        results,
        names("tau,state,weight,ties,dominant_state,dominant_weight,dominant_ties"),
        result -> slices(result).map(NumberFiles::row));
  }

  private static List<?> row(Trajectory.Slice slice) {
    return List.of(
        slice.tau(),
        slice.onPath().ket(),
        slice.onPath().weight(),
        slice.onPath().ties(),
        slice.dominant().map(Trajectory.State::ket),
        slice.dominant().map(Trajectory.State::weight),
        slice.dominant().map(Trajectory.State::ties));
  }

  private static Stream<Trajectory.Slice> slices(Result result) {
    return result.outcome().trajectory().stream().flatMap(all -> all.slices().stream());
  }

  private static byte[] eigenvalues(List<Result> results) {
    return Table.of(
        results,
        names("rank,real,imaginary,modulus,residual,error,resolved"),
        result -> {
          List<Eigenvalue> all = result.outcome().eigenvalues();
          return IntStream.range(0, all.size()).mapToObj(n -> row(n + 1, all.get(n)));
        });
  }

  private static List<?> row(int rank, Eigenvalue eigenvalue) {
    Complex value = eigenvalue.value();
    return List.of(
        rank,
        value.real(),
        value.imaginary(),
        StrictMath.hypot(value.real(), value.imaginary()),
        eigenvalue.residual(),
        eigenvalue.error(),
        eigenvalue.resolved());
  }

  private static List<String> names(String header) {
    return new ArrayList<>(List.of(header.split(",")));
  }
}
