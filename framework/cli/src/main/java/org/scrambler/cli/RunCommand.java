package org.scrambler.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.StudyReader;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Conditions;
import org.scrambler.core.run.Gathering;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Shard;
import org.scrambler.core.run.Tally;
import org.scrambler.core.store.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scrambler run}. */
@Command(
    name = "run",
    header = "Runs an experiment or a sweep, and writes its numbers and plots.",
    description = {
      "The same command again does only what is missing. More steps, samples or sweep values"
          + " extend a finished run. Ctrl-C saves and stops."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  scrambler run configs/paper/otoc-brickwork.conf --set ensemble.az=0.2 --out weak",
      "  scrambler run configs/sweep.conf --slurm --sbatch=--time=2:00:00"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOptions config = new ConfigOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. Default: results/NAME, for a file NAME.conf.")
  private @Nullable Path out;

  @Option(
      names = "--overwrite",
      description = "Use the folder even if it holds another experiment or other files.")
  private boolean overwrite;

  @Mixin private HostOptions host = new HostOptions();

  @Option(
      names = "--checkpoint-seconds",
      paramLabel = "S",
      description = "The time between a task's checkpoints. Default: ${DEFAULT-VALUE}.")
  private BigDecimal checkpointSeconds = BigDecimal.valueOf(Conditions.CHECKPOINT_SECONDS);

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N. The part that ends last writes the result files.")
  private @Nullable String shard;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
    Machine machine = host.machine();
    FolderRun run = new FolderRun(machine, overwrite, interval(), err);
    try (PluginHost plugins = PluginHost.open(host.folders(), machine)) {
      plugins.warnings().forEach(run::warn);
      Study study = new StudyReader(plugins).read(config.file(), config.overrides());
      study.warnings().forEach(run::warn);
      Path path = out == null ? Path.of("results", study.name()) : out;
      if (part.isPresent()) {
        return runShard(run, study, path, part.get());
      }
      return Summary.print(run.run(study, path), path, spec.commandLine().getOut(), err);
    }
  }

  private int runShard(FolderRun run, Study study, Path path, Shard part) {
    PrintWriter err = spec.commandLine().getErr();
    OutputFolder folder = run.claim(study, path);
    List<Job> jobs = Job.of(study);
    int status = Summary.failures(run.compute(study.name(), part.of(jobs), folder), err);
    Tally all = Tally.stored(jobs, folder.tasks());
    int missing = all.missing(jobs).size();
    if (missing == 0) {
      Results results = run.publish(folder, Gathering.of(study, jobs, all), true);
      return Summary.print(results, path, spec.commandLine().getOut(), err);
    }
    spec.commandLine()
        .getOut()
        .println(
            "Shard "
                + shard
                + " has ended; "
                + missing
                + " of "
                + jobs.size()
                + " tasks are missing before the result files can be written.");
    return status;
  }

  private Duration interval() {
    double seconds = checkpointSeconds.doubleValue();
    if (seconds < 0 || seconds > 1e9) {
      throw new InvalidInput(
          "--checkpoint-seconds must be from 0 to 1e9, not " + checkpointSeconds);
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
