package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.letter;
import static io.queuenet.queue.Queues.queue;
import static io.queuenet.queue.Queues.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.result.TimeDistribution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhasesAndBatchesTest {
  @ParameterizedTest
  @CsvSource({
    // arrival SCV, service SCV, servers, capacity, load, arrival batch, service batch, full
    "1, 0.5, 1, 10, 1.07, 1, 1, false",
    "1, 4, 1, 200, 1, 1, 1, false",
    "1, 0.5, 1, 200, 1.000000001, 1, 1, false",
    "0.5, 3, 1, 120, 0.999995, 1, 1, false",
    "3, 1, 3, 200, 1.000005, 1, 1, false",
    "0.5, 1, 3, 150, 30, 1, 1, false",
    "4, 0.5, 2, 12, 0.9, 1, 1, false",
    "0.5, 4, 3, 9, 0.9, 2, 1, false",
    "0.025, 1, 2, 9, 0.9, 1, 1, false",
    "1, 0.025, 1, 9, 1.2, 2, 1, false",
    "2, 0.05, 1, 7, 0.8, 1, 2, false",
    "1, 1, 2, 300, 0.999999, 3, 1, false",
    "1, 1, 1, 300, 1.000001, 3, 2, true",
    "1, 1, 2, 15, 0.9, 2, 3, false",
    "1, 0.5, 2, 15, 0.9, 1, 3, true",
    "1, 1, 1, 6, 0.9, 4, 4, true",
    "1, 1, 1, 301, 1.1, 4, 2, false",
    "1, 1, 1, 160, 1, 1, 3, false",
    "1, 1, 1, 400, 1, 2, 4, false",
    "0.5, 1, 3, -100, 0.8, 1, 1, false",
    "1, 3, 2, -130, 0.5, 1, 1, false",
    "1, 1, 2, -160, 0.5, 2, 3, false",
    "1, 1, 2, -240, 0.5, 4, 2, true",
    "1, 0.5, 1, -200, 0.6, 3, 1, false"
  })
  void matchesABruteForceChain(
      double arrivalScv,
      double serviceScv,
      int servers,
      int room,
      double load,
      int arriving,
      int served,
      boolean full) {
    // A negative capacity is infinite, and cut off there in the brute-force chain.
    double rate = load * servers * served / (2 * arriving);
    String notation =
        letter(arrivalScv)
            + "/"
            + letter(serviceScv)
            + "/"
            + servers
            + "/"
            + (room < 0 ? "inf" : room);
    QueueResult result =
        queue(notation, rate, 2)
            .arrivalScv(arrivalScv)
            .serviceScv(serviceScv)
            .arrivalBatch(arriving)
            .serviceBatch(served)
            .fullBatches(full)
            .build()
            .solve();
    BruteChain chain =
        new BruteChain(
            BruteChain.Law.of(1 / rate, arrivalScv),
            BruteChain.Law.of(2, serviceScv),
            servers,
            Math.abs(room),
            arriving,
            served,
            full);
    assertThat(result.exact()).isTrue();
    assertNear(result.customers(), chain.mean(BruteChain::present), 1e-9);
    assertNear(result.waiting(), chain.mean(state -> state[1]), 1e-9);
    assertNear(result.utilization(), chain.mean(BruteChain::busy) / servers, 1e-9);
    assertThat(result.blockingProbability())
        .isCloseTo(chain.mean(chain::lost) / (rate * arriving), within(1e-11));
    StateDistribution states = result.states().orElseThrow();
    for (int count : new int[] {0, 2, 5, Math.abs(room) / 2, Math.abs(room)}) {
      double chance = chain.mean(state -> BruteChain.present(state) == count ? 1 : 0);
      assertThat(states.probability(count)).isCloseTo(chance, within(1e-11));
    }
    if (!full) {
      TimeDistribution wait = result.waitingTimeDistribution().orElseThrow();
      assertThat(wait.exact()).isTrue();
      assertNear(wait.mean(), result.waitingTime(), 1e-9);
      assertNear(wait.probabilityAbove(0), result.waitProbability(), 1e-9);
    }
  }

  @Test
  void knownValues() {
    assertNear(solve("M/D/1", 0.8284, 1).customers(), 2.827952913752914, 1e-12);
    // These two are the textbook integrals, by mpmath.
    assertNear(solve("M/M/1/SPT", 0.8, 1).responseTime(), 2.882218616239776, 1e-12);
    assertNear(solve("M/M/1/SRPT", 0.8, 1).responseTime(), 2.35277327029972, 1e-12);
    assertNear(solve("E3/M/1", 0.8284, 1).customers(), 3.320795949596469, 1e-11);
    assertNear(solve("E2/E3/1", 0.8284, 1).customers(), 2.3897913270596365, 1e-11);
    assertNear(solve("M/E2/1/10", 0.8284, 1.3).customers(), 5.914828099155235, 1e-11);
    assertNear(
        queue("M/M/1", 3.3136, 1).serviceBatch(4).build().solve().waiting(),
        12.257902311398242,
        1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.99, 0.99999})
  void constantArrivalsMatchTheRootOfTheirTransform(double load) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 100; step++) {
      double free = (low + high) / 2;
      if (-Math.expm1(-free / load) > free) {
        low = free;
      } else {
        high = free;
      }
    }
    assertNear(solve("D/M/1", load, 1).waitingTime(), Math.exp(-low / load) / low, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.9, 0.9999, 0.999991, 0.999999999})
  void chainsMatchPollaczekKhinchineAtAnyLoad(double load) {
    for (double scv : new double[] {0, 0.25, 0.7, 9}) {
      QueueResult formula = queue("M/G/1", load, 1).serviceScv(scv).build().solve();
      QueueResult chain = queue("M/G/1/1e15", load, 1).serviceScv(scv).build().solve();
      assertNear(chain.waiting(), formula.waiting(), 1e-9);
      assertNear(formula.states().orElseThrow().mean(), formula.customers(), 1e-9);
      assertNear(
          formula.waitingTimeDistribution().orElseThrow().mean(), formula.waitingTime(), 1e-9);
    }
  }

  @Test
  void constantServiceMatchesPollaczeksSeries() {
    double wait = 0;
    for (int k = 1; k < 1500; k++) {
      for (int count = 3 * k + 1; count < 3 * k + 300; count++) {
        wait += Math.exp(Erlang.logPoisson(count, 2.4 * k)) * (count - 3 * k) / (2.4 * k);
      }
    }
    assertNear(solve("M/D/3", 2.4, 1).waitingTime(), wait, 1e-10);
  }

  @Test
  void overloadFillsABufferOfAnySize() {
    for (String notation : List.of("M/D/1/1e6", "M/E2/1/1e6", "D/M/1/1e6", "E2/E3/1/1e6")) {
      for (double load : new double[] {2, 1000, 1e6}) {
        QueueResult result = solve(notation, load, 1);
        assertNear(result.throughput(), 1, 1e-9);
        assertNear(result.blockingProbability(), 1 - 1 / load, 1e-9);
        assertThat(result.customers()).isBetween(1e6 - 1, 1e6);
      }
    }
  }

  @Test
  void randomBatchesMatchTheirClosedForm() {
    // A geometric batch of exponential services is one exponential service.
    SingleQueue.Builder geometric = queue("M/M/1/1e9", 0.25, 1).geometricArrivalBatch(2);
    assertNear(geometric.build().solve().customers(), 2, 1e-10);
    Map<Integer, Double> sizes = Map.of(1, 0.7, 5, 0.3);
    assertNear(
        queue("M/D/1/1e9", 0.3, 1).arrivalBatch(sizes).build().solve().waitProbability(),
        queue("M/D/1", 0.3, 1).arrivalBatch(sizes).build().solve().waitProbability(),
        1e-10);
  }

  @Test
  void hugeChainsAreApproximatedOrRefused() {
    assertThat(solve("E1000/E1000/500", 490, 1).exact()).isFalse();
    assertThatThrownBy(() -> queue("M/E2/2", 1e-7, 1).arrivalBatch(1_000_000).build().solve())
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("M/M/2 without arrival batches");
  }
}
