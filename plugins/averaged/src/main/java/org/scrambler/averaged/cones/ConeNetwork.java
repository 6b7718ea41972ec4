package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.api.Bond;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.numerics.network.Brickwall;
import org.scrambler.numerics.network.Leg;
import org.scrambler.numerics.network.Tensor;

/**
 * The gates that matter to one bra at one time, as a network. A gate between two sites in the same
 * vacuum does nothing, so those outside the ket's light cone drop out, and those outside the bra's.
 */
final class ConeNetwork {
  /** Stands for a site that is in no vacuum. */
  private static final int MOVED = -1;

  private final GateFactors factors;
  private final List<Piece> pieces = new ArrayList<>();

  /** The factor of the ket or the bra on each leg that ends there. */
  private final Map<Leg, double[]> ends = new IdentityHashMap<>();

  /** For each site that no gate touches, its factors of the ket and the bra. */
  private final List<double[][]> idle = new ArrayList<>();

  /** The legs that join two gates of a site. */
  private final List<Link> links = new ArrayList<>();

  /**
   * A leg between two gates, which are named by their places in the list of gates.
   *
   * @param ket its site's factor of the ket
   * @param bra its site's factor of the bra
   */
  private record Link(Leg leg, int site, int from, int to, double[] ket, double[] bra) {}

  /** One of the {@link GateFactors#matrices}, between those legs. */
  private record Piece(int matrix, List<Leg> rows, List<Leg> columns) {}

  ConeNetwork(
      ReplicaModel model,
      List<SiteVector> bra,
      List<Bond> gates,
      BlockFrame frame,
      GateFactors factors) {
    this.factors = factors;
    Leg[] last = new Leg[model.sites()];
    int[] lastGate = new int[model.sites()];
    for (int gate = 0; gate < gates.size(); gate++) {
      Bond bond = gates.get(gate);
      List<Leg> old = new ArrayList<>();
      List<Leg> now = new ArrayList<>();
      for (int site : new int[] {bond.first(), bond.second()}) {
        double[] ket = frame.ket(model.ket().get(site));
        if (last[site] == null) {
          last[site] = new Leg(frame.parities());
          ends.put(last[site], ket);
        } else {
          links.add(
              new Link(last[site], site, lastGate[site], gate, ket, frame.bra(bra.get(site))));
        }
        lastGate[site] = gate;
        old.add(last[site]);
        last[site] = new Leg(frame.parities());
        now.add(last[site]);
      }
      if (factors.inner().length == 0) {
        pieces.add(new Piece(0, now, old));
      } else {
        List<Leg> between = List.of(new Leg(factors.inner()));
        pieces.addAll(List.of(new Piece(0, between, old), new Piece(1, now, between)));
      }
    }
    for (int site = 0; site < last.length; site++) {
      if (last[site] == null) {
        idle.add(new double[][] {frame.ket(model.ket().get(site)), frame.bra(bra.get(site))});
      } else {
        ends.put(last[site], frame.bra(bra.get(site)));
      }
    }
  }

  /** Returns the gates of that many layers that are inside both light cones, in their order. */
  static List<Bond> gates(ReplicaModel model, List<SiteVector> bra, int layers) {
    Stream<Bond> all =
        IntStream.range(0, layers)
            .mapToObj(model.schedule()::layer)
            .flatMap(layer -> layer.bonds().stream());
    List<Bond> forward = inCone(all, model.ket(), model.vacua());
    Collections.reverse(forward);
    List<Bond> both = inCone(forward.stream(), bra, model.covacua());
    Collections.reverse(both);
    return both;
  }

  private static List<Bond> inCone(
      Stream<Bond> gates, List<SiteVector> start, List<SiteVector> vacua) {
    Map<SiteVector, Integer> known = new IdentityHashMap<>();
    int[] states =
        start.stream()
            .mapToInt(site -> known.computeIfAbsent(site, s -> vacuum(s, vacua)))
            .toArray();
    List<Bond> inside = new ArrayList<>();
    gates.forEachOrdered(
        bond -> {
          if (states[bond.first()] == MOVED || states[bond.first()] != states[bond.second()]) {
            states[bond.first()] = MOVED;
            states[bond.second()] = MOVED;
            inside.add(bond);
          }
        });
    return inside;
  }

  private static int vacuum(SiteVector site, List<SiteVector> vacua) {
    return IntStream.range(0, vacua.size())
        .filter(v -> site.isAlong(vacua.get(v)))
        .findFirst()
        .orElse(MOVED);
  }

  /** Returns the legs of each of the {@link #tensors}. */
  List<List<Leg>> shape() {
    return Stream.concat(
            Stream.of(List.<Leg>of()),
            pieces.stream()
                .map(piece -> legs(piece).filter(leg -> !ends.containsKey(leg)).toList()))
        .toList();
  }

  private static Stream<Leg> legs(Piece piece) {
    return Stream.concat(piece.rows().stream(), piece.columns().stream());
  }

  /**
   * Returns the number that the idle sites give, and then the pieces with their ends contracted.
   *
   * @param twin 0 for the network itself; any other has every number moved by more than its
   *     rounding
   */
  List<Tensor> tensors(int twin) {
    UnaryOperator<double[]> end = twin == 0 ? same -> same : moving(RandomStreams.stream(twin));
    Tensor number = Tensor.ONE;
    for (double[][] site : idle) {
      double[] ket = end.apply(site[0]);
      double[] bra = end.apply(site[1]);
      double overlap =
          IntStream.range(0, ket.length).mapToDouble(z -> ket[z] * bra[z]).reduce(0, Double::sum);
      number = number.contract(Tensor.of(List.of(), List.of(), (row, column) -> overlap), 1);
    }
    List<Tensor> tensors = new ArrayList<>(List.of(number));
    for (Piece piece : pieces) {
      DMatrixRMaj matrix = factors.matrices().get(twin).get(piece.matrix());
      Tensor tensor = Tensor.of(piece.rows(), piece.columns(), matrix::unsafe_get);
      for (Leg leg : legs(piece).toList()) {
        double[] factor = ends.get(leg);
        if (factor != null) {
          tensor = tensor.contract(vector(leg, end.apply(factor)), 1);
        }
      }
      tensors.add(tensor);
    }
    return tensors;
  }

  /** Equal factors are moved alike, as their rounding is. */
  private static UnaryOperator<double[]> moving(RandomGenerator random) {
    Map<double[], double[]> moved = new IdentityHashMap<>();
    return end ->
        moved.computeIfAbsent(
            end,
            entries ->
                DoubleStream.of(entries)
                    .map(x -> x * (1 + BlockFrame.SUMS * (2 * random.nextDouble() - 1)))
                    .toArray());
  }

  private static Tensor vector(Leg leg, double[] entries) {
    return Tensor.of(List.of(leg), List.of(), (row, column) -> entries[row]);
  }

  /**
   * Returns the network and a twin as walls, in which each site's own ket and bra are the guesses.
   * The gate must be whole.
   */
  List<Brickwall> walls(Bricks bricks) {
    return List.of(wall(bricks, tensors(0)), wall(bricks, tensors(1)));
  }

  private Brickwall wall(Bricks bricks, List<Tensor> tensors) {
    int sites = bricks.sites().size();
    List<List<Optional<Tensor>>> gates = grid(bricks.height(), sites - 1, Optional.empty());
    for (int gate = 0; gate < pieces.size(); gate++) {
      Tensor tensor = tensors.get(gate + 1);
      gates
          .get(bricks.layers()[gate])
          .set(
              bricks.bonds()[gate],
              Optional.of(gate == 0 ? tensor.contract(tensors.get(0), 1) : tensor));
    }
    List<List<Tensor>> below = grid(bricks.height() + 1, sites, Tensor.ONE);
    List<List<Tensor>> above = grid(bricks.height() + 1, sites, Tensor.ONE);
    for (Link link : links) {
      int place = bricks.sites().indexOf(link.site());
      int top = bricks.layers()[link.to()];
      for (int level = bricks.layers()[link.from()] + 1; level <= top; level++) {
        below.get(level).set(place, vector(link.leg(), link.ket()));
        above.get(level).set(place, vector(link.leg(), link.bra()));
      }
    }
    return new Brickwall(gates, below, above);
  }

  private static <T> List<List<T>> grid(int rows, int columns, T entry) {
    return Stream.<List<T>>generate(() -> new ArrayList<>(Collections.nCopies(columns, entry)))
        .limit(rows)
        .toList();
  }
}
