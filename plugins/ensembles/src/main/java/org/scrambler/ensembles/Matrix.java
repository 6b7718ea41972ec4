package org.scrambler.ensembles;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** A gate that the config spells out. */
@Extension
public final class Matrix implements Ensemble {
  /** Lets entries typed to nine digits pass, and moves no result by more than about this. */
  private static final double MAX_DEFECT = 1e-8;

  private static final Option<double[][]> REAL = part("real");
  private static final Option<double[][]> IMAGINARY =
      part("imaginary")
          .withDefault(
              "zeros",
              chain -> {
                int size = chain.q() * chain.q();
                return Collections.nCopies(size, Collections.nCopies(size, 0));
              });

  @Override
  public String name() {
    return "matrix";
  }

  @Override
  public String summary() {
    return "A unitary typed into the config; the first site is the first tensor factor.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REAL, IMAGINARY);
  }

  @Override
  public Gates gates(Settings settings) {
    ComplexMatrix gate = ComplexMatrix.of(settings.get(REAL), settings.get(IMAGINARY));
    ComplexMatrix identity = ComplexMatrix.identity(gate.size());
    ComplexMatrix square = gate.adjoint().times(gate);
    double defect = square.distance(identity);
    if (!(defect <= MAX_DEFECT)) {
      throw new Refusal(
          REAL.name(),
          String.format(
              Locale.ROOT,
              "the matrix is not unitary: an entry of U^+ U is %.1e from the identity's, and %.0e"
                  + " is allowed; check it, and give nine digits or arithmetic such as"
                  + " \"1/sqrt(2)\"",
              defect,
              MAX_DEFECT));
    }
    // One Newton step to the nearest unitary squares the defect, which would grow with each gate.
    return Gates.fixed(gate.times(identity.times(1.5).plus(square.times(-0.5))));
  }

  private static Option<double[][]> part(String name) {
    return Option.of(
        name,
        "the " + name + " parts of the gate",
        "a list of q^2 rows of q^2 numbers",
        (value, chain) -> {
          int size = chain.q() * chain.q();
          if (!(value instanceof List<?> rows)) {
            return Optional.empty();
          }
          if (rows.size() != size) {
            throw new Refusal(
                name, "must have " + size + " rows at q = " + chain.q() + ", got " + rows.size());
          }
          double[][] parts = new double[size][];
          for (int i = 0; i < size; i++) {
            String fault = "row " + (i + 1) + " must be a list of " + size + " numbers, got ";
            Object row = rows.get(i);
            parts[i] =
                NumberLists.read(row, size).orElseThrow(() -> new Refusal(name, fault + row));
          }
          return Optional.of(parts);
        });
  }
}
