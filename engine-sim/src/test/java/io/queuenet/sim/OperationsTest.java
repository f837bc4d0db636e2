package io.queuenet.sim;

import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.assertLoses;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.WhenFull;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Operations, forks, resources and regions, against exact solutions. */
class OperationsTest {
  private static final int DELAY = Network.INFINITE_SERVERS;

  @Test
  void nestedBodiesAreTheNetworkThatTheyStandFor() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceTime(0.2))
                .station("b", s -> s.serviceTime(0.1).discipline(Discipline.PS))
                .operation("long", o -> o.station("b").serviceTime(0.3).serviceScv(0))
                .operation("retry", o -> o.entry("a").routing("a", "a", 0.5))
                .operation("some", o -> o.visits("b", 1.5).visits("long", 0.5))
                .operation("maybe", o -> o.visits("long", 0.5))
                .operation("all", o -> o.route("retry", "some", "maybe"))
                .customerClass("c", c -> c.arrivalRate(1).route("all")));
    assertCovers(run, Measure.CUSTOMERS, 0.4 / 0.6, 0.45 / 0.55);
    assertOperation(run, 0, 1, 0.3 / 0.55);
    assertOperation(run, 1, 1, 0.4 / 0.6);
    assertCovers(run, 0, 1, 0.4 / 0.6 + 0.45 / 0.55);
  }

  @Test
  void twoBranchesFollowNelsonAndTantawi() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceTime(1))
                .station("b", s -> s.serviceTime(1))
                .operation("both", o -> o.parallel("a", "b"))
                .customerClass("c", c -> c.arrivalRate(0.5).route("both")));
    double response = (1.5 - 0.5 / 8) / 0.5;
    assertCovers(run, 0, 0.5, response);
    ClassResult width = run.classHalfWidths().get(0);
    assertCovers(run.estimate().classes().get(0).customers(), width.customers(), 0.5 * response);
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "4, 1", "3, 2", "2, 0"})
  void aJoinWaitsForAnOrderStatisticAndTheRestRunOn(int choose, int waitFor) {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceTime(1).servers(DELAY))
                .station("b", s -> s.serviceTime(1).servers(DELAY))
                .operation(
                    "some", o -> o.parallel("a", "b", "a", "a").choose(choose).waitFor(waitFor))
                .customerClass("c", c -> c.arrivalRate(2).route("some")),
            50);
    assertCovers(run, 0, 2, IntStream.range(0, waitFor).mapToDouble(k -> 1.0 / (choose - k)).sum());
    assertCovers(run, Measure.CUSTOMERS, 1.5 * choose, 0.5 * choose);
    if (waitFor == 4) {
      assertThat(run.responseTimePercentiles(0)[0])
          .isCloseTo(-Math.log(1 - Math.pow(0.5, 0.25)), withinPercentage(2));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5", "1, 0"})
  void aLostBranchFailsItsRequestOnceTheJoinIsOutOfReach(int waitFor, double loss) {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("sure", s -> s.serviceTime(2).servers(DELAY))
                .station("tight", s -> s.serviceTime(1).capacity(1))
                .resource("threads", r -> r.units(100))
                .operation(
                    "both", o -> o.hold("threads").parallel("sure", "tight").waitFor(waitFor))
                .customerClass("c", c -> c.arrivalRate(1).route("both")));
    assertLoses(run, 0, loss);
    assertCovers(run, Measure.CUSTOMERS, 2, 0.5);
    double held = waitFor == 2 ? 0.5 * (3 - 2.0 / 3) : 0.5 * 2 + 0.5 * 2 / 3;
    assertCovers(
        run.estimate().resources().get(0).busyUnits(),
        run.resourceHalfWidths().get(0).busyUnits(),
        held);
  }

  @Test
  void aBranchWaitsForAFullStationThatBlocks() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
                .operation("twice", o -> o.parallel("q", "q"))
                .customerClass("c", c -> c.arrivalRate(0.25).route("twice")));
    assertLoses(run, 0, 0);
    assertCovers(run, 0, 0.25, 2 + 0.25 * 6 / 2 / 0.5);
    assertCovers(run, Measure.CUSTOMERS, 0.5);
  }

  @Test
  void oneUnitAroundARouteIsOneServerWhetherItIsHeldOrARegion() {
    for (boolean region : new boolean[] {false, true}) {
      SimulationResult run =
          simulate(
              Network.builder()
                  .station("a", s -> s.serviceTime(0.2))
                  .station("b", s -> s.serviceTime(0.4))
                  .resource("lock", r -> (region ? r.stations("a", "b") : r).units(1))
                  .operation("work", o -> (region ? o : o.hold("lock")).route("a", "b"))
                  .customerClass("c", c -> c.arrivalRate(1).route("work")));
      double wait = (0.36 + 0.04 + 0.16) / 2 / 0.4;
      assertOperation(run, 0, 1, 0.6 + wait);
      ResourceResult lock = run.estimate().resource("lock");
      ResourceResult width = run.resourceHalfWidths().get(0);
      assertCovers(lock.utilization(), width.utilization(), 0.6);
      assertCovers(lock.waiting(), width.waiting(), wait);
      assertCovers(lock.waitingTime(), width.waitingTime(), wait);
      assertCovers(run, Measure.CUSTOMERS, 0.2, 0.4);
      assertThat(run.estimate().bottleneck()).contains("lock");
    }
  }

  @Test
  void aRegionWithACapacityIsAFiniteQueueForItsClassesAlone() {
    QueueResult exact =
        SingleQueue.builder("M/M/2/4").arrivalRate(3).serviceTime(1).build().solve();
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(1).servers(DELAY))
                .resource("seats", r -> r.units(2).capacity(4).stations("q").classes("c"))
                .customerClass("c", c -> c.arrivalRate(3).route("q"))
                .customerClass("free", c -> c.arrivalRate(1).route("q")));
    assertCovers(run, 0, exact.throughput(), exact.responseTime());
    assertCovers(
        run.estimate().resource("seats").blockingProbability(),
        run.resourceHalfWidths().get(0).blockingProbability(),
        exact.blockingProbability());
    assertCovers(run, 1, 1, 1);
  }

  @Test
  void aLargeClosedPopulationStartsWhereItWaits() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(1).servers(4))
                .resource("threads", r -> r.units(3))
                .operation("inner", o -> o.hold("threads").route("q"))
                .operation("outer", o -> o.route("inner"))
                .customerClass("c", c -> c.population(300).thinkTime(20).route("outer")));
    assertCovers(run, 0, 3, 80);
  }

  @Test
  void aStationThatThrashesWithinAnOperationIsStartedCongestedToo() {
    double[] speedup = IntStream.range(0, 60).mapToDouble(n -> n < 30 ? 3 : 0.3).toArray();
    SimulationResult run =
        simulate(
            Network.builder()
                .station("db", s -> s.serviceTime(1).speedup(speedup))
                .resource("threads", r -> r.units(60).capacity(60))
                .operation("query", o -> o.hold("threads").route("db"))
                .customerClass("c", c -> c.arrivalRate(1).route("query")));
    assertThat(run.estimate().warnings())
        .anyMatch(warning -> warning.contains("depends on how it starts"));
  }

  @Test
  void theDeepestNestingRuns() {
    NetworkBuilder builder =
        Network.builder().station("o999", s -> s.serviceTime(1).servers(DELAY));
    IntStream.range(0, 999)
        .forEach(i -> builder.operation("o" + i, o -> o.parallel("o" + (i + 1))));
    Network network = builder.customerClass("c", c -> c.population(1).route("o0")).build();
    SimulationResult run = Simulator.builder().events(100_000).build().simulate(network);
    assertThat(run.estimate().classes().get(0).responseTime()).isCloseTo(1, withinPercentage(10));
  }

  @Test
  void endlessWorkAtOneInstantIsRefused() {
    NetworkBuilder doubling =
        Network.builder().station("q", s -> s.serviceTime(1)).operation("o80", o -> o.route());
    IntStream.range(0, 80)
        .forEach(i -> doubling.operation("o" + i, o -> o.route("o" + (i + 1), "o" + (i + 1))));
    assertThatThrownBy(
            () -> simulate(doubling.customerClass("c", c -> c.population(1).route("q", "o0"))))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("too many to simulate");
    NetworkBuilder neverWaits =
        Network.builder()
            .station("q", s -> s.serviceTime(1))
            .operation("send", o -> o.parallel("q").waitFor(0))
            .customerClass("c", c -> c.population(1).route("send"));
    assertThatThrownBy(() -> simulate(neverWaits))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("takes no time");
    NetworkBuilder spinning =
        Network.builder()
            .station("q", s -> s.serviceTime(1))
            .operation("spin", o -> o.route())
            .customerClass(
                "c",
                c ->
                    c.arrivals("q", 0.5).routing("q", "spin", 1).routing("spin", "spin", 1 - 1e-8));
    assertThatThrownBy(() -> simulate(spinning)).isInstanceOf(TooLargeException.class);
  }

  private static void assertOperation(
      SimulationResult run, int index, double throughput, double time) {
    var estimate = run.estimate().operations().get(index);
    var width = run.operationHalfWidths().get(index);
    assertCovers(estimate.throughput(), width.throughput(), throughput);
    assertCovers(estimate.responseTime(), width.responseTime(), time);
  }

  @Test
  void percentilesSayThatTheVisitsOfAnOperationAreAssumed() {
    NetworkBuilder builder =
        Network.builder()
            .station("q", s -> s.serviceTime(0.1))
            .operation("queries", o -> o.visits("q", 3))
            .operation("unused", o -> o.visits("q", 3))
            .operation("page", o -> o.route("q", "queries"))
            .customerClass("c", c -> c.arrivalRate(1).route("page"));
    assertThat(Runs.simulate(builder, 95).estimate().warnings())
        .anyMatch(warning -> warning.contains("operation 'queries' are taken as geometric"));
  }
}
