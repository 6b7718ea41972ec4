package org.scrambler.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.run.Shard;
import org.scrambler.core.slurm.SbatchOptions;
import picocli.CommandLine.Option;

/** The options that spread a run over several machines. */
public final class ClusterOptions {
  @Option(
      names = "--slurm",
      description =
          "Submits the missing tasks as a job array, and a job that then writes the results."
              + " Each job gets --threads CPUs, or one.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Passes an option to sbatch, as in --sbatch=--time=2:00:00. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--array-size",
      paramLabel = "N",
      description = "Packs the tasks into at most N jobs. Default: as many as Slurm allows.")
  private @Nullable Integer arraySize;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does part I of N, for other schedulers. The last to end writes the results.")
  private @Nullable String shard;

  /** Returns the user's options for sbatch, if the run is for Slurm. */
  public Optional<SbatchOptions> slurm() {
    if (slurm && shard != null) {
      throw new InvalidInput("--slurm divides the tasks itself, so it takes no --shard");
    }
    if (!slurm && (!sbatch.isEmpty() || arraySize != null)) {
      throw new InvalidInput("--sbatch and --array-size need --slurm");
    }
    if (arraySize() < 1) {
      throw new InvalidInput("--array-size must be at least 1, not " + arraySize);
    }
    return slurm ? Optional.of(new SbatchOptions(sbatch, System.getenv())) : Optional.empty();
  }

  public int arraySize() {
    return arraySize == null ? Integer.MAX_VALUE : arraySize;
  }

  public Optional<Shard> shard() {
    return Optional.ofNullable(shard).map(Shard::parse);
  }
}
