package org.scrambler.core.slurm;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.scrambler.core.host.Installation;
import org.scrambler.core.store.Draft;

/** The shell script that every job of a submission runs. */
final class JobScript {
  static final String FILE = "job.sh";

  private static final String TEXT =
      """
      #!/bin/sh
      # One element of Scrambler's job array, or with "gather" the job that writes the results.
      if [ -x %1$s/bin/java ]; then export JAVA_HOME=%1$s; fi
      %2$s slurm-job %3$s %4$s "${1:-$SLURM_ARRAY_TASK_ID}" &
      job=$!
      # Whichever signal warns of the job's end, Java gets the one at which it saves and stops.
      trap 'kill -TERM $job 2>/dev/null' HUP INT QUIT TERM USR1 USR2 ALRM URG XCPU
      while :; do
        wait $job
        status=$?
        kill -0 $job 2>/dev/null || exit $status
      done
      """;

  private JobScript() {}

  /** Writes the script into a submission's folder. */
  static void write(Path output, Path submission) {
    String text =
        TEXT.formatted(
            quoted(System.getProperty("java.home")),
            quoted(Installation.home().resolve("bin").resolve("scrambler")),
            quoted(output.toAbsolutePath()),
            quoted(submission));
    Draft.replace(submission.resolve(FILE), text.getBytes(StandardCharsets.UTF_8));
  }

  private static String quoted(Object text) {
    return "'" + text.toString().replace("'", "'\\''") + "'";
  }
}
