package org.scrambler.observables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Stages;

/** Tr ρ_A^k, from the product state 0…0. */
@Extension
public final class Purity implements Observable {
  private static final Option<Integer> CUT =
      Option.site("cut", "A is the sites from 0 to cut-1", 1)
          .withDefault("L/2", chain -> chain.sites() / 2);
  private static final Option<Integer> ORDER = SiteOperators.order("the power k of rho");

  @Override
  public String name() {
    return "purity";
  }

  @Override
  public String summary() {
    return "Tr rho_A^k of the sites left of a cut, starting from 0...0.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CUT, ORDER);
  }

  @Override
  public Measurement measurement(Settings settings) {
    return new Wall(
        new Chain(settings.sites(), settings.q()), settings.get(CUT), settings.get(ORDER));
  }

  private record Wall(Chain chain, int cut, int order) implements Measurement {
    @Override
    public List<ReplicaOperator> ket() {
      ComplexMatrix identity = ComplexMatrix.identity(chain.q());
      ReplicaOperator inside = SiteOperators.cycled(identity, order);
      ReplicaOperator outside = SiteOperators.replicated(identity, order);
      return IntStream.range(0, chain.sites()).mapToObj(i -> i < cut ? inside : outside).toList();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return SiteOperators.productState(chain, order);
    }

    @Override
    public Readout readout() {
      return new Readout.Purity(cut, order);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy
          ? LateTime.inverseDimension(chain.q(), cut * (order - 1L))
          : LateTime.purity(chain, cut, order);
    }

    @Override
    public List<Mark> marks() {
      return List.of(new Mark("cut", cut, true));
    }

    @Override
    public Optional<Stages> stages(Schedule schedule) {
      WorldLines lines = WorldLines.of(schedule, chain.sites());
      int nearest = Math.min(cut, chain.sites() - cut);
      // A ring has two walls, which meet halfway.
      return Optional.of(
          new Stages(0, lines.ring() ? nearest / 2 : nearest, lines.mirroredPeriod()));
    }

    @Override
    public Optional<Prediction> predict(Modes modes, Schedule schedule) {
      WorldLines lines = WorldLines.of(schedule, chain.sites());
      return order == 2 && lines.parallel() && !lines.ring()
          ? Optional.of(
              new Prediction(modes.domainWallRate(), lines.slowestRate(modes), OptionalInt.empty()))
          : Optional.empty();
    }
  }
}
