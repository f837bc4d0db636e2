package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.result.TimeDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseDistributionTest {
  private static TimeDistribution response(SingleQueue.Builder queue) {
    return queue.build().solve().responseTimeDistribution().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.001", "1, 0.5", "1, 0.999999", "38, 37.5", "5, 2", "100000, 99700"})
  void aPoolHasItsClosedForm(int servers, double load) {
    TimeDistribution response = response(queue("M/M/" + servers, load, 1));
    double spare = servers - load;
    double waits = Erlang.c(servers, load);
    assertThat(response.exact()).isTrue();
    for (double percent : new double[] {1, 50, 99, 99.99}) {
      double time = response.percentile(percent);
      double tail =
          Math.exp(-time) + waits * (Math.exp(-spare * time) - Math.exp(-time)) / (1 - spare);
      assertNear(tail, 1 - percent / 100, 1e-8);
    }
  }

  @Test
  void customersAsImpatientAsTheServiceIsFastStayAnExponentialTime() {
    TimeDistribution response = response(queue("M/M/3", 8, 0.5).abandonmentRate(2));
    assertNear(response.percentile(99), 0.5 * Math.log(100), 1e-8);
    assertNear(response.variance(), 0.25, 1e-10);
  }

  @Test
  void aPercentileBetweenTwoConstantTimesIsTheShorter() {
    TimeDistribution response =
        response(
            SingleQueue.builder("M/D/99/99").customerClass("a", 1, 1).customerClass("b", 1, 3));
    assertNear(response.percentile(50), 1, 1e-8);
    assertNear(response.percentile(51), 3, 1e-8);
  }

  @Test
  void noneIsGivenWithoutTheDistributionOfTheService() {
    assertThat(Queues.solve("M/G/5/5", 1, 1).responseTimeDistribution()).isEmpty();
    SingleQueue listed = SingleQueue.builder("M/M/2/2").arrivalRate(1).serviceRates(1, 5).build();
    assertThat(listed.solve().responseTimeDistribution()).isEmpty();
  }
}
