package org.scrambler.cli.plugins;

import org.scrambler.cli.options.HostOptions;
import org.scrambler.core.host.PluginHost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scrambler plugins}: what a config can name. */
@Command(
    name = "plugins",
    description = "Lists every component, its plugin, and its options with their defaults.",
    footer = "%nA config names a component as in: ensemble { type = xyz, az = 0.5 }")
public final class PluginsCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--markdown", description = "Prints the list as a reference page.")
  private boolean markdown;

  @Mixin private HostOptions options = new HostOptions();

  @Override
  public void run() {
    try (PluginHost host = PluginHost.open(options.folders(), options.machine())) {
      host.warnings()
          .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
      host.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
      spec.commandLine().getOut().print(markdown ? Listing.markdown(host) : Listing.text(host));
    }
  }
}
