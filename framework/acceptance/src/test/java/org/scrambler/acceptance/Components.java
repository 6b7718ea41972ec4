package org.scrambler.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.core.config.Study;
import org.scrambler.core.config.study.StudyReader;
import org.scrambler.core.host.PluginHost;

/** The package's plugin jars and any others, loaded in this process as if it had 20 GiB. */
final class Components implements AutoCloseable {
  private final Path scratch;
  private final PluginHost host;

  Components(Path scratch, Path... further) {
    this.scratch = scratch;
    host =
        PluginHost.open(
            Stream.concat(Stream.of(Product.HOME.resolve("plugins")), Stream.of(further)).toList(),
            new Machine(2, 20L << 30));
  }

  PluginHost host() {
    return host;
  }

  Study read(String config, String... overrides) throws IOException {
    return new StudyReader(host)
        .read(Files.writeString(scratch.resolve("example.conf"), config), List.of(overrides));
  }

  /** Returns the outcome of a config's first experiment. */
  Outcome run(String config, String... overrides) throws IOException {
    Plan plan = read(config, overrides).setups().get(0).plan();
    return plan.gather(plan.tasks().stream().map(task -> task.run(() -> 1)).toList());
  }

  @Override
  public void close() {
    host.close();
  }
}
