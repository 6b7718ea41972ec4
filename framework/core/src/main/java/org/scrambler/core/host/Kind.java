package org.scrambler.core.host;

import java.util.List;
import java.util.Optional;
import org.scrambler.api.Basis;
import org.scrambler.api.Boundary;
import org.scrambler.api.Component;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Geometry;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Symmetry;

/**
 * One of the SPIs.
 *
 * @param key the key under which a config names a component of this kind
 * @param type the interface
 */
public record Kind<T extends Component>(String key, Class<T> type) {
  public static final Kind<Geometry> GEOMETRY = new Kind<>("geometry", Geometry.class);
  public static final Kind<Boundary> BOUNDARY = new Kind<>("boundary", Boundary.class);
  public static final Kind<Ensemble> ENSEMBLE = new Kind<>("ensemble", Ensemble.class);
  public static final Kind<Observable> OBSERVABLE = new Kind<>("observable", Observable.class);
  public static final Kind<Noise> NOISE = new Kind<>("noise", Noise.class);
  public static final Kind<Symmetry> SYMMETRY = new Kind<>("symmetry", Symmetry.class);
  public static final Kind<Basis> BASIS = new Kind<>("basis", Basis.class);
  public static final Kind<Dynamics> DYNAMICS = new Kind<>("dynamics", Dynamics.class);

  /** Every kind, in the order in which listings show them. */
  public static final List<Kind<?>> ALL =
      List.of(GEOMETRY, BOUNDARY, ENSEMBLE, OBSERVABLE, NOISE, SYMMETRY, BASIS, DYNAMICS);

  /** Returns the kind that a top-level key of a config names, if any. */
  public static Optional<Kind<?>> of(String key) {
    return ALL.stream().filter(kind -> kind.key.equals(key)).findFirst();
  }
}
