package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueCommandTest {
  private static double figure(String arguments, String key) {
    return Run.json("queue " + arguments, "").required(key).asDouble();
  }

  @Test
  void givesOneFlatObject() {
    JsonNode result =
        Run.json("queue m/m/1 --arrival-rate 0.5 --service-rate 1 --percentiles 95 --states 1", "");
    assertThat(result.get("exact").asBoolean()).isTrue();
    assertThat(result.get("customers").asDouble()).isCloseTo(1, within(1e-14));
    assertThat(result.get("waitingTimeDistribution.p95").asDouble())
        .isCloseTo(2 * Math.log(10), within(1e-8));
    assertThat(result.get("states.1").asDouble()).isCloseTo(0.25, within(1e-14));
    assertThat(result).noneMatch(JsonNode::isObject);
    assertThat(
            Run.json("queue M/M/∞ --arrival-rate 2 --service-time 1", "")
                .get("utilization")
                .isNull())
        .isTrue();
  }

  @Test
  void staffsACallCentreInItsOwnUnits() {
    String calls =
        "M/M/c --arrival-rate 200/h --service-time '3 min' --within 20s --min-service-level 80%";
    assertThat(figure(calls, "servers")).isEqualTo(14);
    assertThat(figure(calls, "serviceLevel")).isCloseTo(0.8883500191795, within(1e-12));
    assertThat(figure(calls, "throughput")).isCloseTo(200 / 3600.0, within(1e-15));
    assertThat(figure(calls + " --time-unit h", "throughput")).isEqualTo(200);
  }

  @Test
  void givesTheStateAtEachTimeOfAList() {
    String arguments = "queue M/M/inf --arrival-rate 2 --service-time 100 --at 50,100,200";
    JsonNode times = Run.json(arguments, "").required("times");
    assertThat(times).extracting(one -> one.get("time").asInt()).containsExactly(50, 100, 200);
    assertThat(times.get(1).get("customers").asDouble())
        .isCloseTo(200 * (1 - Math.exp(-1)), within(1e-8));
    assertThat(Run.of(arguments + " --format csv").out().lines()).hasSize(4);
  }

  @Test
  void warnsOfAPercentileThatLooksLikeAFraction() {
    assertThat(Run.of("queue M/M/1 --arrival-rate 0.5 --service-time 1 --percentiles 0.99").err())
        .contains("99 may be meant");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M/M/10 --arrival-rate 10 --service-time 1 --patience 2 | abandonmentProbability | 0.1039132123263
          M/M/1 --arrival-rate 0.25 --service-time 1 --arrival-batch geometric:2 | customers | 2
          M/M/1 --arrival-rate 0.25 --service-time 1 --arrival-batch 1:0.5,3:0.5 | customers | 1.75
          M/M/1 --arrival-rates 1,1,0 --service-rates 1,2 | customers | 0.8
          M/M/1/PRIO-PR --class a:0.5:1 --class b:0.25:1 | classes.a.responseTime | 2
          M/G/2/2 --circuit-class a:1:1:2 | classes.a.blockingProbability | 0.5
          M/M/inf --arrival-rate 0 --service-time 1 --at 1 --initial-customers 1 | customers | 0.3678794411714
          M/M/1/1 --service-time 1 --max-blocking 0.2 --most-arrivals | arrivalRate | 0.25
          M/M/38 --arrival-rate 7500/s --service-time 5ms --percentiles 99 | responseTimeDistribution.p99 | 0.051964920168642
          D/D/1 --arrival-rate 1/h --service-time 1h | responseTime | 3600
          M/M/1/1 --arrival-rate 4 --gain 18 --rate-cost 2 | profit | 32
          """)
  void reachesEveryKindOfQueue(String arguments, String key, double expected) {
    assertThat(figure(arguments, key)).isCloseTo(expected, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M/M/2 --arrival-rate 40/h --service-time 4min | 3 | at least 3 servers
          M/M/2 --arrival-rate 40/h --service-time 4 | 2 | ambiguous
          M/M/2 --arrival-rate NaN --service-time 4 | 2 | --arrival-rate
          M/M/2 --arrival-rate 1 | 2 | --service-time: is missing
          M/M/2 --arrival-rate 1 --service-time 1 --service-scv 2 | 2 | write G
          M/D/2 --arrival-rate 1 --service-time 1 --patience 2 | 2 | the nearest is M/M/2
          M/M/1/PRIO --class a:0.1:1 --class b:0.2:1 --patience 5 | 2 | classes cannot be combined with abandonment; the nearest is the same queue without abandonment
          M/M/1 --arrival-rate 0.1 --service-time 1 --arrival-batch 2 --at 1 | 2 | without arrival batches
          M/M/1 --arrival-rates 2,1 --service-time 1 --max-blocking 1% --most-arrivals | 2 | --arrival-rates: leave no
          M/M/1/5 --arrival-rate 1 --service-rates 1,2 --rate-cost 1 | 2 | --rate-cost: a service rate cannot
          M/M/1 --arrival-rate 0.5 --service-time 1 --at 1,000 | 2 | ambiguous
          M/M/c/3 --arrival-rate 9 --service-time 1 --max-blocking 1% | 3 | the best is
          """)
  void refusesWithAStatusAndACause(String arguments, int status, String cause) {
    Run run = Run.of("queue " + arguments);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }
}
