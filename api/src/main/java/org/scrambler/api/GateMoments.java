package org.scrambler.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Conjugates pairs of replica states by a gate. */
final class GateMoments {
  /** The most rows of U^⊗k: qubits up to k = 4, and q up to 6 at k = 2. */
  private static final int MAX_ROWS = 1296;

  private final int q;
  private final int order;
  private final int rows;

  /** For a row of U^⊗k, whose digits are (first, second) replica by replica, each site's row. */
  private final int[] first;

  private final int[] second;

  GateMoments(int q, int order) {
    this.q = q;
    this.order = order;
    if (Math.pow(q, 2.0 * order) > MAX_ROWS) {
      throw new Refusal(
          "q",
          "a given gate is averaged only while q^(2 order) is at most "
              + MAX_ROWS
              + ", got q = "
              + q
              + " at order "
              + order
              + "; lower either, or use an ensemble with a closed-form average");
    }
    rows = (int) Math.round(Math.pow(q, 2.0 * order));
    first = new int[rows];
    second = new int[rows];
    for (int row = 1; row < rows; row++) {
      first[row] = first[row / (q * q)] * q + row / q % q;
      second[row] = second[row / (q * q)] * q + row % q;
    }
  }

  /** See {@link GateAverage#moment}. */
  static ComplexMatrix of(ComplexMatrix gate, List<ReplicaOperator> states) {
    return new GateMoments(states.get(0).q(), states.get(0).order()).moment(gate, states);
  }

  private record Entry(int row, int column, Complex value) {}

  private static List<Entry> sparse(ComplexMatrix matrix) {
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        if (matrix.get(row, column).abs() != 0) {
          entries.add(new Entry(row, column, matrix.get(row, column)));
        }
      }
    }
    return entries;
  }

  /** Returns the entries of a ⊗ b for all n states, at a · n + b. */
  private List<List<Entry>> pairs(List<ReplicaOperator> operators) {
    List<List<Entry>> states = operators.stream().map(state -> sparse(state.matrix())).toList();
    int n = states.size();
    int side = (int) Math.round(Math.sqrt(rows));
    int[][] joint = new int[side][side];
    for (int row = 0; row < rows; row++) {
      joint[first[row]][second[row]] = row;
    }
    List<List<Entry>> pairs = new ArrayList<>();
    for (int pair = 0; pair < n * n; pair++) {
      List<Entry> entries = new ArrayList<>();
      for (Entry a : states.get(pair / n)) {
        for (Entry b : states.get(pair % n)) {
          entries.add(
              new Entry(
                  joint[a.row()][b.row()],
                  joint[a.column()][b.column()],
                  a.value().times(b.value())));
        }
      }
      pairs.add(entries);
    }
    return pairs;
  }

  private ComplexMatrix moment(ComplexMatrix gate, List<ReplicaOperator> states) {
    List<List<Entry>> pairs = pairs(states);
    List<Gates.Member> alone = List.of(new Gates.Member(gate, 1));
    List<Complex[]> columns = pairs.stream().map(old -> column(alone, pairs, old)).toList();
    return ComplexMatrix.of(pairs.size(), (now, old) -> columns.get(old)[now]);
  }

  /** Returns those columns of the gates' mean moment. */
  List<Complex[]> columns(
      List<Gates.Member> gates, List<ReplicaOperator> states, List<Integer> wanted) {
    List<List<Entry>> pairs = pairs(states);
    return wanted.stream().map(old -> column(gates, pairs, pairs.get(old))).toList();
  }

  private Complex[] column(List<Gates.Member> gates, List<List<Entry>> pairs, List<Entry> old) {
    Complex[] column = new Complex[pairs.size()];
    Arrays.fill(column, Complex.of(0));
    for (Gates.Member member : gates) {
      double[] moved = conjugated(member.gate(), old);
      for (int now = 0; now < column.length; now++) {
        double real = 0;
        double imaginary = 0;
        for (Entry entry : pairs.get(now)) {
          int at = 2 * (entry.row() * rows + entry.column());
          Complex bra = entry.value();
          real += bra.real() * moved[at] + bra.imaginary() * moved[at + 1];
          imaginary += bra.real() * moved[at + 1] - bra.imaginary() * moved[at];
        }
        column[now] = column[now].plus(new Complex(real, imaginary).times(member.share()));
      }
    }
    return column;
  }

  /** Returns U†^⊗k A U^⊗k by rows, with real and imaginary parts interleaved. */
  private double[] conjugated(ComplexMatrix gate, List<Entry> operator) {
    double[] now = new double[2 * rows * rows];
    double[] next = new double[now.length];
    for (Entry entry : operator) {
      now[2 * (entry.row() * rows + entry.column())] = entry.value().real();
      now[2 * (entry.row() * rows + entry.column()) + 1] = entry.value().imaginary();
    }
    int size = q * q;
    int rest = rows * rows / size;
    // Each round contracts the slowest digit and makes it the fastest: the rows' first.
    for (int digit = 0; digit < 2 * order; digit++) {
      Arrays.fill(next, 0);
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          double re = gate.get(from, to).real();
          double im = (digit < order ? -1 : 1) * gate.get(from, to).imaginary();
          if (re == 0 && im == 0) {
            continue;
          }
          for (int i = 0, in = 2 * from * rest, out = 2 * to;
              i < rest;
              i++, in += 2, out += 2 * size) {
            next[out] += re * now[in] - im * now[in + 1];
            next[out + 1] += re * now[in + 1] + im * now[in];
          }
        }
      }
      double[] done = next;
      next = now;
      now = done;
    }
    return now;
  }
}
