package org.scrambler.report.plot;

/**
 * A picture as files.
 *
 * @param svg an {@code svg} element that refers to nothing outside itself
 * @param png the same at twice the size
 */
public record Drawing(String svg, byte[] png) {
  /**
   * Draws a picture. Without fonts, this fails with a runtime exception or an error.
   *
   * @param name letters, digits and hyphens that no other drawing on the page has
   */
  public static Drawing of(Picture picture, String name) {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    return Canvas.draw(picture, name);
  }
}
