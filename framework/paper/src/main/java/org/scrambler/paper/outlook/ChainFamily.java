package org.scrambler.paper.outlook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.paper.section.ExperimentResult;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.paper.verdict.Measured;
import org.scrambler.paper.verdict.Verdict;

/**
 * One OTOC on chains of several lengths.
 *
 * @param name the gate, and the operators or the lack of a symmetry
 * @param chains from the shortest
 */
record ChainFamily(String name, List<ChainEcho> chains) {
  /** What one chain says of a claim. */
  record Evidence(String numbers, Verdict verdict) {}

  static ChainFamily of(String name, Stream<ExperimentResult> runs) {
    return new ChainFamily(
        name,
        runs.sorted(Comparator.comparingInt(ExperimentResult::sites))
            .map(run -> new ChainEcho(run.sites(), run.series()))
            .toList());
  }

  /** Returns a number of the chain that is as long as the other. */
  Optional<Measured> beside(ChainEcho other, Function<ChainEcho, Optional<Measured>> number) {
    return chains.stream()
        .filter(chain -> chain.sites() == other.sites())
        .findFirst()
        .flatMap(number);
  }

  /** Returns the longest chain that has that number, alone. */
  ChainFamily longestWith(Function<ChainEcho, Optional<Measured>> number) {
    List<ChainEcho> known = chains.stream().filter(it -> number.apply(it).isPresent()).toList();
    return new ChainFamily(name, known.subList(Math.max(0, known.size() - 1), known.size()));
  }

  /** Tests a claim on the longest chain that decides it, or else the longest that has numbers. */
  Claim claim(String statement, Function<ChainEcho, Optional<Evidence>> test) {
    Claim claim = Claim.open(name + ": " + statement);
    for (ChainEcho chain : chains) {
      Optional<Evidence> evidence = test.apply(chain);
      if (evidence.isPresent()
          && (evidence.get().verdict() != Verdict.NOT_RESOLVED
              || claim.verdict() == Verdict.NOT_RESOLVED)) {
        claim =
            new Claim(
                claim.statement(),
                "on " + chain.sites() + " sites, " + evidence.get().numbers(),
                evidence.get().verdict());
      }
    }
    return claim;
  }
}
