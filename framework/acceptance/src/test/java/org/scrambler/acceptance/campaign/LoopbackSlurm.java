package org.scrambler.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.scrambler.acceptance.Product;

/** A real Slurm of one node, with its own key, ports and folder, that listens on loopback only. */
final class LoopbackSlurm implements AutoCloseable {
  private static final String CONFIG =
      """
      ClusterName=test
      SlurmctldHost=%2$s(127.0.0.1)
      SlurmctldPort=%4$s
      SlurmdPort=%5$s
      SlurmUser=%3$s
      SlurmdUser=%3$s
      AuthType=auth/munge
      AuthInfo=socket=%1$s/munge.sock
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      JobAcctGatherType=jobacct_gather/none
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdParameters=config_overrides
      MaxArraySize=3
      EnforcePartLimits=ALL
      Epilog=%1$s/epilog
      StateSaveLocation=%1$s/state
      SlurmdSpoolDir=%1$s/spool
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/slurmd.pid
      NodeName=%2$s NodeAddr=127.0.0.1 CPUs=2 RealMemory=%6$s
      PartitionName=main Nodes=ALL Default=YES State=UP
      PartitionName=small Nodes=ALL MaxMemPerNode=700 State=UP
      """;

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();
  private boolean up;

  LoopbackSlurm(Path folder) {
    this.folder = folder;
  }

  /** Skips the test on a machine without Slurm, unless that is CI's. */
  static void require() {
    List<String> missing =
        Stream.of("munged", "slurmctld", "slurmd", "sbatch")
            .filter(name -> find(name).isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      String message = "The Slurm tests need " + missing + ", which this machine lacks";
      assertThat(System.getenv("CI")).as(message).isNotEqualTo("true");
      System.err.println(message + "; they are skipped.");
      assumeTrue(false, message);
    }
  }

  /** Starts the daemons. A node of 1 MiB is one that declares no memory. */
  void start(int mebibytes) throws IOException {
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    Path epilog =
        Files.writeString(
            folder.resolve("epilog"),
            "#!/bin/sh\nwhile [ -e '%s' ]; do /bin/sleep 0.1; done\n".formatted(linger()));
    Files.setPosixFilePermissions(epilog, PosixFilePermissions.fromString("rwx------"));
    byte[] secret = new byte[128];
    new SecureRandom().nextBytes(secret);
    Path key = Files.write(folder.resolve("munge.key"), secret);
    Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("r--------"));
    String host = Product.run(new ProcessBuilder("hostname", "-s")).succeeded().out().strip();
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket one = new ServerSocket(0, 1, loopback);
        ServerSocket two = new ServerSocket(0, 1, loopback)) {
      String user = System.getProperty("user.name");
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIG.formatted(folder, host, user, one.getLocalPort(), two.getLocalPort(), mebibytes));
    }
    daemon(
        "munged",
        "-F",
        "--force",
        "--key-file=" + key,
        "--socket=" + folder.resolve("munge.sock"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    Runs.await("munged", 20, () -> isAlive() && Files.exists(folder.resolve("munge.sock")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D");
    Runs.await(
        "an idle node",
        200,
        () ->
            isAlive() && run(new ProcessBuilder("sinfo", "-h", "-o", "%T")).out().equals("idle\n"));
    up = true;
  }

  /** Returns a file that keeps each job that ends in the state COMPLETING while it exists. */
  Path linger() {
    return folder.resolve("linger");
  }

  /** Ends all jobs. */
  void clear() throws IOException {
    Files.deleteIfExists(linger());
    ask("scancel", "--user=" + System.getProperty("user.name"));
    awaitEmptyQueue();
  }

  /** Runs a command that sees this Slurm, with a site's variables. */
  Product.Ended run(ProcessBuilder command, Map<String, String> site) {
    configured(command).environment().putAll(site);
    return Product.run(command);
  }

  /** Runs a command that sees this Slurm. */
  Product.Ended run(ProcessBuilder command) {
    return run(command, Map.of());
  }

  /** Returns what one of Slurm's commands prints. */
  String ask(String... command) {
    return run(new ProcessBuilder(command)).succeeded().out();
  }

  void awaitEmptyQueue() {
    Runs.await("an empty queue", 200, () -> ask("squeue", "-h").isBlank());
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      if (up) {
        clear();
      }
    } finally {
      for (int n = daemons.size() - 1; n >= 0; n--) {
        daemons.get(n).destroy();
        if (!daemons.get(n).waitFor(5, TimeUnit.SECONDS)) {
          daemons.get(n).destroyForcibly().waitFor();
        }
      }
    }
  }

  private boolean isAlive() {
    assertThat(daemons)
        .as(() -> Runs.files(folder, ".log").stream().map(Runs::text).toList().toString())
        .allMatch(Process::isAlive);
    return true;
  }

  private void daemon(String name, String... arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder(find(name).orElseThrow().toString());
    command.command().addAll(List.of(arguments));
    daemons.add(Runs.start(configured(command), folder.resolve(name + ".log")));
  }

  /** On a cluster's own machines, nothing may lead a command to the real Slurm. */
  private ProcessBuilder configured(ProcessBuilder command) {
    command
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SLURM|SBATCH|SQUEUE|SCANCEL|SINFO)_.*"));
    command.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return command;
  }

  private static Optional<Path> find(String name) {
    return Stream.of(
            (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
        .map(path -> Path.of(path, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
