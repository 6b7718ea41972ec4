package org.scrambler.averaged;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Settings;
import org.scrambler.api.Task;
import org.scrambler.averaged.dense.Spectrum;
import org.scrambler.averaged.model.DualUnitaryModes;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.averaged.trajectory.Ending;
import org.scrambler.averaged.trajectory.Histories;

/** The exact mean over Haar-random single-site unitaries on every leg of every gate. */
@Extension
public final class Averaged implements Dynamics {
  private static final Option<String> ENGINE =
      Option.choice(
              "engine",
              "dense is exact, for short chains; mps truncates; auto takes the faster that meets the tolerance",
              "auto",
              "dense",
              "mps")
          .withDefault("auto");
  private static final Option<Integer> MAX_BOND =
      Option.integer("max-bond", "the largest bond that the mps engine may use", 1, 8192)
          .withDefault(MpsEngine.DEFAULT_MAX_BOND);
  private static final Option<String> TRAJECTORY =
      Option.choice(
              "trajectory",
              "also give the dominant trajectory and the heat map of the histories that end there",
              "none",
              "dominant-state",
              "observable")
          .withDefault("none");
  private static final Option<Integer> EIGENVALUES =
      Option.integer(
              "eigenvalues",
              "how many leading eigenvalues of one period's transfer matrix to find, for the gap",
              0,
              64)
          .withDefault(0);

  private final Machine machine;

  /** Plans for that machine. */
  @Inject
  public Averaged(Machine machine) {
    this.machine = machine;
  }

  @Override
  public String name() {
    return "averaged";
  }

  @Override
  public String summary() {
    return "The exact mean over random single-site unitaries on every leg of every gate.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENGINE, MAX_BOND, TRAJECTORY, EIGENVALUES);
  }

  @Override
  public Plan plan(Settings settings, Experiment experiment) {
    ReplicaModel model = ReplicaModels.of(experiment);
    ReplicaModel exact = ReplicaModels.forExactSums(experiment, model);
    Engines engines =
        new Engines(experiment, model, exact, settings.get(MAX_BOND), machine.memory());
    Engines.Choice choice =
        switch (settings.get(ENGINE)) {
          case "dense" -> engines.dense();
          case "mps" -> engines.mps();
          default -> engines.faster();
        };
    List<Task> tasks = new ArrayList<>(List.of(choice.task()));
    String trajectory = settings.get(TRAJECTORY);
    if (!trajectory.equals("none")) {
      Ending ending = trajectory.equals("observable") ? Ending.OBSERVABLE : Ending.DOMINANT_STATE;
      tasks.add(new Histories(experiment, exact, ending, machine.memory()));
    }
    if (settings.get(EIGENVALUES) > 0) {
      Spectrum spectrum = new Spectrum(exact, settings.get(EIGENVALUES), experiment.tolerance());
      spectrum.require(machine.memory(), EIGENVALUES.name());
      tasks.add(spectrum);
    }
    boolean hasModes = experiment.measurement().order() == 2 && model.vacua().size() > 1;
    return new AveragedPlan(
        choice.engine(),
        List.copyOf(tasks),
        hasModes ? DualUnitaryModes.of(model, settings.q()) : Optional.empty());
  }
}
