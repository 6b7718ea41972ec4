package org.scrambler.numerics.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.numerics.RandomStreams;

/**
 * The order in which to contract a closed network, two tensors at a time: a binary tree whose
 * leaves are the tensors. It is found by simulated annealing on the tree's rotations, and depends
 * on the network's shape alone.
 */
public final class ContractionOrder {
  /** What writing an entry and reading it again costs, in multiplications. */
  private static final double TRAFFIC = 60;

  /** The search shuns tensors with more entries than this, which take 2 GiB. */
  private static final double ROOMY = 1 << 28;

  /** Parities do not share out the entries quite evenly, so this stays below an array's limit. */
  private static final double LARGEST = 1.6e9;

  private static final double MULTIPLICATIONS_A_SECOND = 1.2e10;

  /** About what one rotation of the search costs, in multiplications. */
  private static final double ROTATION = 3000;

  private static final int FEWEST_SWEEPS = 60;
  private static final int MOST_SWEEPS = 8000;

  private final int leaves;
  private final int[] sizes;

  /** The number of parities that occur: a large tensor stores that share of its entries. */
  private final int parities;

  /** The two parts of each node; the leaves come first, and the root is the last. */
  private final int[][] parts;

  /** The open legs of each node. */
  private final int[][] legs;

  private final boolean[] marked;

  /** Starts from the tensors' own order. */
  private ContractionOrder(List<List<Leg>> tensors) {
    leaves = tensors.size();
    Map<Leg, Integer> numbers = new IdentityHashMap<>();
    List<Leg> all = new ArrayList<>();
    legs = new int[2 * leaves - 1][];
    parts = new int[legs.length][];
    for (int leaf = 0; leaf < leaves; leaf++) {
      for (Leg leg : tensors.get(leaf)) {
        if (numbers.putIfAbsent(leg, all.size()) == null) {
          all.add(leg);
        }
      }
      legs[leaf] =
          tensors.get(leaf).stream().mapToInt(leg -> numbers.getOrDefault(leg, 0)).toArray();
    }
    sizes = all.stream().mapToInt(Leg::size).toArray();
    parities =
        (int)
            Math.max(
                1,
                all.stream()
                    .flatMapToInt(leg -> IntStream.range(0, leg.size()).map(leg::parity))
                    .distinct()
                    .count());
    marked = new boolean[sizes.length];
    for (int node = leaves; node < legs.length; node++) {
      parts[node] = new int[] {node == leaves ? 0 : node - 1, node - leaves + 1};
      legs[node] = open(legs[parts[node][0]], legs[parts[node][1]]);
    }
  }

  /**
   * Searches for an order, for a small part of the time that the contraction will take.
   *
   * @param tensors the legs of each, one tensor at least; every leg belongs to two
   * @param mostSeconds an order that is far slower than this is not improved further
   */
  public static ContractionOrder of(List<List<Leg>> tensors, double mostSeconds) {
    return search(tensors, mostSeconds, MOST_SWEEPS);
  }

  /** Returns the order that {@link #of} has after a moment, to judge whether a network fits. */
  public static ContractionOrder rough(List<List<Leg>> tensors, double mostSeconds) {
    return search(tensors, mostSeconds, 5 * FEWEST_SWEEPS);
  }

  private static ContractionOrder search(
      List<List<Leg>> tensors, double mostSeconds, int mostSweeps) {
    ContractionOrder best = new ContractionOrder(tensors);
    for (int sweeps = FEWEST_SWEEPS; sweeps <= mostSweeps; sweeps *= 5) {
      boolean isCheap = best.cost() < 10 * ROTATION * sweeps * tensors.size();
      // A longer search gains less.
      double hope = 1e8 / ((double) sweeps * sweeps);
      if (isCheap || (sweeps > FEWEST_SWEEPS && best.seconds() > hope * mostSeconds)) {
        break;
      }
      for (int attempt = 0; attempt < 2; attempt++) {
        ContractionOrder tried = new ContractionOrder(tensors);
        tried.anneal(sweeps, RandomStreams.stream(2L * sweeps + attempt));
        best = tried.penalty() < best.penalty() ? tried : best;
      }
    }
    return best;
  }

  /** Returns the legs that only one of the two has. */
  private int[] open(int[] some, int[] others) {
    int[] open = new int[some.length + others.length];
    for (int[] side : new int[][] {some, others}) {
      for (int leg : side) {
        marked[leg] = !marked[leg];
      }
    }
    int count = 0;
    for (int[] side : new int[][] {some, others}) {
      for (int leg : side) {
        if (marked[leg]) {
          open[count++] = leg;
          marked[leg] = false;
        }
      }
    }
    return Arrays.copyOf(open, count);
  }

  private double entries(int[] open) {
    double entries = 1;
    for (int leg : open) {
      entries = Math.min(1e100, entries * sizes[leg]);
    }
    return entries / parities;
  }

  /** Returns the multiplications of one step, from the entries of its factors and its result. */
  private double cost(double first, double second, double result) {
    return Math.sqrt(first * second * result / parities) + TRAFFIC * result;
  }

  private double penalty(double first, double second, double result) {
    double excess = Math.max(1, result / ROOMY);
    return cost(first, second, result) * excess;
  }

  private double cost(int node) {
    return cost(entries(legs[parts[node][0]]), entries(legs[parts[node][1]]), entries(legs[node]));
  }

  private double cost() {
    double sum = 0;
    for (int node = leaves; node < legs.length; node++) {
      sum += cost(node);
    }
    return sum;
  }

  private double penalty() {
    return cost() * Math.max(1, peaks()[legs.length - 1] / (2 * ROOMY));
  }

  /** A rotation turns ((a, b), c) into ((a, c), b), which changes the inner node alone. */
  private void anneal(int sweeps, RandomGenerator random) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      int coldness = 1 + 15 * sweep / sweeps;
      for (int node = leaves; node < legs.length; node++) {
        int side = random.nextInt(2);
        side = parts[node][side] < leaves ? 1 - side : side;
        if (parts[node][side] >= leaves) {
          rotate(node, side, coldness, random);
        }
      }
    }
  }

  private void rotate(int node, int side, int coldness, RandomGenerator random) {
    int inner = parts[node][side];
    int leaving = random.nextInt(2);
    int[] staying = legs[parts[inner][1 - leaving]];
    int[] joined = open(staying, legs[parts[node][1 - side]]);
    double a = entries(staying);
    double b = entries(legs[parts[inner][leaving]]);
    double c = entries(legs[parts[node][1 - side]]);
    double whole = entries(legs[node]);
    double old = entries(legs[inner]);
    double now = entries(joined);
    double gain =
        (penalty(a, b, old) + penalty(old, c, whole))
            / (penalty(a, c, now) + penalty(now, b, whole));
    double chance = 1;
    for (int i = 0; i < coldness && gain < 1; i++) {
      chance *= gain;
    }
    if (random.nextDouble() < chance) {
      int left = parts[inner][leaving];
      parts[inner][leaving] = parts[node][1 - side];
      parts[node][1 - side] = left;
      legs[inner] = joined;
    }
  }

  /** Returns a rough estimate of the seconds on one core. */
  public double seconds() {
    return cost() / MULTIPLICATIONS_A_SECOND;
  }

  /** Returns an estimate of the bytes at the peak; infinite if a tensor may exceed an array. */
  public double bytes() {
    boolean fits =
        IntStream.range(leaves, legs.length)
            .allMatch(node -> Math.max(entries(legs[node]), jointStates(node)) < LARGEST);
    return fits ? Double.BYTES * peaks()[legs.length - 1] : Double.POSITIVE_INFINITY;
  }

  /** Returns the states of a step's joint indices: the shared one, and the rest of each part. */
  private double jointStates(int node) {
    double first = parities * entries(legs[parts[node][0]]);
    double second = parities * entries(legs[parts[node][1]]);
    double shared = Math.sqrt(first * second / (parities * entries(legs[node])));
    return shared + (first + second) / shared;
  }

  /** Returns the nodes above the leaves, each after its parts, of which the first comes first. */
  private int[] bottomUp() {
    int[] nodes = new int[leaves - 1];
    int[] waiting = new int[legs.length + 1];
    int count = 0;
    waiting[count++] = legs.length - 1;
    for (int at = nodes.length; count > 0; ) {
      int node = waiting[--count];
      if (node >= leaves) {
        nodes[--at] = node;
        waiting[count++] = parts[node][0];
        waiting[count++] = parts[node][1];
      }
    }
    return nodes;
  }

  /** Returns the most entries held on the way to each node, and puts the hungrier part first. */
  private double[] peaks() {
    double[] peaks = new double[legs.length];
    for (int node : bottomUp()) {
      int a = parts[node][0];
      int b = parts[node][1];
      if (peaks[b] - entries(legs[b]) > peaks[a] - entries(legs[a])) {
        parts[node] = new int[] {b, a};
      }
      double first = entries(legs[parts[node][0]]);
      double second = entries(legs[parts[node][1]]);
      // The tables of the joint indices take about three entries for each of their states.
      double step = first + second + entries(legs[node]) + 3 * jointStates(node);
      peaks[node] = Math.max(step, Math.max(peaks[parts[node][0]], first + peaks[parts[node][1]]));
    }
    return peaks;
  }

  /**
   * Returns the network's value, as a tensor without legs.
   *
   * @param tensors with the legs that the order was found for
   * @param progress is told the part that is done, after each step
   */
  public Tensor contract(List<Tensor> tensors, int threads, DoubleConsumer progress) {
    peaks();
    Map<Integer, Tensor> held = new HashMap<>();
    IntStream.range(0, leaves).forEach(leaf -> held.put(leaf, tensors.get(leaf)));
    double total = cost();
    double done = 0;
    for (int node : bottomUp()) {
      held.put(node, take(held, parts[node][0]).contract(take(held, parts[node][1]), threads));
      done += cost(node);
      progress.accept(Math.min(1, done / total));
    }
    return take(held, legs.length - 1);
  }

  private static Tensor take(Map<Integer, Tensor> held, int node) {
    return Objects.requireNonNull(held.remove(node));
  }
}
