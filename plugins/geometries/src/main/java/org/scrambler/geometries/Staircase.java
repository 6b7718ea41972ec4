package org.scrambler.geometries;

import java.util.List;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** One sweep from left to right, which has the gates of two brickwork layers. */
@Extension
public final class Staircase implements Geometry {
  @Override
  public String name() {
    return "staircase";
  }

  @Override
  public String summary() {
    return "Sweeps (0,1), (1,2), ... from left to right; a sweep takes a time of 2.";
  }

  @Override
  public Schedule schedule(Settings settings, List<Bond> bonds) {
    return new Schedule(List.of(new Layer(bonds, 2)));
  }
}
