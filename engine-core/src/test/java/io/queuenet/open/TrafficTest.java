package io.queuenet.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class TrafficTest {
  private static NetworkBuilder overloaded() {
    return Network.builder()
        .station("make", s -> s.serviceTime(1))
        .station("test", s -> s.serviceTime(1))
        .customerClass(
            "new",
            c ->
                c.arrivals("make", 8)
                    .routing("make", "test", 1)
                    .switches("test", "make", "rework", 0.25))
        .customerClass("rework", c -> c.routing("make", "make", 0.5));
  }

  @Test
  void givesTheRatesOfAnOverloadedNetwork() {
    Traffic traffic = Traffic.of(overloaded().build());
    assertThat(traffic.arrivalRates()).containsExactly(12, 8);
    assertThat(traffic.arrivalRates(1)).containsExactly(4, 0);
  }

  @Test
  void followsACustomerThroughSwitches() {
    Traffic traffic = Traffic.of(overloaded().build());
    assertThat(traffic.expectedVisits(0, 0)).containsExactly(1.5, 1);
    assertThat(traffic.expectedVisits(0, 1)).containsExactly(0.5, 1);
    assertThatThrownBy(() -> traffic.expectedVisits(1, 1))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("never visits 'test'");
  }

  @Test
  void keepsOpenAndClosedClassesApart() {
    Traffic traffic =
        Traffic.of(
            overloaded()
                .customerClass("staff", c -> c.population(2).route("make", "test", "make"))
                .build());
    assertThat(traffic.visitsPerCycle(2)).containsExactly(2, 1);
    assertThat(traffic.arrivalRates(0)).containsExactly(8, 8);
    assertThatThrownBy(traffic::arrivalRates).hasMessageContaining("classes.staff: is closed");
    assertThatThrownBy(() -> traffic.visitsPerCycle(0)).isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> traffic.arrivalRates(3)).isInstanceOf(InvalidModelException.class);
  }
}
