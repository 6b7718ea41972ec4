package org.scrambler.core.rates.spread;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Measurement;
import org.scrambler.api.Profile;
import org.scrambler.api.Readout;

/** A profile as it is fitted and drawn: normalized if it is noisy, and with its source. */
public final class Spread {
  private final List<Profile.Row> rows;
  private final SiteGraph graph;
  private final int source;
  private final boolean otoc;
  private final boolean normalized;

  /** By row: one over its normalization, or NaN if that is not known. */
  private final double[] magnification;

  /** Reads a profile that is an OTOC's, or else a two-point function's. */
  public Spread(Profile profile, SiteGraph graph, int source, boolean otoc) {
    rows = profile.rows();
    this.graph = graph;
    this.source = source;
    this.otoc = otoc;
    normalized = rows.stream().anyMatch(Profile.Row::isNormalized);
    magnification = rows.stream().mapToDouble(row -> normalized ? magnification(row) : 1).toArray();
  }

  /** Reads an experiment's profile. */
  public static Spread of(Experiment experiment, Profile profile) {
    Readout readout = experiment.measurement().readout();
    Readout bare = readout instanceof Readout.InState prepared ? prepared.readout() : readout;
    return new Spread(
        profile, SiteGraph.of(experiment), source(experiment), bare instanceof Readout.Correlator);
  }

  /** Returns the site at which the observable marks its start, or else site 0. */
  public static int source(Experiment experiment) {
    return experiment.measurement().marks().stream()
        .filter(Measurement.Mark::atStart)
        .mapToInt(Measurement.Mark::site)
        .filter(site -> site >= 0 && site < experiment.chain().sites())
        .findFirst()
        .orElse(0);
  }

  /** Returns the site of V. */
  public int source() {
    return source;
  }

  private static double magnification(Profile.Row row) {
    return IntStream.range(0, row.sites())
        .mapToDouble(site -> Math.abs(row.normalized(site) / row.value(site)))
        .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the sites and their bonds. */
  public SiteGraph graph() {
    return graph;
  }

  /** Returns whether the values are an OTOC's. */
  public boolean isOtoc() {
    return otoc;
  }

  /** Returns whether this is an OTOC that is 1 wherever the operator has yet to arrive. */
  public boolean hasFront() {
    return otoc && value(0, (source + 1) % graph.sites()) > 0.5;
  }

  /** Returns whether the values are divided by their normalization. */
  public boolean isNormalized() {
    return normalized;
  }

  /** Returns the number of times. */
  public int rows() {
    return rows.size();
  }

  /** Returns the time of a row. */
  public int time(int row) {
    return rows.get(row).time();
  }

  /** Returns a value, or NaN if it is not known. */
  public double value(int row, int site) {
    return normalized ? rows.get(row).normalized(site) : rows.get(row).value(site);
  }

  /** Returns that value's absolute error. */
  public double error(int row, int site) {
    return rows.get(row).error(site) * magnification[row];
  }
}
