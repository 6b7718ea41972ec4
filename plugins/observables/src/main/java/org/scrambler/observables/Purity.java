package org.scrambler.observables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.Chain;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Measurement;
import org.scrambler.api.Modes;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Prediction;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

/** Tr ρ_A^k, from a product state. */
@Extension
public final class Purity implements Observable {
  private static final Option<Integer> CUT =
      Option.site("cut", "A is the sites from 0 to cut-1", 1)
          .withDefault("L/2", chain -> chain.sites() / 2);
  private static final Option<Optional<List<Integer>>> REGION =
      Option.of(
              "region",
              "the sites of A, in place of a cut",
              "a list of sites, such as [2, 3]",
              Purity::region)
          .optional(CUT);
  private static final Option<Integer> ORDER = SiteOperators.order("the power k of rho");

  @Override
  public String name() {
    return "purity";
  }

  @Override
  public String summary() {
    return "Tr rho_A^k of the sites left of a cut, or of any region, from a product state.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CUT, REGION, ORDER, InitialState.OR_ZEROS);
  }

  @Override
  public Measurement measurement(Settings settings) {
    return new Wall(
        new Chain(settings.sites(), settings.q()),
        settings
            .get(REGION)
            .orElseGet(() -> IntStream.range(0, settings.get(CUT)).boxed().toList()),
        settings.get(ORDER),
        settings.get(InitialState.OR_ZEROS));
  }

  private static Optional<List<Integer>> region(Object value, Chain chain) {
    if (!(value instanceof List<?> listed) || listed.isEmpty()) {
      return Optional.empty();
    }
    Option<Integer> site = Option.site("region", "a site of A", 0);
    Set<Integer> sites = new TreeSet<>();
    for (Object entry : listed) {
      if (!sites.add(site.read(entry, chain))) {
        throw new Refusal("region", "names the site " + entry + " twice");
      }
    }
    if (sites.size() == chain.sites()) {
      throw new Refusal("region", "must leave out one site at least, got all " + sites.size());
    }
    return Optional.of(List.copyOf(sites));
  }

  /** The region's sites are in increasing order. */
  private record Wall(Chain chain, List<Integer> region, int order, InitialState state)
      implements Measurement {
    private boolean isCut() {
      return region.get(region.size() - 1) == region.size() - 1;
    }

    private boolean contains(int site) {
      return Collections.binarySearch(region, site) >= 0;
    }

    @Override
    public List<String> orientations() {
      return List.of(InitialState.KEY);
    }

    @Override
    public List<ReplicaOperator> ket() {
      ComplexMatrix identity = ComplexMatrix.identity(chain.q());
      ReplicaOperator inside = SiteOperators.cycled(identity, order);
      ReplicaOperator outside = SiteOperators.replicated(identity, order);
      return IntStream.range(0, chain.sites())
          .mapToObj(i -> contains(i) ? inside : outside)
          .toList();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return state.replicated(order);
    }

    @Override
    public Readout readout() {
      return state.unlessZeros(
          isCut()
              ? new Readout.Purity(region.size(), order)
              : new Readout.RegionPurity(region, order));
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy
          ? LateTime.inverseDimension(chain.q(), region.size() * (order - 1L))
          : LateTime.purity(chain, region.size(), order);
    }

    @Override
    public List<Mark> marks() {
      return IntStream.range(1, chain.sites())
          .filter(site -> contains(site) != contains(site - 1))
          .mapToObj(site -> new Mark("cut", site, true))
          .toList();
    }

    @Override
    public Optional<Stages> stages(Schedule schedule) {
      if (!isCut()) {
        return Optional.empty();
      }
      int cut = region.size();
      WorldLines lines = WorldLines.of(schedule, chain.sites());
      int nearest = Math.min(cut, chain.sites() - cut);
      // A ring has two walls, which meet halfway.
      return Optional.of(
          new Stages(0, lines.ring() ? nearest / 2 : nearest, lines.mirroredPeriod()));
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      WorldLines lines = WorldLines.of(schedule, chain.sites());
      return order == 2 && isCut() && lines.parallel() && !lines.ring()
          ? Optional.of(
              new Prediction(modes.domainWallRate(), lines.slowestRate(modes), OptionalInt.empty()))
          : Optional.empty();
    }
  }
}
