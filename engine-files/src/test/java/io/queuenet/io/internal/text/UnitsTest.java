package io.queuenet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  private static final Optional<TimeUnit> MINUTES = Optional.of(TimeUnit.MINUTES);

  @ParameterizedTest
  @CsvSource({
    "0:02:00, 2",
    "36:00:30, 2160.5",
    "0:00:01.5, 0.025",
    "2:30 min, 2.5",
    "90:00min, 90",
    "2:30 h, 150",
    "1:02:00 h, 62",
    "1/4, 0.25",
    "1 / 4, 0.25",
    "1/3h, 20",
    "3/2 h, 90"
  })
  void readsTimes(String text, double minutes) {
    assertThat(Units.time("t", text, MINUTES)).isCloseTo(minutes, withinPercentage(1e-13));
  }

  @ParameterizedTest
  @CsvSource({
    "600/30min, 20",
    "600 per 30 minutes, 20",
    "600/0.5h, 20",
    "600/0:30:00, 20",
    "600 per 1/2 h, 20",
    "1/400, 0.0025",
    "1/300 s, 0.2",
    "3/2/h, 0.025",
    "3/2 per hour, 0.025"
  })
  void readsRates(String text, double perMinute) {
    assertThat(Units.rate("r", text, MINUTES)).isCloseTo(perMinute, withinPercentage(1e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "500/30min",
        "35/h",
        "1/0",
        "1/2/2024",
        "0:61:00",
        "2:00 s",
        "2:30:00 min",
        "1:2",
        "/",
        "s"
      })
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Units.time("t", text, MINUTES))
        .hasMessageStartingWith("t: must be a time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0:02:00", "5/0min", "5/-1min", "5/2:00", "/h", "1/2/3", "5 per", "h"})
  void refusesWhatIsNoRate(String text) {
    assertThatThrownBy(() -> Units.rate("r", text, MINUTES))
        .hasMessageStartingWith("r: must be a rate");
  }

  @Test
  void namesAnAmbiguity() {
    assertThatThrownBy(() -> Units.time("t", "2:00", Optional.empty()))
        .hasMessageStartingWith("t: '2:00' is ambiguous");
  }
}
