package org.scrambler.cli.run;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scrambler.api.Machine;
import org.scrambler.cli.console.ExitStatus;
import org.scrambler.cli.console.Summary;
import org.scrambler.cli.options.ClusterOptions;
import org.scrambler.cli.options.ConfigOptions;
import org.scrambler.cli.options.HostOptions;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Conditions;
import org.scrambler.core.run.Gathering;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Shard;
import org.scrambler.core.run.Tally;
import org.scrambler.core.slurm.Queue;
import org.scrambler.core.slurm.SbatchOptions;
import org.scrambler.core.slurm.Submitter;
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
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOptions config = new ConfigOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. Default: results/NAME, for a file NAME.conf.")
  private @Nullable Path out;

  @Option(
      names = "--overwrite",
      description = "Uses the folder even if it holds another experiment or other files.")
  private boolean overwrite;

  @Mixin private HostOptions host = new HostOptions();

  @Option(
      names = "--checkpoint-seconds",
      paramLabel = "S",
      description = "The time between a task's checkpoints. Default: ${DEFAULT-VALUE}.")
  private BigDecimal checkpointSeconds = BigDecimal.valueOf(Conditions.CHECKPOINT_SECONDS);

  @Mixin private ClusterOptions cluster = new ClusterOptions();

  @Override
  public Integer call() {
    Optional<SbatchOptions> slurm = cluster.slurm();
    Optional<Shard> shard = cluster.shard();
    Duration interval = interval();
    Machine machine =
        slurm
            .map(
                given ->
                    given.machine(new Machine(host.threads().orElse(1), host.machine().memory())))
            .orElseGet(host::machine);
    try (PluginHost plugins = PluginHost.open(host.folders(), machine)) {
      FolderRun run = new FolderRun(machine, overwrite, interval, plugins::explain, err());
      plugins.warnings().forEach(run::warn);
      plugins.notes().forEach(note -> err().println("note: " + note));
      Study study = new StudyReader(plugins).read(config.file(), config.overrides());
      study.warnings().forEach(run::warn);
      study.notes().forEach(note -> err().println("note: " + note));
      Path path = out == null ? defaultFolder(study.name()) : out;
      if (slurm.isPresent()) {
        Submitter submitter =
            new Submitter(plugins, host.folders(), slurm.get(), cluster.arraySize(), interval);
        return submit(run, study, run.claim(study, path), submitter);
      }
      if (shard.isPresent()) {
        return runShard(run, study, run.claim(study, path), shard.get());
      }
      return Summary.print(run.run(study, path), path, out(), err());
    }
  }

  static Path defaultFolder(String name) {
    return Path.of("results", name);
  }

  private int submit(FolderRun run, Study study, OutputFolder folder, Submitter submitter) {
    Submitter.Report report = submitter.submit(study, folder);
    out()
        .println(
            Summary.count(report.done() + report.queued() + report.submitted(), "task")
                + ": "
                + report.done()
                + " done, "
                + report.queued()
                + " in the queue already, "
                + report.submitted()
                + " submitted"
                + (report.array().isEmpty() ? "" : " as Slurm job " + report.array()));
    if (report.ending() > 0) {
      out()
          .println(
              Summary.count(report.ending(), "job")
                  + (report.ending() == 1 ? " is" : " are")
                  + " ending, and may be requeued. If not, the same command submits what is left.");
    }
    if (submitter.options().waits()) {
      Queue.await(folder);
    }
    if (report.gather().isEmpty() || submitter.options().waits()) {
      List<Job> jobs = Job.of(study);
      return gather(run, Gathering.of(study, jobs, Tally.stored(jobs, folder.tasks())), folder);
    }
    out().println("Slurm job " + report.gather() + " will write the results to " + folder.path());
    out().println("'scrambler status' on that folder shows how far they are.");
    return ExitStatus.DONE;
  }

  private int runShard(FolderRun run, Study study, OutputFolder folder, Shard shard) {
    List<Job> jobs = Job.of(study);
    Tally own = run.compute(study.name(), shard.of(jobs), folder);
    Tally all = Tally.stored(jobs, folder.tasks());
    long open = all.missing(jobs).size() - all.failed().size();
    if (open == 0) {
      return gather(run, Gathering.of(study, jobs, all), folder);
    }
    out()
        .println(
            "This shard has ended. The results wait for " + Summary.count(open, "more task") + ".");
    return Summary.failures(own, err());
  }

  private int gather(FolderRun run, Results results, OutputFolder folder) {
    return Summary.print(run.publish(folder, results, true), folder.path(), out(), err());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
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
