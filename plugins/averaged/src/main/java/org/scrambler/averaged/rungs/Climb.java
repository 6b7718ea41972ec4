package org.scrambler.averaged.rungs;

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
 * Makes finer and finer rungs, each as far as the last time that needs it, until all times are
 * known well enough or a further rung is of no use. A checkpoint holds every rung, and a rung's
 * results do not depend on how far it goes. So a run that is resumed, or given other steps, takes
 * the same decisions as a fresh one and only finds some of the work done.
 */
public final class Climb {
  private static final int FORMAT = 2;

  /** What a finer rung is wanted for. */
  @FunctionalInterface
  public interface Need {
    /**
     * Returns the error after that many layers over the error allowed; 1 or less if it is small
     * enough, or if no finer rung could make it so.
     */
    double excess(int layers, Finding finding);
  }

  private final RungPolicy policy;
  private final ChainBudget budget;
  private final Workspace workspace;
  private final List<Rung> rungs = new ArrayList<>();

  /** For each rung in use, the number of times that it counts for; a saved one may have more. */
  private final List<Integer> reaches = new ArrayList<>();

  private String obstacle = "rounding hides the rest";

  /** Climbs as far as the need asks, from the checkpoint if there is one. */
  public Climb(ChainBudget budget, Workspace workspace, Need need) {
    this.budget = budget;
    this.workspace = workspace;
    policy = budget.policy();
    workspace.restore(this::load).ifPresent(rungs::addAll);
    int results = budget.layers() + 1;
    for (int k = 0; k < RungPolicy.LEAST_RUNGS; k++) {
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
      Rung last = rungs.get(reaches.size() - 1);
      if (last.fineness().cutoff() <= RungPolicy.FINEST) {
        obstacle = "its cutoff reached the precision of doubles";
        return;
      }
      int wanted = open[open.length - 1] + RungPolicy.NEIGHBOURS + 1;
      int reach = add(Math.min(wanted, reaches.get(reaches.size() - 1)));
      double[] before = excess.clone();
      IntStream.range(0, reach).forEach(n -> excess[n] = need.excess(n, at(n)));
      long nearer =
          IntStream.of(open).filter(n -> excess[n] <= Math.max(1, before[n] / 1.5)).count();
      Rung added = rungs.get(reaches.size() - 1);
      if (nearer == 0
          && reach > 0
          && added.snapshot(reach - 1).bond() > RungPolicy.CHEAP_BOND
          && reach >= wanted) {
        obstacle = "a finer cutoff no longer helped";
        return;
      }
    }
  }

  /** Returns the times that lack accuracy, and that further rungs could bring within it. */
  private int[] open(double[] excess) {
    Rung last = rungs.get(reaches.size() - 1);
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

  private static boolean isFull(Rung rung, int layers) {
    return rung.snapshot(layers).loss() > rung.fineness().cutoff();
  }

  /** Adds a rung, and returns its reach: less than wanted if full bonds leave it no better. */
  private int add(int wanted) {
    int k = reaches.size();
    if (k == rungs.size()) {
      rungs.add(new Rung(policy.model(), policy.fineness(k)));
    }
    Rung rung = rungs.get(k);
    int reach = 0;
    for (; reach < wanted; reach++) {
      if (reach == rung.results()) {
        rung.advance(wanted, workspace.threads());
        workspace.progress(progress(k, (double) rung.results() / wanted));
        workspace.checkpoint(FORMAT, this::save);
      }
      if (k > 0
          && policy.growthsLeft(k - 1) == 0
          && isFull(rung, reach)
          && 2 * rung.snapshot(reach).loss() > rungs.get(k - 1).snapshot(reach).loss()) {
        break;
      }
    }
    rung.rest();
    reaches.add(reach);
    return reach;
  }

  /** The number of rungs is not known beforehand, so each is given a third of what is left. */
  private static double progress(int rung, double part) {
    return 1 - Math.pow(2.0 / 3, rung) * (1 - part / 3);
  }

  /** Returns what is known after that many layers. */
  public Finding at(int layers) {
    int k = reaches.size() - 1;
    while (reaches.get(k) <= layers) {
      k--;
    }
    List<Rung> three = List.of(rungs.get(k), rungs.get(k - 1), rungs.get(k - 2));
    return new Differences(policy, three, reaches.get(k)).at(layers);
  }

  /** Returns why some times may have stayed short of what was needed. */
  public String obstacle() {
    return obstacle;
  }

  /** Returns the most channels on a bond of any rung. */
  public int bond() {
    return IntStream.range(0, reaches.size()).map(this::bond).max().orElseThrow();
  }

  private int bond(int k) {
    return rungs.get(k).snapshot(Math.max(0, reaches.get(k) - 1)).bond();
  }

  /** Lists the rungs, given the time after each number of layers. */
  public String describe(int[] times) {
    StringJoiner list = new StringJoiner("; ");
    for (int k = 0; k < reaches.size(); k++) {
      Fineness fineness = rungs.get(k).fineness();
      list.add(
          String.format(
              Locale.ROOT,
              "widths %.2f, %.2f and %.2f, cutoff %.1e, bond %d, to t = %d",
              fineness.widths().vacua(),
              fineness.widths().voids(),
              fineness.widths().others(),
              Math.max(
                  fineness.cutoff(), rungs.get(k).snapshot(Math.max(0, reaches.get(k) - 1)).loss()),
              bond(k),
              times[Math.max(0, reaches.get(k) - 1)]));
    }
    return list.toString();
  }

  private void save(DataOutput out) throws IOException {
    out.writeInt(rungs.size());
    for (Rung rung : rungs) {
      out.writeUTF(signature(rung));
      rung.save(out);
    }
  }

  private Optional<List<Rung>> load(int version, DataInput in) throws IOException {
    if (version != FORMAT) {
      return Optional.empty();
    }
    List<Rung> saved = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Rung rung = new Rung(policy.model(), policy.fineness(saved.size()));
      if (!in.readUTF().equals(signature(rung))) {
        return Optional.empty();
      }
      rung.load(in);
      saved.add(rung);
    }
    return Optional.of(saved);
  }

  private String signature(Rung rung) {
    Fineness fineness = rung.fineness();
    return String.format(
        Locale.ROOT,
        "%a %a %a %a %d %d",
        fineness.cutoff(),
        fineness.widths().vacua(),
        fineness.widths().voids(),
        fineness.widths().others(),
        fineness.maxBond(),
        policy.model().sectors());
  }
}
