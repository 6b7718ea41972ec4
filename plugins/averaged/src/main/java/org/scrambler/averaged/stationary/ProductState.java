package org.scrambler.averaged.stationary;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.numerics.tensor.Product;
import org.scrambler.numerics.tensor.ProductTables;
import org.scrambler.numerics.tensor.SiteTensor;

/**
 * A product over the sites whose size is kept apart from its factors, which are near 1.
 *
 * @param factors the vectors or covectors of the sites
 * @param size what their product is multiplied by
 */
public record ProductState(Product factors, Scaled size) {
  /** Returns the product of those factors. */
  public static ProductState of(List<SiteVector> sites) {
    double[][] real = new double[sites.size()][];
    double[][] imaginary = new double[sites.size()][];
    long exponent = 0;
    for (int i = 0; i < real.length; i++) {
      SiteVector site = sites.get(i);
      int shift =
          Math.getExponent(
              Stream.of(site.real(), site.imaginary())
                  .flatMapToDouble(DoubleStream::of)
                  .map(Math::abs)
                  .max()
                  .orElseThrow());
      real[i] = DoubleStream.of(site.real()).map(x -> Math.scalb(x, -shift)).toArray();
      imaginary[i] = DoubleStream.of(site.imaginary()).map(x -> Math.scalb(x, -shift)).toArray();
      exponent += shift;
    }
    return new ProductState(new Product(real, imaginary), new Scaled(1, exponent));
  }

  /** Returns the product of one vector on every site, as it is. */
  static Product repeated(SiteVector site, int sites) {
    return new Product(
        Collections.nCopies(sites, site.real()).toArray(double[][]::new),
        Collections.nCopies(sites, site.imaginary()).toArray(double[][]::new));
  }

  /** Returns covector · vector, which is exactly zero if it is zero on a site but for rounding. */
  static Complex overlap(Product covector, Product vector) {
    Complex product = Complex.of(1);
    for (int i = 0; i < vector.real().length; i++) {
      Complex sum = Complex.of(0);
      double terms = 0;
      for (int z = 0; z < vector.real()[i].length; z++) {
        Complex term =
            new Complex(covector.real()[i][z], covector.imaginary()[i][z])
                .times(new Complex(vector.real()[i][z], vector.imaginary()[i][z]));
        sum = sum.plus(term);
        terms += term.abs();
      }
      product = product.times(sum.abs() <= 1e-13 * terms ? Complex.of(0) : sum);
    }
    return product;
  }

  /** Overwrites a tensor with the real part of the factors' product. */
  public void writeTo(SiteTensor tensor, int threads) {
    Arrays.fill(tensor.data(), 0, tensor.size(), 0);
    new ProductTables(List.of(factors), tensor.dimension(), tensor.sites())
        .addTo(tensor, new double[] {1}, new double[] {0}, threads);
  }
}
