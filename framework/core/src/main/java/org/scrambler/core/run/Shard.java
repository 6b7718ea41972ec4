package org.scrambler.core.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scrambler.core.config.InvalidInput;

/**
 * One of several equal parts of a study's tasks.
 *
 * @param index from 0 to {@code count}; both ends name the same part, so either way to count works
 * @param count the number of parts
 */
public record Shard(int index, int count) {
  /**
   * Reads {@code I/N}.
   *
   * @throws InvalidInput if it is anything else
   */
  public static Shard parse(String text) {
    Matcher match = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (match.matches()) {
      Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
      if (shard.count > 0 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InvalidInput("--shard must be I/N with I from 1 to N, such as 2/8, not " + text);
  }

  /** Returns this part. Tasks are dealt out in turn, as estimates may differ between machines. */
  public List<Job> of(List<Job> jobs) {
    return IntStream.range(0, jobs.size())
        .filter(n -> (n + 1) % count == index % count)
        .mapToObj(jobs::get)
        .toList();
  }
}
