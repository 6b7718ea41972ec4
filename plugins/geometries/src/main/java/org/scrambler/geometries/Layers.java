package org.scrambler.geometries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pf4j.Extension;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Option;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;

/** Any graph, from the bonds of each layer as the config lists them. */
@Extension
public final class Layers implements Geometry {
  private static final String KEY = "layers";
  private static final String FORM = "[[[0, 1], [2, 3]], [[1, 2]]]";
  private static final Option<List<Layer>> LAYERS =
      Option.of(
          KEY,
          "the layers of one period; a bond's first site is the gate's first tensor factor",
          "a list of layers, each a list of pairs of sites, such as " + FORM,
          Layers::period);

  @Override
  public String name() {
    return KEY;
  }

  @Override
  public String summary() {
    return "Any graph: the bonds of each layer of a period, which takes a time of 1 a layer.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LAYERS);
  }

  @Override
  public boolean makesBonds() {
    return true;
  }

  @Override
  public Schedule schedule(Settings settings, List<Bond> bonds) {
    if (Ends.of(settings, bonds) != Ends.OPEN) {
      throw new Refusal(
          "boundary",
          "must be open, since the geometry layers has just the bonds that it lists; to close a"
              + " ring, list the bond ["
              + (settings.sites() - 1)
              + ", 0] in a layer");
    }
    List<Layer> period = settings.get(LAYERS);
    if (period.stream().allMatch(layer -> layer.bonds().isEmpty())) {
      throw new Refusal(KEY, "must have at least one bond, as in " + FORM);
    }
    return new Schedule(period);
  }

  private static Optional<List<Layer>> period(Object value, Chain chain) {
    if (!(value instanceof List<?> layers)) {
      return Optional.empty();
    }
    List<Layer> period = new ArrayList<>();
    for (Object layer : layers) {
      period.add(layer(layer, period.size(), chain));
    }
    return Optional.of(period);
  }

  private static Layer layer(Object value, int index, Chain chain) {
    String layer = "layer " + (index + 1);
    if (!(value instanceof List<?> pairs) || !pairs.stream().allMatch(List.class::isInstance)) {
      throw new Refusal(
          KEY + "." + index,
          layer + " must be a list of pairs of sites, got " + value + "; two layers are " + FORM);
    }
    List<Bond> bonds = new ArrayList<>();
    Map<Integer, Object> pairOf = new HashMap<>();
    for (Object pair : pairs) {
      String key = KEY + "." + index + "." + bonds.size();
      String place = "the bond " + pair + " of " + layer;
      Bond bond = bond((List<?>) pair, chain, key, place);
      for (int site : List.of(bond.first(), bond.second())) {
        Object other = pairOf.put(site, pair);
        if (other != null) {
          throw new Refusal(
              key,
              place + " shares site " + site + " with " + other + "; move one to another layer");
        }
      }
      bonds.add(bond);
    }
    return new Layer(bonds, 1);
  }

  private static Bond bond(List<?> pair, Chain chain, String key, String place) {
    if (pair.size() != 2
        || !(pair.get(0) instanceof Integer first)
        || !(pair.get(1) instanceof Integer second)) {
      throw new Refusal(key, place + " must be a pair of sites, such as [0, 1]");
    }
    if (Math.min(first, second) < 0 || Math.max(first, second) >= chain.sites()) {
      throw new Refusal(
          key, place + " has a site out of range; the sites are 0 to " + (chain.sites() - 1));
    }
    if (first.equals(second)) {
      throw new Refusal(key, place + " joins a site with itself");
    }
    return new Bond(first, second);
  }
}
