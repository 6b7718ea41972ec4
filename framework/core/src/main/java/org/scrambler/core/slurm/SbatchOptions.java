package org.scrambler.core.slurm;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scrambler.api.Machine;
import org.scrambler.core.config.InvalidInput;
import org.scrambler.core.host.Installation;

/** The user's own options for sbatch, and what they mean for the planning of tasks. */
public final class SbatchOptions {
  private static final Pattern OPTION =
      Pattern.compile("(--[A-Za-z][-\\w]*|-[A-Za-z])(?:=|\\s*)(.*)", Pattern.DOTALL);
  private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,8})([KMGT]?)B?");

  /** The variables that sbatch reads and that Scrambler must know of, with their options. */
  static final Map<String, String> VARIABLES =
      ImmutableMap.<String, String>builder()
          .put("SBATCH_ARRAY_INX", "--array")
          .put("SBATCH_CLUSTERS", "--clusters")
          .put("SLURM_CLUSTERS", "--clusters")
          .put("SBATCH_MEM_PER_CPU", "--mem-per-cpu")
          .put("SBATCH_MEM_PER_GPU", "--mem-per-gpu")
          .put("SBATCH_MEM_PER_NODE", "--mem")
          .put("SBATCH_PARTITION", "--partition")
          .put("SBATCH_SIGNAL", "--signal")
          .put("SBATCH_WAIT", "--wait")
          .build();

  private static final String[] MEMORY = {"--mem", "--mem-per-cpu", "--mem-per-gpu"};
  private static final String[] CLUSTERS = {"--clusters", "--cluster", "-M"};

  /** With --quiet, or any start of that word, sbatch would not say which job it has made. */
  private static final String[] QUIET = {"--quiet", "--quie", "--qui", "--qu", "-Q"};

  /** The letters that take no value, and so may stand together, as in -HQ. */
  private static final Pattern FLAGS = Pattern.compile("-([HOsQvW])([A-Za-z].*)", Pattern.DOTALL);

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
   * @param environment whose variables count where no option says otherwise, as for sbatch
   * @throws InvalidInput for what is no option, and for those that Scrambler must set itself
   */
  public SbatchOptions(List<String> texts, Map<String, String> environment) {
    for (String text : texts) {
      Stream.of(text.strip().split("\\s+(?=--?[A-Za-z])", -1)).forEach(this::read);
    }
    boolean sized = setsMemory();
    List<Given> inherited = new ArrayList<>();
    VARIABLES.forEach(
        (variable, name) -> {
          String value = environment.getOrDefault(variable, "");
          boolean flag = name.equals("--wait");
          Given given = new Given(name, flag ? "" : value);
          boolean set = flag ? value.matches("(?i)yes|[1-9][0-9]*") : !value.isEmpty();
          if (set && !(sized && given.is(MEMORY))) {
            inherited.add(given);
          }
        });
    options.addAll(0, inherited);
    if (value("--wrap").isPresent() || !throttle().matches("|%[1-9][0-9]*")) {
      throw new InvalidInput(
          "Scrambler sets sbatch's script and its --array; use --array-size N for fewer jobs, or"
              + " --sbatch=--array=%N for at most N at once");
    }
  }

  private void read(String option) {
    Matcher flags = FLAGS.matcher(option);
    Matcher match = OPTION.matcher(option);
    if (flags.matches()) {
      read("-" + flags.group(1));
      read("-" + flags.group(2));
    } else if (match.matches()) {
      options.add(new Given(match.group(1), match.group(2)));
    } else {
      throw new InvalidInput(
          "--sbatch takes an option with its dashes, as in --sbatch=--time=2:00:00, not '"
              + option
              + "'");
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
            .or(this::wholeNode)
            .map(job -> Installation.usable(Math.max(128L << 20, job / 10 * 9 - OUTSIDE_HEAP)))
            .orElse(otherwise.memory()));
  }

  /** With --mem=0 a job has all of its node's memory, and it may get the smallest node. */
  private Optional<Long> wholeNode() {
    if (value("--mem").filter(size -> size.matches("(?i)0+[KMGT]?B?")).isEmpty()) {
      return Optional.empty();
    }
    List<String> partitions = list("--partition", "-p");
    return Cluster.named(clusters()).stream()
        .flatMap(cluster -> cluster.nodeMemory(partitions).boxed())
        .min(Integer::compare)
        .map(mebibytes -> (long) mebibytes << 20);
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

  /**
   * Returns the options for the job that gathers, which has its own dependency and one CPU, and
   * nothing to save at a warning signal.
   */
  List<String> forGathering() {
    return arguments("--dependency", "-d", "--cpus-per-task", "-c", "--signal");
  }

  boolean setsMemory() {
    return value(MEMORY).isPresent();
  }

  /** Returns the name that the user gives the jobs, if any. */
  Optional<String> name() {
    return value("--job-name", "-J");
  }

  /** Returns whether the user wants to wait until the jobs have ended. */
  public boolean waits() {
    return value("--wait", "-W").isPresent();
  }

  /** Returns {@code %N}, which limits the elements that run at once, or nothing. */
  String throttle() {
    return value("--array", "-a").orElse("");
  }

  /** Returns the clusters among which Slurm is to choose; none stands for the local one. */
  List<String> clusters() {
    return list(CLUSTERS);
  }

  private List<String> list(String... names) {
    return value(names).map(text -> List.of(text.split(","))).orElse(List.of());
  }

  /** With --wait on the array, no job to gather it would be submitted until it had ended. */
  private List<String> arguments(String... without) {
    return options.stream()
        .filter(given -> !given.is("--array", "-a", "--wait", "-W"))
        .filter(given -> !given.is(QUIET) && !given.is(CLUSTERS) && !given.is(without))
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
