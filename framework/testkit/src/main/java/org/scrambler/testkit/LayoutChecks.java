package org.scrambler.testkit;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.Geometry;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** The contracts of boundaries and geometries. */
final class LayoutChecks {
  private LayoutChecks() {}

  static void boundary(Verdict verdict, Boundary boundary, Settings settings) {
    List<Bond> bonds = boundary.bonds(settings);
    verdict.require(!bonds.isEmpty(), "there are no bonds");
    verdict.require(Set.copyOf(bonds).size() == bonds.size(), "a bond is listed twice");
    int left = 0;
    for (Bond bond : bonds) {
      joins(verdict, bond, settings.sites());
      verdict.require(
          bond.first() >= left, bond + " is out of order: bonds run from left to right");
      left = bond.first();
    }
  }

  static void geometry(Verdict verdict, Geometry geometry, Settings settings) {
    int sites = settings.sites();
    List<Bond> ring =
        IntStream.range(0, sites).mapToObj(i -> new Bond(i, (i + 1) % sites)).toList();
    int laidOut = 0;
    for (List<Bond> bonds : List.of(ring.subList(0, sites - 1), ring)) {
      try {
        Schedule schedule = geometry.schedule(settings, bonds);
        if (geometry.makesBonds()) {
          gates(schedule).forEach(bond -> joins(verdict, bond, sites));
          verdict.require(!gates(schedule).isEmpty(), "a period has no gate");
        } else {
          covers(verdict, schedule, bonds);
        }
        laidOut++;
      } catch (Refusal refusal) {
        verdict.require(!refusal.reason().isBlank(), "a refusal must give its reason");
      }
    }
    verdict.require(laidOut > 0, "it refuses both an open chain and a ring of " + sites + " sites");
  }

  private static void joins(Verdict verdict, Bond bond, int sites) {
    verdict.require(
        bond.first() != bond.second()
            && Math.min(bond.first(), bond.second()) >= 0
            && Math.max(bond.first(), bond.second()) < sites,
        bond + " must join two sites of the chain");
  }

  private static List<Bond> gates(Schedule schedule) {
    return schedule.period().stream().flatMap(layer -> layer.bonds().stream()).toList();
  }

  private static void covers(Verdict verdict, Schedule schedule, List<Bond> bonds) {
    List<Bond> gates = gates(schedule);
    bonds.forEach(
        bond -> verdict.require(gates.contains(bond), bond + " gets no gate in a period"));
    gates.forEach(
        bond -> verdict.require(bonds.contains(bond), bond + " gets a gate but does not exist"));
  }
}
