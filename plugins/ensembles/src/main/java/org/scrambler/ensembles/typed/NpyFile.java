package org.scrambler.ensembles.typed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what {@code numpy.save} writes: a mark, a version, the length of a header, the header as a
 * Python dictionary, and the numbers. Nothing in it is ever run or unpickled.
 */
final class NpyFile {
  private static final byte[] MARK = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final Pattern NUMBERS = Pattern.compile("([<>|])(f[48]|c8|c16|i[1248])");

  private NpyFile() {}

  static boolean isNpy(byte[] content) {
    return Arrays.equals(MARK, Arrays.copyOf(content, MARK.length));
  }

  static TypedMatrix read(byte[] content, int q) {
    ByteBuffer in = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    String header = header(in);
    String type = field(header, "descr", "'([^']{1,20})'|(\\[)");
    Matcher numbers = NUMBERS.matcher(type);
    if (!numbers.matches()) {
      throw new Unreadable(
          (type.contains("O")
                  ? "the .npy file holds pickled Python objects, which are never read"
                  : "the .npy file holds no real or complex numbers of single or double precision")
              + "; save numpy.asarray(U, dtype=complex)");
    }
    int size = q * q;
    String shape = field(header, "shape", "\\(([\\d, ]{0,80})\\)");
    if (!shape.replace(" ", "").equals(size + "," + size)) {
      throw new Unreadable(
          "must hold an array of shape (%s, %s) at q = %s, got (%s)"
              .formatted(size, size, q, shape));
    }
    boolean byColumns = field(header, "fortran_order", "(True|False)").equals("True");
    char kind = numbers.group(2).charAt(0);
    int bytes = Integer.parseInt(numbers.group(2).substring(1));
    if (in.remaining() != (long) size * size * bytes) {
      throw damaged();
    }
    in.order(numbers.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double[][] real = new double[size][size];
    double[][] imaginary = new double[size][size];
    for (int slow = 0; slow < size; slow++) {
      for (int fast = 0; fast < size; fast++) {
        int row = byColumns ? fast : slow;
        int column = byColumns ? slow : fast;
        real[row][column] =
            kind == 'i' ? whole(in, bytes) : fraction(in, kind == 'c' ? bytes / 2 : bytes);
        imaginary[row][column] = kind == 'c' ? fraction(in, bytes / 2) : 0;
      }
    }
    return TypedMatrix.ofParts(real, imaginary);
  }

  /** Returns the header, and leaves the buffer at the numbers. */
  private static String header(ByteBuffer in) {
    if (in.remaining() < MARK.length + 6) {
      throw damaged();
    }
    int version = in.get(MARK.length);
    in.position(MARK.length + 2);
    int length = version == 1 ? Short.toUnsignedInt(in.getShort()) : in.getInt();
    if (version < 1 || version > 3 || length < 0 || length > in.remaining()) {
      throw damaged();
    }
    byte[] header = new byte[length];
    in.get(header);
    return new String(header, StandardCharsets.ISO_8859_1);
  }

  private static String field(String header, String key, String value) {
    Matcher match = Pattern.compile("'" + key + "' *+: *+(?:" + value + ")").matcher(header);
    if (!match.find()) {
      throw damaged();
    }
    return match.group(1) == null ? "" : match.group(1);
  }

  private static double whole(ByteBuffer in, int bytes) {
    return switch (bytes) {
      case 1 -> in.get();
      case 2 -> in.getShort();
      case 4 -> in.getInt();
      default -> (double) in.getLong();
    };
  }

  private static double fraction(ByteBuffer in, int bytes) {
    double value = bytes == 4 ? in.getFloat() : in.getDouble();
    if (!Double.isFinite(value)) {
      throw new Unreadable("the .npy file holds " + value + ", which is no finite number");
    }
    return value;
  }

  private static Unreadable damaged() {
    return new Unreadable("the .npy file is damaged or cut short; save it again");
  }
}
