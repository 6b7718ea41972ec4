package org.scrambler.averaged.population;

import java.util.List;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.ReplicaOperator;

/**
 * What an averaged gate does to a Pauli string. Every unitary treats its two sites alike in this.
 *
 * @param q the dimension of a site
 * @param stay the chance that an operator on one of the gate's sites stays on it alone
 * @param hop the chance that it moves to the other site alone
 * @param damping the factor that noise puts on a string's weight for each occupied site of a gate
 */
record Chances(int q, double stay, double hop, double damping) {
  static Chances of(int q, GateAverage average) {
    ReplicaOperator empty = ReplicaOperator.permutation(q, 0, 1).times(1.0 / q);
    ReplicaOperator occupied =
        ReplicaOperator.permutation(q, 1, 0)
            .plus(empty.times(-1))
            .times(1 / Math.sqrt(q * q - 1.0));
    ComplexMatrix moment = average.moment(List.of(empty, occupied));
    double stay = Math.min(1, Math.max(0, moment.get(2, 2).real()));
    return new Chances(q, stay, Math.min(1 - stay, Math.max(0, moment.get(1, 2).real())), 1);
  }

  /** The damping is the mean squared length that the channel leaves of a traceless operator. */
  Chances with(Channel noise) {
    double sum = 0;
    for (int unit = 0; unit < q * q; unit++) {
      for (int entry = 0; entry < q * q; entry++) {
        Complex image = Complex.of(unit / q == unit % q && entry / q == entry % q ? -1.0 / q : 0);
        for (ComplexMatrix k : noise.kraus()) {
          image =
              image.plus(k.get(unit / q, entry / q).conjugate().times(k.get(unit % q, entry % q)));
        }
        sum += image.real() * image.real() + image.imaginary() * image.imaginary();
      }
    }
    return new Chances(q, stay, hop, Math.min(1, sum / (q * q - 1)));
  }

  /**
   * Returns the chance that an operator on both sites ends on the first alone: the even mixture of
   * strings is stationary.
   */
  double shrink() {
    return (1 - stay - hop) / (q * q - 1);
  }

  /** Returns by how much the OTOC falls when the probe is occupied. */
  double drop() {
    return q * q / (q * q - 1.0);
  }
}
