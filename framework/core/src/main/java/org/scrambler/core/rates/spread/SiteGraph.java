package org.scrambler.core.rates.spread;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Experiment;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;

/** The sites, joined where a schedule has a gate. */
public final class SiteGraph {
  private final Schedule schedule;
  private final List<TreeSet<Integer>> neighbours;

  /** Makes the graph of a schedule on that many sites. */
  public SiteGraph(Schedule schedule, int sites) {
    this.schedule = schedule;
    neighbours = Stream.generate(TreeSet<Integer>::new).limit(sites).toList();
    for (Layer layer : schedule.period()) {
      for (Bond bond : layer.bonds()) {
        neighbours.get(bond.first()).add(bond.second());
        neighbours.get(bond.second()).add(bond.first());
      }
    }
  }

  /** Returns the graph of an experiment. */
  public static SiteGraph of(Experiment experiment) {
    return new SiteGraph(experiment.schedule(), experiment.chain().sites());
  }

  Schedule schedule() {
    return schedule;
  }

  /** Returns the number of sites. */
  public int sites() {
    return neighbours.size();
  }

  /** Returns the sites that share a gate with that one. */
  public Set<Integer> neighbours(int site) {
    return Collections.unmodifiableSet(neighbours.get(site));
  }

  /** Returns whether a bond joins the first site and the last, as it closes a chain to a ring. */
  public boolean isRing() {
    return sites() > 2 && neighbours.get(0).contains(sites() - 1);
  }

  /** Returns, by site, the fewest bonds on a way from the source, or −1 if there is none. */
  public int[] distances(int source) {
    int[] distances = new int[sites()];
    Arrays.fill(distances, -1);
    distances[source] = 0;
    Deque<Integer> waiting = new ArrayDeque<>(List.of(source));
    while (!waiting.isEmpty()) {
      int site = waiting.remove();
      for (int next : neighbours.get(site)) {
        if (distances[next] < 0) {
          distances[next] = distances[site] + 1;
          waiting.add(next);
        }
      }
    }
    return distances;
  }

  /** Returns the time at which the source's light cone holds every site that it ever will. */
  public int crossingTime(int source) {
    BitSet reached = new BitSet();
    reached.set(source);
    int grown = 0;
    for (int n = 0, time = 0; time <= grown + schedule.duration(); n++) {
      time += schedule.layer(n).duration();
      for (Bond bond : schedule.layer(n).bonds()) {
        if (reached.get(bond.first()) != reached.get(bond.second())) {
          reached.set(bond.first());
          reached.set(bond.second());
          grown = time;
        }
      }
    }
    return grown;
  }
}
