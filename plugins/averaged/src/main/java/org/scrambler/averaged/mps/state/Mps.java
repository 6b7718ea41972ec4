package org.scrambler.averaged.mps.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.scrambler.numerics.linear.Exponents;
import org.scrambler.numerics.linear.WideMatrix;

/**
 * A state of the whole chain, less a stationary part, as a matrix product in regular form. It does
 * not change once it is made, so other threads may measure or save it while the next is computed.
 *
 * @param sites the tensors; the rows of each face the centre
 * @param walls for the bond that has that many sites on its left, the terms with one vacuum on its
 *     left (the row) and another on its right
 * @param centre the one tensor that need not be orthonormal
 * @param rightward whether the centre's rows face left
 */
public record Mps(List<Site> sites, List<WideMatrix> walls, int centre, boolean rightward) {
  /** Returns a site's tensor with its rows on the left, or on the right. */
  public SiteView site(int index, boolean rowsOnLeft) {
    boolean stored = index == centre ? rightward : index > centre;
    return new SiteView(sites.get(index), stored != rowsOnLeft);
  }

  /** Returns the walls on a site's left, or on its right, with their rows away from it. */
  public WideMatrix wallsBefore(int index, boolean onLeft) {
    WideMatrix found = walls.get(onLeft ? index : index + 1);
    return onLeft || found.isZero() ? found : found.transposed();
  }

  /** Returns the number of sites, from the left or the right, that hold all terms and walls. */
  public int extent(boolean fromLeft) {
    int extent = sites.size();
    while (extent > 0) {
      int last = fromLeft ? extent - 1 : sites.size() - extent;
      if (!sites.get(last).isVacuum() || !walls.get(fromLeft ? last : last + 1).isZero()) {
        break;
      }
      extent--;
    }
    return extent;
  }

  /** Returns the exponent of the largest term that leaves the vacua at a single site. */
  public int oneSiteExponent() {
    int largest = Exponents.NONE;
    for (Site site : sites) {
      WideMatrix terms = site.oneSiteTerms(Site.Clear.ROWS);
      for (int i = 0; i < terms.rows * terms.columns; i++) {
        largest = Math.max(largest, terms.exponent(i / terms.columns, i % terms.columns));
      }
    }
    return largest;
  }

  /** Returns the numbers that are stored with their rows on the left, less those on the right. */
  public long leaning() {
    long sum = 0;
    for (int j = 0; j < sites.size(); j++) {
      sum += (long) Integer.signum(j - centre) * sites.get(j).entries.length;
    }
    return sum;
  }

  public void save(DataOutput out) throws IOException {
    out.writeInt(centre);
    out.writeBoolean(rightward);
    for (Site site : sites) {
      site.save(out);
    }
    for (WideMatrix wall : walls) {
      wall.save(out);
    }
  }

  public static Mps load(DataInput in, Coordinates coordinates) throws IOException {
    int centre = in.readInt();
    boolean rightward = in.readBoolean();
    List<Site> sites = new ArrayList<>();
    for (int j = 0; j < coordinates.sites; j++) {
      sites.add(Site.load(in, coordinates.vacua));
    }
    List<WideMatrix> walls = new ArrayList<>();
    for (int j = 0; j <= coordinates.sites; j++) {
      walls.add(WideMatrix.load(in, coordinates.vacua.count, coordinates.vacua.count));
    }
    return new Mps(sites, walls, centre, rightward);
  }
}
