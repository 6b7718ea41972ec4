package org.scrambler.ensembles.typed;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Refusal;

/**
 * A matrix as a user brings it, which need not be unitary.
 *
 * @param matrix its entries
 * @param digits how exactly they were written down
 */
public record TypedMatrix(ComplexMatrix matrix, Digits digits) {
  /**
   * Reads a gate on two sites of dimension q, as NumPy, Julia, Mathematica or MATLAB print it.
   *
   * @throws Refusal under {@code key}, if the text is no such matrix
   */
  public static TypedMatrix ofText(String key, String text, int q) {
    return under(key, () -> MatrixText.read(text, q));
  }

  /**
   * Reads such a text, or a .npy file, from a file's content.
   *
   * @throws Refusal under {@code key}, if it is neither
   */
  public static TypedMatrix ofFile(String key, byte[] content, int q) {
    if (NpyFile.isNpy(content)) {
      return under(key, () -> NpyFile.read(content, q));
    }
    // PowerShell writes UTF-16, whose mark starts with a byte that UTF-8 never has.
    boolean wide = content.length > 0 && Byte.toUnsignedInt(content[0]) >= 0xfe;
    String text = new String(content, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
      throw new Refusal(
          key,
          "is neither text nor a .npy file; a pickle, .npz or .mat file is not read, so use"
              + " numpy.save or numpy.savetxt");
    }
    return ofText(key, text, q);
  }

  /** Returns the matrix with those finite parts, each with the fewest digits that give it. */
  public static TypedMatrix ofParts(double[][] real, double[][] imaginary) {
    return new TypedMatrix(
        ComplexMatrix.of(real, imaginary),
        Digits.of(
            Stream.of(real, imaginary)
                .flatMap(Stream::of)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(part -> BigDecimal.valueOf(part).stripTrailingZeros())
                .toList()));
  }

  private static TypedMatrix under(String key, Supplier<TypedMatrix> reader) {
    try {
      return reader.get();
    } catch (Unreadable fault) {
      throw new Refusal(key, String.valueOf(fault.getMessage()));
    }
  }
}
