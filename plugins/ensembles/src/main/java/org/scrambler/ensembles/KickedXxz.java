package org.scrambler.ensembles;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.pf4j.Extension;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** exp[−iπ/4 (XX + YY + az ZZ)] · u(φ_i) ⊗ u(φ_j), with u(φ) = exp[i (sin φ X + cos φ Z)]. */
@Extension
public final class KickedXxz implements Ensemble {
  private static final Option<Double> AZ = Option.real("az", "the ZZ coupling");
  private static final Option<Angles> PHI =
      Option.of(
          "phi",
          "the kick's angle from the z axis, in radians; a random one is uniform on [0, 2 pi)",
          "a number, a list with one for each site, random or random-per-site",
          KickedXxz::angles);

  /** Makes the gates from their core. */
  private interface Angles {
    Gates kick(ComplexMatrix core);
  }

  @Override
  public String name() {
    return "kicked-xxz";
  }

  @Override
  public String summary() {
    return "A dual-unitary XXZ gate after a kick on each site: the paper's Floquet gate.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AZ, PHI);
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    ComplexMatrix core = QubitGates.xyz(-1, -1, -settings.get(AZ));
    // The average's single-site unitaries absorb the kicks.
    return settings.get(PHI).kick(core).withAverage(GateAverage.of(core));
  }

  private static Optional<Angles> angles(Object value, Chain chain) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      double phi = number.doubleValue();
      return Optional.of(core -> Gates.fixed(gate(core, phi, phi)));
    }
    if (value instanceof List<?> list && list.size() != chain.sites()) {
      throw new Refusal(
          "phi", "needs one angle for each of " + chain.sites() + " sites, got " + list.size());
    }
    return switch (value.toString().toLowerCase(Locale.ROOT)) {
      case "random" -> Optional.of(KickedXxz::oneRandomAngle);
      case "random-per-site" -> Optional.of(KickedXxz::randomAngles);
      default ->
          NumberLists.read(value, chain.sites())
              .map(
                  phi ->
                      core ->
                          Gates.fixedPerBond(
                              bond -> gate(core, phi[bond.first()], phi[bond.second()])));
    };
  }

  private static Gates oneRandomAngle(ComplexMatrix core) {
    return Gates.drawnTogether(
        (bonds, random) -> {
          double phi = angle(random);
          return Collections.nCopies(bonds.size(), gate(core, phi, phi));
        });
  }

  private static Gates randomAngles(ComplexMatrix core) {
    return Gates.drawnTogether(
        (bonds, random) -> {
          Map<Integer, Double> phi = new HashMap<>();
          IntToDoubleFunction at = site -> phi.computeIfAbsent(site, unseen -> angle(random));
          return bonds.stream()
              .map(
                  bond ->
                      gate(core, at.applyAsDouble(bond.first()), at.applyAsDouble(bond.second())))
              .toList();
        });
  }

  private static double angle(RandomGenerator random) {
    return 2 * Math.PI * random.nextDouble();
  }

  private static ComplexMatrix gate(ComplexMatrix core, double first, double second) {
    return core.times(kick(first).tensor(kick(second)));
  }

  private static ComplexMatrix kick(double phi) {
    Complex axis = Complex.phase(phi);
    return ComplexMatrix.X.times(axis.imaginary())
        .plus(ComplexMatrix.Z.times(axis.real()))
        .rotation(1);
  }
}
