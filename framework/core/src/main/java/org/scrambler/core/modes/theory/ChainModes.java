package org.scrambler.core.modes.theory;

import java.util.function.IntFunction;

/**
 * The modes of an infinite brickwork of averaged gates. Each is computed when it is first asked
 * for, in windows that grow until it is accurate enough. A rate r is a fall as q^(−r t).
 */
public final class ChainModes {
  /** The narrowest window that gives an error. */
  public static final int LEAST_WINDOW = WindowLimit.SMALLEST;

  /** The widest window. */
  public static final int MOST_WINDOW = 20;

  /** No window is widened for an error below this, which is that of the eigenvalues. */
  private static final double NOISE = 1e-9;

  private final GateChances gate;
  private final int widest;
  private final double goal;
  private final ModeSource source;

  /**
   * Makes the modes of a gate.
   *
   * @param widest the most sites in a window; each two more cost five times as much
   * @param goal the relative error at which a window is wide enough
   */
  public ChainModes(GateChances gate, int widest, double goal) {
    if (!allows(widest)) {
      throw new IllegalArgumentException("no window has " + widest + " sites");
    }
    this.gate = gate;
    this.widest = widest;
    this.goal = goal;
    source = ClosedForms.of(gate).orElseGet(() -> new WindowModes(gate));
  }

  /** Returns whether a window may have that many sites. */
  public static boolean allows(int window) {
    return window >= LEAST_WINDOW && window <= MOST_WINDOW && window % 2 == 0;
  }

  /** Returns the bytes that one gate may need in that window, mostly for Krylov vectors. */
  public static long memory(int window) {
    return 48L * Double.BYTES << window;
  }

  /** Returns the gate. */
  public GateChances gate() {
    return gate;
  }

  /** Returns the butterfly velocity v_B, in sites a layer. */
  public Uncertain butterfly() {
    return refined(source::butterfly);
  }

  /** Returns D: the front's variance grows as 2Dt. */
  public Uncertain broadening() {
    // A second difference has fewer good digits.
    return refined(source::broadening, 10 * goal, 1e-6);
  }

  /** Returns the rate of a domain wall, r_DW. */
  public Uncertain wall() {
    return refined(source::wall);
  }

  /** Returns the rate of a magnon, r_mag, which is the OTOC's second rate on a ring. */
  public Uncertain magnon() {
    return refined(window -> source.magnon(window).rate());
  }

  /** Returns the OTOC's first rate. */
  public Uncertain firstStage() {
    return refined(source::firstStage);
  }

  /** Returns the rate of the slower mode, which is the second rate on an open chain. */
  public Uncertain slowerMode() {
    return refined(window -> source.wall(window).min(source.magnon(window).rate()));
  }

  /** Returns whether the magnon is bound. */
  public synchronized Binding binding() {
    Binding binding = Binding.UNDECIDED;
    for (int window = LEAST_WINDOW; window <= widest && binding == Binding.UNDECIDED; window += 2) {
      binding = source.magnon(window).binding();
    }
    return binding;
  }

  private Uncertain refined(IntFunction<Uncertain> quantity) {
    return refined(quantity, goal, NOISE);
  }

  private synchronized Uncertain refined(
      IntFunction<Uncertain> quantity, double relative, double absolute) {
    for (int window = LEAST_WINDOW; ; window += 2) {
      Uncertain known = quantity.apply(window);
      if (window == widest || known.error() <= Math.max(relative * known.value(), absolute)) {
        return known;
      }
    }
  }
}
