package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentileWarningTest {
  private static final String MODEL =
      """
      stations: [{name: app, serviceTime: 0.2}, {name: db, serviceTime: 0.05}]
      classes: [{name: req, arrivalRate: 1, visits: {app: 1, db: 2}}]
      """;

  @ParameterizedTest
  @CsvSource({
    "solve - --percentiles 99, true",
    "simulate - --precision 0.1 --percentiles 99, true",
    "solve -, false"
  })
  void percentilesSayThatVisitsAreTakenAsGeometric(String command, boolean warns) {
    assertThat(Run.json(command, MODEL).at("/warnings").toString().contains("geometric"))
        .isEqualTo(warns);
  }
}
