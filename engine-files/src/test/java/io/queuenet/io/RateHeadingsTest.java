package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.model.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateHeadingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"k/s", "K / s", "M/s", "kreq/s", "thousands per hour", "Million/day"})
  void aScaleIsNotPassedOver(String note) {
    assertThatThrownBy(() -> read(note)).hasMessageContaining("not a unit that fits");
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
