package io.queuenet.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErlangTest {
  private static final MathContext DIGITS = new MathContext(40);

  private static void checkAgainstRecurrence(int servers, double load) {
    BigDecimal offered = new BigDecimal(load);
    BigDecimal loss = BigDecimal.ONE;
    // Far below the load, the recurrence forgets where it started.
    int first = (int) Math.max(1, Math.min(servers, load) - 15 * Math.sqrt(servers) - 100);
    for (int k = first; k <= servers; k++) {
      BigDecimal lost = offered.multiply(loss, DIGITS);
      loss = lost.divide(lost.add(BigDecimal.valueOf(k), DIGITS), DIGITS);
    }
    double expected = loss.doubleValue();
    double tolerance = 2e-14 + 4e-16 * Math.abs(Math.log(expected + 1e-300));
    assertThat(Erlang.b(servers, load)).isCloseTo(expected, within(tolerance * expected + 1e-300));
    if (load < servers) {
      BigDecimal count = BigDecimal.valueOf(servers);
      BigDecimal free = count.subtract(offered).add(offered.multiply(loss), DIGITS);
      double delay = count.multiply(loss).divide(free, DIGITS).doubleValue();
      assertThat(Erlang.c(servers, load)).isCloseTo(delay, within(tolerance * delay + 1e-300));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 30, 100, 101, 144, 1000})
  void matchesTheRecurrenceInHighPrecision(int servers) {
    for (double utilization : new double[] {1e-12, 0.01, 0.3, 0.34, 0.9, 1 - 1e-9, 1, 1.1, 1e6}) {
      checkAgainstRecurrence(servers, utilization * servers);
    }
  }

  @ParameterizedTest
  @CsvSource({"100000, 99000", "1000000, 999999.999", "1000000, 990000", "2000000, 2001000"})
  void keepsItsDigitsForHugePools(int servers, double load) {
    checkAgainstRecurrence(servers, load);
  }

  @Test
  void hasTheRightLimits() {
    assertThat(Erlang.b(0, 3)).isEqualTo(1);
    assertThat(Erlang.b(5, 0)).isZero();
    assertThat(Erlang.c(500, 0)).isZero();
    assertThat(Erlang.c(500, 500)).isEqualTo(1);
    int most = Integer.MAX_VALUE - 1;
    assertThat(Erlang.b(most, most) * (Math.sqrt(Math.PI * most / 2) + 2.0 / 3))
        .isCloseTo(1, within(1e-9));
  }
}
