package org.scrambler.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.core.config.Desk.CLEAN;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A substitution is a value, and a formula has the one reading of school arithmetic. */
class SubstitutionsTest {
  private static String with(String variables, String az) {
    return CLEAN.replace("0.5", az) + variables;
  }

  private static double az(String text, String... overrides) {
    return ((Number) Desk.option(Desk.config(text, overrides), "ensemble", "az")).doubleValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = 1/3                | 1/${x}      | 3
          x = -0.5               | ${x}^2      | 0.25
          x = -0.5               | -${x}       | 0.5
          x = 1+1, y = 3-${x}    | 8/${y}^${x} | 8
          x = 1/2                | ${x}pi/pi   | 0.5
          x = 2pi                | pi/${x}     | 0.5
          x = "1 + 1"            | 2 * ${x}    | 4
          k = 3                  | 1e-${k}     | 0.001
          k = 1+2                | 1e${k}      | 1000
          d = 05                 | 0.${d}      | 0.05
          m = 2.5                | ${m}e-1     | 0.25
          f = sqrt               | ${f}(4)     | 2
          s = "-", x = 1+1       | ${s}${x}    | -2
          seed = 1               | 2${?absent} | 2
          """)
  void aSubstitutionIsOneValue(String variables, String formula, double value) {
    assertThat(az(with(variables, formula))).isCloseTo(value, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = 0.5          | 2${x}      | write an operator between values
          x = 0.5          | ${x}2      | write an operator between values
          x = 5            | ${x}${x}   | write an operator between values
          x = -1           | ${x} ${x}  | write an operator between values
          x = -1           | 2 ${x}     | write an operator between values
          x = 2            | 1/${x}pi   | write an operator between values
          x = 0.5          | 1e-${x}    | must be a number
          x = 1-1          | 1/${x}     | divides by zero
          x = [1, 2]       | ${x} / 2   | puts a list or an object into a formula
          seed = 1         | 2 * ${y}   | ${y} names no key
          """)
  void whatHasTwoReadingsOrNoneIsRefused(String variables, String formula, String cause) {
    assertThat(Desk.problems(with(variables, formula))).singleElement().asString().contains(cause);
  }

  @Test
  void aFormulaOfAFormulaKeepsItsValue() {
    String text = CLEAN.replace("60", "2*${n}+2").replace("8", "4 * ${sites}") + "n = 5";
    assertThat(Desk.config(text)).containsEntry("steps", 48);
  }

  @Test
  void textStaysText() {
    String text = CLEAN + "x = 1/3, end = le, title = az ${x} at ${sites}, engine = id${end}";
    assertThat(Desk.config(text)).containsEntry("title", "az 1/3 at 60");
    assertThat(az(CLEAN + "a { type = ising }, b { az = 2 }, ensemble = ${a}${b}")).isEqualTo(2);
  }

  @Test
  void anObjectThatIsBuiltOnIsNotSetTwice() {
    String rest = "sites = 6, steps = 2, observable = purity, base { type = ising, az = 1 }\n";
    String text = rest + "ensemble = ${base}\nensemble { az = 0.2 }";
    assertThat(Desk.warnings(text)).isEmpty();
    assertThat(az(text)).isEqualTo(0.2);
    assertThat(Desk.warnings(rest + "ensemble { norm = 1 }\nensemble = ${base}")).isEmpty();
    assertThat(Desk.warnings(CLEAN + "n = 4\nsteps = ${n}")).hasSize(1);
  }

  @Test
  void anOverrideMayBuildOnTheValueThatItReplaces() {
    assertThat(Desk.config(CLEAN.replace("8", "4+4"), "steps=${steps}*2", "steps=${steps}+1"))
        .containsEntry("steps", 17);
    assertThat(az(CLEAN, "ensemble.az=${ensemble.az}^2")).isEqualTo(0.25);
    assertThat(az(CLEAN, "ensemble=${ensemble} { norm = -1 }")).isEqualTo(0.5);
    assertThat(Desk.problems(CLEAN + "sweep.steps = [2, 4]", "steps=${steps}*2"))
        .singleElement()
        .asString()
        .contains("swept and has several");
  }

  /** A formula's text, how tightly it binds (sum 1, product 2, sign 3, power 4), and its value. */
  private record Tree(String text, int rank, double value) {
    String atLeast(int wanted) {
      return rank < wanted ? "(" + text + ")" : text;
    }
  }

  /**
   * Grows random formulas, with only the brackets that they need, and moves parts into variables.
   */
  private static final class Grower {
    private static final List<Map.Entry<String, DoubleUnaryOperator>> FUNCTIONS =
        List.of(
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log2", x -> Math.log(x) / Math.log(2)),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("atan", Math::atan));

    private final Random random;
    private final StringBuilder variables = new StringBuilder();
    private boolean finite = true;

    Grower(long seed) {
      random = new Random(seed);
    }

    Tree grow(int depth) {
      Tree tree = depth == 0 ? leaf() : branch(grow(depth - 1), depth - 1);
      finite &= Double.isFinite(tree.value());
      if (random.nextInt(3) > 0) {
        return tree;
      }
      String name = "v" + variables.length();
      variables.append(name).append(" = ").append(tree.text()).append('\n');
      return new Tree("${" + name + "}", 5, tree.value());
    }

    private Tree leaf() {
      String text = List.of("2", "3", "0.7", ".25", "1.5e-1", "pi").get(random.nextInt(6));
      return new Tree(text, 5, text.equals("pi") ? Math.PI : Double.parseDouble(text));
    }

    private Tree branch(Tree left, int depth) {
      int kind = random.nextInt(7);
      if (kind == 5) {
        return new Tree("-" + left.atLeast(3), 3, -left.value());
      }
      if (kind == 6) {
        Map.Entry<String, DoubleUnaryOperator> f = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
        return new Tree(
            f.getKey() + "(" + left.text() + ")", 5, f.getValue().applyAsDouble(left.value()));
      }
      Tree right = grow(random.nextInt(depth + 1));
      double a = left.value();
      double b = right.value();
      String space = random.nextBoolean() ? " " : "";
      String sign = space + "+-*/^".charAt(kind) + space;
      return switch (kind) {
        case 0, 1 -> new Tree(left.text() + sign + right.atLeast(2), 1, kind == 0 ? a + b : a - b);
        case 2, 3 ->
            new Tree(left.atLeast(2) + sign + right.atLeast(3), 2, kind == 2 ? a * b : a / b);
        default -> new Tree(left.atLeast(5) + sign + right.atLeast(3), 4, Math.pow(a, b));
      };
    }
  }

  @Property(tries = 500, seed = "11")
  void aRandomFormulaHasTheValueOfItsTree(@ForAll long seed) {
    Grower grower = new Grower(seed);
    Tree tree = grower.grow(4);
    if (grower.finite) {
      assertThat(az(with(grower.variables.toString(), tree.text())))
          .as(tree.text() + "\n" + grower.variables)
          .isCloseTo(tree.value(), within(1e-12 * Math.abs(tree.value())));
    }
  }
}
