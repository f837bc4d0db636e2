package io.queuenet.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.queuenet.error.InvalidModelException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Reading a network back, and editing a copy. */
class NetworkTest {
  private static final Network SHOP =
      Network.builder()
          .name("shop")
          .timeUnit(TimeUnit.SECONDS)
          .station("cpu", s -> s.serviceTime(2).serviceTime("batch", 5).servers(3).cost(7))
          .station("disk", s -> s.serviceRate(4).serviceScv("web", 0.5).speedup(1, 1.5))
          .station(
              "net", s -> s.serviceTime("web", 1).serviceTime("retry", 3).serviceTime("batch", 9))
          .station("log", s -> s.serviceTime(1).discipline(Discipline.PS).variabilityFactor(2))
          .customerClass(
              "web",
              c ->
                  c.arrivals("cpu", 0.25)
                      .arrivals("disk", 0.75)
                      .arrivalScv(2)
                      .arrivalScv("disk", 3)
                      .routing("cpu", "net", 0.5)
                      .routing("cpu", "disk", 0.25)
                      .switches("disk", "net", "retry", 0.125))
          .customerClass("retry", c -> c.routing("net", "log", 1))
          .customerClass("batch", c -> c.population(4).thinkTime(6).route("cpu", "disk", "cpu"))
          .customerClass("audit", c -> c.arrivalRate(0.5).visits("log", 1.5))
          .build();

  @Test
  void stationsReadBack() {
    StationSettings cpu = SHOP.station("cpu");
    assertThat(cpu.servers()).isEqualTo(3);
    assertThat(cpu.cost()).isEqualTo(7);
    assertThat(cpu.serviceTime()).hasValue(2);
    assertThat(cpu.serviceTime("batch")).hasValue(5);
    assertThat(cpu.serviceTime("audit")).hasValue(2);
    assertThat(cpu.variabilityFactor()).isEmpty();
    assertThat(SHOP.station(1).speedup()).containsExactly(1, 1.5);
    assertThat(SHOP.station("disk").serviceScv()).isEqualTo(1);
    assertThat(SHOP.station("disk").serviceScv("web")).isEqualTo(0.5);
    assertThat(SHOP.station("net").serviceTime()).isEmpty();
    assertThat(SHOP.station("net").serviceTime("batch")).hasValue(9);
    assertThat(SHOP.station("net").serviceTime("audit")).isEmpty();
    assertThat(SHOP.station("log").discipline()).isEqualTo(Discipline.PS);
  }

  @Test
  void classesReadBack() {
    ClassSettings web = SHOP.customerClass("web");
    assertThat(web.arrivalRate()).isEqualTo(1);
    assertThat(web.arrivals()).containsExactly(entry("cpu", 0.25), entry("disk", 0.75));
    assertThat(web.arrivalScv("cpu")).isEqualTo(2);
    assertThat(web.arrivalScv("disk")).isEqualTo(3);
    assertThat(web.routing("cpu")).containsExactly(entry("disk", 0.25), entry("net", 0.5));
    assertThat(web.routing("log")).isEmpty();
    assertThat(web.switches().get(0))
        .extracting(s -> s.from(), s -> s.to(), s -> s.newClass(), s -> s.probability())
        .containsExactly("disk", "net", "retry", 0.125);
    assertThat(web.population()).isEmpty();
    assertThat(SHOP.customerClass("batch").population()).hasValue(4);
    assertThat(SHOP.customerClass("batch").route()).containsExactly("cpu", "disk", "cpu");
    assertThat(SHOP.customerClass("audit").visits()).containsExactly(entry("log", 1.5));
  }

  @Test
  void classesReadBackAsArrays() {
    ClassSettings web = SHOP.customerClass(0);
    assertThat(web.serviceTimes()).containsExactly(2, 0.25, 1, 0);
    assertThat(web.arrivalRates()).containsExactly(0.25, 0.75, 0, 0);
    assertThat(web.routing().rowStart()).containsExactly(0, 2, 2, 2, 2);
    assertThat(web.routing().targets()).containsExactly(2, 1);
    assertThat(web.routing().probabilities()).containsExactly(0.5, 0.25);
    assertThat(SHOP.customerClass(2).visitCounts()).containsExactly(2, 1, 0, 0);
  }

  @Test
  void anUneditedCopyIsTheSameNetwork() {
    Network copy = SHOP.toBuilder().build();
    assertThat(copy)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFieldsMatchingRegexes(".*indices")
        .isEqualTo(SHOP);
  }

  @Test
  void anEditReplacesWhatItRepeatsAndKeepsTheRest() {
    Network copy =
        SHOP.toBuilder()
            .station("cpu", s -> s.servers(8))
            .station("cache", s -> s.serviceTime(0.5))
            .customerClass(
                "web",
                c -> c.arrivals("cpu", 2).routing("cpu", "net", 0).routing("cpu", "cache", 0.75))
            .customerClass("batch", c -> c.route("net"))
            .build();
    assertThat(copy.station("cpu").servers()).isEqualTo(8);
    assertThat(copy.station("cpu").serviceTime("batch")).hasValue(5);
    assertThat(copy.customerClass("web").arrivals()).isEqualTo(Map.of("cpu", 2.0, "disk", 0.75));
    assertThat(copy.customerClass("web").routing("cpu"))
        .isEqualTo(Map.of("disk", 0.25, "cache", 0.75));
    assertThat(copy.customerClass("web").switches()).hasSize(1);
    assertThat(copy.customerClass("batch").serviceTimes()).containsExactly(0, 0, 9, 0, 0);
    assertThat(copy.customerClass("batch").thinkTime()).isEqualTo(6);
    assertThat(copy.warnings()).isEmpty();
    assertThat(SHOP.station("cpu").servers()).isEqualTo(3);
  }

  @Test
  void anEditDropsWhatItRulesOut() {
    Network copy =
        SHOP.toBuilder()
            .station("cpu", s -> s.serviceTime(1).speedup(1, 2))
            .station("disk", s -> s.servers(2))
            .customerClass("web", c -> c.arrivalRate(4))
            .customerClass("batch", c -> c.arrivalRate(0.1))
            .customerClass("audit", c -> c.route("cpu"))
            .build();
    assertThat(copy.station("cpu").serviceTime("batch")).hasValue(1);
    assertThat(copy.station("cpu").servers()).isEqualTo(1);
    assertThat(copy.station("disk").speedup()).isEmpty();
    assertThat(copy.customerClass("web").arrivalRates()).containsExactly(1, 3, 0, 0);
    assertThat(copy.customerClass("batch").population()).isEmpty();
    assertThat(copy.customerClass("batch").route()).hasSize(3);
    assertThat(copy.customerClass("audit").visits()).isEmpty();
    assertThat(copy.customerClass("audit").arrivalRate()).isEqualTo(0.5);
  }

  @Test
  void aCopyIsCheckedAsAWholeAndItsBuilderStaysUsable() {
    NetworkBuilder builder =
        SHOP.toBuilder().customerClass("web", c -> c.routing("cpu", "log", 0.5));
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("classes.web.routing.cpu", "1.25");
    builder.customerClass("web", c -> c.routing("cpu", "net", 0.25));
    assertThat(builder.build().customerClass("web").routing("cpu")).hasSize(3);
  }

  @Test
  void arraysReachEveryStationAttribute() {
    Network network =
        Network.fromArrays(new double[] {1, 2})
            .flowMultipliers(new double[] {3, 1})
            .station(1, s -> s.variabilityFactor(0.5))
            .openClass(
                new double[] {0.1, 0.1}, Routing.ofRows(new int[3], new int[0], new double[0]))
            .serviceScvs(0, new double[] {4, 0})
            .build();
    assertThat(network.station(0).flowMultiplier()).isEqualTo(3);
    assertThat(network.station(1).variabilityFactor()).hasValue(0.5);
    assertThat(network.station(0).serviceScv("c0")).isEqualTo(4);
    assertThat(network.toBuilder().station("s1", s -> s.servers(2)).build().servers(1))
        .isEqualTo(2);
  }
}
