package org.scrambler.numerics;

import jdk.incubator.vector.DoubleVector;

/** Says whether kernels may use the Vector API. Those that do live in classes of their own. */
public final class Simd {
  /**
   * True if the JVM has the module {@code jdk.incubator.vector}, the CPU has vectors of two doubles
   * or more, and the system property {@code scrambler.simd} is not {@code false}.
   */
  public static final boolean AVAILABLE =
      !"false".equals(System.getProperty("scrambler.simd"))
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && Preferred.lanes() >= 2;

  private Simd() {}

  /** Is loaded only once the module is known to be there. */
  private static final class Preferred {
    private Preferred() {}

    static int lanes() {
      return DoubleVector.SPECIES_PREFERRED.length();
    }
  }
}
