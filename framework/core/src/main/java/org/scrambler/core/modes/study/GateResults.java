package org.scrambler.core.modes.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scrambler.api.Machine;
import org.scrambler.core.config.GateSetup;
import org.scrambler.core.config.GateStudy;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.numerics.Parallel;

/**
 * The modes of the gates of one config file.
 *
 * @param name the file's name without its ending
 * @param window the most sites that a window was allowed
 * @param gates one for each point of the sweep, or just one
 * @param warnings about the config, and about what has not converged
 */
public record GateResults(String name, int window, List<GateResult> gates, List<String> warnings) {
  /** What the numbers are about; every output says it. */
  public static final String CIRCUITS =
      "an infinite brickwork without noise, averaged over Haar-random single-site unitaries on"
          + " every leg of every gate";

  /** A plot has room for the curves of this many gates. */
  private static final int MOST_CURVES = 6;

  /**
   * Computes every gate of a study. No digit depends on the threads.
   *
   * @param progress is told how many gates are done, from any thread
   */
  public static GateResults of(GateStudy study, int window, Machine machine, IntConsumer progress) {
    List<GateSetup> setups = study.setups();
    int count = setups.size();
    Set<Integer> curved =
        IntStream.range(0, MOST_CURVES)
            .mapToObj(n -> (int) Math.round(n * (count - 1.0) / (MOST_CURVES - 1)))
            .collect(Collectors.toSet());
    GateResult[] results = new GateResult[count];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        (int)
            Math.max(1, Math.min(machine.threads(), machine.memory() / ChainModes.memory(window))),
        count,
        i -> {
          results[i] = GateResult.of(setups.get(i), window, curved.contains(i));
          progress.accept(done.incrementAndGet());
        });
    List<GateResult> gates = List.of(results);
    List<String> warnings = new ArrayList<>(study.warnings());
    List<GateResult> rough = gates.stream().filter(gate -> !gate.unconverged().isEmpty()).toList();
    if (!rough.isEmpty()) {
      warnings.add(
          rough.stream()
                  .flatMap(gate -> gate.unconverged().stream())
                  .distinct()
                  .sorted()
                  .map(ModeQuantity::key)
                  .collect(Collectors.joining(", "))
              + ": the error is over 1% in a window of "
              + window
              + " sites"
              + (count > 1 ? ", for " + rough.size() + " of " + count + " gates" : "")
              + "; a light or barely bound magnon reaches further than that"
              + (window < ChainModes.MOST_WINDOW ? ", and a larger --window may help" : ""));
    }
    return new GateResults(study.name(), window, gates, List.copyOf(warnings));
  }

  /** Returns the swept keys, in the config's order. */
  public List<String> sweptKeys() {
    return gates.stream()
        .flatMap(gate -> gate.setup().swept().keySet().stream())
        .distinct()
        .toList();
  }
}
