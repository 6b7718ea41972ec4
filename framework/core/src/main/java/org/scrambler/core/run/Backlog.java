package org.scrambler.core.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.scrambler.api.Machine;
import org.scrambler.core.store.TaskKey;

/** The tasks that wait, longest first, and the cores and memory that are free for them. */
final class Backlog {
  private final Machine machine;
  private final TreeSet<Job> waiting =
      new TreeSet<>(
          Comparator.comparingDouble((Job job) -> -job.weight()).thenComparing(this::rank));
  private final Map<TaskKey, Integer> ranks = new HashMap<>();
  private final Set<TaskKey> solitary = new HashSet<>();
  private int freeThreads;
  private long freeMemory;
  private double unfinished;

  /** What a task may use while it runs. */
  record Grant(Job job, int threads, long memory) {}

  Backlog(Machine machine) {
    this.machine = machine;
    this.freeThreads = machine.threads();
    this.freeMemory = machine.memory();
  }

  void add(Job job) {
    ranks.putIfAbsent(job.key(), ranks.size());
    waiting.add(job);
    unfinished += job.weight();
  }

  /** Adds a task that must have the memory to itself; false if it has been added so before. */
  boolean addAlone(Job job) {
    boolean first = solitary.add(job.key());
    if (first) {
      add(job);
    }
    return first;
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Takes the longest task that fits now. One that exceeds the whole memory runs alone. */
  Optional<Grant> next() {
    if (freeThreads == 0) {
      return Optional.empty();
    }
    Optional<Job> next = waiting.stream().filter(job -> memory(job) <= freeMemory).findFirst();
    next.ifPresent(waiting::remove);
    return next.map(this::grant);
  }

  void release(Grant grant) {
    freeThreads += grant.threads();
    freeMemory += grant.memory();
    unfinished -= grant.job().weight();
  }

  /**
   * Threads go by a task's share of the work, but none is left without a task that could use it.
   */
  private Grant grant(Job job) {
    long memory = memory(job);
    freeMemory -= memory;
    int beside = 0;
    long room = freeMemory;
    for (Iterator<Job> others = waiting.iterator();
        others.hasNext() && beside < freeThreads - 1; ) {
      long needed = memory(others.next());
      if (needed <= room) {
        room -= needed;
        beside++;
      }
    }
    long byWork = Math.round(machine.threads() * job.weight() / Math.max(unfinished, job.weight()));
    long most = freeThreads - Math.min(beside, freeThreads / 4);
    int threads = (int) Math.max(freeThreads / (beside + 1), Math.min(byWork, most));
    freeThreads -= threads;
    return new Grant(job, threads, memory);
  }

  private long memory(Job job) {
    return solitary.contains(job.key())
        ? machine.memory()
        : Math.max(1, Math.min(job.task().memory(), machine.memory()));
  }

  private int rank(Job job) {
    return ranks.getOrDefault(job.key(), 0);
  }
}
