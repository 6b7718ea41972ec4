package org.scrambler.core.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scrambler.core.config.InvalidInput;

/** One Slurm cluster, through its command-line tools. */
final class Cluster {
  /**
   * Variables that would filter a tool's answer, or hand this process's limits to a job, and those
   * that {@link SbatchOptions} has turned into options.
   */
  private static final Pattern UNWANTED =
      Pattern.compile(
          "SQUEUE_.*|SINFO_.*|SLURM_MEM_PER_.*|SLURM_CPUS_PER_TASK|SCRAMBLER_MEMORY|"
              + String.join("|", SbatchOptions.VARIABLES.keySet()));

  /** Parts the fields of squeue's lines. A job's name and its script's path may have spaces. */
  private static final String BETWEEN = " <|> ";

  private static final Pattern JOB = Pattern.compile("(?m)^([0-9]+)(?:;(\\S+))?$");

  private final String name;

  /** A job that Slurm has accepted, on the cluster of that name. */
  record Accepted(String id, String cluster) {}

  /** A job that has not left the queue; the id of an array's element is {@code ID_INDEX}. */
  record Listed(String id, String state, String owner, String name, String script) {
    /** Returns the id of its array, or else its own. */
    String whole() {
      return id.replaceFirst("_.*", "");
    }
  }

  private record Answer(int status, String out, String err) {}

  /** Takes the cluster's name, which is empty for the local one. */
  Cluster(String name) {
    this.name = name;
  }

  /** Returns those that {@code --clusters} lists. The local one stands for none, and for all. */
  static List<Cluster> named(List<String> names) {
    return names.isEmpty() || names.contains("all")
        ? List.of(new Cluster(""))
        : names.stream().map(Cluster::new).toList();
  }

  String name() {
    return name;
  }

  /** Returns the name that the cluster gives itself. */
  String ownName() {
    Matcher match =
        Pattern.compile("ClusterName *= *(\\S+)").matcher(ask("scontrol", "show", "config"));
    return match.find() ? match.group(1) : name;
  }

  /** Returns the most elements that an array may have. */
  int arrayLimit() {
    return arrayLimit(ask("scontrol", "show", "config"));
  }

  static int arrayLimit(String config) {
    int limit =
        Math.min(
            number(config, "MaxArraySize").orElse(1001),
            number(config, "max_array_tasks").orElse(Integer.MAX_VALUE));
    if (limit == 0) {
      throw new InvalidInput("this Slurm allows no job arrays; submit jobs that use --shard I/N");
    }
    // Each element counts as a job, and the other users need some too.
    return Math.min(limit, Math.max(1, number(config, "MaxJobCount").orElse(10_000) / 2));
  }

  /**
   * Returns the MiB of each kind of node that declares its memory; one that does not has 1 MiB, and
   * takes no job that asks for more.
   *
   * @param partitions their names; without any, the default one
   */
  IntStream nodeMemory(List<String> partitions) {
    return ask("sinfo", "--noheader", "--all", "--exact", "--format=%P %m")
        .lines()
        .map(line -> line.strip().split(" +"))
        .filter(words -> words.length == 2 && words[1].matches("[0-9]{1,9}"))
        .filter(
            words ->
                partitions.isEmpty()
                    ? words[0].endsWith("*")
                    : partitions.contains(words[0].replace("*", "")))
        .mapToInt(words -> Integer.parseInt(words[1]))
        .filter(mebibytes -> mebibytes > 1);
  }

  boolean declaresMemory() {
    return ask("sinfo", "--noheader", "--exact", "--format=%m")
        .lines()
        .anyMatch(line -> line.strip().matches("[0-9]{2,}\\+?"));
  }

  /**
   * Submits a job to whichever of some clusters Slurm chooses.
   *
   * @param clusters their names; without any, the local one
   * @param search finds the job, should sbatch have submitted it without saying so
   */
  static Accepted submit(
      List<String> clusters, List<String> arguments, Supplier<Optional<Accepted>> search) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    if (!clusters.isEmpty()) {
      command.add("--clusters=" + String.join(",", clusters));
    }
    command.addAll(arguments);
    Answer answer = call(command);
    Matcher job = JOB.matcher(answer.out());
    if (job.find()) {
      return new Accepted(job.group(1), job.group(2) == null ? "" : job.group(2));
    }
    Optional<Accepted> found;
    try {
      found = search.get();
    } catch (UncheckedIOException e) {
      // What sbatch said is the better account.
      found = Optional.empty();
    }
    return found.orElseThrow(
        () -> failure("sbatch submitted no job: " + (answer.err() + answer.out()).strip()));
  }

  /** Returns the jobs with those ids that have not left the queue. */
  List<Listed> withIds(Collection<String> ids) {
    return listed("--jobs=" + String.join(",", ids));
  }

  /** Returns a user's jobs that have not left the queue. */
  List<Listed> ownedBy(String user) {
    return listed("--user=" + user);
  }

  private List<Listed> listed(String filter) {
    String format = "--format=" + String.join(BETWEEN, "%i", "%T", "%u", "%j", "%o");
    Answer answer = call(command("squeue", "--noheader", "--all", "--array", format, filter));
    if (answer.status() != 0 && !answer.err().contains("Invalid job id")) {
      throw failure("squeue failed: " + answer.err().strip());
    }
    return answer
        .out()
        .lines()
        .map(line -> line.split(Pattern.quote(BETWEEN), 5))
        .filter(fields -> fields.length == 5)
        .map(fields -> new Listed(fields[0].strip(), fields[1], fields[2], fields[3], fields[4]))
        .toList();
  }

  private String ask(String tool, String... arguments) {
    Answer answer = call(command(tool, arguments));
    if (answer.status() != 0) {
      throw failure(tool + " failed: " + (answer.err() + answer.out()).strip());
    }
    return answer.out();
  }

  private List<String> command(String tool, String... arguments) {
    List<String> command = new ArrayList<>(List.of(tool));
    if (!name.isEmpty()) {
      command.add("--clusters=" + name);
    }
    command.addAll(List.of(arguments));
    return command;
  }

  private static Answer call(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(UNWANTED.asMatchPredicate());
    Process process;
    try {
      process = builder.start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot run " + command.get(0) + "; Slurm's commands must be on the PATH", e);
    }
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String out = text(process.getInputStream());
    return new Answer(process.onExit().join().exitValue(), out, err.join());
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Slurm's answer: " + e.getMessage(), e);
    }
  }

  private static OptionalInt number(String config, String key) {
    Matcher match = Pattern.compile("\\b" + key + " *= *([0-9]{1,9})").matcher(config);
    return match.find() ? OptionalInt.of(Integer.parseInt(match.group(1))) : OptionalInt.empty();
  }

  static UncheckedIOException failure(String message) {
    return new UncheckedIOException(message, new IOException(message));
  }
}
