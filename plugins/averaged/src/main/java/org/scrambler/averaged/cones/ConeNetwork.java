package org.scrambler.averaged.cones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.scrambler.api.Bond;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.network.Leg;
import org.scrambler.numerics.network.Tensor;

/**
 * The gates that matter to one bra at one time, as a network. A gate between two sites in the same
 * vacuum does nothing, so those outside the ket's light cone drop out, and those outside the bra's.
 */
final class ConeNetwork {
  /** Stands for a site that is in no vacuum. */
  private static final int MOVED = -1;

  private final List<Piece> pieces = new ArrayList<>();

  /** The factor of the ket or the bra on each leg that ends there. */
  private final Map<Leg, double[]> ends = new IdentityHashMap<>();

  /** For each site that no gate touches, its factors of the ket and the bra. */
  private final List<double[][]> idle = new ArrayList<>();

  /** One of the {@link GateFactors#matrices}, between those legs. */
  private record Piece(int matrix, List<Leg> rows, List<Leg> columns) {}

  ConeNetwork(
      ReplicaModel model, List<SiteVector> bra, List<Bond> gates, BlockFrame frame, int[] inner) {
    Leg[] last = new Leg[model.sites()];
    for (Bond bond : gates) {
      List<Leg> old = new ArrayList<>();
      List<Leg> now = new ArrayList<>();
      for (int site : new int[] {bond.first(), bond.second()}) {
        if (last[site] == null) {
          last[site] = new Leg(frame.parities());
          ends.put(last[site], frame.ket(model.ket().get(site)));
        }
        old.add(last[site]);
        last[site] = new Leg(frame.parities());
        now.add(last[site]);
      }
      if (inner.length == 0) {
        pieces.add(new Piece(0, now, old));
      } else {
        List<Leg> between = List.of(new Leg(inner));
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
   * @param end is applied to each factor of the ket and the bra
   */
  List<Tensor> tensors(GateFactors gate, UnaryOperator<double[]> end) {
    Tensor number = Tensor.of(List.of(), List.of(), (row, column) -> 1);
    for (double[][] site : idle) {
      double[] ket = end.apply(site[0]);
      double[] bra = end.apply(site[1]);
      double overlap =
          IntStream.range(0, ket.length).mapToDouble(z -> ket[z] * bra[z]).reduce(0, Double::sum);
      number = number.contract(Tensor.of(List.of(), List.of(), (row, column) -> overlap), 1);
    }
    List<Tensor> tensors = new ArrayList<>(List.of(number));
    for (Piece piece : pieces) {
      DMatrixRMaj matrix = gate.matrices().get(piece.matrix());
      Tensor tensor = Tensor.of(piece.rows(), piece.columns(), matrix::unsafe_get);
      for (Leg leg : legs(piece).toList()) {
        double[] factor = ends.get(leg);
        if (factor != null) {
          double[] entries = end.apply(factor);
          tensor =
              tensor.contract(Tensor.of(List.of(leg), List.of(), (row, column) -> entries[row]), 1);
        }
      }
      tensors.add(tensor);
    }
    return tensors;
  }
}
