package org.scrambler.core.config.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.scrambler.api.Dynamics;
import org.scrambler.api.Experiment;
import org.scrambler.api.Feature;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;
import org.scrambler.core.host.Kind;
import org.scrambler.core.host.PluginHost;
import org.scrambler.core.host.Provided;

/** Keeps a dynamics from answering a question that it does not know. */
final class Features {
  private Features() {}

  /**
   * Refuses an experiment that asks for more than its dynamics or its observable can give.
   *
   * @param observable the name of the observable
   */
  static void requireHandled(
      Dynamics dynamics, Experiment experiment, String observable, PluginHost host) {
    if (experiment.profile()) {
      requireProfile(experiment, observable);
    }
    Set<Feature> needed = needed(experiment);
    for (Feature feature : needed) {
      if (!dynamics.features().contains(feature)) {
        List<String> able =
            host.components(Kind.DYNAMICS).stream()
                .map(Provided::component)
                .filter(other -> other.features().containsAll(needed))
                .map(Dynamics::name)
                .toList();
        throw new Refusal(
            key(feature),
            "the dynamics "
                + dynamics.name()
                + " does not handle "
                + words(feature)
                + (able.isEmpty() ? "" : "; use " + String.join(" or ", able)));
      }
    }
  }

  private static Set<Feature> needed(Experiment experiment) {
    try {
      return experiment.features();
    } catch (RuntimeException noReadout) {
      // An observable that is only ever averaged may refuse to give a readout.
      Set<Feature> features = EnumSet.noneOf(Feature.class);
      experiment.charge().ifPresent(charge -> features.add(Feature.SYMMETRY));
      if (experiment.profile()) {
        features.add(Feature.PROFILE);
      }
      return features;
    }
  }

  private static void requireProfile(Experiment experiment, String observable) {
    if (experiment.measurement().probe().isEmpty()) {
      throw new Refusal(
          CoreKeys.PROFILE.name(),
          "the observable "
              + observable
              + " has no probe to move from site to site"
              + CoreKeys.advice("profile").map(advice -> "; " + advice).orElse(""));
    }
    long sites = experiment.chain().sites();
    int times = experiment.schedule().times(experiment.steps()).length;
    if (sites * times > Limits.PROFILE_VALUES) {
      throw new Refusal(
          CoreKeys.PROFILE.name(),
          "%s sites at %s times are %s values, and the limit is %s; use fewer sites or steps"
              .formatted(sites, times, sites * times, Limits.PROFILE_VALUES));
    }
  }

  private static String key(Feature feature) {
    return switch (feature) {
      case SYMMETRY -> Kind.SYMMETRY.key();
      case PROFILE -> CoreKeys.PROFILE.name();
      case TWO_POINT, REGION, STATE -> Kind.OBSERVABLE.key();
    };
  }

  private static String words(Feature feature) {
    return switch (feature) {
      case SYMMETRY -> "a symmetry";
      case PROFILE -> "profiles";
      case TWO_POINT -> "a two-point function";
      case REGION -> "the purity of a region";
      case STATE -> "a chosen product state";
    };
  }
}
