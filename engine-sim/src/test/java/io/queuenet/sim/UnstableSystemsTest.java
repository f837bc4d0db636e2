package io.queuenet.sim;

import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.UnstableException;
import io.queuenet.model.Balancing;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import io.queuenet.result.Measure;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Systems without a steady state are refused with their cause, and no others. */
class UnstableSystemsTest {
  @Test
  void aCycleOfBlockedStationsIsNamedWhileTheRestRunsOn() {
    assertRefused(
        withBystander()
            .station("a", s -> s.serviceTime(1).capacity(2).whenFull(WhenFull.BLOCK))
            .station("b", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
            .customerClass(
                "c", c -> c.arrivals("a", 0.3).routing("a", "b", 0.5).routing("b", "a", 1)),
        "cycle station 'a' -> station 'b' -> station 'a'");
  }

  @Test
  void aCycleOfResourcesIsNamedThroughAJoin() {
    assertRefused(
        withBystander()
            .station("q", s -> s.serviceTime(1).servers(9))
            .resource("x", r -> r.units(2))
            .resource("y", r -> r.units(1))
            .operation("needX", o -> o.hold("x").route("q"))
            .operation("needY", o -> o.hold("y").route("q"))
            .operation("fan", o -> o.parallel("q", "needY"))
            .operation("xy", o -> o.hold("x").route("q", "fan"))
            .operation("yx", o -> o.hold("y").route("q", "needX"))
            .customerClass("one", c -> c.population(2).thinkTime(5).route("xy"))
            .customerClass("two", c -> c.population(1).thinkTime(5).route("yx")),
        "cycle resource 'x' -> resource 'y' -> resource 'x'");
  }

  @Test
  void aBatchThatCanNeverFillIsADeadlock() {
    Consumer<StationBuilder> oven = s -> s.serviceTime(1).serviceBatch(4).fullBatches(true);
    assertRefused(
        withBystander()
            .station("oven", oven)
            .customerClass("c", c -> c.population(3).thinkTime(1).route("oven")),
        "at station 'oven' for a full batch");
    assertRefused(
        Network.builder()
            .station("oven", oven)
            .resource("trays", r -> r.units(3).capacity(5))
            .operation("bake", o -> o.hold("trays").route("oven"))
            .customerClass("c", c -> c.arrivalRate(1).route("bake")),
        "at station 'oven' for a full batch");
  }

  @Test
  void aCycleWithAPlaceToSpareNeverDeadlocks() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceTime(1).capacity(2).whenFull(WhenFull.BLOCK))
                .station("b", s -> s.serviceTime(1).capacity(2).whenFull(WhenFull.BLOCK))
                .customerClass("c", c -> c.population(3).route("a", "b")));
    assertCovers(run, 0, 0.75, 4);
  }

  @Test
  void certainFlowsAreRefusedBeforehand() {
    assertRefused(
        BuffersTest.queue(5, s -> s.serviceTime(1).breakdowns(4, 1).replicas(2).servers(3)),
        "needs at least 4 servers, not 3");
    assertRefused(
        pool(12.5, 1, 10), "resource 'threads' is overloaded", "needs at least 13 units, not 10");
    assertRefused(
        BuffersTest.queue(1.5, s -> s.serviceTime(1).patience("hasty", 1))
            .customerClass("hasty", c -> c.arrivals("q", 1)),
        "needs at least 2 servers");
  }

  private static NetworkBuilder pool(double rate, double time, int units) {
    return Network.builder()
        .station("q", s -> s.serviceTime(time).servers(Network.INFINITE_SERVERS))
        .resource("threads", r -> r.units(units))
        .operation("work", o -> o.hold("threads").route("q"))
        .customerClass("c", c -> c.arrivalRate(rate).route("work"));
  }

  @Test
  void behindALossTheCarriedFlowCounts() {
    assertCovers(simulate(afterLoss(0.5)), Measure.UTILIZATION, 10.0 / 11, 5.0 / 11);
    assertRefused(afterLoss(2.5), "station 'b' is overloaded", "needs at least 3 servers, not 1");
  }

  private static NetworkBuilder afterLoss(double time) {
    return Network.builder()
        .station("a", s -> s.serviceTime(1).capacity(1))
        .station("b", s -> s.serviceTime(time))
        .customerClass("c", c -> c.arrivalRate(10).route("a", "b"));
  }

  @Test
  void blockingAndSlowBranchesOverloadWhatTheirLoadsDoNot() {
    assertRefused(
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("b", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
            .customerClass("c", c -> c.arrivalRate(0.9).route("a", "b")),
        "station 'a' is overloaded",
        "blocked for 33%");
    // The longest of three takes 11/6.
    assertRefused(
        Network.builder()
            .station("q", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
            .resource("threads", r -> r.units(4))
            .operation("fan", o -> o.hold("threads").parallel("q", "q", "q"))
            .customerClass("c", c -> c.arrivalRate(3).route("fan")),
        "needs at least 6 units, not 4");
  }

  @Test
  void branchesThatNobodyWaitsForOverloadAStationInAClosedNetwork() {
    assertRefused(
        Network.builder()
            .station("log", s -> s.serviceTime(1.25))
            .operation("send", o -> o.parallel("log").waitFor(0))
            .customerClass("c", c -> c.population(2).thinkTime(1).route("send")),
        "needs at least 3 servers");
  }

  @Test
  void aHugeBufferThatIsStillFillingIsNotRefused() {
    NetworkBuilder pooled =
        Network.builder()
            .station("q", s -> s.serviceTime(1))
            .resource("threads", r -> r.units(1_000_000).capacity(1_000_000))
            .operation("work", o -> o.hold("threads").route("q"))
            .customerClass("c", c -> c.arrivalRate(2).route("work"));
    for (NetworkBuilder builder :
        new NetworkBuilder[] {
          BuffersTest.queue(2, s -> s.serviceTime(1).capacity(1_000_000)),
          BuffersTest.queue(2, s -> s.serviceTime(1).patience("c", 1e6))
              .customerClass("patient", c -> c.arrivals("q", 0.8)),
          pooled
        }) {
      assertThat(simulate(builder).estimate().warnings())
          .anyMatch(warning -> warning.contains("has not settled"));
    }
  }

  @Test
  void customersWhoNeverGetInAreNotPassedOverInSilence() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(1))
                .resource("region", r -> r.units(2).stations("q"))
                .customerClass("c", c -> c.population(3).route("q")));
    assertThat(run.estimate().warnings()).anyMatch(warning -> warning.contains("for ever"));
  }

  @Test
  void aPolicyThatShunsASlowMachineKeepsAPoolStable() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("fast", s -> s.serviceTime(0.1).servers(20))
                .station("slow", s -> s.serviceTime(20))
                .resource("threads", r -> r.units(15))
                .operation("pick", o -> o.route())
                .operation(
                    "work",
                    o ->
                        o.hold("threads")
                            .entry("pick")
                            .routing("pick", "fast", 0.5)
                            .routing("pick", "slow", 0.5)
                            .balancing("pick", Balancing.SHORTEST_QUEUE))
                .customerClass("c", c -> c.arrivalRate(2).route("work")));
    assertCovers(
        run.estimate().classes().get(0).throughput(), run.classHalfWidths().get(0).throughput(), 2);
  }

  /** The first station passes on 10/11, which is a load of 1.2. */
  @Test
  void aModestOverloadBehindALossIsFoundWithinTheUsualBudget() {
    assertRefused(afterLoss(1.32), "station 'b' is overloaded", "needs at least 2 servers");
  }

  private static NetworkBuilder withBystander() {
    return Network.builder()
        .station("other", s -> s.serviceTime(1))
        .customerClass("bystander", c -> c.arrivals("other", 0.5));
  }

  private static void assertRefused(NetworkBuilder builder, String... phrases) {
    Simulator simulator = Simulator.builder().events(4_000_000).build();
    assertThatThrownBy(() -> simulator.simulate(builder.build()))
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll(phrases);
  }
}
