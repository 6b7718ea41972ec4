package org.scrambler.core.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scrambler.api.Machine;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Installation;

/** The user's own options for sbatch, and what they mean for the planning of tasks. */
public final class SbatchOptions {
  private static final Pattern OPTION =
      Pattern.compile("(--[A-Za-z][-\\w]*|-[A-Za-z])(?:=|\\s*)(.*)", Pattern.DOTALL);
  private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,8})([KMGT]?)B?");

  /** The launcher leaves this much of a job's memory, and a tenth, to the JVM itself. */
  private static final long OUTSIDE_HEAP = 256L << 20;

  private final List<Given> options = new ArrayList<>();

  private record Given(String name, String value) {
    boolean is(String... names) {
      return List.of(names).contains(name);
    }

    String argument() {
      return name + (name.startsWith("--") && !value.isEmpty() ? "=" : "") + value;
    }
  }

  /**
   * Reads options such as {@code --time=1:00:00} or {@code -p long}; one text may hold several.
   *
   * @throws InvalidInput for what is no option, and for those that Scrambler must set itself
   */
  public SbatchOptions(List<String> texts) {
    for (String text : texts) {
      for (String one : text.strip().split("\\s+(?=--?[A-Za-z])", -1)) {
        Matcher match = OPTION.matcher(one);
        if (!match.matches()) {
          throw new InvalidInput(
              "--sbatch takes an option with its dashes, as in --sbatch=--time=2:00:00, not '"
                  + one
                  + "'");
        }
        options.add(new Given(match.group(1), match.group(2)));
      }
    }
    if (value("--wrap").isPresent() || !throttle().matches("|%[1-9][0-9]*")) {
      throw new InvalidInput(
          "Scrambler sets sbatch's script and its --array; use --array-size N for fewer jobs, or"
              + " --sbatch=--array=%N for at most N at once");
    }
  }

  /**
   * Returns what each job will have: the CPUs and the memory asked for, or else those given here.
   */
  public Machine machine(Machine otherwise) {
    int cpus =
        value("--cpus-per-task", "-c")
            .filter(count -> count.matches("[1-9][0-9]{0,3}"))
            .map(Integer::parseInt)
            .orElse(otherwise.threads());
    return new Machine(
        cpus,
        bytes("--mem")
            .or(() -> bytes("--mem-per-cpu").map(each -> each * cpus))
            .map(job -> Installation.usable(Math.max(128L << 20, job / 10 * 9 - OUTSIDE_HEAP)))
            .orElse(otherwise.memory()));
  }

  /** Returns the MiB that a job needs so that its tasks can allocate that many bytes. */
  static long mebibytes(long bytes) {
    long job = (Installation.heapFor(bytes) + OUTSIDE_HEAP) / 9 * 10;
    return ((job >> 26) + 1) << 6;
  }

  /** Returns the options for the array. */
  List<String> forArray() {
    return arguments();
  }

  /** Returns the options for the job that gathers, which has its own dependency and one CPU. */
  List<String> forGathering() {
    return arguments("--dependency", "-d", "--cpus-per-task", "-c");
  }

  boolean setsMemory() {
    return value("--mem", "--mem-per-cpu", "--mem-per-gpu").isPresent();
  }

  /** Returns whether the user wants to wait until the jobs have ended. */
  public boolean waits() {
    return value("--wait", "-W").isPresent();
  }

  /** Returns {@code %N}, which limits the elements that run at once, or nothing. */
  String throttle() {
    return value("--array", "-a").orElse("");
  }

  /** Returns the name of the cluster; it is empty for the local one, or if Slurm is to choose. */
  String cluster() {
    return value("--clusters", "--cluster", "-M").filter(name -> !name.contains(",")).orElse("");
  }

  /** With --wait on the array, no job to gather it would be submitted until it had ended. */
  private List<String> arguments(String... without) {
    return options.stream()
        .filter(given -> !given.is("--array", "-a", "--wait", "-W"))
        .filter(given -> !given.is(without))
        .map(Given::argument)
        .toList();
  }

  private Optional<String> value(String... names) {
    return options.stream()
        .filter(given -> given.is(names))
        .map(Given::value)
        .reduce((earlier, later) -> later);
  }

  private Optional<Long> bytes(String name) {
    return value(name)
        .map(size -> SIZE.matcher(size.toUpperCase(Locale.ROOT)))
        .filter(Matcher::matches)
        .map(
            size -> {
              int unit = "KMGT".indexOf(size.group(2).isEmpty() ? "M" : size.group(2)) + 1;
              return (long)
                  Math.min(0x1p48, Math.scalb(Double.parseDouble(size.group(1)), 10 * unit));
            });
  }
}
