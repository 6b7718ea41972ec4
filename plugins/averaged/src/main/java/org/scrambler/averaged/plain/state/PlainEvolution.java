package org.scrambler.averaged.plain.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.scrambler.api.Bond;

/** Takes one boundary state through layers of gates, and leaves out those beyond its light cone. */
public final class PlainEvolution {
  private final PlainMps state;
  private final int[] resting;
  private final BlockGate gate;
  private final BlockGate mirrored;
  private final BlockGate swap;
  private final int sectors;
  private int layers;

  /**
   * Starts from a product state.
   *
   * @param labels of each state of a site, below {@code sectors}
   * @param gate as [new][old] with index first · d + second; it keeps the joint label
   * @param vectors for each site, each within one label
   * @param resting for each site a number that it shares only with those sites next to which a gate
   *     does nothing, or −1 if there are none
   */
  public PlainEvolution(
      int[] labels, int sectors, double[][] gate, List<double[]> vectors, int[] resting) {
    IntUnaryOperator exchange = BlockGate.exchange(labels.length);
    this.sectors = sectors;
    this.resting = resting.clone();
    this.gate = BlockGate.of(labels, sectors, (now, old) -> gate[now][old]);
    mirrored =
        BlockGate.of(
            labels,
            sectors,
            (now, old) -> gate[exchange.applyAsInt(now)][exchange.applyAsInt(old)]);
    swap = BlockGate.of(labels, sectors, (now, old) -> now == exchange.applyAsInt(old) ? 1 : 0);
    state = new PlainMps(labels, sectors, vectors);
  }

  /** Returns the state, which the next layer changes. */
  public PlainMps state() {
    return state;
  }

  /** Returns the number of layers applied. */
  public int layers() {
    return layers;
  }

  /** The work space for cutting bonds, which may be dropped between layers. */
  public static final class Workbench {
    private final BondCutter cutter;

    private Workbench(BondCutter cutter) {
      this.cutter = cutter;
    }
  }

  /**
   * Returns a work space for {@link #apply}.
   *
   * @param cutoff the share of the norm that one cut may take
   */
  public Workbench workbench(double cutoff, int maxBond, int threads) {
    return new Workbench(new BondCutter(cutoff, maxBond, sectors, threads));
  }

  /** Applies the gates of one layer, in their order. */
  public void apply(List<Bond> bonds, Workbench workbench) {
    List<Bond> route = route(bonds);
    for (int i = 0; i < route.size(); i++) {
      Bond bond = route.get(i);
      int low = low(bond);
      int high = Math.max(bond.first(), bond.second());
      boolean isRightward =
          high - low == 1 && i + 1 < route.size()
              ? low(route.get(i + 1)) > low
              : 2 * state.centre() < low + high;
      apply(bond, isRightward ? low : high, isRightward ? high : low, workbench.cutter);
    }
    layers++;
  }

  /** Carries one site next to the other by swaps, and back after the gate. */
  private void apply(Bond bond, int from, int to, BondCutter cutter) {
    int step = Integer.signum(to - from);
    for (int site = from; site + step != to; site += step) {
      state.apply(swap, site, site + step, cutter);
    }
    if (from + step == to) {
      state.apply(from == bond.first() ? gate : mirrored, from, to, cutter);
      return;
    }
    state.apply(to == bond.first() ? gate : mirrored, to, to - step, cutter);
    for (int site = to - step; site != from; site -= step) {
      state.apply(swap, site, site - step, cutter);
    }
  }

  /** Returns the gates that do something; if they commute, as one sweep from the centre's end. */
  private List<Bond> route(List<Bond> bonds) {
    List<Bond> route = new ArrayList<>();
    BitSet touched = new BitSet();
    for (Bond bond : bonds) {
      if (resting[bond.first()] < 0 || resting[bond.first()] != resting[bond.second()]) {
        resting[bond.first()] = -1;
        resting[bond.second()] = -1;
        touched.set(bond.first());
        touched.set(bond.second());
        route.add(bond);
      }
    }
    if (touched.cardinality() == 2 * route.size()) {
      int sign = 2 * state.centre() < touched.nextSetBit(0) + touched.length() ? 1 : -1;
      route.sort(
          Comparator.<Bond, Boolean>comparing(bond -> Math.abs(bond.first() - bond.second()) > 1)
              .thenComparingInt(bond -> sign * low(bond)));
    }
    return route;
  }

  private static int low(Bond bond) {
    return Math.min(bond.first(), bond.second());
  }

  /** Writes all that the layers have changed. */
  public void save(DataOutput out) throws IOException {
    out.writeInt(layers);
    for (int kind : resting) {
      out.writeBoolean(kind < 0);
    }
    state.save(out);
  }

  /** Takes an evolution that has applied no layer to where a saved one was. */
  public void load(DataInput in) throws IOException {
    layers = in.readInt();
    for (int site = 0; site < resting.length; site++) {
      resting[site] = in.readBoolean() ? -1 : resting[site];
    }
    state.load(in);
  }
}
