package io.queuenet.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErlangWaitTest {

  @ParameterizedTest
  @CsvSource({"1, 0.5", "2, 0.01", "8, 7.9", "300, 270"})
  void slopeAndReliefAgreeWithDifferences(int servers, double load) {
    double wait = ErlangWait.of(servers, load);
    double rise = ErlangWait.of(servers, load + 1e-6) - ErlangWait.of(servers, load - 1e-6);
    assertThat(ErlangWait.slope(servers, load, wait))
        .isCloseTo(rise / 2e-6, withinPercentage(1e-4));
    assertThat(ErlangWait.relief(servers, load))
        .isCloseTo(1 - ErlangWait.of(servers + 1, load) / wait, within(1e-12));
  }

  @Test
  void twoServersHaveAClosedForm() {
    // g = a² / (4 − a²), and B = a² / (2 + 2a + a²).
    assertThat(ErlangWait.of(2, 1)).isCloseTo(1.0 / 3, within(1e-15));
    assertThat(ErlangWait.fromLoss(2, 1, 0.2)).isCloseTo(1.0 / 3, within(1e-15));
    assertThat(ErlangWait.slope(2, 1, 1.0 / 3)).isCloseTo(8.0 / 9, within(1e-15));
  }
}
