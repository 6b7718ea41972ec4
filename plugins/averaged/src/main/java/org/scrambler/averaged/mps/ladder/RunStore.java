package org.scrambler.averaged.mps.ladder;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.evolution.Accuracy;
import org.scrambler.averaged.mps.evolution.TruncatedRun;
import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.numerics.Parallel;

/**
 * Computes runs on request, and remembers them; they are the checkpoint.
 *
 * <p>A run's points depend on its accuracy alone. So a task that is resumed, with any number of
 * steps, makes the same requests and gets the same answers as an undisturbed one, only sooner.
 */
final class RunStore {
  /** Earlier formats hold runs of revisions with other numbers, which are computed anew. */
  private static final int FORMAT = 3;

  /** The share of the progress still to be made that one request takes. */
  private static final double PROGRESS_SHARE = 0.6;

  private final Function<Metric, ReplicaModel> models;
  private final Workspace workspace;
  private final Map<Accuracy, TruncatedRun> known;
  private double progress;
  private boolean stopped;

  /** Takes the model that a run in each metric evolves. */
  RunStore(Function<Metric, ReplicaModel> models, Workspace workspace) {
    this.models = models;
    this.workspace = workspace;
    known = workspace.restore(this::load).orElseGet(LinkedHashMap::new);
  }

  /** Returns that many points for each accuracy; the runs run side by side. */
  List<RunSeries> compute(int results, List<Accuracy> accuracies) {
    for (Accuracy accuracy : accuracies) {
      TruncatedRun run = known.get(accuracy);
      if (run == null || (run.points().size() < results && !run.canGoOn())) {
        known.put(accuracy, start(accuracy));
      }
    }
    List<TruncatedRun> runs = accuracies.stream().distinct().map(known::get).toList();
    double start = progress;
    for (int done = done(runs); done < results; done = done(runs)) {
      advance(runs, results);
      progress = start + (1 - start) * PROGRESS_SHARE * done / results;
      workspace.progress(progress);
      offerCheckpoint();
    }
    return accuracies.stream()
        .map(known::get)
        .map(run -> new RunSeries(run.accuracy, List.copyOf(run.points().subList(0, results))))
        .toList();
  }

  /** Frees the states of a run that this task will ask no more of. */
  void release(Accuracy accuracy) {
    Optional.ofNullable(known.get(accuracy)).ifPresent(TruncatedRun::release);
  }

  /** Offers all that is known to a later task with more steps. */
  void keep() {
    workspace.keep(FORMAT, this::save);
  }

  private TruncatedRun start(Accuracy accuracy) {
    ReplicaModel model = models.apply(accuracy.metric());
    return new TruncatedRun(model, accuracy, Policy.ketShare(model));
  }

  private static int done(List<TruncatedRun> runs) {
    return runs.stream().mapToInt(run -> run.points().size()).min().orElse(Integer.MAX_VALUE);
  }

  private void advance(List<TruncatedRun> runs, int results) {
    List<TruncatedRun.Round> rounds =
        runs.stream()
            .filter(run -> run.points().size() < results)
            .map(run -> run.next(results, this::offerCheckpoint))
            .toList();
    // The long jobs go first, so that the threads end together.
    List<Runnable> jobs = new ArrayList<>();
    rounds.forEach(round -> jobs.addAll(0, round.evolutions));
    rounds.forEach(round -> jobs.addAll(round.measurements));
    Parallel.forEach(workspace.threads(), jobs.size(), job -> jobs.get(job).run());
    rounds.forEach(TruncatedRun.Round::commit);
  }

  /** Any job may call this, as a round leaves its run whole. Once one is stopped, all are. */
  private synchronized void offerCheckpoint() {
    if (stopped) {
      throw new CancellationException();
    }
    stopped = true;
    workspace.checkpoint(FORMAT, this::save);
    stopped = false;
  }

  private void save(DataOutput out) throws IOException {
    out.writeInt(known.size());
    for (TruncatedRun run : known.values()) {
      run.accuracy.save(out);
      run.save(out);
    }
  }

  private Optional<Map<Accuracy, TruncatedRun>> load(int version, DataInput in) throws IOException {
    if (version != FORMAT) {
      return Optional.empty();
    }
    Map<Accuracy, TruncatedRun> saved = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      TruncatedRun run = start(Accuracy.load(in));
      run.load(in);
      saved.put(run.accuracy, run);
    }
    return Optional.of(saved);
  }
}
