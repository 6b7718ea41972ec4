package org.scrambler.unitary.cone;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.scrambler.api.Bond;
import org.scrambler.unitary.circuit.Wiring;

/** The gates that a result depends on. Every other gate cancels against its own adjoint. */
public final class CausalCone {
  private final Wiring wiring;
  private final List<Integer> origin;
  private final OptionalInt probe;

  /** For each site, the gate from which on it is inside the cone. */
  private final long[] arrival;

  private record Arrival(int site, long gate) {}

  private CausalCone(Wiring wiring, List<Integer> origin, OptionalInt probe, long[] arrival) {
    this.wiring = wiring;
    this.origin = origin;
    this.probe = probe;
    this.arrival = arrival;
  }

  /** Returns the cone of an operator on those sites. */
  public static CausalCone from(Wiring wiring, List<Integer> sites) {
    List<Arrival> seeds = sites.stream().map(site -> new Arrival(site, Wiring.NONE)).toList();
    return new CausalCone(wiring, sites, OptionalInt.empty(), spread(wiring, seeds));
  }

  /** Returns the cone of the gates that join a site of a region to one outside it. */
  public static CausalCone across(Wiring wiring, IntPredicate inside) {
    List<Arrival> seeds =
        LongStream.range(0, wiring.bonds().size())
            .filter(
                gate ->
                    inside.test(wiring.bond(gate).first())
                        != inside.test(wiring.bond(gate).second()))
            .mapToObj(gate -> new Arrival(wiring.bond(gate).first(), gate))
            .toList();
    return new CausalCone(wiring, List.of(), OptionalInt.empty(), spread(wiring, seeds));
  }

  private static long[] spread(Wiring wiring, List<Arrival> seeds) {
    long[] arrival = new long[wiring.sites()];
    Arrays.fill(arrival, Long.MAX_VALUE);
    PriorityQueue<Arrival> coming = new PriorityQueue<>(Comparator.comparingLong(Arrival::gate));
    coming.addAll(seeds);
    while (!coming.isEmpty()) {
      Arrival next = coming.remove();
      if (next.gate < arrival[next.site]) {
        arrival[next.site] = next.gate;
        for (long gate : wiring.periodFrom(next.site, Math.max(0, next.gate))) {
          Bond bond = wiring.bond(gate);
          coming.add(new Arrival(bond.first() == next.site ? bond.second() : bond.first(), gate));
        }
      }
    }
    return arrival;
  }

  /** Returns the part of this cone that also lies in that of a site behind the last layer. */
  public CausalCone towards(int site) {
    return new CausalCone(wiring, origin, OptionalInt.of(site), arrival);
  }

  public Wiring wiring() {
    return wiring;
  }

  /** Returns the cone before the first layer. */
  public Front front() {
    return new Front();
  }

  private boolean contains(long gate) {
    Bond bond = wiring.bond(gate);
    return arrival[bond.first()] <= gate && arrival[bond.second()] <= gate;
  }

  /**
   * The cone as it grows, layer by layer. A gate never joins before one that precedes it on a site,
   * so what has been applied stays valid. Sites get places 0, 1, 2, … as they are reached.
   */
  public final class Front {
    private final Map<Integer, Integer> places = new LinkedHashMap<>();
    private final Map<Integer, Long> latest = new HashMap<>();
    private int layers;
    private long gates;

    private Front() {
      origin.forEach(site -> places.putIfAbsent(site, places.size()));
    }

    /** Adds a layer, and returns the gates that join the cone, in rising order. */
    public long[] advance() {
      long start = wiring.gatesIn(layers);
      long end = wiring.gatesIn(++layers);
      long[] joined =
          probe.isPresent()
              ? leadingTo(wiring.before(probe.getAsInt(), end))
              : LongStream.range(start, end).filter(CausalCone.this::contains).toArray();
      for (long gate : joined) {
        reach(wiring.bond(gate).first(), gate);
        reach(wiring.bond(gate).second(), gate);
      }
      gates += joined.length;
      return joined;
    }

    private void reach(int site, long gate) {
      places.putIfAbsent(site, places.size());
      latest.put(site, gate);
    }

    private long[] leadingTo(long last) {
      SortedSet<Long> found = new TreeSet<>();
      Deque<Long> open = new ArrayDeque<>(List.of(last));
      while (!open.isEmpty()) {
        long gate = open.pop();
        if (gate != Wiring.NONE && contains(gate)) {
          Bond bond = wiring.bond(gate);
          if (gate > latest.getOrDefault(bond.first(), Wiring.NONE) && found.add(gate)) {
            open.push(wiring.before(bond.first(), gate));
            open.push(wiring.before(bond.second(), gate));
          }
        }
      }
      return found.stream().mapToLong(Long::longValue).toArray();
    }

    public int layers() {
      return layers;
    }

    public long gates() {
      return gates;
    }

    /** Returns the number of the first gate behind the last layer. */
    public long end() {
      return wiring.gatesIn(layers);
    }

    /** Returns the sites that have been reached, by place. */
    public Set<Integer> sites() {
      return Collections.unmodifiableSet(places.keySet());
    }

    /** Returns the place of a site that has been reached. */
    public int place(int site) {
      return Objects.requireNonNull(places.get(site));
    }
  }
}
