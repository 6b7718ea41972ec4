package org.scrambler.averaged.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.ReplicaOperator;

/**
 * Orthonormal Hermitian states of a site, each of which is traceless on some replicas and the
 * identity on the others. They are ordered by the number of the former, so the identity is first.
 * Neither a gate nor noise moves weight between two such sets of replicas, and noise damps each by
 * its own power. Zeros in these states are therefore exact, and strong noise cancels nothing.
 */
final class GradedStates {
  /** A part that is shorter than this, of a state of length 1, is rounding. */
  private static final double NONE = 1e-9;

  private final int q;
  private final int order;
  private final HermitianBasis basis;
  private final List<List<Word>> states = new ArrayList<>();
  private final Frame frame;

  /** The operator coefficient · B_letters[0] ⊗ B_letters[1] ⊗ …, with each B at unit length. */
  private record Word(double coefficient, int[] letters) {}

  /** Finds the states that span what that frame does. */
  GradedStates(Frame spanning) {
    q = spanning.states().get(0).q();
    order = spanning.states().get(0).order();
    basis = HermitianBasis.ofSite(q);
    List<double[][]> expansions = spanning.states().stream().map(this::expansion).toList();
    int[] supports = IntStream.range(0, expansions.get(0)[0].length).map(this::support).toArray();
    List<ReplicaOperator> operators = new ArrayList<>();
    for (int support :
        IntStream.range(0, 1 << order)
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .toList()) {
      int[] words =
          IntStream.range(0, supports.length).filter(i -> supports[i] == support).toArray();
      for (double[] state : orthonormal(expansions, words)) {
        states.add(
            IntStream.range(0, words.length)
                .filter(i -> state[i] != 0)
                .mapToObj(i -> new Word(state[i], letters(words[i])))
                .toList());
        operators.add(
            spanning.withOverlaps(
                expansions.stream().map(a -> overlap(a, words, state)).toArray(Complex[]::new)));
      }
    }
    frame = Frame.orthonormal(operators, spanning);
  }

  Frame frame() {
    return frame;
  }

  /** Returns a state's coefficient of each word, as [real or imaginary][word]. */
  private double[][] expansion(ReplicaOperator state) {
    ComplexMatrix matrix = state.matrix();
    int n = q * q;
    Complex[] now = new Complex[matrix.size() * matrix.size()];
    for (int i = 0; i < now.length; i++) {
      int row = 0;
      int column = 0;
      for (int letter : letters(i)) {
        row = row * q + letter / q;
        column = column * q + letter % q;
      }
      now[i] = matrix.get(row, column).times(1 / Math.sqrt(matrix.size()));
    }
    for (int stride = 1; stride < now.length; stride *= n) {
      Complex[] next = new Complex[now.length];
      for (int i = 0; i < now.length; i++) {
        int letter = i / stride % n;
        next[i] = Complex.of(0);
        for (HermitianBasis.Entry entry : basis.entries(letter)) {
          Complex old = now[i + (entry.row() * q + entry.column() - letter) * stride];
          next[i] = next[i].plus(entry.value().conjugate().times(old));
        }
      }
      now = next;
    }
    return new double[][] {
      Arrays.stream(now).mapToDouble(Complex::real).toArray(),
      Arrays.stream(now).mapToDouble(Complex::imaginary).toArray()
    };
  }

  private int[] letters(int word) {
    int[] letters = new int[order];
    for (int r = order - 1, rest = word; r >= 0; r--, rest /= q * q) {
      letters[r] = rest % (q * q);
    }
    return letters;
  }

  /** Returns a bit for each replica on which a word is not the identity; the last is bit 0. */
  private int support(int word) {
    return IntStream.of(letters(word)).reduce(0, (bits, letter) -> 2 * bits + Math.min(1, letter));
  }

  /** Gram–Schmidt on the states' Hermitian and anti-Hermitian parts, within those words. */
  private static List<double[]> orthonormal(List<double[][]> expansions, int[] words) {
    List<double[]> found = new ArrayList<>();
    for (double[][] expansion : expansions) {
      for (double[] part : expansion) {
        double[] state = IntStream.of(words).mapToDouble(word -> part[word]).toArray();
        for (int round = 0; round < 2; round++) {
          for (double[] earlier : found) {
            double along = dot(earlier, state);
            Arrays.setAll(state, i -> state[i] - along * earlier[i]);
          }
        }
        double length = Math.sqrt(dot(state, state));
        if (length > NONE) {
          Arrays.setAll(state, i -> Math.abs(state[i]) < NONE * length ? 0 : state[i] / length);
          found.add(state);
        }
      }
    }
    return found;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static Complex overlap(double[][] expansion, int[] words, double[] state) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < words.length; i++) {
      real += expansion[0][words[i]] * state[i];
      imaginary -= expansion[1][words[i]] * state[i];
    }
    return new Complex(real, imaginary);
  }

  /** Returns what a channel on every replica does to a site. */
  TransferMatrix of(Channel noise) {
    Sums sums = new Sums(states);
    sums.add(basis.amplitudes(noise::onObservable), 1);
    return sums.matrix();
  }

  /** Returns what the mean of those gates does to two sites. */
  TransferMatrix of(List<Gates.Member> gates) {
    List<List<Word>> pairs = new ArrayList<>();
    for (List<Word> first : states) {
      for (List<Word> second : states) {
        pairs.add(first.stream().flatMap(a -> second.stream().map(b -> beside(a, b))).toList());
      }
    }
    HermitianBasis pair = basis.ofPair();
    Sums sums = new Sums(pairs);
    gates.forEach(g -> sums.add(pair.amplitudes(HermitianBasis.conjugation(g.gate())), g.share()));
    return sums.matrix();
  }

  private Word beside(Word a, Word b) {
    return new Word(
        a.coefficient() * b.coefficient(),
        IntStream.range(0, order).map(r -> a.letters()[r] * q * q + b.letters()[r]).toArray());
  }

  /** The entries of a matrix between states, as sums of products of one amplitude a replica. */
  private static final class Sums {
    private final List<List<Word>> states;

    /** As [new][old][the sum, that of its terms' sizes, that of their uncertainties]. */
    private final double[][][] sums;

    Sums(List<List<Word>> states) {
      this.states = states;
      sums = new double[states.size()][states.size()][3];
    }

    void add(double[][] amplitudes, double weight) {
      for (int now = 0; now < sums.length; now++) {
        for (int old = 0; old < sums.length; old++) {
          for (Word to : states.get(now)) {
            for (Word from : states.get(old)) {
              add(sums[now][old], amplitudes, weight, to, from);
            }
          }
        }
      }
    }

    private static void add(
        double[] sum, double[][] amplitudes, double weight, Word to, Word from) {
      double term = weight * to.coefficient() * from.coefficient();
      double error = 0;
      for (int r = 0; r < to.letters().length && term != 0; r++) {
        if (from.letters()[r] + to.letters()[r] > 0) {
          double amplitude = amplitudes[from.letters()[r]][to.letters()[r]];
          error = error * Math.abs(amplitude) + Math.abs(term) * HermitianBasis.UNCERTAINTY;
          term *= amplitude;
        }
      }
      if (term != 0) {
        sum[0] += term;
        sum[1] += Math.abs(term);
        sum[2] += error;
      }
    }

    TransferMatrix matrix() {
      TransferMatrix matrix = TransferMatrix.zeros(sums.length);
      for (int now = 0; now < sums.length; now++) {
        for (int old = 0; old < sums.length; old++) {
          matrix.set(now, old, sums[now][old][0], sums[now][old][1], sums[now][old][2]);
        }
      }
      // The weights of a large set add up to 1 only roughly.
      matrix.entries()[0][0] = 1;
      return matrix;
    }
  }
}
