package org.scrambler.averaged.trajectory;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.model.SiteVector;

/** The slow referee for two replicas of qubits: it keeps the weights of every time. */
final class EveryLayer {
  private final ReplicaModel model;
  private final double[][] from;
  private final double[][] onward;
  private final String stateZero;

  EveryLayer(Case line, boolean toDominantState) {
    model = ReplicaModels.inBasis(line.experiment());
    stateZero = line.experiment().basis().get().states().get(0).label();
    int layers = model.schedule().times(line.experiment().steps()).length - 1;
    int size = 1 << model.sites();
    from = new double[layers + 1][size];
    onward = new double[layers + 1][size];
    if (toDominantState) {
      from[0][line.has("purity") ? (1 << line.whole("cut", 0)) - 1 : 1 << line.whole("source", 0)] =
          1;
    } else {
      from[0] = product(model.ket());
      onward[layers] = product(model.bra());
    }
    for (int n = 0; n < layers; n++) {
      from[n + 1] = layer(n, from[n]);
    }
    if (toDominantState) {
      int dominant =
          IntStream.range(1, line.has("noise") ? size : size - 1)
              .boxed()
              .max(Comparator.comparingDouble(z -> from[layers][z] * readout(line, z)))
              .orElseThrow();
      onward[layers][dominant] = 1;
    }
    for (int n = layers - 1; n >= 0; n--) {
      for (int z = 0; z < size; z++) {
        double[] unit = new double[size];
        unit[z] = 1;
        double[] image = layer(n, unit);
        for (int to = 0; to < size; to++) {
          onward[n][z] += onward[n + 1][to] * image[to];
        }
      }
    }
  }

  private static double readout(Case line, int z) {
    return line.has("otoc") ? (~z >> line.whole("probe", 1) & 1) << Integer.bitCount(z) : 1;
  }

  private double[] product(List<SiteVector> sites) {
    return IntStream.range(0, 1 << sites.size())
        .mapToDouble(
            z ->
                IntStream.range(0, sites.size())
                    .mapToDouble(i -> sites.get(i).real()[z >> i & 1])
                    .reduce(1, (a, b) -> a * b))
        .toArray();
  }

  private double[] layer(int index, double[] weights) {
    double[] old = weights;
    for (Bond bond : model.schedule().layer(index).bonds()) {
      int i = bond.first();
      int j = bond.second();
      double[] next = new double[old.length];
      for (int z = 0; z < old.length; z++) {
        for (int pair = 0; pair < 4; pair++) {
          int to = z & ~(1 << i | 1 << j) | pair / 2 << i | pair % 2 << j;
          next[to] += model.gate()[pair][2 * (z >> i & 1) + (z >> j & 1)] * old[z];
        }
      }
      old = next;
    }
    return old;
  }

  double magnetization(int layer, int site) {
    double total = 0;
    double spin = 0;
    for (int z = 0; z < from[layer].length; z++) {
      total += from[layer][z] * onward[layer][z];
      spin += from[layer][z] * onward[layer][z] * (1 - 2 * (z >> site & 1));
    }
    return spin / total;
  }

  double heaviest(int layer) {
    DoubleSummaryStatistics products =
        IntStream.range(0, from[layer].length)
            .mapToDouble(z -> from[layer][z] * onward[layer][z])
            .summaryStatistics();
    return products.getMax() > -1e-13 * products.getMin() ? products.getMax() : products.getMin();
  }

  double weight(int layer, String ket) {
    int z =
        IntStream.range(0, model.sites())
            .map(i -> ket.startsWith(stateZero, i + 1) ? 0 : 1 << i)
            .sum();
    return from[layer][z] * onward[layer][z];
  }
}
