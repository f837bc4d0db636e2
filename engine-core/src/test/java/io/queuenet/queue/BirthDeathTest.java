package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.queue;
import static io.queuenet.queue.Queues.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.result.TimeDistribution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BirthDeathTest {
  private static final MathContext DIGITS = new MathContext(34);

  /** Solves the chain state by state in 34 digits. */
  private static double[] chain(int top, IntToDoubleFunction birth, IntToDoubleFunction death) {
    BigDecimal[] weights = new BigDecimal[top + 1];
    weights[0] = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ONE;
    for (int n = 1; n <= top; n++) {
      BigDecimal up = BigDecimal.valueOf(birth.applyAsDouble(n - 1));
      weights[n] =
          weights[n - 1].multiply(up).divide(BigDecimal.valueOf(death.applyAsDouble(n)), DIGITS);
      sum = sum.add(weights[n], DIGITS);
    }
    BigDecimal total = sum;
    return Arrays.stream(weights)
        .mapToDouble(weight -> weight.divide(total, DIGITS).doubleValue())
        .toArray();
  }

  private static void assertMatches(
      QueueResult result, double[] chances, IntToDoubleFunction birth) {
    StateDistribution states = result.states().orElseThrow();
    double mean = 0;
    double admitted = 0;
    double above = 0;
    for (int n = chances.length - 1; n >= 0; n--) {
      assertNear(states.probability(n), chances[n], 1e-11);
      assertNear(states.probabilityAbove(n), above, 1e-11);
      mean += n * chances[n];
      admitted += n + 1 < chances.length ? chances[n] * birth.applyAsDouble(n) : 0;
      above += chances[n];
    }
    assertNear(result.customers(), mean, 1e-12);
    assertNear(result.responseTime(), mean / admitted, 1e-12);
    assertThat(result.exact()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 10, 1", "1, 50, 1.000000001", "1, 2000, 0.999999999", "1, 2000, 2", "3, 20, 2.99",
    "200, 200, 207.1", "144, 400, 143", "5, 9, 1e6", "4, 30, 1e-5", "1000, 1500, 1000.5"
  })
  void finiteBuffersMatchTheChain(int servers, int capacity, double rate) {
    QueueResult result = solve("M/M/" + servers + "/" + capacity, rate, 1);
    double[] chances = chain(capacity, n -> rate, n -> Math.min(n, servers));
    assertMatches(result, chances, n -> rate);
    assertNear(result.blockingProbability(), chances[capacity], 1e-11);
  }

  @Test
  void stateDependentRatesMatchTheChain() {
    IntToDoubleFunction sources = n -> (1500 - n) * 0.002071;
    assertMatches(
        solve("m/m/3/20/1500/fcfs", 0.002071, 1), chain(20, sources, n -> Math.min(n, 3)), sources);
    assertMatches(solve("M/G/∞", 40, 1), chain(200, n -> 40, n -> n), n -> 40);
    IntToDoubleFunction discouraged = n -> 3.0 / (n + 1);
    assertMatches(
        queue("M/M/1", 3, 1).discouraged(true).build().solve(),
        chain(60, discouraged, n -> 1),
        discouraged);
    assertMatches(
        queue("M/M/4", 9, 1).abandonmentRate(0.25).build().solve(),
        chain(200, n -> 9, n -> Math.min(n, 4) + 0.25 * Math.max(0, n - 4)),
        n -> 9);
  }

  @Test
  void listedRatesMayHaveADeepTroughBetweenTwoPeaks() {
    double[] births = new double[401];
    Arrays.setAll(births, n -> n < 200 ? 0.01 : n < 400 ? 100 : 0.5);
    IntToDoubleFunction birth = n -> births[Math.min(n, 400)];
    SingleQueue queue = SingleQueue.builder("M/M/1").arrivalRates(births).serviceRates(1).build();
    assertMatches(queue.solve(), chain(600, birth, n -> 1), birth);
  }

  @Test
  void knownValues() {
    assertNear(solve("M/M/13", 100 / 30.0, 3).serviceLevel(1 / 3.0), 0.7955947884178, 1e-12);
    assertNear(solve("M/M/14", 100 / 30.0, 3).serviceLevel(1 / 3.0), 0.8883500191795, 1e-12);
    QueueResult impatient = queue("M/M/10", 10, 1).abandonmentRate(0.5).build().solve();
    assertNear(impatient.waitProbability(), 0.6196552308841, 1e-12);
    assertNear(impatient.abandonmentProbability(), 0.1039132123263, 1e-12);
    assertNear(solve("M/M/144", 143, 1).waitProbability(), 0.9012833013712, 1e-12);
    assertNear(solve("M/M/100000", 99145, 1).waiting(), 0.43308942355408037, 1e-11);
    assertThatThrownBy(() -> solve("M/M/1", 40, 4 / 60.0))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("at least 3 servers");
  }

  @Test
  void extremesKeepTheirDigits() {
    assertNear(solve("M/M/1", 0.999999999, 1).customers(), 999_999_999, 1e-13);
    assertNear(solve("M/M/1/1e12", 3, 1 / 3.0).customers(), 5e11, 1e-13);
    assertNear(solve("M/M/1/1e12", 1, 1).blockingProbability() * (1e12 + 1), 1, 1e-13);
    assertNear(solve("M/M/1/1e9", 2, 1).customers(), 1e9 - 1, 1e-15);
    assertNear(
        solve("M/M/1000000", 999_000, 1).waitProbability(), Erlang.c(1_000_000, 999_000), 1e-11);
    assertNear(
        solve("M/G/1000000/1000000", 1e6, 1).blockingProbability(),
        Erlang.b(1_000_000, 1e6),
        1e-11);
    TimeDistribution wait = solve("M/M/1", 0.999999999, 1).waitingTimeDistribution().orElseThrow();
    assertNear(wait.percentile(95), 1e9 * Math.log(20 * 0.999999999), 1e-8);
    assertThatThrownBy(() -> solve("M/M/2", 2, 1)).isInstanceOf(UnstableException.class);
  }

  @Test
  void transientStatesSolveTheForwardEquations() {
    double[] chances = new double[9];
    chances[2] = 1;
    // The exponential's power series, in steps short enough for it.
    for (int step = 0; step < 30; step++) {
      double[] term = chances.clone();
      for (int order = 1; order < 25; order++) {
        double[] next = new double[9];
        for (int n = 0; n <= 8; n++) {
          double up = n < 8 ? 3 * term[n] * 0.1 / order : 0;
          double down = Math.min(n, 2) * term[n] * 0.1 / order;
          next[n] -= up + down;
          next[Math.min(8, n + 1)] += up;
          next[Math.max(0, n - 1)] += down;
        }
        term = next;
        Arrays.setAll(chances, n -> chances[n] + next[n]);
      }
    }
    StateDistribution states = queue("M/M/2/8", 3, 1).build().statesAt(3, 2);
    IntStream.rangeClosed(0, 8).forEach(n -> assertNear(states.probability(n), chances[n], 1e-11));
    assertNear(
        queue("M/M/inf", 2000, 1).build().statesAt(2, 0).mean(), -2000 * Math.expm1(-2), 1e-12);
    assertNear(queue("M/M/1", 0.5, 1).build().statesAt(1e12, 7).mean(), 1, 1e-12);
    assertNear(queue("M/M/1", 2, 1).build().statesAt(1000, 0).mean(), 1001, 1e-11);
  }

  @Test
  void sharedCircuitsMatchTheSumOverAllStates() {
    double total = 0;
    double[] blocked = new double[2];
    for (int voice = 0; voice <= 20; voice++) {
      for (int video = 0; voice + 4 * video <= 20; video++) {
        double weight = Math.exp(Erlang.logPoisson(voice, 8) + Erlang.logPoisson(video, 3));
        total += weight;
        blocked[0] += voice + 4 * video > 19 ? weight : 0;
        blocked[1] += voice + 4 * video > 16 ? weight : 0;
      }
    }
    QueueResult result =
        SingleQueue.builder("M/G/20/20")
            .circuitClass("voice", 4, 2, 1)
            .circuitClass("video", 1, 3, 4)
            .build()
            .solve();
    assertNear(result.classes().get("voice").blockingProbability(), blocked[0] / total, 1e-12);
    assertNear(result.classes().get("video").blockingProbability(), blocked[1] / total, 1e-12);
    assertNear(result.customers(), 11 - (8 * blocked[0] + 3 * blocked[1]) / total, 1e-12);
    SingleQueue large =
        SingleQueue.builder("M/M/200000/200000").circuitClass("a", 1e5, 1, 2).build();
    assertNear(large.solve().blockingProbability(), Erlang.b(100_000, 1e5), 1e-10);
  }
}
