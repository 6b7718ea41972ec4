package org.scrambler.averaged.plain.ladder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.scrambler.api.Workspace;

/**
 * Makes finer and finer runs, each as far as the last time that needs it, until all times are known
 * well enough or a further run is of no use. A checkpoint holds every run, and a run's results do
 * not depend on how far it goes. So a task that is resumed, or given other steps, takes the same
 * decisions as a fresh one and only finds some of the work done.
 */
public final class PlainLadder {
  private static final int FORMAT = 2;

  /** What a finer run is wanted for. */
  @FunctionalInterface
  public interface Need {
    /**
     * Returns the error after that many layers over the error allowed; 1 or less if it is small
     * enough, or if no finer run could make it so.
     */
    double excess(int layers, PlainEstimate estimate);
  }

  private final PlainPolicy policy;
  private final BondBudget budget;
  private final Workspace workspace;
  private final List<PlainRun> runs = new ArrayList<>();

  /** For each run in use, the number of times that it counts for; a saved one may have more. */
  private final List<Integer> reaches = new ArrayList<>();

  private String obstacle = "rounding hides the rest";

  /** Makes runs as far as the need asks, from the checkpoint if there is one. */
  public PlainLadder(BondBudget budget, Workspace workspace, Need need) {
    this.budget = budget;
    this.workspace = workspace;
    policy = budget.policy();
    workspace.restore(this::load).ifPresent(runs::addAll);
    int results = budget.layers() + 1;
    for (int k = 0; k < PlainPolicy.LEAST_RUNS; k++) {
      add(results);
    }
    refine(need, results);
    workspace.keep(FORMAT, this::save);
    workspace.progress(1);
  }

  private void refine(Need need, int results) {
    double[] excess = new double[results];
    Arrays.setAll(excess, n -> need.excess(n, at(n)));
    for (int[] open = open(excess); open.length > 0; open = open(excess)) {
      PlainRun last = runs.get(reaches.size() - 1);
      if (last.accuracy().cutoff() <= PlainPolicy.FINEST) {
        obstacle = "its cutoff reached the precision of doubles";
        return;
      }
      int wanted = open[open.length - 1] + PlainPolicy.NEIGHBOURS + 1;
      int reach = add(Math.min(wanted, reaches.get(reaches.size() - 1)));
      double[] before = excess.clone();
      IntStream.range(0, reach).forEach(n -> excess[n] = need.excess(n, at(n)));
      long nearer =
          IntStream.of(open).filter(n -> excess[n] <= Math.max(1, before[n] / 1.5)).count();
      PlainRun added = runs.get(reaches.size() - 1);
      if (nearer == 0
          && reach > 0
          && added.snapshot(reach - 1).bond() > PlainPolicy.CHEAP_BOND
          && reach >= wanted) {
        obstacle = "a finer cutoff no longer helped";
        return;
      }
    }
  }

  /** Returns the times that lack accuracy, and that further runs could bring within it. */
  private int[] open(double[] excess) {
    PlainRun last = runs.get(reaches.size() - 1);
    int reach = reaches.get(reaches.size() - 1);
    int[] lacking = IntStream.range(0, excess.length).filter(n -> excess[n] > 1).toArray();
    int[] open =
        IntStream.of(lacking)
            .filter(
                n ->
                    n < reach
                        && (!isFull(last, n)
                            || excess[n] <= policy.possibleGain(reaches.size() - 1)))
            .toArray();
    if (open.length < lacking.length) {
      obstacle = budget.bondAdvice();
    }
    return open;
  }

  private static boolean isFull(PlainRun run, int layers) {
    return run.snapshot(layers).loss() > run.accuracy().cutoff();
  }

  /** Adds a run, and returns its reach: less than wanted if full bonds leave it no better. */
  private int add(int wanted) {
    int k = reaches.size();
    if (k == runs.size()) {
      runs.add(new PlainRun(policy.model(), policy.accuracy(k)));
    }
    PlainRun run = runs.get(k);
    int reach = 0;
    for (; reach < wanted; reach++) {
      if (reach == run.results()) {
        run.advance(wanted, workspace.threads());
        workspace.progress(progress(k, (double) run.results() / wanted));
        workspace.checkpoint(FORMAT, this::save);
      }
      if (k > 0
          && policy.growthsLeft(k - 1) == 0
          && isFull(run, reach)
          && 2 * run.snapshot(reach).loss() > runs.get(k - 1).snapshot(reach).loss()) {
        break;
      }
    }
    run.rest();
    reaches.add(reach);
    return reach;
  }

  /** The number of runs is not known beforehand, so each is given a third of what is left. */
  private static double progress(int run, double part) {
    return 1 - Math.pow(2.0 / 3, run) * (1 - part / 3);
  }

  /** Returns what is known after that many layers. */
  public PlainEstimate at(int layers) {
    int k = reaches.size() - 1;
    while (reaches.get(k) <= layers) {
      k--;
    }
    List<PlainRun> three = List.of(runs.get(k), runs.get(k - 1), runs.get(k - 2));
    return new RunDifferences(policy, three, reaches.get(k)).at(layers);
  }

  /** Returns why some times may have stayed short of what was needed. */
  public String obstacle() {
    return obstacle;
  }

  /** Returns the most channels on a bond of any run. */
  public int bond() {
    return IntStream.range(0, reaches.size()).map(this::bond).max().orElseThrow();
  }

  private int bond(int k) {
    return runs.get(k).snapshot(Math.max(0, reaches.get(k) - 1)).bond();
  }

  /** Lists the runs, given the time after each number of layers. */
  public String describe(int[] times) {
    StringJoiner list = new StringJoiner("; ");
    for (int k = 0; k < reaches.size(); k++) {
      PlainAccuracy accuracy = runs.get(k).accuracy();
      list.add(
          String.format(
              Locale.ROOT,
              "widths %.2f, %.2f and %.2f, cutoff %.1e, bond %d, to t = %d",
              accuracy.widths().vacua(),
              accuracy.widths().voids(),
              accuracy.widths().others(),
              Math.max(
                  accuracy.cutoff(), runs.get(k).snapshot(Math.max(0, reaches.get(k) - 1)).loss()),
              bond(k),
              times[Math.max(0, reaches.get(k) - 1)]));
    }
    return list.toString();
  }

  private void save(DataOutput out) throws IOException {
    out.writeInt(runs.size());
    for (PlainRun run : runs) {
      out.writeUTF(signature(run));
      run.save(out);
    }
  }

  private Optional<List<PlainRun>> load(int version, DataInput in) throws IOException {
    if (version != FORMAT) {
      return Optional.empty();
    }
    List<PlainRun> saved = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      PlainRun run = new PlainRun(policy.model(), policy.accuracy(saved.size()));
      if (!in.readUTF().equals(signature(run))) {
        return Optional.empty();
      }
      run.load(in);
      saved.add(run);
    }
    return Optional.of(saved);
  }

  private String signature(PlainRun run) {
    PlainAccuracy accuracy = run.accuracy();
    return String.format(
        Locale.ROOT,
        "%a %a %a %a %d %d",
        accuracy.cutoff(),
        accuracy.widths().vacua(),
        accuracy.widths().voids(),
        accuracy.widths().others(),
        accuracy.maxBond(),
        policy.model().sectors());
  }
}
