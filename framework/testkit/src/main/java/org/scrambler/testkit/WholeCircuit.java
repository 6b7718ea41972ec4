package org.scrambler.testkit;

import java.util.Arrays;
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
    if (readout instanceof Readout.InState prepared) {
      return read(prepared.readout(), product(prepared.state()), true);
    }
    Complex[] zeros = new Complex[unitary.size()];
    Arrays.setAll(zeros, index -> Complex.of(index == 0 ? 1 : 0));
    return read(readout, zeros, false);
  }

  private double read(Readout readout, Complex[] start, boolean inState) {
    if (readout instanceof Readout.Correlator correlator) {
      ComplexMatrix power =
          power(
              evolved(correlator.v(), correlator.source())
                  .times(at(correlator.w(), correlator.probe())),
              correlator.order());
      return inState
          ? HaarDraws.inner(start, applied(power, start)).real()
          : power.trace().real() / unitary.size();
    }
    if (readout instanceof Readout.TwoPoint two) {
      Complex trace = evolved(two.v(), two.source()).times(at(two.w(), two.probe())).trace();
      return Math.pow(trace.real() / unitary.size(), two.order());
    }
    Complex[] state = applied(unitary, start);
    if (readout instanceof Readout.SquaredExpectation expectation) {
      return Math.pow(
          reduced(state, List.of(expectation.source())).times(expectation.v()).trace().real(), 2);
    }
    if (readout instanceof Readout.Purity purity) {
      List<Integer> left = IntStream.range(0, purity.cut()).boxed().toList();
      return power(reduced(state, left), purity.order()).trace().real();
    }
    if (readout instanceof Readout.RegionPurity purity) {
      return power(reduced(state, purity.sites()), purity.order()).trace().real();
    }
    Readout.Local local = (Readout.Local) readout;
    return local.value().applyAsDouble(reduced(state, local.sites()));
  }

  private ComplexMatrix evolved(ComplexMatrix operator, int site) {
    return unitary.adjoint().times(at(operator, site)).times(unitary);
  }

  private Complex[] product(List<List<Complex>> sites) {
    Complex[] state = new Complex[unitary.size()];
    Arrays.setAll(
        state,
        index ->
            IntStream.range(0, chain.sites())
                .mapToObj(
                    site ->
                        sites
                            .get(site)
                            .get(index / dimension(chain.sites() - 1 - site) % chain.q()))
                .reduce(Complex.of(1), Complex::times));
    return state;
  }

  private static Complex[] applied(ComplexMatrix matrix, Complex[] state) {
    Complex[] result = new Complex[state.length];
    for (int row = 0; row < state.length; row++) {
      result[row] = Complex.of(0);
      for (int column = 0; column < state.length; column++) {
        result[row] = result[row].plus(matrix.get(row, column).times(state[column]));
      }
    }
    return result;
  }

  private ComplexMatrix at(ComplexMatrix operator, int site) {
    return ComplexMatrix.identity(dimension(site))
        .tensor(operator)
        .tensor(ComplexMatrix.identity(dimension(chain.sites() - 1 - site)));
  }

  /** Returns the density matrix of some sites in a state. */
  private ComplexMatrix reduced(Complex[] state, List<Integer> sites) {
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
                    state[offset + spread(row, sites)].times(
                        state[offset + spread(column, sites)].conjugate()));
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

  private static ComplexMatrix power(ComplexMatrix matrix, int power) {
    return Collections.nCopies(power, matrix).stream().reduce(ComplexMatrix::times).orElseThrow();
  }
}
