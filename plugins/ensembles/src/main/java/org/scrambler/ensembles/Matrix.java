package org.scrambler.ensembles;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Ensemble;
import org.scrambler.api.Gates;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;
import org.scrambler.ensembles.typed.TypedMatrix;

/** A gate that the config spells out, or names the file of. */
@Extension
public final class Matrix implements Ensemble {
  private static final String PASTE =
      "paste a matrix between triple quotes, as in entries = \"\"\"[[1, 0, 0, 0], ...]\"\"\"";

  private static final Option<Optional<double[][]>> REAL = part("real").optional();
  private static final Option<double[][]> IMAGINARY =
      part("imaginary")
          .withDefault(
              "zeros",
              chain -> {
                int size = chain.q() * chain.q();
                return Collections.nCopies(size, Collections.nCopies(size, 0));
              });
  private static final Option<Optional<TypedMatrix>> ENTRIES =
      Option.text(
              "entries",
              "the gate as NumPy, Julia, Mathematica or MATLAB print it, instead of real and imaginary",
              "a list or table of q^2 rows of q^2 complex numbers, between triple quotes",
              (text, chain) -> Optional.of(TypedMatrix.ofText("entries", text, chain.q())))
          .optional(REAL, IMAGINARY);
  private static final Option<Optional<TypedMatrix>> FILE =
      Option.file(
              "file",
              "a file with such text, or from numpy.savetxt or numpy.save, instead of entries",
              "a path from the config's folder",
              (content, chain) -> Optional.of(TypedMatrix.ofFile("file", content, chain.q())))
          .optional(REAL, IMAGINARY, ENTRIES);
  private static final Option<String> ENDIAN =
      Option.choice(
              "endian",
              "big if the first site is the first tensor factor, little if the last, as in Qiskit",
              "big",
              "little")
          .withDefault("big")
          .omittedAtDefault();

  @Override
  public String name() {
    return "matrix";
  }

  @Override
  public String summary() {
    return "A unitary that is pasted into the config, or read from a file.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REAL, IMAGINARY, ENTRIES, FILE, ENDIAN);
  }

  @Override
  public Gates gates(Settings settings) {
    ComplexMatrix gate =
        unitary(settings, FILE)
            .or(() -> unitary(settings, ENTRIES))
            .orElseGet(() -> fromParts(settings));
    return Gates.fixed(settings.get(ENDIAN).equals("big") ? gate : mirrored(gate, settings.q()));
  }

  private static Optional<ComplexMatrix> unitary(
      Settings settings, Option<Optional<TypedMatrix>> option) {
    return settings.get(option).map(typed -> NearestUnitary.of(typed, option.name(), settings));
  }

  private static ComplexMatrix fromParts(Settings settings) {
    double[][] real =
        settings
            .get(REAL)
            .orElseThrow(
                () ->
                    new Refusal(
                        ENTRIES.name(), "is required, unless file or real is given; " + PASTE));
    return NearestUnitary.of(
        TypedMatrix.ofParts(real, settings.get(IMAGINARY)), REAL.name(), settings);
  }

  /** Exchanges the two tensor factors. */
  private static ComplexMatrix mirrored(ComplexMatrix gate, int q) {
    return ComplexMatrix.of(
        q * q, (row, column) -> gate.get(row % q * q + row / q, column % q * q + column / q));
  }

  private static Option<double[][]> part(String name) {
    return Option.of(
        name,
        "the " + name + " parts of the gate",
        "a list of q^2 rows of q^2 numbers",
        (value, chain) -> {
          int size = chain.q() * chain.q();
          if (!(value instanceof List<?> rows)) {
            throw new Refusal(name, "must be a list of rows of real numbers, not text; " + PASTE);
          }
          if (rows.size() != size) {
            throw new Refusal(
                name,
                "must have %s rows at q = %s, got %s; or %s"
                    .formatted(size, chain.q(), rows.size(), PASTE));
          }
          double[][] parts = new double[size][];
          for (int i = 0; i < size; i++) {
            String key = name + "." + i;
            String fault =
                "row %s must be a list of %s real numbers, got %s; or %s"
                    .formatted(i + 1, size, rows.get(i), PASTE);
            parts[i] =
                NumberLists.read(rows.get(i), size).orElseThrow(() -> new Refusal(key, fault));
          }
          return Optional.of(parts);
        });
  }
}
