package org.scrambler.cli.run;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.scrambler.api.Task;
import org.scrambler.cli.console.Summary;
import org.scrambler.cli.options.ConfigOptions;
import org.scrambler.cli.options.HostOptions;
import org.scrambler.core.config.Setup;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code scrambler check}: all that a run would refuse, and what it would take. */
@Command(
    name = "check",
    description =
        "Validates a config, and prints the circuits, engine, memory and work that a run would take.",
    footer = {
      "%nAll problems are reported together, each with its file and line. For example:",
      "  scrambler check configs/paper/otoc-brickwork.conf --set sites=200 --set ensemble.az=1/3"
    })
public final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOptions config = new ConfigOptions();
  @Mixin private HostOptions options = new HostOptions();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try (PluginHost host = PluginHost.open(options.folders(), options.machine())) {
      host.warnings().forEach(warning -> err.println("warning: " + warning));
      host.notes().forEach(note -> err.println("note: " + note));
      Study study = new StudyReader(host).read(config.file(), config.overrides());
      study.warnings().forEach(warning -> err.println("warning: " + warning));
      study.notes().forEach(note -> err.println("note: " + note));
      List<Setup> setups = study.setups();
      out.println(config.file() + " is valid");
      for (Setup setup : setups) {
        if (!setup.swept().isEmpty()) {
          String point =
              setup.swept().entrySet().stream()
                  .map(entry -> entry.getKey() + " = " + entry.getValue())
                  .collect(Collectors.joining(", "));
          List<Task> tasks = setup.plan().tasks();
          out.println(
              "  "
                  + point
                  + ": "
                  + setup.plan().engine()
                  + ", "
                  + memory(tasks)
                  + ", "
                  + work(tasks));
        }
      }
      List<Task> tasks = setups.stream().flatMap(setup -> setup.plan().tasks().stream()).toList();
      Summary.circuits(setups).forEach(out::println);
      out.println(
          "engine: "
              + setups.stream()
                  .map(setup -> setup.plan().engine())
                  .distinct()
                  .collect(Collectors.joining(", ")));
      out.println(
          "memory: "
              + memory(tasks)
              + (tasks.size() > 1 ? " for the largest task" : "")
              + ", of "
              + bytes(host.machine().memory())
              + " available");
      out.println(
          "work:   roughly "
              + work(tasks)
              + " on one core, in "
              + tasks.size()
              + (tasks.size() == 1 ? " task" : " tasks"));
    }
  }

  private static String memory(List<Task> tasks) {
    return bytes(tasks.stream().mapToLong(Task::memory).max().orElse(0));
  }

  private static String bytes(long bytes) {
    return bytes < 1L << 30
        ? Math.max(1, Math.round(bytes / 0x1p20)) + " MiB"
        : String.format(Locale.ROOT, "%.1f GiB", bytes / 0x1p30);
  }

  private static String work(List<Task> tasks) {
    double seconds = tasks.stream().mapToDouble(Task::seconds).sum();
    if (seconds < 120) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    if (seconds < 7200) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 172_800
        ? Math.round(seconds / 3600) + " h"
        : Math.round(seconds / 86_400) + " days";
  }
}
