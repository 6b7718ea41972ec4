package org.scrambler.unitary.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scrambler.unitary.circuit.Wiring;

/** The size of a light cone after each layer, for estimates of memory and work. */
public final class ConeSize {
  /** No cone is followed past this many sites, which no machine holds. */
  public static final int WIDEST = 60;

  /** More layers than any run has. */
  public static final int NEVER = Integer.MAX_VALUE;

  private final int layers;
  private final List<Integer> sites;
  private final double gatesPerLayer;
  private final List<Size> sizes = new ArrayList<>();

  private record Size(int width, long gates) {}

  public ConeSize(CausalCone cone, int layers) {
    this.layers = layers;
    Wiring wiring = cone.wiring();
    gatesPerLayer = (double) wiring.bonds().size() / wiring.period();
    CausalCone.Front front = cone.front();
    sizes.add(new Size(front.sites().size(), 0));
    while (front.layers() < layers && front.sites().size() < Math.min(WIDEST, wiring.sites())) {
      front.advance();
      sizes.add(new Size(front.sites().size(), front.gates()));
    }
    sites = List.copyOf(front.sites());
  }

  /** Returns the sites in the cone at the end of the run, in the order of their arrival. */
  public List<Integer> sites() {
    return sites;
  }

  /** Returns after how many layers a gate of the cone has reached a site, or {@link #NEVER}. */
  public int contact(int site) {
    int place = sites.indexOf(site);
    return IntStream.range(0, sizes.size())
        .filter(n -> place >= 0 && sizes.get(n).width > place && sizes.get(n).gates > 0)
        .findFirst()
        .orElse(place < 0 ? NEVER : 1);
  }

  /** Returns after how many layers the cone has a gate, or {@link #NEVER}. */
  public int firstGate() {
    return sites.isEmpty() ? NEVER : contact(sites.get(0));
  }

  /** Returns the number of layers in the run. */
  public int layers() {
    return layers;
  }

  /** Returns the number of sites in the cone at the end of the run. */
  public int width() {
    return width(layers);
  }

  public int width(int after) {
    return sizes.get(Math.min(after, sizes.size() - 1)).width;
  }

  /** Returns about how many gates are in the cone. */
  public double gates(int after) {
    int known = Math.min(after, sizes.size() - 1);
    return sizes.get(known).gates + (after - known) * gatesPerLayer;
  }

  /** Returns the most layers after which the cone is no wider than that; -1 if it always is. */
  public int layersWithin(int width) {
    return width >= width()
        ? layers
        : (int) sizes.stream().filter(size -> size.width <= width).count() - 1;
  }

  /** Returns the sum of a term for each number of layers from 1 on. */
  public double sum(IntToDoubleFunction term) {
    return IntStream.rangeClosed(1, layers).mapToDouble(term).sum();
  }
}
