package org.scrambler.core.config;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * A file's bytes as text with plain line ends.
 *
 * @param guessed whether the bytes were no Unicode, and were taken for Windows-1252
 */
record SourceText(String text, boolean guessed) {
  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  static SourceText of(byte[] bytes) {
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(bytes.length, mark.length)))) {
        return tidy(new String(bytes, charset), false);
      }
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
      return tidy(
          new String(
              bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE),
          false);
    }
    try {
      return tidy(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
    } catch (CharacterCodingException notUnicode) {
      // A UTF-8 mark may still lead a file that was later edited in a code page.
      String text = new String(bytes, Charset.forName("windows-1252"));
      return tidy(text.replaceFirst("^\u00ef\u00bb\u00bf", ""), true);
    }
  }

  private static SourceText tidy(String text, boolean guessed) {
    return new SourceText(
        text.replace("\ufeff", "").replace("\u001a", "").replaceAll("\r+\n|\r", "\n"), guessed);
  }
}
