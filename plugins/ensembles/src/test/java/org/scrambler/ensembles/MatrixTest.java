package org.scrambler.ensembles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Refusal;
import org.scrambler.api.Settings;

/** A gate as users bring it gives that gate, or a message that names the cause. */
class MatrixTest {
  /** Neither symmetric nor its own mirror image, so that no order of indices can hide. */
  private static final ComplexMatrix GATE =
      ComplexMatrix.of(
          new double[][] {
            {0, 1, 0, 0}, {Math.sqrt(0.5), 0, 0, 0}, {0, 0, 0, -1}, {0, 0, Math.sqrt(0.5), 0}
          },
          new double[][] {
            {0, 0, 0, 0}, {0, 0, -Math.sqrt(0.5), 0}, {0, 0, 0, 0}, {-Math.sqrt(0.5), 0, 0, 0}
          });

  private final List<Settings.Notice> notices = new ArrayList<>();

  private ComplexMatrix gate(int q, Map<String, ?> options) {
    Settings settings = Settings.of(new Chain(2, q), options, notices::add);
    return new Matrix().gates(settings).members().get(0).gate();
  }

  private ComplexMatrix pasted(String text) {
    return gate(2, Map.of("entries", text));
  }

  private ComplexMatrix saved(int q, byte[] content) {
    return gate(q, Map.of("file", "data:;base64," + Base64.getEncoder().encodeToString(content)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        [[ 0.        +0.j          1.        +0.j          0.        +0.j
           0.        +0.j        ]
         [ 0.70710678+0.j          0.        +0.j          0.        -0.70710678j
           0.        +0.j        ]
         [ 0.        +0.j          0.        +0.j          0.        +0.j
          -1.        +0.j        ]
         [-0.        -0.70710678j  0.        +0.j          0.70710678+0.j
           0.        +0.j        ]]""",
        """
        array([[ 0.        +0.j        ,  1.        +0.j        ,
                 0.        +0.j        ,  0.        +0.j        ],
               [ 0.70710677+0.j        ,  0.        +0.j        ,
                 0.        -0.70710677j,  0.        +0.j        ],
               [ 0.j, 0.j, 0.j, -1.        +0.j        ],
               [-0.        -0.70710677j,  0.j, 0.70710677+0.j, 0.j]], dtype=complex64)""",
        "[[0j, (1+0j), 0j, 0j], [(0.7071067690849304+0j), 0j, -0.7071067690849304j, 0j],"
            + " [0j, 0j, 0j, (-1+0j)], [(-0-0.7071067690849304j), 0j, (0.7071067690849304+0j), 0j]]",
        "U = np.array([[0, np.sqrt(2), 0, 0], [1, 0, -1j, 0], # mixes\n"
            + " [0, 0, 0, -2**0.5], [np.exp(-1j*np.pi/2), 0, 1, 0],], complex) / np.sqrt(2)",
        """
        4×4 Matrix{ComplexF64}:
              0.0+0.0im       1.0+0.0im       0.0+0.0im        0.0+0.0im
         0.707107+0.0im       0.0+0.0im       0.0-0.707107im   0.0+0.0im
              0.0+0.0im       0.0+0.0im       0.0+0.0im       -1.0+1.22465e-16im
             -0.0-0.707107im  0.0+0.0im  0.707107+0.0im        0.0+0.0im""",
        "ComplexF32[0.0f0 + 0.0f0im 1.0f0 + 0.0f0im 0 0; 0.70710677f0 + 0.0f0im 0 0.0f0 -"
            + " 0.70710677f0im 0; 0 0 0 -1.0f0 - 8.742278f-8im; -0.70710677f0im 0 0.70710677f0 0]",
        "1/√2 * [0 √2 0 0; 1 0 -im 0; 0 0 0 √2*cis(π); -im 0 1//1 0]",
        "{{0, 1, 0, 0}, {1/Sqrt[2], 0, -(I/Sqrt[2]), 0}, {0, 0, 0, E^(I Pi)},"
            + " {(-I)/Sqrt[2], 0, 1/2 Sqrt[2], 0}} // MatrixForm",
        "Out[3]= {{0., 1., 0., 0.}, {0.707107 + 0. I, 0., 0. - 0.707107 \\[ImaginaryI], 0.}, {0., \\\n"
            + "6.12323*^-17, 1.2*10^-16, -1.`}, {-(-1)^(1/2) Sqrt[1/2], 0, 0.7071067811865475`, 0}}",
        """
        U =

          Columns 1 through 3

           0.0000 + 0.0000i   1.0000 + 0.0000i   0.0000 + 0.0000i
           0.7071 + 0.0000i   0.0000 + 0.0000i   0.0000 - 0.7071i
           0.0000 + 0.0000i   0.0000 + 0.0000i   0.0000 + 0.0000i
          -0.0000 - 0.7071i   0.0000 + 0.0000i   0.7071 + 0.0000i

          Column 4

           0.0000 + 0.0000i
           0.0000 + 0.0000i
          -1.0000 + 0.0000i
           0.0000 + 0.0000i
        """,
        "[0 sqrt(2) 0 0; 1 0 -1i 0; ...\n 0 0 0 -sqrt(2); -i, 0, 1, 0]./sqrt(2); % my gate",
        "# saved\r\n0,1,0,0\r\n (7.0711e-01+0.0e+00j),0,(0+-7.0711e-01j),0\r\n0,0,0,−1\r\n-.70711j,0,.70711,0\r\n"
      })
  void aPrintoutGivesItsGate(String text) {
    assertThat(pasted(text).distance(GATE)).isLessThan(1e-5);
    assertThat(saved(2, text.getBytes(StandardCharsets.UTF_8))).isEqualTo(pasted(text));
    assertThat(saved(2, text.getBytes(StandardCharsets.UTF_16))).isEqualTo(pasted(text));
  }

  private static String print(ComplexMatrix gate, int style, int digits) {
    Function<Double, String> fixed = x -> String.format(Locale.ROOT, "%." + digits + "f", x);
    Function<Double, String> number =
        switch (style) {
          case 0 -> x -> fixed.apply(x).replaceAll("0+$", "");
          case 1, 2 ->
              x ->
                  new BigDecimal(x, new MathContext(digits))
                      .toString()
                      .replace("E", style == 1 ? "e" : "*^");
          default -> fixed;
        };
    String[] form =
        List.of(
                "%s  %s%sj| |]\n [|[[|]]",
                "%s%s%sim|  |\n||", "%s %s %s I|, |}, {|{{|}}", "%s %s %si| |; |[|]")
            .get(style)
            .split("\\|", -1);
    Function<Complex, String> entry =
        z ->
            form[0].formatted(
                number.apply(z.real()),
                z.imaginary() < 0 ? "-" : "+",
                number.apply(Math.abs(z.imaginary())));
    return IntStream.range(0, gate.size())
        .mapToObj(
            row ->
                IntStream.range(0, gate.size())
                    .mapToObj(column -> entry.apply(gate.get(row, column)))
                    .collect(Collectors.joining(form[1])))
        .collect(Collectors.joining(form[2], form[3], form[4]));
  }

  @Property(tries = 300, seed = "1")
  void anyGateIsAcceptedToItsDigitsAndRefusedBeyond(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int style,
      @ForAll @IntRange(min = 4, max = 15) int digits,
      @ForAll @IntRange(min = 2, max = 3) int q) {
    ComplexMatrix gate = Haar.draw(q * q, new Random(seed));
    ComplexMatrix read = gate(q, Map.of("entries", print(gate, style, digits)));
    double unit = Math.pow(10, -digits);
    assertThat(read.distance(gate)).isLessThan(2 * unit);
    assertThat(read.adjoint().times(read).distance(ComplexMatrix.identity(q * q)))
        .isLessThan(2e-15);
    // A number whose last zeros are dropped might have been typed with fewer digits; so keep them.
    String off = print(gate.times(1 + Math.max(100 * unit, 1e-7)), style == 0 ? 3 : style, digits);
    assertThatThrownBy(() -> gate(q, Map.of("entries", off))).hasMessageContaining("not unitary");
  }

  @Property(tries = 1000, seed = "2")
  void aTypoGivesTheGateOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexMatrix gate = Haar.draw(4, random);
    StringBuilder text = new StringBuilder(print(gate, random.nextInt(4), 6));
    int at = random.nextInt(text.length());
    String typos = "[]{}(),; \n+-*/^.ej9#\\√";
    int typo = random.nextInt(typos.length());
    text.replace(at, at + random.nextInt(3), typos.substring(typo, typo + random.nextInt(2)));
    List<ComplexMatrix> read = new ArrayList<>();
    Throwable refusal = catchThrowable(() -> read.add(pasted(text.toString())));
    if (refusal == null) {
      assertThat(read.get(0).distance(gate)).isLessThan(1e-3);
    } else {
      assertThat(refusal).isInstanceOf(Refusal.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1 0; 0 1]                                          | must have 4 rows at q = 2, got 2
          [1 0 0 0; 0 1 0; 0 0 1 0; 0 0 0 1]                  | row 2 must have 4 entries, got 3
          [1 0 0 0; 0 x 0 0; 0 0 1 0; 0 0 0 1]                | row 2, column 2 cannot be read from 'x'
          [1 0 0 0; 0 1/0 0 0; 0 0 1 0; 0 0 0 1]              | no finite number
          [1 0 0 0; 0 1/2pi 0 0; 0 0 1 0; 0 0 0 1]            | two readings
          [1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]'               | only a factor may stand beside
          exp([1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1])           | only a factor may stand beside
          [1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]^2              | only a factor may stand beside
          [1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1                 | is not closed
          [[1,0,0,0] [0,1,0,0] [0,0,1,0] [0,0,0,1]]           | a comma is missing before row 2
          [[1, ..., 0], [0, ..., 1]]                          | leaves entries out
          [1 1 0 0; 1 -1 0 0; 0 0 1 1; 0 0 1 -1]              | / sqrt(2
          [1 0 0 0; 1 0 0 0; 0 0 1 0; 0 0 0 1]                | not unitary
          [1 0 0 0; 0 .707 .707 0; 0 .707 -.707 0; 0 0 0 1]   | fewer than 4 decimals
          [1 0 0 0; 0 .7075 .7071 0; 0 .7071 -.7071 0; 0 0 0 1] | rounding to 4 digits explains
          """)
  void whatIsNoGateSaysWhy(String text, String cause) {
    assertThatThrownBy(() -> pasted(text)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  @Test
  void inputPastALimitIsRefused() {
    String rest = " 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]";
    assertThatThrownBy(() -> pasted("[" + "(".repeat(50_000) + 1 + ")".repeat(50_000) + rest))
        .hasMessageContaining("nested more than 32");
    assertThatThrownBy(() -> pasted("[1." + "0".repeat(50_000) + rest))
        .hasMessageContaining("more than 100 digits");
  }

  @Test
  void theRunSaysWhatTheDigitsDecide() {
    pasted("[1 0 0 0; 0 0 1i 0; 0 1i 0 0; 0 0 0 1]");
    assertThat(notices).isEmpty();
    pasted(print(QubitGates.xyz(1, 1, 0.4), 3, 4));
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("at a distance of", "it is dual unitary");
    ComplexMatrix turn = Haar.draw(2, new Random(1)).tensor(Haar.draw(2, new Random(2)));
    pasted(print(turn.times(QubitGates.xyz(1, 0.99, 0.4)), 3, 8));
    assertThat(notices).hasSize(2).noneMatch(Settings.Notice::isWarning);
    pasted(print(turn.times(QubitGates.xyz(1, 1, 0.4)), 3, 8));
    assertThat(notices)
        .last()
        .matches(Settings.Notice::isWarning)
        .asString()
        .contains("digits decide");
  }

  @Test
  void qiskitsCnotIsLittleEndian() {
    String qiskit = "[[1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 1, 0, 0]]";
    assertThat(gate(2, Map.of("entries", qiskit, "endian", "little")).distance(QubitGates.CNOT))
        .isZero();
  }

  private static byte[] npy(ComplexMatrix gate, String type, boolean byColumns, int version) {
    int size = gate.size();
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s, %s), }  \n"
            .formatted(type, byColumns ? "True" : "False", size, size);
    ByteBuffer out = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
    out.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) version);
    (version == 1 ? out.putShort((short) header.length()) : out.putInt(header.length()))
        .put(header.getBytes(StandardCharsets.ISO_8859_1))
        .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < size * size; i++) {
      Complex z = byColumns ? gate.get(i % size, i / size) : gate.get(i / size, i % size);
      switch (type.substring(1)) {
        case "c8" -> out.putFloat((float) z.real()).putFloat((float) z.imaginary());
        case "c16" -> out.putDouble(z.real()).putDouble(z.imaginary());
        case "f4" -> out.putFloat((float) z.real());
        case "i8" -> out.putLong((long) z.real());
        default -> out.putDouble(z.real());
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  @Property(tries = 100, seed = "3")
  void aNpyFileGivesItsGate(
      @ForAll long seed,
      @ForAll boolean byColumns,
      @ForAll @IntRange(min = 1, max = 3) int version) {
    Random random = new Random(seed);
    String order = random.nextBoolean() ? "<" : ">";
    ComplexMatrix gate = Haar.draw(9, random);
    assertThat(saved(3, npy(gate, order + "c16", byColumns, version)).distance(gate))
        .isLessThan(2e-15);
    assertThat(saved(3, npy(gate, order + "c8", byColumns, version)).distance(gate))
        .isLessThan(1e-7);
    ComplexMatrix cycle = QubitGates.CNOT.times(QubitGates.SWAP);
    for (String type : List.of("f4", "f8", "i8")) {
      assertThat(saved(2, npy(cycle, order + type, byColumns, version)).distance(cycle)).isZero();
    }
  }

  @Property(tries = 300, seed = "4")
  void aDamagedFileGivesTheGateOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] content = npy(GATE, "<c16", false, 1);
    byte[] cut = Arrays.copyOf(content, random.nextInt(content.length));
    assertThatThrownBy(() -> saved(2, cut)).isInstanceOf(Refusal.class);
    content[random.nextInt(content.length)] = (byte) random.nextInt();
    List<ComplexMatrix> read = new ArrayList<>();
    Throwable refusal = catchThrowable(() -> read.add(saved(2, content)));
    // A byte may turn the phase of an entry that stands alone, and so give another unitary.
    assertThat(refusal == null ? read.get(0) : refusal)
        .isInstanceOfAny(ComplexMatrix.class, Refusal.class);
  }

  @Test
  void aPickleIsNeverRead() {
    assertThatThrownBy(() -> saved(2, npy(GATE, "|O", false, 1))).hasMessageContaining("pickled");
    assertThatThrownBy(() -> saved(2, new byte[] {(byte) 0x80, 4, 'N', '.'}))
        .hasMessageContaining("a pickle");
    assertThatThrownBy(() -> saved(3, npy(GATE, "<c16", false, 1))).hasMessageContaining("(9, 9)");
  }
}
