package org.scrambler.unitary.circuit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Readout;

/**
 * What is asked of each circuit.
 *
 * @param readout neither in a state, nor a purity of a cut: that is one of a region
 * @param state each site's amplitudes, if the readout is in a product state
 * @param profile whether the probe goes to every site
 * @param layers up to how many
 */
public record Question(
    Readout readout,
    Optional<List<List<Complex>>> state,
    Optional<Channel> noise,
    boolean profile,
    int layers) {
  /** Returns the question of an experiment. */
  public static Question of(Experiment experiment) {
    Readout readout = experiment.measurement().readout();
    Optional<List<List<Complex>>> state = Optional.empty();
    if (readout instanceof Readout.InState prepared) {
      readout = prepared.readout();
      state = Optional.of(prepared.state());
    }
    if (readout instanceof Readout.Purity purity) {
      List<Integer> left = IntStream.range(0, purity.cut()).boxed().toList();
      readout = new Readout.RegionPurity(left, purity.order());
    }
    int layers = experiment.schedule().times(experiment.steps()).length - 1;
    return new Question(readout, state, experiment.noise(), experiment.profile(), layers);
  }

  /** Returns V and W, if the readout is an OTOC or a two-point function. */
  public Optional<OperatorPair> pair() {
    if (readout instanceof Readout.Correlator it) {
      return Optional.of(new OperatorPair(it.v(), it.source(), it.w(), it.probe(), it.order()));
    }
    return readout instanceof Readout.TwoPoint it
        ? Optional.of(new OperatorPair(it.v(), it.source(), it.w(), it.probe(), it.order()))
        : Optional.empty();
  }

  /** Returns whether the readout is an OTOC, as a trace or in a state. */
  public boolean isOtoc() {
    return readout instanceof Readout.Correlator;
  }

  /** Returns the projector on a site's initial state. */
  public ComplexMatrix density(int site) {
    List<Complex> up = state.map(it -> it.get(site)).orElse(List.of(Complex.of(1), Complex.of(0)));
    return ComplexMatrix.of(2, (row, column) -> up.get(row).times(up.get(column).conjugate()));
  }
}
