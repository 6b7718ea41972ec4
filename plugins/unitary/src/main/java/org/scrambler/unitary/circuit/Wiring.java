package org.scrambler.unitary.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Schedule;

/**
 * Numbers a schedule's gates 0, 1, 2, … in the order in which they act on the observable. Negative
 * numbers continue the pattern beyond the observable.
 */
public final class Wiring {
  /** Comes before every gate. */
  public static final long NONE = -1;

  private final List<Bond> bonds = new ArrayList<>();
  private final int[] layerStarts;

  /** For each site, its gates in the first period, in rising order. */
  private final List<List<Integer>> gatesOn;

  public Wiring(Schedule schedule, int sites) {
    layerStarts = new int[schedule.period().size()];
    for (int layer = 0; layer < layerStarts.length; layer++) {
      layerStarts[layer] = bonds.size();
      bonds.addAll(schedule.layer(layer).bonds());
    }
    gatesOn = Stream.<List<Integer>>generate(ArrayList::new).limit(sites).toList();
    for (int gate = 0; gate < bonds.size(); gate++) {
      gatesOn.get(bonds.get(gate).first()).add(gate);
      gatesOn.get(bonds.get(gate).second()).add(gate);
    }
  }

  public int sites() {
    return gatesOn.size();
  }

  /** Returns the number of layers in a period. */
  public int period() {
    return layerStarts.length;
  }

  /** Returns the bonds of one period, gate by gate. */
  public List<Bond> bonds() {
    return bonds;
  }

  public Bond bond(long gate) {
    return bonds.get(Math.floorMod(gate, bonds.size()));
  }

  /** Returns the number of gates in the first layers. */
  public long gatesIn(int layers) {
    return (long) (layers / period()) * bonds.size() + layerStarts[layers % period()];
  }

  /** Returns the last gate on a site that comes before {@code end}, or {@link #NONE}. */
  public long before(int site, long end) {
    return Math.max(NONE, previous(site, end));
  }

  /** Returns whether any gate acts on a site. */
  public boolean hasGates(int site) {
    return !gatesOn.get(site).isEmpty();
  }

  /** Returns the first gate on a site from {@code start} on; the site must have gates. */
  public long next(int site, long start) {
    return LongStream.of(periodFrom(site, start)).min().orElseThrow();
  }

  /** Returns the last gate on a site that comes before {@code end}, even beyond the observable. */
  public long previous(int site, long end) {
    long last = Long.MIN_VALUE;
    for (int first : gatesOn.get(site)) {
      last = Math.max(last, end - 1 - Math.floorMod(end - 1 - first, bonds.size()));
    }
    return last;
  }

  /** Returns the gates on a site in the one period that begins with the gate {@code start}. */
  public long[] periodFrom(int site, long start) {
    return gatesOn.get(site).stream()
        .mapToLong(first -> start + Math.floorMod(first - start, bonds.size()))
        .toArray();
  }
}
