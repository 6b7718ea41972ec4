package org.scrambler.cli.paper;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.cli.console.ExitStatus;
import org.scrambler.cli.options.HostOptions;
import org.scrambler.cli.run.FolderRun;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.results.Results;
import org.scrambler.core.store.ReportFolder;
import org.scrambler.paper.Paper;
import org.scrambler.paper.section.ConfigResults;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scrambler reproduce}. */
@Command(
    name = "reproduce",
    header = "Recomputes the paper's figures and tables, with a verdict on each claim.",
    description = {
      "Runs the configs in configs/paper, and writes one offline report.html. The same command"
          + " again does only what is missing. Ctrl-C saves and stops."
    })
public final class ReproduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. Default: results/paper, or results/paper-quick.")
  private @Nullable Path out;

  @Option(names = "--quick", description = "Use the smaller sizes of configs/paper/quick.")
  private boolean quick;

  @Option(
      names = "--part",
      paramLabel = "N",
      split = ",",
      description = "Report on these parts alone, from 1 to 10. Default: all.")
  private List<Integer> only = new ArrayList<>();

  @Option(
      names = "--overwrite",
      description = "Use the folder even if it holds other results or other files.")
  private boolean overwrite;

  @Mixin private HostOptions host = new HostOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    SortedSet<Integer> parts = parts();
    Machine machine = host.machine();
    FolderRun run = new FolderRun(machine, overwrite, err);
    Path path = out == null ? Path.of("results", quick ? "paper-quick" : "paper") : out;
    try (PluginHost plugins = PluginHost.open(folders(), machine)) {
      plugins.warnings().forEach(run::warn);
      Map<String, Study> studies = read(parts, new StudyReader(plugins));
      String kind = "format 1 " + (quick ? "quick" : "full");
      ReportFolder folder =
          ReportFolder.claim(path, ".scrambler-paper", kind, "a report at other sizes", overwrite);
      Path runs = path.resolve("runs");
      // An edited config is refused now, and not an hour into the work.
      studies.forEach((name, study) -> run.claim(study, runs.resolve(name)));
      Map<String, ConfigResults> sources = new LinkedHashMap<>();
      int status = ExitStatus.DONE;
      for (int part : parts) {
        err.println(Paper.title(part));
        for (String name : Paper.configs(part)) {
          err.println("[" + (sources.size() + 1) + "/" + studies.size() + "] " + file(name));
          Results results =
              run.numbers(Objects.requireNonNull(studies.get(name)), runs.resolve(name));
          sources.put(name, new ConfigResults(texts(name), results));
          for (Results.Failure failure : results.failures()) {
            err.println("error: " + name + " " + failure.swept() + ": " + failure.cause());
            status = ExitStatus.FAILED;
          }
        }
      }
      Paper paper = Paper.write(parts, sources, quick);
      paper.report().warnings().forEach(run::warn);
      folder.publish(paper.report().files());
      print(paper, path);
      return status;
    }
  }

  /** A user's plugin may take a built-in name, and must not change a verdict unasked. */
  private List<Path> folders() {
    return spec.commandLine().getParseResult().hasMatchedOption("--plugins")
        ? host.folders()
        : List.of(Installation.home().resolve("plugins"));
  }

  private SortedSet<Integer> parts() {
    for (int part : only) {
      if (part < 1 || part > Paper.parts()) {
        throw new InvalidInput("--part must be from 1 to " + Paper.parts() + ", not " + part);
      }
    }
    return new TreeSet<>(
        only.isEmpty() ? IntStream.rangeClosed(1, Paper.parts()).boxed().toList() : only);
  }

  /** Reads every config before any work, and reports all of their problems together. */
  private Map<String, Study> read(SortedSet<Integer> parts, StudyReader reader) {
    Map<String, Study> studies = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (String name : parts.stream().flatMap(part -> Paper.configs(part).stream()).toList()) {
      try {
        studies.put(name, reader.read(configs().resolve(file(name)), List.of()));
      } catch (InvalidInput input) {
        problems.addAll(input.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInput(problems);
    }
    return studies;
  }

  private String file(String name) {
    return (quick ? "paper/quick/" : "paper/") + name + ".conf";
  }

  private Map<String, String> texts(String name) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String file : List.of("paper/" + name + ".conf", file(name))) {
      byte[] bytes = Files.readAllBytes(configs().resolve(file));
      texts.put("configs/" + file, new String(bytes, StandardCharsets.UTF_8));
    }
    return texts;
  }

  private static Path configs() {
    String named = System.getProperty("scrambler.configs");
    return named == null ? Installation.home().resolve("configs") : Path.of(named);
  }

  private void print(Paper paper, Path path) {
    PrintWriter results = spec.commandLine().getOut();
    paper
        .claims()
        .forEach(
            (part, claims) -> {
              results.println(Paper.title(part) + " (" + Paper.tally(claims) + ")");
              for (Claim claim : claims) {
                if (claim.verdict() != Verdict.AGREES) {
                  results.printf(
                      "   %s: %s: %s%n",
                      claim.verdict().words(), claim.statement(), claim.numbers());
                }
              }
            });
    results.println(
        (quick ? "The quick report, at smaller sizes than the paper's, is " : "The report is ")
            + path.resolve("report.html"));
  }
}
