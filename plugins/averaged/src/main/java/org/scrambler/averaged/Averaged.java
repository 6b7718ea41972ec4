package org.scrambler.averaged;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Machine;
import org.scrambler.api.Option;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.api.Task;
import org.scrambler.averaged.model.DualUnitaryModes;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.averaged.population.PopulationPlan;
import org.scrambler.averaged.spectrum.Spectrum;
import org.scrambler.averaged.trajectory.Ending;
import org.scrambler.averaged.trajectory.Histories;

/** The mean over random single-site unitaries on every leg of every gate. */
@Extension
public final class Averaged implements Dynamics {
  private static final Option<String> ENGINE =
      Option.choice(
              "engine",
              "dense is exact, for few sites or early times; mps truncates, on chains; population draws Pauli strings, on any graph; auto takes the fastest that meets the tolerance",
              "auto",
              "dense",
              "mps",
              PopulationPlan.NAME)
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
  public Set<Feature> features() {
    return Set.of(
        Feature.SYMMETRY, Feature.PROFILE, Feature.TWO_POINT, Feature.REGION, Feature.STATE);
  }

  @Override
  public Plan plan(Settings settings, Experiment experiment) {
    String engine = settings.get(ENGINE);
    if (!List.of("auto", "mps").contains(engine)
        && settings.get(MAX_BOND) != MpsEngine.DEFAULT_MAX_BOND) {
      settings.note(MAX_BOND.name(), "has no effect here, since only the mps engine has bonds");
    }
    if (engine.equals(PopulationPlan.NAME)) {
      return population(settings, experiment);
    }
    try {
      return exact(settings, experiment);
    } catch (Refusal tooLarge) {
      if (!engine.equals("auto") || !List.of("sites", "noise").contains(tooLarge.key())) {
        throw tooLarge;
      }
      return populationInstead(settings, experiment, tooLarge);
    }
  }

  private Plan populationInstead(Settings settings, Experiment experiment, Refusal tooLarge) {
    Plan plan;
    try {
      plan = population(settings, experiment);
    } catch (Refusal notByStrings) {
      throw tooLarge;
    }
    settings.note(
        ENGINE.name(),
        "no exact engine fits, so auto takes population, which draws Pauli strings: each value has"
            + " a standard error, which more samples lower");
    return plan;
  }

  private Plan population(Settings settings, Experiment experiment) {
    boolean hasTrajectory = !settings.get(TRAJECTORY).equals("none");
    if (hasTrajectory || settings.get(EIGENVALUES) > 0) {
      throw new Refusal(
          hasTrajectory ? TRAJECTORY.name() : EIGENVALUES.name(),
          "the population engine does not give this; leave it out, or set engine = dense");
    }
    Plan plan = new PopulationPlan(experiment, machine.memory());
    int strings = plan.samples().orElseThrow();
    if (experiment.samples().orElse(strings) != strings) {
      settings.note(
          "samples",
          "with noise the error comes from 32 or more whole populations, so "
              + strings
              + " strings are drawn");
    }
    return new AveragedPlan(
        plan, List.of(), Optional.empty(), Optional.of(Notices.circuits(experiment, false)));
  }

  /** Plans with the engines that draw nothing. */
  private Plan exact(Settings settings, Experiment experiment) {
    ReplicaModel model = ReplicaModels.of(experiment);
    ReplicaModel exact = ReplicaModels.forExactSums(experiment, model);
    Engines engines = new Engines(experiment, exact, settings.get(MAX_BOND), machine.memory());
    EngineChoice choice =
        switch (settings.get(ENGINE)) {
          case "dense" -> engines.dense();
          case "mps" -> engines.mps();
          default -> engines.faster();
        };
    List<Task> extras = extras(settings, experiment, exact);
    Notices.warn(settings, experiment, model);
    if (experiment.samples().isPresent()) {
      settings.note("samples", "has no effect here, since this engine draws nothing");
    }
    boolean hasModes = model.chances().isPresent() && model.vacua().size() > 1;
    return new AveragedPlan(
        choice,
        extras,
        hasModes ? DualUnitaryModes.of(model, settings.q()) : Optional.empty(),
        Optional.of(Notices.circuits(experiment, true)));
  }

  private List<Task> extras(Settings settings, Experiment experiment, ReplicaModel exact) {
    List<Task> tasks = new ArrayList<>();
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
    return List.copyOf(tasks);
  }
}
