package org.scrambler.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.scrambler.paper.Paper.Source;
import org.scrambler.report.Page;
import org.scrambler.report.Page.Panel;

/** A part of the report while it is written: the runs that it reads, its page and its claims. */
final class Section {
  private final Map<String, Source> sources;
  private final Page page = new Page("");
  private final List<Claim> claims = new ArrayList<>();

  Section(Map<String, Source> sources) {
    this.sources = sources;
  }

  /** Returns the experiments of a config that have succeeded, in the order of its sweep. */
  List<Run> runs(String config) {
    return source(config).results().results().stream().map(Run::new).toList();
  }

  List<Run> runs(String config, Predicate<Run> wanted) {
    return runs(config).stream().filter(wanted).toList();
  }

  Optional<Run> run(String config, Predicate<Run> wanted) {
    return runs(config).stream().filter(wanted).findFirst();
  }

  boolean isComplete(String config) {
    return source(config).results().failures().isEmpty();
  }

  /** Adds a figure, and under it the configs that it comes from. */
  void figure(String caption, List<Panel> panels, String... configs) {
    page.figure(caption, panels);
    for (String config : configs) {
      source(config).files().forEach(page::listing);
    }
  }

  void claim(Claim claim) {
    claims.add(claim);
  }

  Page page() {
    return page;
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  private Source source(String config) {
    return Objects.requireNonNull(sources.get(config), config);
  }
}
