package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.WhenFull;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A deadlock too rare for a run is warned of, unless too few customers can reach its cycle. */
class PossibleDeadlocksTest {
  @Test
  void aBlockingCycleThroughOperationsNeedsACustomerForEachPlace() {
    assertThat(warnings(loop().customerClass("c", c -> c.arrivalRate(0.1).route("job"))))
        .singleElement()
        .asString()
        .contains("stations 'a'", "'b'");
    assertThat(warnings(closed(loop(), 40, "job"))).hasSize(1);
    assertThat(warnings(closed(loop(), 39, "job"))).isEmpty();
  }

  @Test
  void cardsThatKeepACycleFromFillingSilenceTheWarning() {
    assertThat(warnings(behindCards(loop(), 40))).hasSize(1);
    assertThat(warnings(behindCards(loop(), 39))).isEmpty();
  }

  @Test
  void aPoolThatIsHeldTwiceNeedsACustomerForEachUnit() {
    assertThat(warnings(closed(pools(), 20, "xx")))
        .singleElement()
        .asString()
        .contains("resource 'x'");
    assertThat(warnings(closed(pools(), 19, "xx"))).isEmpty();
  }

  @Test
  void crossedHoldsCanDeadlockAndOrderedOnesCannot() {
    assertThat(warnings(closed(pools(), 1000, "xy"))).isEmpty();
    assertThat(warnings(behindCards(pools().operation("job", o -> o.route("xy", "yx")), 40)))
        .hasSize(1);
    assertThat(warnings(behindCards(pools().operation("job", o -> o.route("xy", "yx")), 39)))
        .isEmpty();
  }

  @Test
  void aSelfLoopAndALineNeverDeadlock() {
    assertThat(
            warnings(loop().customerClass("c", c -> c.arrivalRate(0.1).route("a", "a", "b", "b"))))
        .isEmpty();
  }

  private static NetworkBuilder loop() {
    return Network.builder()
        .station("a", s -> s.serviceTime(1).capacity(20).whenFull(WhenFull.BLOCK))
        .station("b", s -> s.serviceTime(1).capacity(20).whenFull(WhenFull.BLOCK))
        .operation("check", o -> o.route("b"))
        .operation("job", o -> o.route("a", "check", "a"));
  }

  private static NetworkBuilder pools() {
    return Network.builder()
        .station("q", s -> s.serviceTime(0.1))
        .resource("x", r -> r.units(20))
        .resource("y", r -> r.units(20))
        .operation("needX", o -> o.hold("x").route("q"))
        .operation("needY", o -> o.hold("y").route("q"))
        .operation("xx", o -> o.hold("x").route("q", "needX"))
        .operation("xy", o -> o.hold("x").route("q", "needY"))
        .operation("yx", o -> o.hold("y").route("q", "needX"));
  }

  private static NetworkBuilder closed(NetworkBuilder builder, int population, String operation) {
    return builder.customerClass(
        "c", c -> c.population(population).thinkTime(1000).route(operation));
  }

  private static NetworkBuilder behindCards(NetworkBuilder builder, int cards) {
    return builder
        .resource("cards", r -> r.units(cards))
        .operation("admit", o -> o.hold("cards").route("job"))
        .customerClass("c", c -> c.arrivalRate(0.1).route("admit"));
  }

  private static List<String> warnings(NetworkBuilder builder) {
    return Simulator.builder()
        .events(10_000)
        .build()
        .simulate(builder.build())
        .estimate()
        .warnings()
        .stream()
        .filter(warning -> warning.contains("may deadlock"))
        .toList();
  }
}
