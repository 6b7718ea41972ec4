package org.scrambler.paper.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.scrambler.paper.verdict.Claim;
import org.scrambler.report.Page;
import org.scrambler.report.Page.Panel;

/** A part of the report while it is written: the runs that it reads, its page and its claims. */
public final class Section {
  private final Map<String, ConfigResults> sources;
  private final boolean quick;
  private final Page page = new Page("");
  private final List<Claim> claims = new ArrayList<>();

  public Section(Map<String, ConfigResults> sources, boolean quick) {
    this.sources = sources;
    this.quick = quick;
  }

  /** Returns whether this is the quick report, at smaller sizes. */
  public boolean isQuick() {
    return quick;
  }

  /** Returns the experiments of a config that have succeeded, in the order of its sweep. */
  public List<ExperimentResult> runs(String config) {
    return source(config).results().results().stream().map(ExperimentResult::new).toList();
  }

  public List<ExperimentResult> runs(String config, Predicate<ExperimentResult> wanted) {
    return runs(config).stream().filter(wanted).toList();
  }

  public Optional<ExperimentResult> run(String config, Predicate<ExperimentResult> wanted) {
    return runs(config).stream().filter(wanted).findFirst();
  }

  public boolean isComplete(String config) {
    return source(config).results().failures().isEmpty();
  }

  /** Adds a figure, and under it the configs that it comes from. */
  public void figure(String caption, List<Panel> panels, String... configs) {
    page.figure(caption, panels);
    for (String config : configs) {
      source(config).files().forEach(page::listing);
    }
  }

  public void claim(Claim claim) {
    claims.add(claim);
  }

  public Page page() {
    return page;
  }

  public List<Claim> claims() {
    return List.copyOf(claims);
  }

  private ConfigResults source(String config) {
    return Objects.requireNonNull(sources.get(config), config);
  }
}
