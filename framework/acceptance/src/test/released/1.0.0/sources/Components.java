package org.example.old;

import static org.scrambler.api.ComplexMatrix.X;
import static org.scrambler.api.ComplexMatrix.Y;
import static org.scrambler.api.ComplexMatrix.Z;

import jakarta.inject.Inject;
import java.util.*;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.scrambler.api.*;

/** One component of each SPI. Each does what a built-in one does, so that a test can compare. */
public final class Components {
  private static final ComplexMatrix ONE = ComplexMatrix.identity(2);

  /** As periodic. */
  @Extension
  public static final class Ring implements Boundary {
    public String name() { return "ring"; }

    public String summary() { return "A closed chain."; }

    public List<Bond> bonds(Settings settings) {
      int sites = settings.sites();
      return IntStream.range(0, sites).mapToObj(i -> new Bond(i, (i + 1) % sites)).toList();
    }
  }

  /** As brickwork, under a name that 1.1.0 builds in. */
  @Extension
  public static final class Square implements Geometry {
    public String name() { return "square"; }

    public String summary() { return "Even bonds, then odd ones."; }

    public Schedule schedule(Settings settings, List<Bond> bonds) {
      return new Schedule(List.of(layer(bonds, 0), layer(bonds, 1)));
    }

    private static Layer layer(List<Bond> bonds, int parity) {
      return new Layer(bonds.stream().filter(bond -> bond.first() % 2 == parity).toList(), 1);
    }
  }

  /**
   * As xyz with (j, j, 0.3) and random phases, under a name and an alias that 1.1.0 builds in. Its
   * gates conserve a charge. Its average is that of (j, 0.3, j), which differs by single-site
   * unitaries: right on the permutations, as 1.0.0 asks, and wrong on the states of a charge.
   */
  @Extension
  public static final class Hopping implements Ensemble {
    private static final Option<Double> J = Option.real("j", "the coupling", 0, 1).withDefault(0.7);

    public String name() { return "haar-u1"; }

    public List<String> aliases() { return List.of("cz"); }

    public String summary() { return "Hopping with a random phase."; }

    public List<Option<?>> options() { return List.of(J); }

    public Gates gates(Settings settings) {
      double j = settings.get(J);
      ComplexMatrix gate = xyz(j, j, 0.3);
      return Gates.drawn(random -> gate.times(Z.rotation(random.nextDouble(Math.PI)).tensor(ONE)))
          .withAverage(states -> GateAverage.of(xyz(j, 0.3, j)).moment(states));
    }

    private static ComplexMatrix xyz(double x, double y, double z) {
      return X.tensor(X).rotation(Math.PI / 4 * x)
          .times(Y.tensor(Y).rotation(Math.PI / 4 * y))
          .times(Z.tensor(Z).rotation(Math.PI / 4 * z));
    }
  }

  /** As one-point, under a name that 1.1.0 builds in. Its late-time value knows no symmetry. */
  @Extension
  public static final class TwoPoint implements org.scrambler.api.Observable {
    public String name() { return "two-point"; }

    public String summary() { return "The square of the expectation of Z at site 0."; }

    public Measurement measurement(Settings settings) {
      int sites = settings.sites();
      ComplexMatrix zero = ONE.plus(Z).times(0.5);
      return new Measurement() {
        public int order() { return 2; }

        public List<ReplicaOperator> ket() {
          return IntStream.range(0, sites).mapToObj(i -> twice(i == 0 ? Z : ONE)).toList();
        }

        public List<ReplicaOperator> bra() { return Collections.nCopies(sites, twice(zero)); }

        public Readout readout() { return new Readout.SquaredExpectation(Z, 0); }

        public Scaled lateTimeValue(boolean noisy) {
          return noisy ? Scaled.ZERO : Scaled.of(1 / (Math.pow(2, sites) + 1));
        }

        public Optional<Stages> stages(Schedule schedule) {
          return Optional.of(new Stages(0, sites, 2 * sites));
        }

        public Optional<Prediction> predict(Modes modes, Schedule schedule) {
          return Optional.of(new Prediction(1, 1, OptionalInt.empty()));
        }
      };
    }

    private static ReplicaOperator twice(ComplexMatrix operator) {
      return ReplicaOperator.product(List.of(operator, operator));
    }
  }

  /** As dephasing with p = 0.02. */
  @Extension
  public static final class PhaseFlip implements Noise {
    public String name() { return "phase-flip"; }

    public String summary() { return "Z with a chance of 0.02."; }

    public Channel channel(Settings settings) {
      return new Channel(List.of(ONE.times(Math.sqrt(0.98)), Z.times(Math.sqrt(0.02))));
    }
  }

  /** Spans what spin does. */
  @Extension
  public static final class Triplet implements Basis {
    public String name() { return "triplet"; }

    public String summary() { return "The symmetric and the antisymmetric part of two replicas."; }

    public boolean supports(int order) { return order == 2; }

    public SiteBasis states(Settings settings, int order) {
      List<ReplicaOperator> vacua = ReplicaOperator.permutations(settings.q(), 2);
      return new SiteBasis(
          List.of(
              new SiteBasis.State("t", "triplet", vacua.get(0).plus(vacua.get(1)), 1),
              new SiteBasis.State("s", "singlet", vacua.get(0).plus(vacua.get(1).times(-1)), -1)),
          vacua);
    }
  }

  /**
   * As floquet, for a fixed gate on a few qubits. It takes whatever readout is no purity and no
   * expectation for a correlator, and would ignore a symmetry or a profile.
   */
  @Extension
  public static final class Whole implements Dynamics {
    private final Machine machine;

    @Inject
    public Whole(Machine machine) { this.machine = machine; }

    public String name() { return "whole"; }

    public String summary() { return "The circuit as one matrix."; }

    public Plan plan(Settings settings, Experiment experiment) {
      Readout readout = experiment.measurement().readout();
      if (readout instanceof Readout.Purity
          || readout instanceof Readout.SquaredExpectation
          || readout instanceof Readout.Local) {
        throw new Refusal("observable", "whole computes correlators only");
      }
      Task task =
          new Task() {
            public String name() { return "series"; }

            public long memory() { return Math.min(machine.memory(), 1 << 20); }

            public double seconds() { return 0.1; }

            public Outcome run(Workspace workspace) {
              return new Outcome(
                  series(experiment), Optional.empty(), List.of(), Map.of("by", "1.0.0"), List.of());
            }
          };
      return new Plan() {
        public String engine() { return "matrix"; }

        public List<Task> tasks() { return List.of(task); }

        public Outcome gather(List<Outcome> outcomes) { return outcomes.get(0); }
      };
    }

    private static List<Point> series(Experiment experiment) {
      Readout.Correlator readout = (Readout.Correlator) experiment.measurement().readout();
      int sites = experiment.chain().sites();
      ComplexMatrix v = on(sites, readout.v(), readout.source());
      ComplexMatrix w = on(sites, readout.w(), readout.probe());
      Scaled late = experiment.measurement().lateTimeValue(false);
      List<Point> points = new ArrayList<>();
      for (int time : experiment.schedule().times(experiment.steps())) {
        ComplexMatrix power =
            Collections.nCopies(readout.order(), v.times(w)).stream().reduce(ComplexMatrix::times).get();
        Scaled value = Scaled.of(power.trace().real() / power.size());
        for (Bond bond : experiment.schedule().layer(points.size()).bonds()) {
          ComplexMatrix gate = experiment.gates().draw(List.of(bond), new SplittableRandom(0)).get(0);
          ComplexMatrix u = on(sites, gate, bond.first(), bond.second());
          v = u.adjoint().times(v).times(u);
        }
        points.add(new Point(time, value, value.minus(late), Scaled.of(1e-13), true, Map.of()));
      }
      return points;
    }

    private static ComplexMatrix on(int sites, ComplexMatrix operator, int... places) {
      int mask = IntStream.of(places).map(site -> 1 << site).sum();
      return ComplexMatrix.of(
          1 << sites,
          (row, column) ->
              (row & ~mask) == (column & ~mask)
                  ? operator.get(bits(row, places), bits(column, places))
                  : Complex.of(0));
    }

    private static int bits(int index, int[] places) {
      return IntStream.of(places).reduce(0, (sum, site) -> 2 * sum + (index >> site & 1));
    }
  }
}
