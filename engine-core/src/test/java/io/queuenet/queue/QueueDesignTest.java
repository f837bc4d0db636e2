package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.queue.Erlang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueDesignTest {
  @Test
  void knownStaffing() {
    SingleQueue calls = queue("M/M/c", 100 / 30.0, 3).build();
    assertThat(calls.withFewestServers(QueueTarget.minServiceLevel(0.8, 1 / 3.0)).servers())
        .isEqualTo(14);
    assertThat(queue("M/M/c", 40, 4 / 60.0).build().withFewestServers().servers()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.7, 10, 333.3, 1e6})
  void erlangsFormulasAreInverted(double load) {
    SingleQueue loss =
        queue("M/G/c/c", load, 1).build().withFewestServers(QueueTarget.maxBlocking(0.01));
    assertThat(0.01).isBetween(Erlang.b(loss.servers(), load), Erlang.b(loss.servers() - 1, load));
    double most = loss.withMostArrivals(QueueTarget.maxBlocking(0.01)).arrivalRate();
    assertNear(Erlang.b(loss.servers(), most), 0.01, 1e-10);
    SingleQueue delay =
        queue("M/M/c", load, 1).build().withFewestServers(QueueTarget.maxWaitProbability(0.2));
    assertThat(0.2).isBetween(Erlang.c(delay.servers(), load), Erlang.c(delay.servers() - 1, load));
    most = delay.withMostArrivals(QueueTarget.maxWaitProbability(0.2)).arrivalRate();
    assertNear(Erlang.c(delay.servers(), most), 0.2, 1e-10);
  }

  @Test
  void unreachableTargetsSayTheBest() {
    assertThatThrownBy(
            () -> queue("M/M/c/5", 10, 1).build().withFewestServers(QueueTarget.maxBlocking(0.01)))
        .isInstanceOfSatisfying(
            UnreachableTargetException.class,
            missed -> assertNear(missed.best(), Erlang.b(5, 10), 1e-12));
    assertThatThrownBy(
            () -> queue("M/M/c", 10, 1).build().withFewestServers(QueueTarget.maxResponseTime(0.5)))
        .isInstanceOf(UnreachableTargetException.class)
        .hasMessageContaining("the best is 1");
  }

  @Test
  void profitMatchesItsClosedForms() {
    // M/M/1 is best at λ + √(holding cost × λ / rate cost), M/M/1/1 at λ(√(gain / rate cost) − 1).
    assertNear(
        1 / queue("M/M/1", 4, 1).build().withMostProfit(0, 2, 3).serviceTime(),
        4 + Math.sqrt(6),
        1e-8);
    assertNear(1 / queue("M/M/1/1", 4, 1).build().withMostProfit(18, 2, 0).serviceTime(), 8, 1e-8);
    assertThatThrownBy(() -> queue("M/M/1/5", 4, 1).build().withMostProfit(1, 2, 0))
        .isInstanceOf(UnreachableTargetException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "M/M/3/SRPT, the nearest is M/M/1/SRPT",
    "E2/M/1/5/9, the nearest is M/M/1/5/9",
    "D/E2/1/PS, the nearest is D/E2/1",
    "M/H3/1, the nearest is H2",
    "M/M/3/2, at least the 3 servers",
    "M/M/0, whole number",
    "M/M, as in M/M/3",
    "M/M/1/inf/inf/FCSF, did you mean 'FCFS'",
    "M/G/1, serviceScv: is missing",
    "M/M/c, a number of servers"
  })
  void refusalsNameTheNearestQueue(String notation, String message) {
    assertThatThrownBy(() -> Queues.solve(notation, 0.1, 1))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }
}
