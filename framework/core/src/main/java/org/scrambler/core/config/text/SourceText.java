package org.scrambler.core.config.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A file's bytes as text with plain line ends.
 *
 * @param guessed the characters that stand for bytes which were no Unicode, taken for Windows-1252
 */
record SourceText(String text, Set<Character> guessed) {
  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private static final Charset CODE_PAGE = Charset.forName("windows-1252");

  static SourceText of(byte[] bytes) {
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(bytes.length, mark.length)))) {
        return tidy(new String(bytes, charset), Set.of());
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
          Set.of());
    }
    return mixed(bytes);
  }

  /** A UTF-8 file may have gained a comment in a code page, so only stray bytes are guessed. */
  private static SourceText mixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    Set<Character> guessed = new HashSet<>();
    while (decoder.decode(in, out, true).isError()) {
      char guess = new String(new byte[] {in.get()}, CODE_PAGE).charAt(0);
      guessed.add(guess);
      out.put(guess);
    }
    return tidy(out.flip().toString(), guessed);
  }

  /** Returns whether a part of the text rests on a guess. */
  boolean isGuessed(String part) {
    return !guessed.isEmpty() && part.chars().anyMatch(c -> guessed.contains((char) c));
  }

  private static SourceText tidy(String text, Set<Character> guessed) {
    return new SourceText(
        text.replace("\ufeff", "").replace("\u001a", "").replaceAll("\r+\n|\r", "\n"), guessed);
  }
}
