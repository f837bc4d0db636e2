package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RateHeadingsTest {
  @ParameterizedTest
  @CsvSource({
    "k/s, 2e3",
    "K / s, 2e3",
    "M/s, 2e6",
    "kreqs/s, 2e3",
    "thousands per 20 s, 100",
    "Million/min, 33333.333333333"
  })
  void aScaleIsApplied(String note, double perSecond) {
    assertThat(read(note).customerClass(0).arrivalRate())
        .isCloseTo(perSecond, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/s", "/s", "per s", "kits/s", "messages per second", "req/s"})
  void aWordForTheCustomersIsPassedOver(String note) {
    assertThat(read(note).customerClass(0).arrivalRate()).isEqualTo(2);
  }

  private static Network read(String note) {
    return Models.read("m.csv", "name,serviceTime (ms),arrivalRate (" + note + ")\na,1,2\n");
  }
}
