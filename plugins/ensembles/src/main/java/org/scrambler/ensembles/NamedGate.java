package org.scrambler.ensembles;

import org.pf4j.Extension;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Settings;

/** A standard gate on two qubits. Its zeros and ones are exact, where a cosine's would not be. */
public abstract class NamedGate implements Ensemble {
  private final String name;
  private final String summary;
  private final ComplexMatrix gate;

  private NamedGate(String name, String summary, ComplexMatrix gate) {
    this.name = name;
    this.summary = summary;
    this.gate = gate;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public Gates gates(Settings settings) {
    QubitGates.requireQubits(settings, this);
    return Gates.fixed(gate);
  }

  /** The ensemble {@code swap}. */
  @Extension
  public static final class Swap extends NamedGate {
    public Swap() {
      super("swap", "Exchanges the two qubits.", QubitGates.SWAP);
    }
  }

  /** The ensemble {@code cz}. */
  @Extension
  public static final class Cz extends NamedGate {
    public Cz() {
      super(
          "cz",
          "The controlled Z: gives 11 the sign -1.",
          QubitGates.fsim(Complex.of(1), Complex.of(-1)));
    }
  }

  /** The ensemble {@code cnot}. */
  @Extension
  public static final class Cnot extends NamedGate {
    public Cnot() {
      super("cnot", "The controlled NOT; its control is the bond's first site.", QubitGates.CNOT);
    }
  }

  /** The ensemble {@code iswap}. */
  @Extension
  public static final class Iswap extends NamedGate {
    public Iswap() {
      super(
          "iswap",
          "Exchanges 01 and 10 with the factor i: fsim at theta = -pi/2, phi = 0.",
          QubitGates.ISWAP);
    }
  }

  /** The ensemble {@code sqrt-iswap}. */
  @Extension
  public static final class SqrtIswap extends NamedGate {
    public SqrtIswap() {
      super(
          "sqrt-iswap",
          "The square root of iswap: fsim at theta = -pi/4, phi = 0.",
          QubitGates.fsim(new Complex(Math.sqrt(0.5), Math.sqrt(0.5)), Complex.of(1)));
    }
  }

  /** The ensemble {@code sycamore}. */
  @Extension
  public static final class Sycamore extends NamedGate {
    public Sycamore() {
      super(
          "sycamore",
          "The gate of Google's Sycamore: fsim at theta = pi/2, phi = pi/6.",
          QubitGates.fsim(new Complex(0, -1), new Complex(Math.sqrt(0.75), -0.5)));
    }
  }
}
