package org.scrambler.core.config.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.core.host.Kind;

/** Quick checks of what components return, where a fault would give wrong numbers in silence. */
final class Soundness {
  private static final double ROUNDING = 1e-9;

  /** Above this site dimension, drawing a gate only to look at it takes too long. */
  private static final int LARGEST_DRAWN = 6;

  private static final int BONDS_DRAWN = 16;
  private static final int GATES_DRAWN = 256;

  private Soundness() {}

  /** Returns a geometry's schedule, if it has just the bonds that it should, all on the chain. */
  static Schedule of(Geometry geometry, Schedule schedule, List<Bond> bonds, Chain chain) {
    if (geometry.makesBonds()) {
      requireOnChain(Kind.GEOMETRY, bondsOf(schedule), chain);
      return schedule;
    }
    requireOnChain(Kind.BOUNDARY, bonds, chain);
    if (!new HashSet<>(bondsOf(schedule)).equals(new HashSet<>(bonds))) {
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
      requireIdentity(
          Kind.NOISE,
          "its channel is not unital, and only unital noise is supported",
          adjoint.onObservable(one));
    }
    return channel;
  }

  /** Returns the charge, if it has one level for each state of a site. */
  static Charge of(Charge charge, Chain chain) {
    if (charge.levels().size() != chain.q()) {
      throw new Refusal(
          Kind.SYMMETRY.key(),
          "its charge has " + charge.levels().size() + " levels, but q is " + chain.q());
    }
    return charge;
  }

  /**
   * Refuses a gate that breaks the charge: any of a set, or any of some hundreds that are drawn.
   */
  static void requireConserved(Charge charge, Gates gates, Schedule schedule) {
    List<Gates.Member> members = gates.members();
    for (int i = 0; i < members.size(); i++) {
      String name = members.size() == 1 ? "its gate" : "gate " + (i + 1) + " of its set";
      requireConserved(charge, members.get(i).gate(), name);
    }
    List<Bond> bonds = bondsOf(schedule);
    SplittableRandom random = new SplittableRandom(0);
    int wanted = !members.isEmpty() || bonds.isEmpty() ? 0 : gates.isRandom() ? GATES_DRAWN : 1;
    for (int drawn = 0; drawn < wanted; drawn += bonds.size()) {
      List<ComplexMatrix> draw = gates.draw(bonds, random);
      for (int i = 0; i < bonds.size(); i++) {
        String name =
            gates.isRandom() ? "a gate that it drew" : "its gate on " + pair(bonds.get(i));
        requireConserved(charge, draw.get(i), name);
      }
    }
  }

  private static void requireConserved(Charge charge, ComplexMatrix gate, String name) {
    Optional<String> breach = charge.breach(gate);
    if (breach.isPresent()) {
      throw new Refusal(
          Kind.ENSEMBLE.key(),
          name
              + " breaks the symmetry: "
              + breach.get()
              + "; use gates that conserve the charge, or leave out symmetry");
    }
  }

  private static List<Bond> bondsOf(Schedule schedule) {
    return schedule.period().stream().flatMap(layer -> layer.bonds().stream()).distinct().toList();
  }

  private static void requireOnChain(Kind<?> kind, List<Bond> bonds, Chain chain) {
    for (Bond bond : bonds) {
      if (bond.first() == bond.second()
          || Math.min(bond.first(), bond.second()) < 0
          || Math.max(bond.first(), bond.second()) >= chain.sites()) {
        throw new Refusal(
            kind.key(), "its bond " + pair(bond) + " joins no two sites of the chain");
      }
    }
  }

  private static String pair(Bond bond) {
    return "(" + bond.first() + ", " + bond.second() + ")";
  }

  private static void requireIdentity(Kind<?> kind, String fault, ComplexMatrix product) {
    double distance = product.distance(ComplexMatrix.identity(product.size()));
    if (!(distance <= ROUNDING)) {
      throw new Refusal(kind.key(), String.format(Locale.ROOT, "%s: off by %.1e", fault, distance));
    }
  }
}
