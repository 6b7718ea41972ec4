package org.scrambler.paper.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.paper.outlook.ChainFamily.Evidence;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.section.Part;
import org.scrambler.paper.section.Section;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;
import org.scrambler.report.Page.Panel;

/** Whether a conserved charge hides the two stages, for each gate and each pair of operators. */
public final class ConservedCharge {
  private static final String BROKEN = "charge-broken";
  private static final String SHORT = "charge-short";
  private static final String LONG = "charge-long";
  private static final String HAAR = "haar-u1";
  private static final String FSIM = "fsim";
  private static final List<String> PAIRS = List.of("ZZ", "ZX", "XX");

  /** No echo shows if the deviation jumps by less than this share of itself. */
  private static final double NO_JUMP = 0.25;

  public static final Part PART =
      new Part(
          "Beyond the paper: a conserved charge",
          List.of(BROKEN, SHORT, LONG),
          ConservedCharge::write);

  private ConservedCharge() {}

  private static void write(Section section) {
    for (String pair : PAIRS) {
      ChainFamily haar = charged(section, HAAR, pair);
      section.claim(haar.claim("no echo shows", ConservedCharge::noEcho));
      section.claim(
          haar.longestWith(ChainEcho::exponent)
              .claim("the OTOC falls as diffusion's t^(−1/2)", ConservedCharge::diffuses));
    }
    ChainFamily broken = broken(section, FSIM);
    section.claim(broken.claim("the decay is faster after the echo", ConservedCharge::speedsUp));
    for (String pair : PAIRS) {
      ChainFamily fsim = charged(section, FSIM, pair);
      section.claim(fsim.claim("the charge slows the first stage", chain -> slower(chain, broken)));
      section.claim(fsim.claim("the charge hides the echo", chain -> fainter(chain, broken)));
      section.claim(fsim.claim("the decay is still faster after it", ConservedCharge::speedsUp));
    }
    figures(section);
    section
        .page()
        .table(
            List.of("OTOC", "sites", "rate before", "rate after", "jump", "exponent"),
            Stream.of(HAAR, FSIM)
                .flatMap(gate -> families(section, gate).stream())
                .flatMap(family -> family.chains().stream().map(chain -> row(family, chain)))
                .toList());
  }

  private static Optional<Evidence> noEcho(ChainEcho chain) {
    return chain
        .jump()
        .map(jump -> new Evidence("the jump is " + jump, Verdict.below(chain.jump(), NO_JUMP)));
  }

  private static Optional<Evidence> diffuses(ChainEcho chain) {
    return chain
        .exponent()
        .map(
            it ->
                chain.steepens()
                    ? new Evidence("the exponent is " + it + ", and keeps growing", Verdict.DIFFERS)
                    : new Evidence("the exponent is " + it, Verdict.equal(chain.exponent(), 0.5)));
  }

  private static Optional<Evidence> speedsUp(ChainEcho chain) {
    EchoRates rates = chain.rates();
    return rates.after().map(known -> new Evidence(rates.numbers(), rates.speedsUp()));
  }

  private static Optional<Evidence> slower(ChainEcho chain, ChainFamily broken) {
    return halved("rate", chain, broken, it -> it.rates().before());
  }

  private static Optional<Evidence> fainter(ChainEcho chain, ChainFamily broken) {
    return halved("jump", chain, broken, ChainEcho::jump);
  }

  /** Tests that a number is less than half of what it is without the symmetry. */
  private static Optional<Evidence> halved(
      String name,
      ChainEcho chain,
      ChainFamily broken,
      Function<ChainEcho, Optional<Measured>> number) {
    Optional<Measured> with = number.apply(chain);
    Optional<Measured> without = broken.beside(chain, number);
    Optional<Measured> ratio = Measured.ratio(with, without);
    String numbers =
        "the %s is %s, against %s without the symmetry"
            .formatted(name, Measured.text(with), Measured.text(without));
    return ratio.map(known -> new Evidence(numbers, Verdict.below(ratio, 0.5)));
  }

  private static void figures(Section section) {
    List<ChainFamily> haar = families(section, HAAR);
    List<ChainFamily> fsim = families(section, FSIM);
    section.figure(
        "The OTOC of two gates that conserve the number of 1s: haar-u1, and fSim at θ = 1.3 and φ ="
            + " 1.6. ZX is V = Z with W = X. Black is the same gate between random single-site"
            + " unitaries, which break the symmetry. This is the exact OTOC of a short chain."
            + EchoRates.METHOD,
        List.of(
            new Panel("charge-haar", ChargePlots.shortest(HAAR, haar)),
            new Panel("charge-fsim", ChargePlots.shortest(FSIM, fsim))),
        BROKEN,
        SHORT);
    section.figure(
        "The longest chain, up to its first echo. Left: the value on log-log axes, where diffusion"
            + " is the dashed slope. The exponent is that between half of the echo's time and the"
            + " echo. Right: the deviation. Open circles miss the tolerance.",
        List.of(
            new Panel("charge-haar-power", ChargePlots.powerLaw(HAAR, haar)),
            new Panel("charge-fsim-long", ChargePlots.longest(FSIM, fsim))),
        LONG);
    section.figure(
        "The jump at the echo, t = 2L − 2: the share by which the deviation misses the line through"
            + " the two periods before. The uncertainty includes the same share a period earlier."
            + " No echo shows if the jump is under "
            + NO_JUMP
            + ". Neither gate is dual unitary, so its echo blurs on a longer chain even without the"
            + " symmetry. The charge slows a stage, or hides the echo, if it at least halves the"
            + " rate, or the jump. Such a claim is tested on the longest chain that decides it.",
        List.of(
            new Panel("charge-haar-jump", ChargePlots.jumps(HAAR, haar)),
            new Panel("charge-fsim-jump", ChargePlots.jumps(FSIM, fsim))));
  }

  private static List<String> row(ChainFamily family, ChainEcho chain) {
    return List.of(
        family.name(),
        String.valueOf(chain.sites()),
        Measured.text(chain.rates().before()),
        Measured.text(chain.rates().after()),
        Measured.text(chain.jump()),
        Measured.text(chain.exponent()));
  }

  /** Returns the gate without its symmetry, and then with it for each pair. */
  private static List<ChainFamily> families(Section section, String gate) {
    List<ChainFamily> families = new ArrayList<>(List.of(broken(section, gate)));
    PAIRS.forEach(pair -> families.add(charged(section, gate, pair)));
    return families;
  }

  private static ChainFamily broken(Section section, String gate) {
    return family(gate, "without the symmetry", section.runs(BROKEN).stream());
  }

  private static ChainFamily charged(Section section, String gate, String pair) {
    return family(
        gate,
        pair,
        Stream.of(SHORT, LONG)
            .flatMap(config -> section.runs(config).stream())
            .filter(
                run ->
                    pair.equalsIgnoreCase(
                        "" + run.option("observable", "v") + run.option("observable", "w"))));
  }

  private static ChainFamily family(String gate, String kind, Stream<ExperimentResult> runs) {
    return ChainFamily.of(
        gate + ", " + kind, runs.filter(run -> run.type("ensemble").equals(gate)));
  }
}
