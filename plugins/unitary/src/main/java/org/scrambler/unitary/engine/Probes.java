package org.scrambler.unitary.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.statistics.Reading;

/**
 * The order of the readings of one time. The series comes first. A profile adds one reading for all
 * sites outside the light cone, then one for each site inside it, in the order of their arrival.
 */
public final class Probes {
  /** The index of the series. */
  public static final int SERIES = 0;

  /** The index of the sites outside the cone. */
  public static final int OUTSIDE = 1;

  /** The index of the cone's first site. */
  public static final int INSIDE = 2;

  /** Stands for any site outside the cone. */
  public static final int FAR_SITE = -1;

  private Probes() {}

  /** Returns the readings, given those with the probe on any site or on {@link #FAR_SITE}. */
  public static List<Reading> read(
      Question question, Collection<Integer> cone, IntFunction<Reading> withProbeOn) {
    int probe = question.pair().orElseThrow().probe();
    Reading series = withProbeOn.apply(probe);
    List<Reading> readings = new ArrayList<>(List.of(series));
    if (question.profile()) {
      readings.add(withProbeOn.apply(FAR_SITE));
      cone.forEach(site -> readings.add(site == probe ? series : withProbeOn.apply(site)));
    }
    return readings;
  }
}
