package org.scrambler.api;

/** Something that an experiment may ask for, and that a dynamics must not overlook. */
public enum Feature {
  /** {@link Experiment#charge}. */
  SYMMETRY,
  /** {@link Experiment#profile}. */
  PROFILE,
  /** {@link Readout.TwoPoint}. */
  TWO_POINT,
  /** {@link Readout.RegionPurity}. */
  REGION,
  /** {@link Readout.InState}. */
  STATE
}
