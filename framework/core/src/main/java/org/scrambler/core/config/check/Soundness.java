package org.scrambler.core.config.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.core.host.Kind;

/** Quick checks of what components return, where a fault would give wrong numbers in silence. */
final class Soundness {
  private static final double ROUNDING = 1e-9;

  /** Above this site dimension, drawing a gate only to look at it takes too long. */
  private static final int LARGEST_DRAWN = 6;

  private static final int BONDS_DRAWN = 16;

  private Soundness() {}

  /** Returns the schedule, if it has each of the bonds, no other, and all lie on the chain. */
  static Schedule of(Schedule schedule, List<Bond> bonds, Chain chain) {
    for (Bond bond : bonds) {
      if (bond.first() == bond.second()
          || Math.min(bond.first(), bond.second()) < 0
          || Math.max(bond.first(), bond.second()) >= chain.sites()) {
        throw new Refusal(Kind.BOUNDARY.key(), "its " + bond + " joins no two sites of the chain");
      }
    }
    Set<Bond> gates = new HashSet<>();
    schedule.period().forEach(layer -> gates.addAll(layer.bonds()));
    if (!gates.equals(new HashSet<>(bonds))) {
      throw new Refusal(
          Kind.GEOMETRY.key(), "its period must give a gate to each bond, and to no other");
    }
    return schedule;
  }

  /** Returns the gates, if those drawn for the first bonds are unitaries of the right size. */
  static Gates of(Gates gates, Chain chain) {
    if (chain.q() <= LARGEST_DRAWN) {
      int size = chain.q() * chain.q();
      List<Bond> bonds =
          IntStream.range(1, Math.min(chain.sites(), BONDS_DRAWN + 1))
              .mapToObj(site -> new Bond(site - 1, site))
              .toList();
      for (ComplexMatrix gate : new HashSet<>(gates.draw(bonds, new SplittableRandom(0)))) {
        if (gate.size() != size) {
          throw new Refusal(
              Kind.ENSEMBLE.key(),
              "its gate has " + gate.size() + " rows, but q = " + chain.q() + " needs " + size);
        }
        requireIdentity(Kind.ENSEMBLE, "its gate is not unitary", gate.adjoint().times(gate));
      }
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
