package org.scrambler.core.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scrambler.core.config.InvalidInput;

/** One Slurm cluster, through its command-line tools. */
final class Cluster {
  /** Variables that would filter a tool's answer, or hand this process's limits to a job. */
  private static final Pattern UNWANTED =
      Pattern.compile("SQUEUE_.*|SINFO_.*|SLURM_MEM_PER_.*|SLURM_CPUS_PER_TASK|SCRAMBLER_MEMORY");

  private static final Pattern JOB = Pattern.compile("(?m)^([0-9]+)(?:;(\\S+))?$");

  private final String name;

  /** A job that Slurm has accepted, on the cluster of that name. */
  record Accepted(String id, String cluster) {}

  private record Answer(int status, String out, String err) {}

  /** Takes the cluster's name, which is empty for the local one. */
  Cluster(String name) {
    this.name = name;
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

  /** A node that declares no memory has 1 MiB, and takes no job that asks for more. */
  boolean declaresMemory() {
    return !ask("sinfo", "--noheader", "--exact", "--format=%m").matches("(\\s*[01]\\s*)+");
  }

  /** Submits a job. */
  Accepted submit(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(arguments);
    Answer answer = call(command);
    Matcher job = JOB.matcher(answer.out());
    if (!job.find()) {
      throw failure("sbatch submitted no job: " + (answer.err() + answer.out()).strip());
    }
    return new Accepted(job.group(1), job.group(2) == null ? "" : job.group(2));
  }

  /** Returns the state of those that wait or run, by {@code ID} or by {@code ID_INDEX}. */
  Map<String, String> live(Collection<String> ids) {
    Answer answer =
        call(
            command(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--format=%i %T",
                "--jobs=" + String.join(",", ids)));
    if (answer.status() != 0 && !answer.err().contains("Invalid job id")) {
      throw failure("squeue failed: " + answer.err().strip());
    }
    Map<String, String> states = new HashMap<>();
    for (String line : answer.out().lines().toList()) {
      String[] words = line.strip().split(" +");
      if (words.length == 2 && !words[1].equals("COMPLETING")) {
        states.put(words[0], words[1]);
      }
    }
    return states;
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

  private static UncheckedIOException failure(String message) {
    return new UncheckedIOException(message, new IOException(message));
  }
}
