package org.scrambler.ensembles.typed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.scrambler.api.Complex;
import org.scrambler.ensembles.typed.Lexeme.Kind;

/** Evaluates one entry of a matrix, as Python, Julia, Mathematica or MATLAB would. */
final class ComplexFormula {
  static final int MAX_NESTING = 32;

  private static final Complex I = new Complex(0, 1);
  private static final Complex PI = Complex.of(Math.PI);
  private static final Complex E = Complex.of(Math.E);
  private static final Map<String, Complex> CONSTANTS =
      Map.of("i", I, "j", I, "im", I, "pi", PI, "π", PI, "e", E, "ℯ", E);
  private static final Map<String, UnaryOperator<Complex>> FUNCTIONS =
      Map.of(
          "sqrt",
          ComplexFormula::root,
          "exp",
          ComplexFormula::exp,
          "cis",
          z -> exp(I.times(z)),
          "cos",
          ofReal(StrictMath::cos),
          "sin",
          ofReal(StrictMath::sin),
          "tan",
          ofReal(StrictMath::tan));

  /** Functions that only say how a value is stored. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "array asarray matrix tensor matrixform complex complex64 complex128 float32 float64"
              .split(" "));

  private static final Lexeme END = new Lexeme(Kind.SIGN, "the end", false);

  private final List<Lexeme> lexemes;
  private final boolean mathematica;
  private int at;
  private int depth;

  private ComplexFormula(List<Lexeme> lexemes, boolean mathematica) {
    this.lexemes = lexemes;
    this.mathematica = mathematica;
  }

  /**
   * Returns the value of the lexemes.
   *
   * @param mathematica whether 1/2 I is (1/2) I; elsewhere that has two readings
   */
  static Complex of(List<Lexeme> lexemes, boolean mathematica) {
    ComplexFormula formula = new ComplexFormula(lexemes, mathematica);
    Complex value = formula.sum();
    if (formula.at < lexemes.size()) {
      throw formula.unexpected();
    }
    if (!Double.isFinite(value.abs())) {
      throw new Unreadable("it is no finite number");
    }
    return value;
  }

  static boolean isFunction(Lexeme lexeme) {
    return lexeme.kind() == Kind.NAME
        && (FUNCTIONS.containsKey(lexeme.text()) || WRAPPERS.contains(lexeme.text()));
  }

  private Complex sum() {
    Complex sum = product();
    while (next().is("+-")) {
      double sign = take().is("-") ? -1 : 1;
      sum = sum.plus(product().times(sign));
    }
    return sum;
  }

  private Complex product() {
    Complex product = signed();
    boolean divided = false;
    while (true) {
      if (next().is("*/")) {
        divided = take().is("/");
        product = divided ? quotient(product, signed()) : product.times(signed());
      } else if (next().kind() == Kind.NAME || next().is("(√")) {
        if (divided && !mathematica) {
          throw new Unreadable("a product after / has two readings; write * and brackets");
        }
        product = product.times(signed());
      } else {
        return product;
      }
    }
  }

  private Complex signed() {
    if (++depth > MAX_NESTING) {
      throw new Unreadable("it is nested more than " + MAX_NESTING + " deep, which is the limit");
    }
    Complex value;
    if (next().is("+-")) {
      double sign = take().is("-") ? -1 : 1;
      value = signed().times(sign);
    } else if (accept("√")) {
      value = root(signed());
    } else {
      value = operand();
      value = accept("^") ? power(value, signed()) : value;
    }
    depth--;
    return value;
  }

  private Complex operand() {
    if (next().isNumber()) {
      double size = Double.parseDouble(next().text());
      return take().kind() == Kind.REAL ? Complex.of(size) : new Complex(0, size);
    }
    if (accept("(")) {
      return closed(sum(), ")");
    }
    if (next().kind() != Kind.NAME) {
      throw unexpected();
    }
    Lexeme name = take();
    Complex constant = CONSTANTS.get(name.text());
    if (constant != null) {
      return constant;
    }
    if (!isFunction(name)) {
      throw new Unreadable(
          "'"
              + name.text()
              + "' is unknown; there are i, j, im, pi, e, sqrt, exp, cis, cos, sin and tan");
    }
    if (!next().is("([")) {
      throw unexpected();
    }
    String close = take().is("(") ? ")" : "]";
    Complex argument = sum();
    if (name.text().equals("complex") && accept(",")) {
      argument = argument.plus(I.times(sum()));
    }
    return FUNCTIONS.getOrDefault(name.text(), z -> z).apply(closed(argument, close));
  }

  private Complex closed(Complex value, String bracket) {
    if (!accept(bracket)) {
      throw unexpected();
    }
    return value;
  }

  private Lexeme next() {
    return at < lexemes.size() ? lexemes.get(at) : END;
  }

  private Lexeme take() {
    return lexemes.get(at++);
  }

  private boolean accept(String sign) {
    boolean found = next().is(sign);
    at += found ? 1 : 0;
    return found;
  }

  private Unreadable unexpected() {
    return new Unreadable(
        at < lexemes.size() ? "'" + next().text() + "' does not belong there" : "it ends too soon");
  }

  private static Complex quotient(Complex above, Complex below) {
    boolean real = below.imaginary() == 0;
    Complex top = real ? above : above.times(below.conjugate());
    double bottom = real ? below.real() : below.times(below.conjugate()).real();
    return new Complex(top.real() / bottom, top.imaginary() / bottom);
  }

  private static Complex exp(Complex z) {
    return Complex.phase(z.imaginary()).times(StrictMath.exp(z.real()));
  }

  private static Complex root(Complex z) {
    if (z.imaginary() != 0) {
      return power(z, Complex.of(0.5));
    }
    double size = Math.sqrt(Math.abs(z.real()));
    return z.real() < 0 ? new Complex(0, size) : Complex.of(size);
  }

  private static Complex power(Complex base, Complex exponent) {
    double real = StrictMath.pow(base.real(), exponent.real());
    if (base.imaginary() == 0 && exponent.imaginary() == 0 && !Double.isNaN(real)) {
      return Complex.of(real);
    }
    // Adding 0 turns −0 into 0, so that −1 lies above the cut, as in (−1)^(1/4).
    double angle = StrictMath.atan2(base.imaginary() + 0.0, base.real());
    return exp(new Complex(StrictMath.log(base.abs()), angle).times(exponent));
  }

  private static UnaryOperator<Complex> ofReal(DoubleUnaryOperator function) {
    return z -> {
      if (z.imaginary() != 0) {
        throw new Unreadable("cos, sin and tan take real angles");
      }
      return Complex.of(function.applyAsDouble(z.real()));
    };
  }
}
