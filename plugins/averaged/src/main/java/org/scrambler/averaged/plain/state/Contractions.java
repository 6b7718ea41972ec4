package org.scrambler.averaged.plain.state;

import java.util.Arrays;
import java.util.List;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.linear.Products;

/** The overlaps of a state with a product of covectors, and with another state. */
public final class Contractions {
  private Contractions() {}

  /** Returns Re ⟨bra∣ket⟩. */
  public static Scaled withProduct(List<SiteVector> bra, PlainMps ket) {
    Edge edge = Edge.END;
    for (int site = 0; site < ket.sites(); site++) {
      edge = edge.across(ket, site, bra.get(site), true);
    }
    return edge.times(Edge.END).times(ket.factor());
  }

  /** Returns Re ⟨bra∣ket⟩ for each site, where the bra has {@code probe}'s covector there alone. */
  public static Scaled[] withEachProbe(List<SiteVector> bra, List<SiteVector> probe, PlainMps ket) {
    int sites = ket.sites();
    Edge[] right = new Edge[sites];
    right[sites - 1] = Edge.END;
    for (int site = sites - 1; site > 0; site--) {
      right[site - 1] = right[site].across(ket, site, bra.get(site), false);
    }
    Scaled[] values = new Scaled[sites];
    Edge left = Edge.END;
    for (int site = 0; site < sites; site++) {
      values[site] =
          left.across(ket, site, probe.get(site), true).times(right[site]).times(ket.factor());
      left = left.across(ket, site, bra.get(site), true);
    }
    return values;
  }

  /**
   * Returns Σ bra(z) Π across[z_i][z′_i] ket(z′).
   *
   * @param across zero between states of different labels
   */
  public static Scaled between(PlainMps bra, double[][] across, PlainMps ket) {
    BlockTensor first = ket.tensor(0);
    double[][] edge = new double[first.near.length][];
    Arrays.setAll(edge, label -> Products.allocate(1));
    edge[0][0] = 1;
    long exponent = 0;
    double sum = 0;
    for (int site = 0; site < ket.sites(); site++) {
      BlockTensor upper = bra.isNearLeft(site) ? bra.tensor(site).turned() : bra.tensor(site);
      BlockTensor lower = ket.isNearLeft(site) ? ket.tensor(site) : ket.tensor(site).turned();
      edge = extend(edge, upper, across, lower);
      double square = 0;
      for (int b = 0; b < edge.length; b++) {
        square += BlockTensor.product(edge[b], 0, edge[b], 0, upper.near[b] * lower.far[b]);
      }
      int shift = square == 0 ? 0 : Math.getExponent(square) / 2;
      sum = 0;
      for (int b = 0; b < edge.length; b++) {
        scale(edge[b], -shift);
        sum += upper.near[b] * lower.far[b] == 0 ? 0 : edge[b][0];
      }
      exponent += shift;
    }
    return new Scaled(sum, exponent).times(bra.factor()).times(ket.factor());
  }

  /** Takes the matrices (bra's channel, ket's channel), one for each label, across a site. */
  private static double[][] extend(
      double[][] edge, BlockTensor upper, double[][] across, BlockTensor lower) {
    int[] labels = lower.labels;
    int sectors = edge.length;
    double[][] half = new double[sectors][];
    for (int a = 0; a < sectors; a++) {
      int inner = lower.near[a];
      half[a] = Products.allocate(upper.far[a] * lower.width(a));
      Products.multiply(
          upper.far[a],
          inner,
          lower.width(a),
          edge[a],
          0,
          inner,
          1,
          lower.blocks[a],
          0,
          half[a],
          0);
    }
    double[][] extended = new double[sectors][];
    for (int b = 0; b < sectors; b++) {
      int inner = upper.width(b);
      int length = lower.far[b];
      double[] stack = Products.allocate(inner * length);
      for (int s = 0; s < labels.length; s++) {
        int a = b ^ labels[s];
        int width = lower.width(a);
        int to = upper.column(b, s) * length;
        for (int old = 0; old < labels.length; old++) {
          int from = lower.column(a, old);
          for (int i = 0; labels[old] == labels[s] && i < upper.far[a]; i++) {
            BlockTensor.add(
                across[s][old], half[a], from + i * width, stack, to + i * length, length);
          }
        }
      }
      extended[b] = Products.allocate(upper.near[b] * length);
      Products.multiply(
          upper.near[b], inner, length, upper.blocks[b], 0, inner, 1, stack, 0, extended[b], 0);
    }
    return extended;
  }

  private static void scale(double[] entries, int exponent) {
    double factor = Math.scalb(1.0, exponent);
    for (int i = 0; exponent != 0 && i < entries.length; i++) {
      entries[i] *= factor;
    }
  }

  /**
   * What the sites on one side leave on a bond, divided by 2^exponent.
   *
   * @param imaginary empty while all covectors were real
   */
  private record Edge(double[] real, double[] imaginary, long exponent) {
    private static final double[] NONE = {};
    static final Edge END = new Edge(new double[] {1}, NONE, 0);

    Edge across(PlainMps ket, int site, SiteVector covector, boolean isFromLeft) {
      BlockTensor tensor = ket.tensor(site);
      boolean isNear = isFromLeft == ket.isNearLeft(site);
      double[] re = tensor.absorb(real, covector.real(), isNear);
      double[] im = NONE;
      if (imaginary.length > 0 || square(covector.imaginary()) > 0) {
        im = tensor.absorb(real, covector.imaginary(), isNear);
      }
      if (imaginary.length > 0) {
        BlockTensor.add(
            -1, tensor.absorb(imaginary, covector.imaginary(), isNear), 0, re, 0, re.length);
        BlockTensor.add(1, tensor.absorb(imaginary, covector.real(), isNear), 0, im, 0, im.length);
      }
      double square = square(re) + square(im);
      int shift = square == 0 ? 0 : Math.getExponent(square) / 2;
      scale(re, -shift);
      scale(im, -shift);
      return new Edge(re, im, exponent + shift);
    }

    Scaled times(Edge other) {
      int both = Math.min(imaginary.length, other.imaginary.length);
      return new Scaled(
          BlockTensor.product(real, 0, other.real, 0, real.length)
              - BlockTensor.product(imaginary, 0, other.imaginary, 0, both),
          exponent + other.exponent);
    }

    private static double square(double[] vector) {
      return BlockTensor.product(vector, 0, vector, 0, vector.length);
    }
  }
}
