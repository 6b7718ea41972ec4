package org.scrambler.core.rates.spread;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph whose site x + width · y is joined to its neighbours in x and y, and to no others.
 *
 * @param width the sites in a row
 * @param height the number of rows
 * @param wrapsX whether each row is a ring
 * @param wrapsY whether each column is
 */
public record SquareLattice(int width, int height, boolean wrapsX, boolean wrapsY) {
  /** Returns the lattice of two rows and columns or more that has just those bonds, if any has. */
  public static Optional<SquareLattice> of(SiteGraph graph) {
    int sites = graph.sites();
    Set<Integer> corner = graph.neighbours(0);
    return corner.stream()
        .filter(width -> width > 1 && sites % width == 0)
        .map(
            width ->
                new SquareLattice(
                    width,
                    sites / width,
                    width > 2 && corner.contains(width - 1),
                    sites / width > 2 && corner.contains(sites - width)))
        .filter(
            lattice ->
                IntStream.range(0, sites)
                    .allMatch(site -> lattice.neighbours(site).equals(graph.neighbours(site))))
        .findFirst();
  }

  private Set<Integer> neighbours(int site) {
    return Stream.of(moved(site, 1, 0), moved(site, -1, 0), moved(site, 0, 1), moved(site, 0, -1))
        .filter(other -> other >= 0)
        .collect(Collectors.toSet());
  }

  /** Returns the site that far away, or −1 if that is beyond an edge. */
  private int moved(int site, int alongX, int alongY) {
    int x = site % width + alongX;
    int y = site / width + alongY;
    boolean inside = (wrapsX || (x >= 0 && x < width)) && (wrapsY || (y >= 0 && y < height));
    return inside ? Math.floorMod(x, width) + width * Math.floorMod(y, height) : -1;
  }

  /** Returns the four rays along x and y. */
  public List<Ray> axes(int source) {
    return List.of(ray(source, 1, 0), ray(source, -1, 0), ray(source, 0, 1), ray(source, 0, -1));
  }

  /** Returns the four diagonal rays. */
  public List<Ray> diagonals(int source) {
    return Stream.of(1, -1).flatMap(x -> Stream.of(ray(source, x, 1), ray(source, x, -1))).toList();
  }

  /** On a ring a ray stops short of the opposite site, where two fronts meet. */
  private Ray ray(int source, int x, int y) {
    int longest =
        Math.min(
            x != 0 && wrapsX ? (width - 1) / 2 : Integer.MAX_VALUE,
            y != 0 && wrapsY ? (height - 1) / 2 : Integer.MAX_VALUE);
    List<Integer> sites = new ArrayList<>();
    for (int n = 0; n <= longest && moved(source, n * x, n * y) >= 0; n++) {
      sites.add(moved(source, n * x, n * y));
    }
    String name = (x == 0 ? "" : x > 0 ? "+x" : "-x") + (y == 0 ? "" : y > 0 ? "+y" : "-y");
    return new Ray(name, List.copyOf(sites), StrictMath.hypot(x, y));
  }
}
