package org.scrambler.unitary;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Readout;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Circuits;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.circuit.Wiring;

/** The definitions, on 2^L × 2^L matrices and with no light cone. Site 0 is the slowest index. */
final class WholeMatrices {
  private final Experiment experiment;
  private final int sites;
  private final Readout readout;
  private final boolean inState;

  /** Takes 0…0 to the initial state. */
  private final ComplexMatrix preparation;

  private final Wiring wiring;
  private final Circuit circuit;
  private final LongFunction<ComplexMatrix> gates;

  WholeMatrices(Setup setup, int sample) {
    experiment = setup.experiment();
    sites = setup.sites;
    Circuits circuits = setup.circuits();
    wiring = circuits.wiring();
    circuit = circuits.sample(sample);
    gates = circuit.gates(gate -> gate);
    Readout whole = experiment.measurement().readout();
    inState = whole instanceof Readout.InState;
    readout = whole instanceof Readout.InState prepared ? prepared.readout() : whole;
    preparation =
        whole instanceof Readout.InState prepared
            ? prepared.state().stream()
                .map(x -> ComplexMatrix.of(2, (row, column) -> x.get(row).times(1 - column)))
                .reduce(ComplexMatrix::tensor)
                .orElseThrow()
            : ComplexMatrix.identity(1 << sites);
  }

  double value(int layers) {
    if (readout instanceof Readout.Correlator otoc) {
      ComplexMatrix product =
          evolved(otoc.v(), otoc.source(), layers).times(on(otoc.w(), List.of(otoc.probe())));
      return inState
          ? mean(power(product, otoc.order()))
          : traceOfPower(product, otoc.order()) / (1 << sites);
    }
    if (readout instanceof Readout.TwoPoint point) {
      ComplexMatrix product =
          evolved(point.v(), point.source(), layers).times(on(point.w(), List.of(point.probe())));
      return Math.pow(product.trace().real() / (1 << sites), point.order());
    }
    if (readout instanceof Readout.RegionPurity purity) {
      return traceOfPower(density(purity.sites(), layers), purity.order());
    }
    if (readout instanceof Readout.SquaredExpectation point) {
      return Math.pow(mean(evolved(point.v(), point.source(), layers)), 2);
    }
    if (readout instanceof Readout.Purity purity) {
      List<Integer> left = IntStream.range(0, purity.cut()).boxed().toList();
      return traceOfPower(density(left, layers), purity.order());
    }
    Readout.Local local = (Readout.Local) readout;
    return local.value().applyAsDouble(density(local.sites(), layers));
  }

  private double mean(ComplexMatrix operator) {
    return Matrices.conjugated(operator, preparation).get(0, 0).real();
  }

  double norm(int layers) {
    Readout.Correlator otoc = (Readout.Correlator) experiment.measurement().readout();
    return traceOfPower(evolved(otoc.v(), otoc.source(), layers), 2) / (1 << sites);
  }

  private ComplexMatrix evolved(ComplexMatrix v, int source, int layers) {
    ComplexMatrix whole = Matrices.conjugated(on(v, List.of(source)), frame(true));
    long number = 0;
    for (int layer = 0; layer < layers; layer++) {
      for (Bond bond : experiment.schedule().layer(layer).bonds()) {
        whole = noisy(noisy(whole, bond.first()), bond.second());
        whole =
            Matrices.conjugated(
                whole, on(gates.apply(number++), List.of(bond.first(), bond.second())));
      }
    }
    return Matrices.conjugated(whole, frame(false));
  }

  private ComplexMatrix noisy(ComplexMatrix whole, int site) {
    return experiment
        .noise()
        .map(it -> new Channel(it.kraus().stream().map(k -> on(k, List.of(site))).toList()))
        .map(it -> it.onObservable(whole))
        .orElse(whole);
  }

  private ComplexMatrix density(List<Integer> kept, int layers) {
    ComplexMatrix u = frame(true);
    long number = -wiring.gatesIn(layers - layers % wiring.period());
    for (int layer = 0; layer < layers; layer++) {
      for (Bond bond : experiment.schedule().layer(layer).bonds()) {
        u = u.times(on(gates.apply(number++), List.of(bond.first(), bond.second())));
      }
    }
    ComplexMatrix whole = u.times(frame(false)).times(preparation);
    return ComplexMatrix.of(
        1 << kept.size(),
        (row, column) -> {
          Complex sum = Complex.of(0);
          for (int i = 0; i < 1 << sites; i++) {
            if (pick(i, kept) == row) {
              sum = sum.plus(whole.get(i, 0).times(whole.get(put(i, kept, column), 0).conjugate()));
            }
          }
          return sum;
        });
  }

  private ComplexMatrix frame(boolean atObservable) {
    return IntStream.range(0, sites)
        .mapToObj(site -> atObservable ? circuit.atObservable(site) : circuit.atState(site))
        .reduce(ComplexMatrix::tensor)
        .orElseThrow();
  }

  private ComplexMatrix on(ComplexMatrix small, List<Integer> where) {
    return ComplexMatrix.of(
        1 << sites,
        (row, column) ->
            put(row, where, 0) == put(column, where, 0)
                ? small.get(pick(row, where), pick(column, where))
                : Complex.of(0));
  }

  private int pick(int index, List<Integer> where) {
    int picked = 0;
    for (int site : where) {
      picked = 2 * picked + (index >> sites - 1 - site & 1);
    }
    return picked;
  }

  private int put(int index, List<Integer> where, int bits) {
    int result = index;
    for (int k = 0; k < where.size(); k++) {
      int shift = sites - 1 - where.get(k);
      result = result & ~(1 << shift) | (bits >> where.size() - 1 - k & 1) << shift;
    }
    return result;
  }

  private static double traceOfPower(ComplexMatrix matrix, int power) {
    return power(matrix, power).trace().real();
  }

  private static ComplexMatrix power(ComplexMatrix matrix, int power) {
    ComplexMatrix product = matrix;
    for (int k = 1; k < power; k++) {
      product = product.times(matrix);
    }
    return product;
  }
}
