package org.scrambler.core.config;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Refusal;
import org.scrambler.core.host.Kind;

/** Quick checks of what components return, where a fault would give wrong numbers in silence. */
final class Soundness {
  private static final double ROUNDING = 1e-9;

  /** Above this site dimension, drawing a gate only to look at it takes too long. */
  private static final int LARGEST_DRAWN = 6;

  private Soundness() {}

  /** Returns the gates, if one of them, drawn for a bond, is a unitary of the right size. */
  static Gates of(Gates gates, Chain chain) {
    if (chain.q() <= LARGEST_DRAWN) {
      int size = chain.q() * chain.q();
      ComplexMatrix gate = gates.draw(List.of(new Bond(0, 1)), new SplittableRandom(0)).get(0);
      if (gate.size() != size) {
        throw new Refusal(
            Kind.ENSEMBLE.key(),
            "its gate has " + gate.size() + " rows, but q = " + chain.q() + " needs " + size);
      }
      requireIdentity(Kind.ENSEMBLE, "its gate is not unitary", gate.adjoint().times(gate));
    }
    return gates;
  }

  /** Returns the channel, if it has the right size and keeps the trace. */
  static Channel of(Channel channel, Chain chain) {
    if (channel.kraus().stream().anyMatch(kraus -> kraus.size() != chain.q())) {
      throw new Refusal(
          Kind.NOISE.key(), "its Kraus operators must have q = " + chain.q() + " rows");
    }
    if (chain.q() <= LARGEST_DRAWN) {
      ComplexMatrix one = ComplexMatrix.identity(chain.q());
      Channel adjoint = new Channel(channel.kraus().stream().map(ComplexMatrix::adjoint).toList());
      requireIdentity(Kind.NOISE, "its channel does not keep the trace", channel.onObservable(one));
      requireIdentity(Kind.NOISE, "its channel is not unital", adjoint.onObservable(one));
    }
    return channel;
  }

  private static void requireIdentity(Kind<?> kind, String fault, ComplexMatrix product) {
    double distance = product.distance(ComplexMatrix.identity(product.size()));
    if (!(distance <= ROUNDING)) {
      throw new Refusal(kind.key(), String.format(Locale.ROOT, "%s: off by %.1e", fault, distance));
    }
  }
}
