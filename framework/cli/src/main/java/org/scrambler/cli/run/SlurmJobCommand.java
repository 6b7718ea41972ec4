package org.scrambler.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.scrambler.api.Machine;
import org.scrambler.cli.console.Summary;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.config.Study;
import org.scrambler.core.host.Installation;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.results.Results;
import org.scrambler.core.run.Gathering;
import org.scrambler.core.run.Job;
import org.scrambler.core.run.Tally;
import org.scrambler.core.slurm.Submission;
import org.scrambler.core.store.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the script of {@code run --slurm} calls on a node. */
@Command(name = "slurm-job", hidden = true, description = "Runs one job of 'run --slurm'.")
public final class SlurmJobCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "DIR", description = "The output folder.")
  private Path out = Path.of("");

  @Parameters(index = "1", paramLabel = "SUBMISSION", description = "The submission's folder.")
  private Path path = Path.of("");

  @Parameters(index = "2", paramLabel = "PART", description = "An element's index, or 'gather'.")
  private String part = "";

  @Override
  public Integer call() {
    if (!part.matches("gather|[0-9]{1,9}")) {
      throw new InvalidInput("PART must be an index or 'gather', not '" + part + "'");
    }
    PrintWriter err = spec.commandLine().getErr();
    Submission submission = Submission.read(path);
    // Tasks are planned as they were when submitted, and run within what this job was given.
    Machine planned = new Machine(submission.threads(), submission.memory());
    Machine given = Installation.machine();
    List<Path> plugins = submission.plugins().stream().map(Path::of).toList();
    try (PluginHost host = PluginHost.open(plugins, planned)) {
      Duration interval = Duration.ofNanos(submission.interval());
      FolderRun run = new FolderRun(given, false, interval, host::explain, err);
      host.warnings().forEach(run::warn);
      OutputFolder folder = OutputFolder.open(out, run::warn);
      if (part.equals("gather")) {
        Study study = submission.study(host, path);
        List<Job> jobs = Job.of(study);
        Results results = Gathering.of(study, jobs, Tally.stored(jobs, folder.tasks()));
        run.publish(folder.claimedFor(study), results, true);
        return Summary.print(results, out, spec.commandLine().getOut(), err);
      }
      List<Job> jobs = submission.jobs(Integer.parseInt(part), host, path);
      err.println(
          "tasks: "
              + jobs.size()
              + ", threads: "
              + given.threads()
              + ", MiB: "
              + (given.memory() >> 20));
      return Summary.failures(run.compute(submission.name(), jobs, folder), err);
    }
  }
}
