package org.scrambler.numerics.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;

/**
 * Contracts a {@link Brickwall} approximately, with matrix product states that go through its
 * layers upwards and downwards in turn. Each sweep keeps its state at every level, and those guide
 * the next: a bond is cut by what the rest of the network makes of it, and not by the state's own
 * norm. The error of a sweep is then the product of what its state and its guide have lost.
 */
public final class GuidedSweeps {
  private final RandomGenerator random;
  private final int threads;

  /** The network, turned so that the next sweep goes upwards. */
  private Brickwall wall;

  /** As [level][site], the state of the gates above each level. */
  private List<List<Tensor>> guide;

  /** Starts from the network's own guesses. No result depends on the number of threads. */
  public GuidedSweeps(Brickwall wall, RandomGenerator random, int threads) {
    this.wall = wall;
    this.random = random;
    this.threads = threads;
    guide = new ArrayList<>(wall.above());
  }

  /**
   * Makes one more sweep, and returns the network's value as a tensor without legs.
   *
   * @param bond the most states on a bond
   * @param progress is told the part that is done, after each layer
   * @throws ArithmeticException if the guide sees nothing of the state; no further sweep can follow
   */
  public Tensor sweep(int bond, DoubleConsumer progress) {
    List<List<Tensor>> states = new ArrayList<>();
    states.add(Collections.nCopies(wall.sites(), Tensor.ONE));
    for (int layer = 0; layer < wall.layers(); layer++) {
      // No later layer needs this level, so the two sides together hold each level once.
      guide.set(layer, List.of());
      states.add(new Step(layer, states.get(layer)).apply(bond));
      progress.accept((layer + 1.0) / wall.layers());
    }
    wall = wall.upsideDown();
    guide = Brickwall.reversed(states);
    return guide.get(0).stream().reduce(Tensor.ONE, this::times);
  }

  private Tensor times(Tensor first, Tensor second) {
    return first.contract(second, threads);
  }

  private List<Tensor> guideAt(int level) {
    return guide.get(Math.min(level, wall.layers()));
  }

  /**
   * One layer. Around a gate the network is four corners: the pair of sites below with the gate,
   * the like pair two layers above, and all that lies to the left and to the right of them.
   */
  private final class Step {
    private final int layer;
    private final List<Tensor> state;

    /** The guide beyond the next layer, whose gates belong to the two sides. */
    private final List<Tensor> beyond;

    /** For each bond with a gate, its two sites with that gate, uncut. */
    private final Tensor[] pairs;

    /** For each such bond, the corner on its right. */
    private final Tensor[] rights;

    Step(int layer, List<Tensor> before) {
      this.layer = layer;
      state = new ArrayList<>(before);
      beyond = guideAt(layer + 2);
      pairs = new Tensor[wall.sites()];
      rights = new Tensor[wall.sites()];
    }

    List<Tensor> apply(int most) {
      int first = 0;
      while (first < wall.sites() && wall.gate(layer, first).isEmpty()) {
        first++;
      }
      int last = wall.sites() - 1;
      while (last > first && wall.gate(layer, last).isEmpty()) {
        last--;
      }
      if (first < wall.sites()) {
        gatherRights(first);
        cutBonds(last, most);
      }
      return state;
    }

    private void gatherRights(int first) {
      Tensor right = Tensor.ONE;
      for (int site = wall.sites() - 1; site > first; site--) {
        right = withNextGate(right, site);
        Optional<Tensor> gate = wall.gate(layer, site - 1);
        if (gate.isEmpty()) {
          right = times(times(right, state.get(site)), beyond.get(site));
        } else {
          site--;
          pairs[site] = pair(state, site, gate);
          rights[site] = right.withRows(pairs[site].legs());
          if (site > first) {
            right = times(rights[site], beyond.get(site + 1));
            right = times(times(right, pairs[site]), beyond.get(site));
          }
        }
      }
    }

    private void cutBonds(int last, int most) {
      Tensor left = Tensor.ONE;
      for (int site = 0; site <= last; site++) {
        left = withNextGate(left, site - 1);
        if (wall.gate(layer, site).isPresent()) {
          left = left.withRows(pairs[site].legs());
          List<Leg> open = Tensor.without(beyond.get(site).legs(), beyond.get(site + 1).legs());
          Tensor above = above(site).withRows(open);
          GuidedCut cut = new GuidedCut(left, pairs[site], rights[site], above, open, threads);
          List<Tensor> halves = cut.halves(most, random);
          state.set(site, halves.get(0));
          state.set(site + 1, halves.get(1));
        }
        left = times(times(left, state.get(site)), beyond.get(site));
      }
    }

    /** Returns the guide's two sites as they were before it cut their bond. */
    private Tensor above(int site) {
      Optional<Tensor> gate = wall.gate(layer + 2, site);
      return pair(gate.isPresent() ? guideAt(layer + 3) : beyond, site, gate);
    }

    private Tensor pair(List<Tensor> sites, int site, Optional<Tensor> gate) {
      Tensor both = times(sites.get(site), sites.get(site + 1));
      return gate.map(tensor -> times(both, tensor)).orElse(both);
    }

    private Tensor withNextGate(Tensor side, int bond) {
      return wall.gate(layer + 1, bond).map(gate -> times(side, gate)).orElse(side);
    }
  }
}
