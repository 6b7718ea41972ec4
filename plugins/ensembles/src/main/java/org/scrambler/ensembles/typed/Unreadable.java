package org.scrambler.ensembles.typed;

/** Why a text or a file is no matrix, in words for the user. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unreadable(String reason) {
    super(reason);
  }
}
