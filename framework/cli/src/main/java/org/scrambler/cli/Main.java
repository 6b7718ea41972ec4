package org.scrambler.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.scrambler.api.Refusal;
import org.scrambler.cli.console.ExitStatus;
import org.scrambler.cli.console.FontCache;
import org.scrambler.cli.console.Signals;
import org.scrambler.cli.modes.ModesCommand;
import org.scrambler.cli.paper.ReproduceCommand;
import org.scrambler.cli.plugins.NewPluginCommand;
import org.scrambler.cli.plugins.PluginsCommand;
import org.scrambler.cli.run.CheckCommand;
import org.scrambler.cli.run.RunCommand;
import org.scrambler.cli.run.SlurmJobCommand;
import org.scrambler.cli.run.StatusCommand;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code scrambler} command. A subcommand reports a user's mistake by {@link InvalidInput}. */
@Command(
    name = "scrambler",
    description = "How operators spread and relax in random and Floquet quantum circuits.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:any other failure", "2:bad input, or a run that cannot fit"})
public final class Main {

  /** In the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          StatusCommand.class,
          CheckCommand.class,
          ModesCommand.class,
          PluginsCommand.class,
          NewPluginCommand.class,
          SlurmJobCommand.class,
          ReproduceCommand.class,
          HelpCommand.class);

  private Main() {}

  /** Runs the command line, and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    FontCache.moveTo(Installation.cache());
    Signals.stopAtWarning();
    // No option is a date or a database, whose converters picocli would load.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs the command line, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        commands(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((mistake, given) -> misuse(mistake, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("error: the run does not fit in the memory there is");
      return ExitStatus.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations is slow, so a line that names one gets only that. */
  private static CommandLine commands(String... args) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : COMMANDS) {
      if (command != HelpCommand.class
          && args.length > 0
          && args[0].equals(command.getAnnotation(Command.class).name())) {
        return line.addSubcommand(command);
      }
    }
    COMMANDS.forEach(line::addSubcommand);
    return line;
  }

  private static int misuse(ParameterException mistake, PrintWriter err) {
    err.println("error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof InvalidInput input) {
      input.problems().forEach(problem -> err.println("error: " + problem));
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof Refusal refusal) {
      err.println("error: " + refusal.key() + ": " + refusal.reason());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof UncheckedIOException || failure instanceof CancellationException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof IOException) {
      err.println("error: " + failure);
    } else {
      err.println("error: a fault in Scrambler or in a plugin; please report what follows");
      failure.printStackTrace(err);
    }
    return ExitStatus.FAILED;
  }

  /** Answers {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"scrambler " + Installation.version()};
    }
  }
}
