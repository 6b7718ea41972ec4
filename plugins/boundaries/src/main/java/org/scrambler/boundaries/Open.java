package org.scrambler.boundaries;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.Settings;

/** A chain with two ends. */
@Extension
public final class Open implements Boundary {
  @Override
  public String name() {
    return "open";
  }

  @Override
  public String summary() {
    return "A chain with two ends.";
  }

  @Override
  public List<String> aliases() {
    return List.of("obc");
  }

  @Override
  public List<Bond> bonds(Settings settings) {
    return IntStream.range(1, settings.sites()).mapToObj(i -> new Bond(i - 1, i)).toList();
  }
}
