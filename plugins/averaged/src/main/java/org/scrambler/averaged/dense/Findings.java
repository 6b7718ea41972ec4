package org.scrambler.averaged.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ProbeBras;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/** Turns the curves of the held sites into the series and the profile of the whole experiment. */
final class Findings {
  private final ReplicaModel whole;
  private final HeldSites sites;
  private final int[] times;
  private final double tolerance;
  private final List<Curve> curves;
  private final Optional<Curve> norm;

  /** The relative uncertainty of the factor from the sites that are not held. */
  private final double ofOthers;

  /** Takes a curve for each of {@link #bras}. */
  Findings(ReplicaModel whole, HeldSites sites, int[] times, double tolerance, List<Curve> curves) {
    this.whole = whole;
    this.sites = sites;
    this.times = times;
    this.tolerance = tolerance;
    this.curves = curves;
    ofOthers = Rounding.ofProduct(whole, sites.others().length);
    norm = whole.normalizingBra().map(bra -> curves.get(1).times(sites.factor(bra), ofOthers));
  }

  /**
   * Returns the bras to read: that of the series, any normalizing one, and those of a profile,
   * first without the probe and then with it on each site.
   */
  static List<List<SiteVector>> bras(ReplicaModel held) {
    List<List<SiteVector>> bras = new ArrayList<>(List.of(held.bra()));
    held.normalizingBra().ifPresent(bras::add);
    held.probe()
        .ifPresent(
            probe -> {
              bras.add(probe.without());
              IntStream.range(0, held.sites()).mapToObj(probe::at).forEach(bras::add);
            });
    return bras;
  }

  Outcome outcome() {
    Curve curve = curves.get(0).times(sites.factor(whole.bra()), ofOthers);
    Outcome series =
        Outcome.of(IntStream.range(0, times.length).mapToObj(n -> point(curve, n)).toList());
    return whole.probe().map(probe -> series.withProfile(profile(probe))).orElse(series);
  }

  private Point point(Curve curve, int n) {
    Scaled late = whole.lateTimeValue();
    Scaled deviation = curve.deviations().get(n);
    Scaled error = curve.errors().get(n);
    if (sites.others().length > 0) {
      // The held sites have a stationary part of their own.
      deviation = deviation.plus(curve.late().minus(late));
      error = curve.errorOfValue(n).plus(late.abs().times(ofOthers));
    }
    Scaled value = sites.others().length > 0 ? curve.value(n) : late.plus(deviation);
    Map<String, Scaled> columns =
        divisor(n).map(by -> Map.of(Point.NORMALIZED, value.dividedBy(by))).orElse(Map.of());
    return new Point(times[n], value, deviation, error, meets(error, deviation), columns);
  }

  /** Returns the normalization, if there is one and it meets the tolerance. */
  private Optional<Scaled> divisor(int n) {
    return norm.filter(curve -> meets(curve.errorOfValue(n), curve.value(n)))
        .map(curve -> curve.value(n))
        .filter(value -> value.signum() != 0);
  }

  private boolean meets(Scaled error, Scaled number) {
    return error.compareTo(number.abs().times(tolerance)) <= 0;
  }

  private Profile profile(ProbeBras probe) {
    int first = norm.isPresent() ? 2 : 1;
    int[] sources = new int[whole.sites()];
    Scaled[] factors = new Scaled[whole.sites()];
    Arrays.fill(sources, first);
    Arrays.fill(factors, sites.factor(probe.without()));
    int[] held = sites.held();
    IntStream.range(0, held.length).forEach(i -> sources[held[i]] = first + 1 + i);
    Scaled[] probed = sites.factors(probe);
    int[] others = sites.others();
    IntStream.range(0, others.length).forEach(i -> factors[others[i]] = probed[i]);
    return new Profile(
        IntStream.range(0, times.length).mapToObj(n -> row(n, sources, factors)).toList());
  }

  /** Each site's value is that of its source among the curves, times its factor. */
  private Profile.Row row(int n, int[] sources, Scaled[] factors) {
    double[] values = new double[sources.length];
    double[] errors = new double[sources.length];
    double[] normalized = new double[norm.isPresent() ? sources.length : 0];
    Optional<Scaled> divisor = divisor(n);
    for (int site = 0; site < sources.length; site++) {
      Curve curve = curves.get(sources[site]);
      Scaled value = curve.value(n).times(factors[site]);
      Scaled error =
          curve.errorOfValue(n).times(factors[site].abs()).plus(value.abs().times(ofOthers));
      values[site] = value.doubleValue();
      errors[site] = error.doubleValue();
      if (norm.isPresent()) {
        normalized[site] =
            divisor
                .filter(by -> meets(error, by))
                .map(by -> value.dividedBy(by).doubleValue())
                .orElse(Double.NaN);
      }
    }
    return new Profile.Row(times[n], values, errors, normalized);
  }
}
