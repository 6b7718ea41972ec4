package org.scrambler.averaged.plain.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.plain.state.Contractions;
import org.scrambler.averaged.plain.state.PlainMps;

/**
 * Reads a run's states, and mends the two overlaps that no gate changes but cuts do. Without noise
 * the weights of all strings keep their total. With noise all decays but the identity, so the least
 * stray part of it would in the end outweigh the rest.
 */
final class SnapshotReader {
  private final PlainModel model;
  private final List<SiteVector> bra;
  private final Optional<List<SiteVector>> probes;
  private final Optional<List<SiteVector>> normalizingBra;
  private final double[][] across;

  /** The size for each unit of the norms. */
  private final Scaled unit;

  /** The overlap with the bra without a probe, if the gates keep it and it is not zero. */
  private final Optional<Scaled> total;

  private final List<SiteVector> identityOfKet;
  private final List<SiteVector> identityOfBra;
  private final Scaled ketPart;
  private final Scaled braPart;

  /** What the identity gives in each column. */
  private final List<Scaled> ofIdentity;

  /** Takes the metrics of the ket and of a moving bra. */
  SnapshotReader(PlainModel model, CoordinateChange metric, CoordinateChange opposite) {
    this.model = model;
    bra = metric.covectors(model.bra);
    probes = model.probes.map(metric::covectors);
    normalizingBra = model.normalizingBra.map(metric::covectors);
    across = metric.form(opposite, CoordinateChange.identity(model.dimension()));
    PlainMps ket = model.ket.start(metric).state();
    Scaled norms =
        ket.norm()
            .times(
                model
                    .movingBra
                    .map(side -> side.start(opposite).state().norm())
                    .orElse(Scaled.ONE));
    Scaled size = model.initialSize();
    unit = norms.signum() == 0 ? Scaled.ZERO : size.dividedBy(norms);
    total =
        Optional.of(Contractions.withProduct(bra, ket))
            .filter(sum -> model.isBraStationary() && Math.abs(Snapshot.share(sum, size)) > 0.01);

    MovingBoundary identity = model.ket.identity();
    List<SiteVector> covectors =
        Collections.nCopies(
            model.sites(),
            new SiteVector(identity.vectors().get(0), new double[model.dimension()]));
    identityOfKet = metric.covectors(covectors);
    identityOfBra = opposite.covectors(covectors);
    ketPart = model.ket.identityPart();
    braPart = model.movingBra.map(MovingBoundary::identityPart).orElse(Scaled.ZERO);
    ofIdentity = columns(identity.start(metric).state());
  }

  /** Reads a ket that has taken all the layers. */
  Snapshot of(PlainMps ket) {
    Scaled size = unit.times(ket.norm());
    List<Scaled> columns = columns(ket);
    Scaled stray =
        model.isDamped()
            ? Contractions.withProduct(identityOfKet, ket).minus(ketPart)
            : Scaled.ZERO;
    double drift =
        total
            .map(sum -> Snapshot.share(Contractions.withProduct(bra, ket), sum))
            .filter(x -> x > 0.5 && !model.isDamped())
            .orElse(1.0);
    double[] values =
        IntStream.range(0, columns.size())
            .mapToDouble(
                i ->
                    Snapshot.share(columns.get(i).minus(stray.times(ofIdentity.get(i))), size)
                        / drift)
            .toArray();
    return new Snapshot(size, values, ket.loss(), ket.bond());
  }

  /** Reads a bra and a ket that meet in the middle. */
  Snapshot of(PlainMps movingBra, PlainMps ket) {
    Scaled size = unit.times(ket.norm()).times(movingBra.norm());
    Scaled value = Contractions.between(movingBra, across, ket);
    if (model.isDamped()) {
      Scaled found =
          Contractions.withProduct(identityOfBra, movingBra)
              .times(Contractions.withProduct(identityOfKet, ket));
      value = value.minus(found.minus(braPart.times(ketPart)));
    }
    return new Snapshot(
        size,
        new double[] {Snapshot.share(value, size)},
        Math.max(ket.loss(), movingBra.loss()),
        Math.max(ket.bond(), movingBra.bond()));
  }

  private List<Scaled> columns(PlainMps ket) {
    List<Scaled> columns = new ArrayList<>();
    if (probes.isPresent()) {
      Scaled[] probed = Contractions.withEachProbe(bra, probes.get(), ket);
      IntStream.range(0, probed.length).forEach(site -> columns.add(probed[model.position(site)]));
    } else {
      columns.add(Contractions.withProduct(bra, ket));
    }
    normalizingBra.ifPresent(sites -> columns.add(Contractions.withProduct(sites, ket)));
    return columns;
  }
}
