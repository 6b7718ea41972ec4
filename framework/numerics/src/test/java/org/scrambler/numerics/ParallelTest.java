package org.scrambler.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Property(seed = "1", tries = 50)
  void eachTurnRunsOnceAlsoInNestedLoops(
      @ForAll @IntRange(min = 1, max = 5) int threads, @ForAll @IntRange(max = 20) int count) {
    AtomicIntegerArray calls = new AtomicIntegerArray(count * count);
    Parallel.forEach(
        threads,
        count,
        i -> Parallel.forEach(threads, count, j -> calls.incrementAndGet(i * count + j)));
    assertThat(IntStream.range(0, calls.length()).filter(i -> calls.get(i) != 1)).isEmpty();
  }

  @Test
  void anExceptionReachesTheCallerAsItIs() {
    CancellationException stop = new CancellationException();
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    3,
                    100,
                    i -> {
                      if (i == 50) {
                        throw stop;
                      }
                    }))
        .isSameAs(stop);
  }
}
