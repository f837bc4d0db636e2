package io.queuenet.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SpeedupQueueTest {

  @Test
  void agreesWithASumOverTheStates() {
    SplittableRandom random = new SplittableRandom(9);
    for (int trial = 0; trial < 100; trial++) {
      double[] speedup = random.doubles(1 + random.nextInt(8), 0.2, 5).toArray();
      double load = random.nextDouble(0.05, 0.9) * speedup[speedup.length - 1];
      double weight = 1;
      double total = 1;
      double customers = 0;
      double pairs = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int n = 1; n < 1000; n++) {
        double rate = speedup[Math.min(n, speedup.length) - 1];
        weight *= load / rate;
        total += weight;
        customers += n * weight;
        pairs += (n - 1) * (n - 2) * weight;
        least = Math.min(least, n / rate);
      }
      SpeedupQueue queue = SpeedupQueue.of(speedup, load);
      assertThat(queue.logEmpty()).isCloseTo(-Math.log(total), within(1e-12));
      assertThat(queue.busy() + queue.waiting())
          .isCloseTo(customers / total, withinPercentage(1e-10));
      assertThat(queue.waitingPairs()).isCloseTo(pairs / total, withinPercentage(1e-10));
      assertThat(queue.extraStretch() + least)
          .isCloseTo(customers / total / load, withinPercentage(1e-10));
    }
  }

  @Test
  void anAmplePoolHoldsAPoissonCountThoughItsWeightsOverflow() {
    double[] speedup = new double[5000];
    Arrays.setAll(speedup, index -> index + 1);
    SpeedupQueue queue = SpeedupQueue.of(speedup, 2000);
    assertThat(queue.logEmpty()).isCloseTo(-2000, within(1e-9));
    assertThat(queue.waitingPairs())
        .isCloseTo(2000.0 * 2000 - 2 * 2000 + 2, withinPercentage(1e-10));
    assertThat(queue.extraStretch()).isCloseTo(0, within(1e-300));
  }
}
