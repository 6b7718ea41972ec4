package org.scrambler.averaged.dense;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Bond;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ProbeBras;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;

/**
 * The sites that a vector holds, in the order in which the ket's light cone reaches them. A site
 * that it has not reached is still in the identity, so on any graph the vector in use is the start
 * of the array. Sites that it never reaches only multiply the value by a number.
 */
final class HeldSites {
  /** A vector up to this size holds every site, so that a run with more steps can go on from it. */
  private static final double SMALL = 1 << 20;

  private final ReplicaModel whole;
  private final int[] held;
  private final int[] others;

  /** Finds the sites for that many layers. */
  HeldSites(ReplicaModel whole, int layers) {
    this.whole = whole;
    Set<Integer> reached = new LinkedHashSet<>();
    IntStream.range(0, whole.sites())
        .filter(site -> !whole.ket().get(site).isAlong(whole.vacua().get(0)))
        .forEach(reached::add);
    int inTime = reached.size();
    for (int n = 0, idle = 0;
        idle < whole.schedule().period().size() && fits(reached.size());
        n++) {
      int before = reached.size();
      for (Bond bond : whole.schedule().layer(n).bonds()) {
        if (reached.contains(bond.first()) || reached.contains(bond.second())) {
          reached.addAll(List.of(bond.first(), bond.second()));
        }
      }
      idle = reached.size() == before ? idle + 1 : 0;
      inTime = n < layers ? reached.size() : inTime;
    }
    IntStream.range(0, whole.sites()).forEach(reached::add);
    int[] order = reached.stream().mapToInt(site -> site).toArray();
    boolean cuts =
        fits(inTime) && !isSmall() && IntStream.of(order).skip(inTime).allMatch(this::isRealFactor);
    int count = cuts ? Math.max(2, inTime) : order.length;
    held = IntStream.of(order).limit(count).toArray();
    others = IntStream.of(order).skip(count).toArray();
  }

  private boolean isSmall() {
    return Math.pow(whole.dimension(), whole.sites()) <= SMALL;
  }

  /** Returns whether that many sites fit an array; beyond that, their order is of no use. */
  private boolean fits(int sites) {
    return Math.pow(whole.dimension(), sites) <= Integer.MAX_VALUE;
  }

  private boolean isRealFactor(int site) {
    return Stream.concat(
            Stream.concat(Stream.of(whole.bra()), whole.normalizingBra().stream()),
            whole.probe().stream().flatMap(probe -> Stream.of(probe.without(), probe.with())))
        .allMatch(bra -> bra.get(site).dot(whole.ket().get(site)).imaginary() == 0);
  }

  /** Returns the experiment on the held sites alone. */
  ReplicaModel model() {
    return whole.onSites(held);
  }

  /** Returns the number in the experiment of each held site. */
  int[] held() {
    return held;
  }

  /** Returns the sites that are not held. */
  int[] others() {
    return others;
  }

  /** Returns what the sites that are not held multiply a bra's value by. */
  Scaled factor(List<SiteVector> bra) {
    return IntStream.of(others)
        .mapToObj(site -> factor(bra, site))
        .reduce(Scaled.ONE, Scaled::times);
  }

  private Scaled factor(List<SiteVector> bra, int site) {
    return Scaled.of(bra.get(site).dot(whole.ket().get(site)).real());
  }

  /** Returns that factor with the probe on each of the {@link #others} in turn. */
  Scaled[] factors(ProbeBras probe) {
    Scaled[] factors = new Scaled[others.length];
    Scaled before = Scaled.ONE;
    for (int i = 0; i < others.length; i++) {
      factors[i] = before.times(factor(probe.with(), others[i]));
      before = before.times(factor(probe.without(), others[i]));
    }
    Scaled after = Scaled.ONE;
    for (int i = others.length - 1; i >= 0; i--) {
      factors[i] = factors[i].times(after);
      after = after.times(factor(probe.without(), others[i]));
    }
    return factors;
  }
}
