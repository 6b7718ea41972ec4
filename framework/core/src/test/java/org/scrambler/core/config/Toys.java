package org.scrambler.core.config;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.Charge;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Probe;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.Symmetry;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;

/** The least components that make a config valid, so that reading is tested without physics. */
public final class Toys {
  private Toys() {}

  /** Writes a jar whose index lists the toys; their classes come from the tests' class path. */
  static void writeJar(Path file) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Plugin-Id", "toys");
    manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
      for (Class<?> toy : Toys.class.getClasses()) {
        jar.write((toy.getName() + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private interface Toy extends Component {
    @Override
    default String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    default String summary() {
      return "A toy.";
    }
  }

  public static final class Brickwork implements Toy, Geometry {
    @Override
    public Schedule schedule(Settings settings, List<Bond> bonds) {
      return new Schedule(List.of(new Layer(bonds, 1)));
    }
  }

  public static final class Staircase implements Toy, Geometry {
    @Override
    public Schedule schedule(Settings settings, List<Bond> bonds) {
      return new Schedule(List.of(new Layer(bonds, 2)));
    }
  }

  public static final class Gappy implements Toy, Geometry {
    @Override
    public Schedule schedule(Settings settings, List<Bond> bonds) {
      return new Schedule(List.of(new Layer(bonds.subList(1, bonds.size()), 1)));
    }
  }

  public static final class Open implements Toy, Boundary {
    @Override
    public List<String> aliases() {
      return List.of("obc");
    }

    @Override
    public List<Bond> bonds(Settings settings) {
      return IntStream.range(1, settings.sites()).mapToObj(i -> new Bond(i - 1, i)).toList();
    }
  }

  public static final class Ising implements Toy, Ensemble {
    private static final Option<Double> AZ = Option.real("az", "the coupling");
    private static final Option<Double> NORM = Option.real("norm", "a factor").withDefault(1);

    @Override
    public List<Option<?>> options() {
      return List.of(AZ, NORM);
    }

    @Override
    public Gates gates(Settings settings) {
      ComplexMatrix axis = ComplexMatrix.Z.tensor(ComplexMatrix.Z);
      return Gates.fixed(axis.rotation(settings.get(AZ)).times(settings.get(NORM)));
    }
  }

  public static final class Purity implements Toy, Observable, Measurement {
    @Override
    public List<Option<?>> options() {
      return List.of(Option.site("cut", "the cut", 1).withDefault("L/2", it -> it.sites() / 2));
    }

    @Override
    public Measurement measurement(Settings settings) {
      return this;
    }

    @Override
    public int order() {
      return 2;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return List.of();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return List.of();
    }

    @Override
    public Readout readout() {
      return new Readout.Purity(1, 2);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return Scaled.ZERO;
    }
  }

  public static final class Averaged implements Toy, Dynamics {
    private static final Option<String> ENGINE =
        Option.choice("engine", "the engine", "idle", "greedy").withDefault("idle");

    @Override
    public List<Option<?>> options() {
      return List.of(ENGINE);
    }

    @Override
    public Plan plan(Settings settings, Experiment experiment) {
      return new Idle(settings.get(ENGINE), settings.get(ENGINE).equals("greedy") ? 8L << 30 : 0);
    }
  }

  /** Handles every feature, and has an option that came after the first release. */
  public static final class Sampled implements Toy, Dynamics {
    @Override
    public List<Option<?>> options() {
      return List.of(
          Option.choice("dressing", "the dressing", "random", "none")
              .withDefault("random")
              .omittedAtDefault());
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.values());
    }

    @Override
    public Plan plan(Settings settings, Experiment experiment) {
      if (experiment.measurement().order() > 2) {
        throw new Refusal("observable.order", "must be 2 here, got 3");
      }
      if (experiment.steps() == 13) {
        settings.warn("steps", "is unlucky");
      }
      return new Idle("idle", 0);
    }
  }

  /** Had an option of that name before the core had the key. */
  public static final class Elder implements Toy, Dynamics {
    @Override
    public List<Option<?>> options() {
      return List.of(Option.real("profile", "a width"));
    }

    @Override
    public Plan plan(Settings settings, Experiment experiment) {
      return new Idle("idle", 0);
    }
  }

  public static final class U1 implements Toy, Symmetry {
    @Override
    public Optional<Charge> charge(Settings settings) {
      return Optional.of(new Charge(List.of(0, 1), 0));
    }
  }

  public static final class None implements Toy, Symmetry {
    @Override
    public Optional<Charge> charge(Settings settings) {
      return Optional.empty();
    }
  }

  /** Gates that flip a spin: one of a set, a rare draw, or that of one bond. */
  public static final class Leaky implements Toy, Ensemble {
    private static final Option<String> HOW = Option.choice("how", "which", "set", "draw", "bond");

    @Override
    public List<Option<?>> options() {
      return List.of(HOW);
    }

    @Override
    public Gates gates(Settings settings) {
      ComplexMatrix keep = ComplexMatrix.identity(4);
      ComplexMatrix flip = ComplexMatrix.X.tensor(ComplexMatrix.identity(2));
      return switch (settings.get(HOW)) {
        case "set" -> Gates.weighted(List.of(keep, flip), 1, 1e-9);
        case "draw" -> Gates.drawn(random -> random.nextInt(40) == 0 ? flip : keep);
        default -> Gates.fixedPerBond(bond -> bond.first() == 50 ? flip : keep);
      };
    }
  }

  public static final class Flip implements Toy, Noise {
    @Override
    public Channel channel(Settings settings) {
      return new Channel(List.of(ComplexMatrix.X));
    }
  }

  /** Has options of every form, a probe, and an order that is no option. */
  public static final class Otoc implements Toy, Observable {
    private static final Option<Integer> CUT = Option.site("cut", "a cut", 1).withDefault(1);
    private static final Option<Integer> REPLICAS =
        Option.integer("replicas", "the order", 2, 3).withDefault(2).omittedAtDefault();

    @Override
    public List<Option<?>> options() {
      return List.of(
          CUT,
          REPLICAS,
          Option.of("region", "some sites", "a list of sites", Otoc::region).optional(CUT),
          Option.text("state", "a pattern", "text", (text, chain) -> Optional.of(text)).optional(),
          Option.file("file", "a file", "any", (bytes, chain) -> Optional.of(bytes)).optional());
    }

    private static Optional<Object> region(Object value, Chain chain) {
      List<?> sites = value instanceof List<?> list ? list : List.of(value);
      for (int i = 0; i < sites.size(); i++) {
        if (!(sites.get(i) instanceof Integer)) {
          throw new Refusal("region." + i, "must hold sites");
        }
      }
      return Optional.of(sites);
    }

    @Override
    public Measurement measurement(Settings settings) {
      return new Probed(settings.get(REPLICAS));
    }
  }

  private record Probed(int order) implements Measurement {
    @Override
    public List<ReplicaOperator> ket() {
      return List.of();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return List.of();
    }

    @Override
    public Readout readout() {
      throw new UnsupportedOperationException("only averaged");
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return Scaled.ZERO;
    }

    @Override
    public Optional<Probe> probe() {
      return Optional.of(new Probe(List.of(), List.of()));
    }

    @Override
    public List<String> orientations() {
      return List.of("state");
    }
  }

  private record Idle(String engine, long memory) implements Plan, Task {
    @Override
    public Optional<CircuitKind> circuits() {
      return Optional.of(new CircuitKind("Dressed.", true));
    }

    @Override
    public List<Task> tasks() {
      return List.of(this);
    }

    @Override
    public Outcome gather(List<Outcome> outcomes) {
      return outcomes.get(0);
    }

    @Override
    public String name() {
      return "all";
    }

    @Override
    public double seconds() {
      return 0;
    }

    @Override
    public Outcome run(Workspace workspace) {
      return Outcome.of(List.of());
    }
  }
}
