package org.scrambler.unitary.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.scrambler.numerics.qubits.Precision;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.cone.ConeSize;
import org.scrambler.unitary.statistics.Reading;

/** One way to compute an experiment's samples, and what it would cost. */
public interface Simulation {
  String STATE_VECTOR = "state-vector";
  String PAULI = "pauli";

  /** Returns the name of the engine. */
  String engine();

  Precision precision();

  ConeSize coneSize();

  /** Returns the most sites that Java's arrays allow. */
  int mostSites();

  /** Returns the peak memory for a light cone of that many sites. */
  double bytes(int width);

  /** Returns log₂ of the number of entries in the vector. */
  int bits();

  /** Returns a rough estimate of one sample's time on one core. */
  double seconds();

  /** Returns the standard deviation that a random state adds to a sample; 0 if none is used. */
  default double stateNoise() {
    return 0;
  }

  /** Returns what a task's name must add, if the same config can give samples of another kind. */
  default String variant() {
    return "";
  }

  /** Returns a sample before its first layer. */
  Evolution start(Circuit circuit, int threads);

  /**
   * One sample under way. A reading must not depend, in any bit, on which others are wanted, or on
   * whether the evolution was saved and read back.
   */
  interface Evolution {
    /** Computes every reading that the log wants. */
    void run(Log log);

    /** Writes what would be costly to compute again. */
    default void write(DataOutput out) throws IOException {}

    /** Reads what {@link #write} wrote, perhaps in a run with another number of steps. */
    default void read(DataInput in) throws IOException {}
  }

  /** Takes the readings of one sample, by the number of layers. */
  interface Log {
    boolean wants(int layers);

    /** Takes the readings of one time, in the order of {@link Probes}. */
    void record(int layers, List<Reading> readings);

    /** Says that the evolution could be written now, and that it has done that part of its work. */
    void pause(double fraction);
  }
}
