package org.scrambler.averaged.dense;

import java.util.ArrayList;
import java.util.List;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.stationary.StationaryStates;

/**
 * One bra's value at each time, as a stationary part and a deviation from it.
 *
 * @param late the stationary part
 * @param lateError its uncertainty
 * @param deviations the rest
 * @param errors their uncertainties
 */
record Curve(Scaled late, Scaled lateError, List<Scaled> deviations, List<Scaled> errors) {
  /** Returns the curve of those readings, the first being that of the ket itself. */
  static Curve of(ReplicaModel model, StationaryStates.LateValue late, List<Reading> readings) {
    Rounding rounding = new Rounding(model, late.terms());
    List<Scaled> errors = new ArrayList<>();
    for (int n = 0; n < readings.size(); n++) {
      int gates = n == 0 ? 0 : model.schedule().layer(n - 1).bonds().size();
      errors.add(rounding.after(gates, readings.get(n)));
    }
    return new Curve(
        late.value(),
        late.terms().times(Rounding.ofProduct(model, model.sites())),
        readings.stream().map(Reading::deviation).toList(),
        errors);
  }

  /** Returns this times a factor that has that relative uncertainty. */
  Curve times(Scaled factor, double uncertainty) {
    List<Scaled> wider = new ArrayList<>();
    for (int n = 0; n < errors.size(); n++) {
      wider.add(errors.get(n).plus(deviations.get(n).abs().times(uncertainty)).times(factor.abs()));
    }
    return new Curve(
        late.times(factor),
        lateError.plus(late.abs().times(uncertainty)).times(factor.abs()),
        deviations.stream().map(factor::times).toList(),
        wider);
  }

  Scaled value(int index) {
    return late.plus(deviations.get(index));
  }

  Scaled errorOfValue(int index) {
    return lateError.plus(errors.get(index));
  }
}
