package org.scrambler.cli.modes;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.cli.console.Bar;
import org.scrambler.cli.console.ExitStatus;
import org.scrambler.cli.options.ConfigOptions;
import org.scrambler.cli.options.HostOptions;
import org.scrambler.core.config.GateStudy;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.modes.study.GateResult;
import org.scrambler.core.modes.study.GateResults;
import org.scrambler.core.modes.study.ModeQuantity;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.results.ModeFiles;
import org.scrambler.core.store.Manifest;
import org.scrambler.core.store.ReportFolder;
import org.scrambler.report.RunReport;
import org.scrambler.report.modes.ModesReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scrambler modes}. */
@Command(
    name = "modes",
    header = "Gives the butterfly velocity and the relaxation rates of a gate, with no chain.",
    description = {
      "The config needs only an ensemble; q and a sweep are read too. Writes modes.csv and"
          + " report.html."
    })
public final class ModesCommand implements Callable<Integer> {
  /** A longer sweep is for the files to show. */
  private static final int MOST_PRINTED = 50;

  private static final List<ModeQuantity> IN_A_SWEEP =
      List.of(
          ModeQuantity.BUTTERFLY,
          ModeQuantity.FIRST_STAGE,
          ModeQuantity.OPEN_CHAIN,
          ModeQuantity.RING);

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private ConfigOptions config = new ConfigOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. Default: results/NAME-modes.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Uses the folder even if it holds other files.")
  private boolean overwrite;

  @Option(
      names = "--window",
      paramLabel = "N",
      description =
          "The most sites of a string to follow: even, from 8 to 20. Two more cost five times as"
              + " much. Default: ${DEFAULT-VALUE}.")
  private int window = 14;

  @Mixin private HostOptions host = new HostOptions();

  @Override
  public Integer call() {
    if (!ChainModes.allows(window)) {
      throw new InvalidInput(
          "--window must be an even number from %d to %d, not %d"
              .formatted(ChainModes.LEAST_WINDOW, ChainModes.MOST_WINDOW, window));
    }
    PrintWriter err = spec.commandLine().getErr();
    Machine machine = host.machine();
    RunReport.warmUp();
    try (PluginHost plugins = PluginHost.open(host.folders(), machine)) {
      plugins.warnings().forEach(warning -> err.println("warning: " + warning));
      GateStudy study = new StudyReader(plugins).readGates(config.file(), config.overrides());
      Stream.concat(plugins.notes().stream(), study.notes().stream())
          .forEach(note -> err.println("note: " + note));
      Path path = out == null ? Path.of("results", study.name() + "-modes") : out;
      ReportFolder folder =
          ReportFolder.claim(
              path,
              ".scrambler-modes",
              "format " + ModeFiles.FORMAT,
              "the modes of a later release",
              overwrite);
      GateResults results = compute(study, machine, err);
      folder.publish(ModeFiles.of(results));
      RunReport report = ModesReport.write(results);
      folder.remove(name -> ModesReport.isPlot(name) && !report.files().containsKey(name));
      folder.publish(report.files());
      print(results, path);
      results.warnings().forEach(warning -> err.println("warning: " + warning));
      report.warnings().forEach(warning -> err.println("warning: " + warning));
      return ExitStatus.DONE;
    }
  }

  private GateResults compute(GateStudy study, Machine machine, PrintWriter err) {
    int gates = study.setups().size();
    try (Bar bar = new Bar(study.name(), err)) {
      if (gates > 1) {
        bar.begin(gates, 0);
      }
      return GateResults.of(
          study, window, machine, done -> bar.progress(done, (double) done / gates));
    }
  }

  private void print(GateResults results, Path path) {
    PrintWriter lines = spec.commandLine().getOut();
    lines.println("Circuits: " + GateResults.CIRCUITS + ".");
    if (results.gates().size() == 1) {
      GateResult gate = results.gates().get(0);
      for (ModeQuantity quantity : ModeQuantity.values()) {
        lines.printf(
            "  %-11s %-26s %s%n", quantity.key(), number(gate, quantity), quantity.meaning());
      }
      lines.println(ModesReport.binding(gate));
    } else {
      printSweep(results.gates(), lines);
    }
    lines.println("Results are in " + path);
  }

  private static void printSweep(List<GateResult> gates, PrintWriter lines) {
    lines.println(row(ModeQuantity::key, "magnon", ""));
    for (GateResult gate : gates.subList(0, Math.min(MOST_PRINTED, gates.size()))) {
      String label = Manifest.label(gate.setup().swept());
      lines.println(row(quantity -> number(gate, quantity), gate.binding().word(), label));
    }
    lines.println(
        "modes.csv has the other quantities"
            + (gates.size() > MOST_PRINTED
                ? ", and " + (gates.size() - MOST_PRINTED) + " more gates"
                : ""));
  }

  private static String row(Function<ModeQuantity, String> cell, String binding, String label) {
    StringBuilder row = new StringBuilder();
    for (ModeQuantity quantity : IN_A_SWEEP) {
      row.append("  %-21s".formatted(cell.apply(quantity)));
    }
    return (row + "  %-9s  %s".formatted(binding, label)).stripTrailing();
  }

  private static String number(GateResult gate, ModeQuantity quantity) {
    return ModesReport.text(gate.get(quantity)).replace("±", "+-");
  }
}
