package org.scrambler.testkit;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Readout;

/**
 * A circuit as one matrix, on which a readout is its definition written out.
 *
 * @param unitary with site 0 as the slowest digit
 */
record WholeCircuit(Chain chain, ComplexMatrix unitary) {
  double read(Readout readout) {
    if (readout instanceof Readout.Correlator correlator) {
      ComplexMatrix evolved =
          unitary.adjoint().times(at(correlator.v(), correlator.source())).times(unitary);
      return traceOfPower(evolved.times(at(correlator.w(), correlator.probe())), correlator.order())
          / unitary.size();
    }
    if (readout instanceof Readout.SquaredExpectation expectation) {
      return Math.pow(
          reduced(List.of(expectation.source())).times(expectation.v()).trace().real(), 2);
    }
    if (readout instanceof Readout.Purity purity) {
      return traceOfPower(
          reduced(IntStream.range(0, purity.cut()).boxed().toList()), purity.order());
    }
    Readout.Local local = (Readout.Local) readout;
    return local.value().applyAsDouble(reduced(local.sites()));
  }

  private ComplexMatrix at(ComplexMatrix operator, int site) {
    return ComplexMatrix.identity(dimension(site))
        .tensor(operator)
        .tensor(ComplexMatrix.identity(dimension(chain.sites() - 1 - site)));
  }

  /** Returns the density matrix of some sites in U ∣0…0⟩. */
  private ComplexMatrix reduced(List<Integer> sites) {
    List<Integer> rest =
        IntStream.range(0, chain.sites()).boxed().filter(site -> !sites.contains(site)).toList();
    return ComplexMatrix.of(
        dimension(sites.size()),
        (row, column) -> {
          Complex sum = Complex.of(0);
          for (int other = 0; other < dimension(rest.size()); other++) {
            int offset = spread(other, rest);
            sum =
                sum.plus(
                    unitary
                        .get(offset + spread(row, sites), 0)
                        .times(unitary.get(offset + spread(column, sites), 0).conjugate()));
          }
          return sum;
        });
  }

  /** Returns the chain's index that has those digits on those sites, and 0 elsewhere. */
  private int spread(int digits, List<Integer> sites) {
    int index = 0;
    for (int i = 0; i < sites.size(); i++) {
      int digit = digits / dimension(sites.size() - 1 - i) % chain.q();
      index += digit * dimension(chain.sites() - 1 - sites.get(i));
    }
    return index;
  }

  private int dimension(int sites) {
    return (int) Math.pow(chain.q(), sites);
  }

  private static double traceOfPower(ComplexMatrix matrix, int power) {
    return Collections.nCopies(power, matrix).stream()
        .reduce(ComplexMatrix::times)
        .orElseThrow()
        .trace()
        .real();
  }
}
