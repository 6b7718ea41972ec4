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
import org.scrambler.api.ChainCircuit;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateModes;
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
      return WorldLines.of(schedule, chain.sites())
          .map(lines -> new Stages(0, firstLoss(lines.circuit()), lines.mirroredPeriod()));
    }

    /**
     * Returns when a wall at the speed of light can first reach an end, or meet another halfway.
     */
    private int firstLoss(ChainCircuit circuit) {
      List<Integer> walls = walls(circuit);
      int first = walls.get(0);
      int beyondLast = chain.sites() - walls.get(walls.size() - 1);
      int time = circuit.isRing() ? (first + beyondLast) / 2 : Math.min(first, beyondLast);
      for (int n = 1; n < walls.size(); n++) {
        time = Math.min(time, (walls.get(n) - walls.get(n - 1)) / 2);
      }
      return time;
    }

    /** Returns each site that has a wall on its left. */
    private List<Integer> walls(ChainCircuit circuit) {
      int sites = chain.sites();
      return IntStream.range(circuit.isRing() ? 0 : 1, sites)
          .filter(site -> contains(site) != contains((site + sites - 1) % sites))
          .boxed()
          .toList();
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      return predictForAnyGate(GateModes.of(modes), schedule);
    }

    @Override
    public Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
      return WorldLines.of(schedule, chain.sites())
          .filter(lines -> order == 2 && lines.circuit().isBrickwork())
          .map(
              lines ->
                  new Prediction(
                      walls(lines.circuit()).size() * modes.wall(),
                      lines.slowestRate(modes),
                      OptionalInt.empty()));
    }
  }
}
