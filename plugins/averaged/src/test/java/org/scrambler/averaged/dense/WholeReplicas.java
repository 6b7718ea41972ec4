package org.scrambler.averaged.dense;

import java.util.ArrayList;
import java.util.List;
import org.scrambler.api.Bond;
import org.scrambler.api.Charge;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.ReplicaOperator;

/**
 * The slow referee under a charge: the whole operator on all replicas of a few sites, as a matrix.
 * Digit site · k + replica of an index is that replica's level on that site.
 */
final class WholeReplicas {
  private final Experiment experiment;
  private final Charge charge;
  private final int q;
  private final int order;
  private final int sites;
  private final int rows;

  WholeReplicas(Experiment experiment) {
    this.experiment = experiment;
    charge = experiment.charge().orElseThrow();
    q = experiment.chain().q();
    order = experiment.measurement().order();
    sites = experiment.chain().sites();
    rows = (int) Math.pow(q, sites * order);
  }

  /** Returns the value at each time, for one fixed gate. */
  List<Double> values() {
    ComplexMatrix gate = experiment.gates().members().get(0).gate();
    ComplexMatrix ket = dressed(product(experiment.measurement().ket()));
    ComplexMatrix bra = product(experiment.measurement().bra()).adjoint();
    List<Double> values = new ArrayList<>(List.of(bra.times(ket).trace().real()));
    for (int n = 1; n < experiment.schedule().times(experiment.steps()).length; n++) {
      for (Bond bond : experiment.schedule().layer(n - 1).bonds()) {
        ket = dressed(noisy(noisy(ket, bond.first()), bond.second()));
        for (int r = 0; r < order; r++) {
          ket = conjugated(ket, gate, bond.first() * order + r, bond.second() * order + r);
        }
        ket = dressed(ket);
      }
      values.add(bra.times(ket).trace().real());
    }
    return values;
  }

  private ComplexMatrix product(List<ReplicaOperator> factors) {
    return factors.stream()
        .map(ReplicaOperator::matrix)
        .reduce(ComplexMatrix::tensor)
        .orElseThrow();
  }

  private int level(int index, int digit) {
    return index / (int) Math.pow(q, sites * order - 1 - digit) % q;
  }

  /** A random phase on a site keeps the entries that do not change its replicas' total charge. */
  private ComplexMatrix dressed(ComplexMatrix operator) {
    return ComplexMatrix.of(
        rows,
        (row, column) -> {
          for (int site = 0; site < sites; site++) {
            int change = 0;
            for (int digit = site * order; digit < (site + 1) * order; digit++) {
              change +=
                  charge.levels().get(level(row, digit))
                      - charge.levels().get(level(column, digit));
            }
            if (charge.sector(change) != 0) {
              return Complex.of(0);
            }
          }
          return operator.get(row, column);
        });
  }

  private ComplexMatrix noisy(ComplexMatrix operator, int site) {
    ComplexMatrix now = operator;
    for (int r = 0; r < order && experiment.noise().isPresent(); r++) {
      ComplexMatrix sum = now.times(0);
      for (ComplexMatrix kraus : experiment.noise().get().kraus()) {
        sum = sum.plus(conjugated(now, kraus, site * order + r));
      }
      now = sum;
    }
    return now;
  }

  private ComplexMatrix conjugated(ComplexMatrix operator, ComplexMatrix by, int... digits) {
    int[] inside = new int[rows];
    int[] outside = new int[rows];
    for (int index = 0; index < rows; index++) {
      outside[index] = index;
      for (int digit : digits) {
        inside[index] = inside[index] * q + level(index, digit);
        outside[index] -= level(index, digit) * (int) Math.pow(q, sites * order - 1 - digit);
      }
    }
    ComplexMatrix whole =
        ComplexMatrix.of(
            rows,
            (i, j) -> outside[i] == outside[j] ? by.get(inside[i], inside[j]) : Complex.of(0));
    return whole.adjoint().times(operator).times(whole);
  }
}
