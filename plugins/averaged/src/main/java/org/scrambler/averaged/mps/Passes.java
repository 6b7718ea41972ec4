package org.scrambler.averaged.mps;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.numerics.Parallel;

/**
 * Computes passes on request, and remembers them; they are the checkpoint.
 *
 * <p>A pass's samples depend on its setting alone. So a run that is resumed, with any number of
 * steps, makes the same requests and gets the same answers as an undisturbed one, only sooner.
 */
final class Passes {
  private static final int FORMAT = 1;

  /** The share of the progress still to be made that one request takes. */
  private static final double STRIDE = 0.6;

  private final ReplicaModel model;
  private final Workspace workspace;
  private final Map<Setting, Pass> known;
  private double progress;
  private boolean stopped;

  Passes(ReplicaModel model, Workspace workspace) {
    this.model = model;
    this.workspace = workspace;
    known = workspace.restore(this::load).orElseGet(LinkedHashMap::new);
  }

  /** Returns that many samples for each setting; the passes run side by side. */
  List<Run> compute(int results, List<Setting> settings) {
    for (Setting setting : settings) {
      Pass pass = known.get(setting);
      if (pass == null || (pass.samples().size() < results && !pass.canGoOn())) {
        known.put(setting, new Pass(model, setting));
      }
    }
    List<Pass> passes = settings.stream().distinct().map(known::get).toList();
    double start = progress;
    for (int done = done(passes); done < results; done = done(passes)) {
      advance(passes, results);
      progress = start + (1 - start) * STRIDE * done / results;
      workspace.progress(progress);
      offerCheckpoint();
    }
    return settings.stream()
        .map(known::get)
        .map(pass -> new Run(pass.setting, List.copyOf(pass.samples().subList(0, results))))
        .toList();
  }

  /** Frees the states of a pass that this run will ask no more of. */
  void release(Setting setting) {
    Optional.ofNullable(known.get(setting)).ifPresent(Pass::release);
  }

  /** Offers all that is known to a later run with more steps. */
  void keep() {
    workspace.keep(FORMAT, this::save);
  }

  private static int done(List<Pass> passes) {
    return passes.stream().mapToInt(pass -> pass.samples().size()).min().orElse(Integer.MAX_VALUE);
  }

  private void advance(List<Pass> passes, int results) {
    List<Pass.Round> rounds =
        passes.stream()
            .filter(pass -> pass.samples().size() < results)
            .map(pass -> pass.next(results, this::offerCheckpoint))
            .toList();
    // The long jobs go first, so that the threads end together.
    List<Runnable> jobs = new ArrayList<>();
    rounds.forEach(round -> jobs.addAll(0, round.evolutions));
    rounds.forEach(round -> jobs.addAll(round.measurements));
    Parallel.forEach(workspace.threads(), jobs.size(), job -> jobs.get(job).run());
    rounds.forEach(Pass.Round::commit);
  }

  /** Any job may call this, as a round leaves its pass whole. Once one is stopped, all are. */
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
    for (Pass pass : known.values()) {
      pass.setting.save(out);
      pass.save(out);
    }
  }

  private Optional<Map<Setting, Pass>> load(int version, DataInput in) throws IOException {
    if (version != FORMAT) {
      return Optional.empty();
    }
    Map<Setting, Pass> saved = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      Pass pass = new Pass(model, Setting.load(in));
      pass.load(in);
      saved.put(pass.setting, pass);
    }
    return Optional.of(saved);
  }
}
