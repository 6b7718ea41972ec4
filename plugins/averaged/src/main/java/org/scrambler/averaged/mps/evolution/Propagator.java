package org.scrambler.averaged.mps.evolution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.scrambler.api.Bond;
import org.scrambler.averaged.mps.state.BoundaryState;
import org.scrambler.averaged.mps.state.Coordinates;
import org.scrambler.averaged.mps.state.Mps;
import org.scrambler.averaged.mps.state.OneSiteTerms;
import org.scrambler.averaged.mps.state.PairGate;
import org.scrambler.averaged.mps.state.Site;
import org.scrambler.numerics.linear.WideMatrix;

/** Applies layers of gates to a chain. It is work space for one thread. */
final class Propagator {
  private final Coordinates coordinates;
  private final Sweeper sweeper;
  private final Runnable poll;
  private List<Site> sites = List.of();
  private List<WideMatrix> walls = List.of();
  private int centre;
  private boolean rightward;

  /** Calls {@code poll} before each gate, where it may stop the work by throwing. */
  Propagator(Coordinates coordinates, Truncation truncation, Runnable poll) {
    this.coordinates = coordinates;
    this.poll = poll;
    sweeper = new Sweeper(coordinates, truncation);
  }

  /** Returns a product state, made orthonormal. */
  static Mps start(Coordinates coordinates, BoundaryState state) {
    Propagator exact = new Propagator(coordinates, new Truncation(0, Integer.MAX_VALUE), () -> {});
    exact.open(state.in(coordinates));
    exact.moveTo(state.last());
    return exact.close();
  }

  /** Returns the state after gates on those bonds, in that order. */
  Mps apply(Mps state, List<Bond> bonds) {
    open(state);
    for (Bond bond : nearestFirst(bonds)) {
      apply(bond);
    }
    return close();
  }

  /** Orders gates that share no site into one sweep from the centre's end, the long ones last. */
  private List<Bond> nearestFirst(List<Bond> bonds) {
    BitSet used = new BitSet();
    int lowest = coordinates.sites;
    int highest = 0;
    for (Bond bond : bonds) {
      used.set(bond.first());
      used.set(bond.second());
      if (distance(bond) == 1 && !isIdle(bond)) {
        lowest = Math.min(lowest, bond.first());
        highest = Math.max(highest, bond.first());
      }
    }
    if (used.cardinality() < 2 * bonds.size()) {
      return bonds;
    }
    int direction = 2 * centre <= lowest + highest ? 1 : -1;
    List<Bond> sorted = new ArrayList<>(bonds);
    sorted.sort(
        Comparator.comparingInt(
            bond -> distance(bond) > 1 ? coordinates.sites : direction * bond.first()));
    return sorted;
  }

  /** A gate on distant sites carries the one nearer to the centre across by swaps, and back. */
  private void apply(Bond bond) {
    if (isIdle(bond)) {
      return;
    }
    boolean firstMoves = Math.abs(bond.first() - centre) <= Math.abs(bond.second() - centre);
    int home = firstMoves ? bond.first() : bond.second();
    int other = firstMoves ? bond.second() : bond.first();
    int step = Integer.signum(other - home);
    for (int at = home; at != other - step; at += step) {
      update(at, at + step, coordinates.swap);
    }
    update(other - step, other, firstMoves ? coordinates.gate : coordinates.mirroredGate);
    for (int at = other - step; at != home; at -= step) {
      update(at, at - step, coordinates.swap);
    }
  }

  /** Returns whether both sites, and all between them, lie in one vacuum. */
  private boolean isIdle(Bond bond) {
    int lower = Math.min(bond.first(), bond.second());
    for (int j = lower; j <= lower + distance(bond); j++) {
      if (!sites.get(j).isVacuum() || (j > lower && !walls.get(j).isZero())) {
        return false;
      }
    }
    return true;
  }

  private void update(int from, int to, PairGate gate) {
    int bond = Math.max(from, to);
    if (sites.get(from).isVacuum() && sites.get(to).isVacuum() && walls.get(bond).isZero()) {
      return;
    }
    poll.run();
    moveTo(from);
    face(to > from);
    int behind = to > from ? to : coordinates.sites - from;
    int ahead = coordinates.sites - behind;
    // Walls move towards the nearer end, where they leave the chain without a remainder.
    WideMatrix own = to > from ? walls.get(bond) : walls.get(bond).transposed();
    WideMatrix none = coordinates.vacua.noWalls;
    prepare(from, to, Site.Clear.COLUMNS, behind < ahead ? own.transposed() : none);
    prepare(to, from, Site.Clear.ROWS, behind < ahead ? none : own);
    PairGate mirrored =
        gate == coordinates.swap
            ? gate
            : gate == coordinates.gate ? coordinates.mirroredGate : coordinates.gate;
    Sweeper.Updated updated =
        sweeper.update(sites.get(from), sites.get(to), gate, mirrored, behind, ahead);
    walls.set(bond, to > from ? updated.walls() : updated.walls().transposed());
    cross(to, updated.sites());
  }

  /**
   * Takes walls, whose rows lie on the partner's side, into one site of a gate. For exact fronts it
   * also makes the site clear on that side.
   */
  private void prepare(int index, int partner, Site.Clear side, WideMatrix entering) {
    Site site = sites.get(index);
    boolean isReady = !coordinates.exactFronts || site.clear == side || site.isVacuum();
    if (isReady && entering.isZero()) {
      return;
    }
    int beyond = index > partner ? coordinates.sites - 1 - index : index;
    WideMatrix own = site.oneSiteTerms(side);
    WideMatrix taken = OneSiteTerms.onSite(coordinates.vacua, entering, beyond);
    if (!coordinates.exactFronts) {
      sites.set(index, site.withOneSiteTerms(own.plus(taken), side, Site.Clear.UNKNOWN));
      return;
    }
    OneSiteTerms split =
        OneSiteTerms.of(
            coordinates.vacua,
            isReady ? taken : own.plus(taken),
            coordinates.sites - 1 - beyond,
            beyond);
    sites.set(
        index,
        site.withOneSiteTerms(isReady ? own.plus(split.clear()) : split.clear(), side, side));
    int outer = index > partner ? index + 1 : index;
    walls.set(
        outer, walls.get(outer).plus(index > partner ? split.walls() : split.walls().transposed()));
  }

  private void moveTo(int target) {
    while (centre != target) {
      int next = centre + Integer.signum(target - centre);
      face(next > centre);
      cross(next, sweeper.shift(sites.get(centre), sites.get(next)));
    }
  }

  private void face(boolean right) {
    if (right != rightward) {
      sites.set(centre, sites.get(centre).transposed());
      rightward = right;
    }
  }

  private void cross(int next, Sweeper.Crossed crossed) {
    sites.set(centre, crossed.behind());
    sites.set(next, crossed.centre());
    centre = next;
  }

  private void open(Mps state) {
    sites = new ArrayList<>(state.sites());
    walls = new ArrayList<>(state.walls());
    centre = state.centre();
    rightward = state.rightward();
  }

  private Mps close() {
    Mps state = new Mps(sites, walls, centre, rightward);
    sites = List.of();
    return state;
  }

  private static int distance(Bond bond) {
    return Math.abs(bond.first() - bond.second());
  }
}
