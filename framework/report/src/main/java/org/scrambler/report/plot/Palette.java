package org.scrambler.report.plot;

/** Colours as 0xRRGGBB, which colour-blind readers can tell apart. */
public final class Palette {
  public static final int BLUE = 0x0072b2;
  public static final int RED = 0xd55e00;
  public static final int GREEN = 0x009e73;
  public static final int PINK = 0xcc79a7;
  public static final int AMBER = 0xe69f00;
  public static final int GREY = 0x8a8a8a;
  public static final int BLACK = 0x1a1a1a;
  public static final int WHITE = 0xffffff;

  /** How many colours are plainly different. */
  public static final int HUES = 6;

  /** The colours on a bar; the eye tells no more apart. */
  static final int SHADES = 100;

  private static final int[] FADING = {0x2171b5, 0x5ba3d0, 0xa3cce3, 0xdae8f5, WHITE};
  private static final int[] DISTINCT = {BLUE, RED, GREEN, PINK, AMBER, 0x56b4e9};
  private static final int[] ORDERED = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xe0c020};
  private static final int[] DIVERGING = {0x2166ac, 0x92c5de, 0xf7f7f7, 0xf4a582, 0xb2182b};

  private Palette() {}

  /** Returns the colour of one of {@code count} traces: distinct for a few, else along a ramp. */
  public static int of(int index, int count) {
    return count <= HUES ? DISTINCT[index] : ordered(index, count);
  }

  /** Returns the colour of one of {@code count} traces that have an order, from dark to light. */
  public static int ordered(int index, int count) {
    return along(ORDERED, index / Math.max(1.0, count - 1));
  }

  /** Returns one of {@code count} shades of a hue, from light to dark. */
  public static int shade(int hue, int index, int count) {
    return count == 1
        ? hue
        : along(new int[] {WHITE, hue, BLACK}, 0.22 + 0.58 * index / (count - 1));
  }

  /** Returns the colour of a value, which is grey for NaN. */
  static int on(ColourMap.Scale scale, double value) {
    int[] ramp =
        switch (scale.colours()) {
          case ORDERED -> ORDERED;
          case DIVERGING -> DIVERGING;
          case FADING -> FADING;
        };
    double share = Math.max(0, Math.min(1, (value - scale.low()) / (scale.high() - scale.low())));
    return Double.isNaN(value) ? GREY : along(ramp, Math.rint(share * SHADES) / SHADES);
  }

  private static int along(int[] stops, double share) {
    double at = share * (stops.length - 1);
    int below = Math.min((int) at, stops.length - 2);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = stops[below] >> shift & 0xff;
      int to = stops[below + 1] >> shift & 0xff;
      colour |= (int) Math.round(from + (at - below) * (to - from)) << shift;
    }
    return colour;
  }
}
