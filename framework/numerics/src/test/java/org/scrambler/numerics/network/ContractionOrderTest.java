package org.scrambler.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContractionOrderTest {
  private static double value(List<Tensor> tensors, int threads) {
    ContractionOrder order = ContractionOrder.of(tensors.stream().map(Tensor::legs).toList(), 60);
    Tensor number = order.contract(tensors, threads, done -> {});
    return Math.scalb(number.mantissa(), (int) number.exponent());
  }

  private static Leg leg(int size, int parities, Random random) {
    return new Leg(random.ints(size, 0, parities).toArray());
  }

  @Property(seed = "31", tries = 60)
  void aRandomNetworkIsTheSumOverAllItsIndices(@ForAll Random random) {
    int count = 2 + random.nextInt(4);
    List<Leg> all = Stream.generate(() -> leg(1 + random.nextInt(4), 2, random)).limit(7).toList();
    List<List<Leg>> legs = Stream.<List<Leg>>generate(ArrayList::new).limit(count).toList();
    for (Leg leg : all) {
      int first = random.nextInt(count);
      legs.get(first).add(leg);
      legs.get((first + 1 + random.nextInt(count - 1)) % count).add(leg);
    }
    List<double[]> entries =
        legs.stream().map(own -> random.doubles(size(own), -1, 1).toArray()).toList();
    List<Tensor> tensors = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      int cut = random.nextInt(legs.get(t).size() + 1);
      List<Leg> columns = legs.get(t).subList(cut, legs.get(t).size());
      double[] own = entries.get(t);
      tensors.add(
          Tensor.of(legs.get(t).subList(0, cut), columns, (i, j) -> own[i * size(columns) + j]));
    }
    double sum = 0;
    for (int states = 0; states < size(all); states++) {
      double term = 1;
      for (int t = 0; t < count; t++) {
        int index = 0;
        int parity = 0;
        for (Leg leg : legs.get(t)) {
          int state = states / size(all.subList(0, all.indexOf(leg))) % leg.size();
          index = index * leg.size() + state;
          parity ^= leg.parity(state);
        }
        term *= parity == 0 ? entries.get(t)[index] : 0;
      }
      sum += term;
    }
    assertThat(value(tensors, 1)).isCloseTo(sum, within(1e-12));
  }

  private static int size(List<Leg> legs) {
    return legs.stream().mapToInt(Leg::size).reduce(1, (a, b) -> a * b);
  }

  @Test
  void matricesLargerThanATileGiveTheSameBitsOnAnyThreads() {
    Random random = new Random(2);
    Leg[] legs = {leg(230, 2, random), leg(600, 2, random), leg(210, 2, random)};
    double[] entries = random.doubles(600 * 600, -1, 1).toArray();
    List<Tensor> ring =
        IntStream.range(0, 3)
            .mapToObj(
                t ->
                    Tensor.of(
                        List.of(legs[t]),
                        List.of(legs[(t + 1) % 3]),
                        (i, j) -> entries[600 * i + j]))
            .toList();
    double trace = 0;
    for (int i = 0; i < 230; i++) {
      for (int j = 0; j < 600; j++) {
        for (int k = 0; k < 210 && legs[0].parity(i) == legs[1].parity(j); k++) {
          boolean isKept = legs[2].parity(k) == legs[0].parity(i);
          trace += isKept ? entries[600 * i + j] * entries[600 * j + k] * entries[600 * k + i] : 0;
        }
      }
    }
    assertThat(value(ring, 1)).isCloseTo(trace, within(1e-8)).isEqualTo(value(ring, 3));
  }

  @Test
  void aLongProductKeepsItsPowerOfTwo() {
    Tensor tiny = Tensor.of(List.of(), List.of(), (i, j) -> 0x1p-500);
    Tensor product = tiny.contract(tiny, 1).contract(tiny, 1);
    assertThat(Math.getExponent(product.mantissa()) + product.exponent()).isEqualTo(-1500);
  }
}
