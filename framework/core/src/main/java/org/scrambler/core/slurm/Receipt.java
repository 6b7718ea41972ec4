package org.scrambler.core.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.store.Draft;
import org.scrambler.core.store.Json;

/**
 * The jobs of one submission. Release 1.0.0 stored no stamp.
 *
 * @param format the version of this record
 * @param cluster where both are; empty for the local one
 * @param array the id of the array; empty if none was submitted
 * @param gather the id of the job that writes the results, likewise
 * @param stamp what tells them from later jobs that get the same ids
 */
record Receipt(int format, String cluster, String array, String gather, @Nullable Stamp stamp) {
  private static final String FILE = "jobs.json";

  /**
   * What a submission's jobs show in the queue. Ids alone do not do: they wrap around, and start
   * again when Slurm loses its state.
   *
   * @param owner the user who submitted them; empty if that is unknown
   * @param name the array's name, with which that of the gathering job begins
   * @param script the path of their script, or its end
   */
  record Stamp(String owner, String name, String script) {
    Stamp {
      Objects.requireNonNull(owner);
      Objects.requireNonNull(name);
      Objects.requireNonNull(script);
    }

    /** Returns the stamp of jobs that this process submits. Java calls a nameless user "?". */
    static Stamp of(String name, Path script) {
      return new Stamp(
          System.getProperty("user.name", "").replace("?", ""), name, script.toString());
    }

    /** A job may be renamed, so its name decides only where Slurm shows no path of a script. */
    boolean isOn(Cluster.Listed job) {
      return (owner.isEmpty() || owner.equals(job.owner()))
          && (job.script().startsWith("/")
              ? job.script().contains(script)
              : job.name().startsWith(name));
    }
  }

  Receipt {
    Objects.requireNonNull(cluster);
    Objects.requireNonNull(array);
    Objects.requireNonNull(gather);
  }

  static Optional<Receipt> find(Path folder) {
    return Json.read(folder.resolve(FILE), Receipt.class, Submission.FORMAT);
  }

  void write(Path folder) {
    Draft.replace(folder.resolve(FILE), Json.file(this));
  }

  List<String> ids() {
    return Stream.of(array, gather).filter(id -> !id.isEmpty()).toList();
  }
}
