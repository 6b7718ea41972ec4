package org.scrambler.observables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Schedule;
import org.scrambler.api.Stages;

/**
 * The times at which an edge of the source's light cone passes the probe, as it bounces off a
 * chain's ends or goes round a ring. Each leaves a kink in a correlation function.
 */
final class Echoes {
  private final Schedule schedule;
  private final int probe;

  /** By layer of the period, then by site: where an edge that starts there ends up. */
  private final int[][] destination;

  /** Likewise: whether it enters the probe's site on the way. */
  private final boolean[][] passes;

  private Echoes(Schedule schedule, int sites, int probe) {
    this.schedule = schedule;
    this.probe = probe;
    destination = new int[schedule.period().size()][sites];
    passes = new boolean[destination.length][sites];
    for (int n = 0; n < destination.length; n++) {
      int[] origin = IntStream.range(0, sites).toArray();
      for (Bond bond : schedule.layer(n).bonds()) {
        int first = origin[bond.first()];
        origin[bond.first()] = origin[bond.second()];
        origin[bond.second()] = first;
        passes[n][origin[probe]] |= touches(bond, probe);
      }
      for (int site = 0; site < sites; site++) {
        destination[n][origin[site]] = site;
      }
    }
  }

  /** Returns the stages of a correlation function, if the schedule is one that theory covers. */
  static Optional<Stages> stages(Schedule schedule, int sites, int source, int probe) {
    return WorldLines.of(schedule, sites)
        .flatMap(lines -> new Echoes(schedule, sites, probe).firstLull(source, lines.period()));
  }

  /** An echo from a nearby end comes too soon to end the first stage. */
  private Optional<Stages> firstLull(int source, int period) {
    List<Integer> echoes = passages(source, period);
    return IntStream.range(1, echoes.size())
        .mapToObj(n -> new Stages(echoes.get(n - 1), echoes.get(n), period))
        .filter(stages -> 5 * (stages.crossover() - stages.start()) > period)
        .findFirst();
  }

  private List<Integer> passages(int source, int period) {
    List<Integer> times = new ArrayList<>();
    if (source == probe) {
      times.add(0);
    }
    for (int n = 0; n < destination.length; n++) {
      for (Bond bond : schedule.layer(n).bonds()) {
        if (touches(bond, source)) {
          follow(bond.first(), n, period, times);
          follow(bond.second(), n, period, times);
          return times.stream().distinct().sorted().toList();
        }
      }
    }
    return times;
  }

  private void follow(int from, int firstLayer, int period, List<Integer> times) {
    int time = IntStream.range(0, firstLayer).map(n -> schedule.layer(n).duration()).sum();
    int site = from;
    for (int n = firstLayer; time <= 2 * period; n++) {
      int layer = n % destination.length;
      time += schedule.layer(n).duration();
      if (passes[layer][site]) {
        times.add(time);
        // An edge that rides a sweep all round a ring passes in every layer, and leaves no kinks.
        if (destination[layer][site] == site) {
          return;
        }
      }
      site = destination[layer][site];
    }
  }

  private static boolean touches(Bond bond, int site) {
    return bond.first() == site || bond.second() == site;
  }
}
