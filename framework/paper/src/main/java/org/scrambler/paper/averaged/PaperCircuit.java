package org.scrambler.paper.averaged;

import java.util.List;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.report.Wording;

/** One of the paper's four combinations, with the rates that it claims for the gate (1, 1, az). */
record PaperCircuit(String geometry, String boundary) {
  static final List<String> GEOMETRIES = List.of("brickwork", "staircase");
  static final List<PaperCircuit> ALL =
      GEOMETRIES.stream().flatMap(geometry -> of(geometry).stream()).toList();

  /** Returns the open chain and the ring. */
  static List<PaperCircuit> of(String geometry) {
    return List.of(new PaperCircuit(geometry, "open"), new PaperCircuit(geometry, "periodic"));
  }

  static double magnonRate(double az) {
    return StrictMath.log(3 / (2 - StrictMath.cos(Math.PI * az))) / StrictMath.log(2);
  }

  /** Returns the rate of the wall or of the magnon, whichever is slower. */
  static double slowerMode(double az) {
    return Math.min(1, magnonRate(az));
  }

  boolean isThatOf(ExperimentResult run) {
    return run.type("geometry").equals(geometry) && run.type("boundary").equals(boundary);
  }

  boolean isRing() {
    return boundary.equals("periodic");
  }

  boolean isStaircaseRing() {
    return isRing() && geometry.equals("staircase");
  }

  /** Returns the OTOC's {@code r1} or {@code r2}. */
  double rate(String quantity, double az) {
    if (quantity.equals("r1") || isStaircaseRing()) {
      return magnonRate(az) / 2;
    }
    return isRing() ? magnonRate(az) : slowerMode(az);
  }

  String formula(String quantity) {
    if (quantity.equals("r1") || isStaircaseRing()) {
      return Wording.symbol(quantity) + " = r_mag/2";
    }
    return isRing() ? "r₂ = r_mag" : "r₂ = min(1, r_mag)";
  }

  @Override
  public String toString() {
    return geometry + ", " + boundary;
  }
}
