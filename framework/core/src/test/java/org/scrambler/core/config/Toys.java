package org.scrambler.core.config;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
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

  private record Idle(String engine, long memory) implements Plan, Task {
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
