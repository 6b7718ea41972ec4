package org.scrambler.unitary.circuit;

import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.scrambler.api.ComplexMatrix;

/** One sample: a circuit, and the random numbers for its state. */
public interface Circuit {
  /** Returns the gates by their numbers in the {@link Wiring}, in the form that an engine needs. */
  <T> LongFunction<T> gates(Function<ComplexMatrix, T> form);

  /** Returns the unitary on a site between the first layer and the observable. */
  ComplexMatrix atObservable(int site);

  /** Returns the unitary on a site between the last layer and the initial state or W. */
  ComplexMatrix atState(int site);

  /** Returns the stream from which a random state is drawn. */
  RandomGenerator stateStream();

  /** Returns a part of the observable, such as V, as the first layer meets it. */
  default ComplexMatrix beforeGates(ComplexMatrix operator, int site) {
    return Matrices.conjugated(operator, atObservable(site));
  }

  /** Returns W, or the projector on a site's initial state, as the last layer meets it. */
  default ComplexMatrix behindGates(ComplexMatrix operator, int site) {
    return Matrices.conjugated(operator, atState(site).adjoint());
  }
}
