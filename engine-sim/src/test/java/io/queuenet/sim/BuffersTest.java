package io.queuenet.sim;

import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.assertLoses;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.result.Measure;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Capacities, blocking and impatience, against exact solutions. */
class BuffersTest {
  @ParameterizedTest
  @CsvSource({"FCFS", "LCFS_PR", "PRIORITY"})
  void aFiniteQueueWithImpatientCustomers(Discipline discipline) {
    QueueResult exact =
        SingleQueue.builder("M/M/2/6")
            .arrivalRate(3)
            .serviceTime(1)
            .abandonmentRate(0.5)
            .build()
            .solve();
    SimulationResult run =
        simulate(
            queue(
                3,
                s -> s.serviceTime(1).servers(2).capacity(6).patience(2).discipline(discipline)));
    assertCovers(run, Measure.THROUGHPUT, exact.throughput());
    assertCovers(run, Measure.CUSTOMERS, exact.customers());
    assertCovers(run, Measure.RESPONSE_TIME, exact.responseTime());
    assertCovers(run, Measure.WAITING_TIME, exact.waitingTime());
    assertCovers(run, Measure.BLOCKING_PROBABILITY, exact.blockingProbability());
    assertCovers(run, Measure.ABANDONMENT_PROBABILITY, exact.abandonmentProbability());
    assertLoses(run, 0, 1 - exact.throughput() / 3);
    assertThat(run.estimate().classCustomers(0)[0])
        .isCloseTo(exact.customers(), withinPercentage(2));
  }

  @Test
  void erlangsLossFormulaHoldsForAnyServiceTime() {
    SimulationResult run =
        simulate(queue(2, s -> s.serviceTime(1).serviceScv(0).servers(2).capacity(2)));
    assertLoses(run, 0, 0.4);
    assertCovers(run, 0, 1.2, 1);
  }

  @Test
  void evenArrivalsThatJustFitAreNeverDropped() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(0.3).serviceScv(0).servers(3).capacity(3))
                .customerClass("c", c -> c.arrivalRate(10).arrivalScv(0).route("q")));
    assertThat(run.estimate().classes().get(0).lossProbability()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.66667", "3, 0.56410", "4, 0.51478", "5, 0.48580"})
  void saturatedLinesWithoutBuffers(int length, double throughput) {
    NetworkBuilder line = Network.builder().station("s0", s -> s.serviceTime(1));
    String[] names = IntStream.range(0, length).mapToObj(i -> "s" + i).toArray(String[]::new);
    for (int i = 1; i < length; i++) {
      line.station(names[i], s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK));
    }
    SimulationResult run =
        simulate(line.customerClass("c", c -> c.population(length + 2).route(names)));
    assertCovers(run, 0, throughput, (length + 2) / throughput);
    assertCovers(run, Measure.BLOCKED_SERVERS, 1 - throughput);
  }

  @Test
  void blockingReachesThroughTheEndsAndStartsOfOperations() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceRate(6))
                .station("b", s -> s.serviceRate(7).capacity(12).whenFull(WhenFull.BLOCK))
                .station("c", s -> s.capacity(8).whenFull(WhenFull.BLOCK))
                .operation("front", o -> o.route("a", "b"))
                .operation("back", o -> o.station("c").serviceTime(1.0 / 7))
                .customerClass("parts", c -> c.population(30).route("front", "back")));
    assertCovers(run, Measure.THROUGHPUT, 5.776122, 5.776122, 5.776122);
  }

  /** The state is those at work in a, those blocked there, and those in b. */
  @ParameterizedTest
  @EnumSource
  void aBlockedCustomerKeepsItsServerUnlessServersAreShared(Discipline discipline) {
    boolean shared = discipline == Discipline.PS;
    Markov chain =
        new Markov(
            new int[3],
            (n, moves) -> {
              moves.add(n[0] + n[1] < 4 ? 2 : 0, 1, 0, 0);
              int full = n[2] / 2;
              moves.add(Math.min(n[0], shared ? 2 : 2 - n[1]), -1, full, 1 - full);
              int blocked = Math.min(1, n[1]);
              moves.add(n[2] > 0 ? 1.25 : 0, 0, -blocked, blocked - 1);
            });
    SimulationResult run =
        simulate(
            Network.builder()
                .station(
                    "a",
                    s ->
                        s.serviceTime(1)
                            .servers(2)
                            .capacity(4)
                            .whenFull(WhenFull.BLOCK)
                            .discipline(discipline))
                .station("b", s -> s.serviceTime(0.8).capacity(2).whenFull(WhenFull.BLOCK))
                .customerClass("c", c -> c.arrivalRate(2).route("a", "b")));
    assertCovers(run, Measure.CUSTOMERS, chain.mean(n -> n[0] + n[1]), chain.mean(n -> n[2]));
    assertLoses(run, 0, chain.mean(n -> n[0] + n[1] == 4 ? 1 : 0));
  }

  @Test
  void aSelfLoopKeepsItsPlace() {
    for (WhenFull rule : new WhenFull[] {WhenFull.DROP, WhenFull.BLOCK}) {
      SimulationResult run =
          simulate(
              Network.builder()
                  .station("q", s -> s.serviceTime(0.5).capacity(2).whenFull(rule))
                  .customerClass("c", c -> c.arrivals("q", 1).routing("q", "q", 0.5)));
      assertLoses(run, 0, 1.0 / 3);
    }
  }

  @Test
  void aLostClosedCustomerThinksAgain() {
    Markov chain =
        new Markov(
            new int[1],
            (n, moves) -> {
              moves.add(n[0] < 2 ? (5 - n[0]) / 2.0 : 0, 1);
              moves.add(Math.min(1, n[0]), -1);
            });
    SimulationResult run =
        simulate(
            Network.builder()
                .station("q", s -> s.serviceTime(1).capacity(2).whenFull(WhenFull.BLOCK))
                .customerClass("c", c -> c.population(5).thinkTime(2).route("q")));
    double throughput = chain.mean(n -> Math.min(1, n[0]));
    assertCovers(run, 0, throughput, chain.mean(n -> n[0]) / throughput);
    assertLoses(run, 0, 1 - throughput / chain.mean(n -> (5 - n[0]) / 2.0));
  }

  @Test
  void aClassThatWaitsPassesTheCapacityAndFillsIt() {
    Markov chain =
        new Markov(
            new int[1],
            (n, moves) -> {
              moves.add(n[0] < 2 ? 1.4 : n[0] < 40 ? 0.4 : 0, 1);
              moves.add(Math.min(1, n[0]), -1);
            });
    SimulationResult run =
        simulate(
            queue(1, s -> s.serviceTime(1).capacity(2).whenFull("firm", WhenFull.WAIT))
                .customerClass("firm", c -> c.arrivals("q", 0.4)));
    assertCovers(run, Measure.CUSTOMERS, chain.mean(n -> n[0]));
    assertLoses(run, 0, chain.mean(n -> n[0] >= 2 ? 1 : 0));
    assertLoses(run, 1, 0);
  }

  @Test
  void aLossAfterASwitchCountsAgainstTheRequestAndTheStay() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("wait", s -> s.serviceTime(3).servers(Network.INFINITE_SERVERS))
                .station("q", s -> s.serviceTime(1).capacity(1))
                .customerClass(
                    "first", c -> c.arrivals("wait", 2).switches("wait", "q", "second", 0.5))
                .customerClass("second", c -> {}));
    assertLoses(run, 0, 0.25);
    assertLoses(run, 1, 0.5);
    assertCovers(run, 0, 1.5, 3 + 1.0 / 3);
    assertCovers(run, 1, 0.5, 1);
  }

  static NetworkBuilder queue(double arrivalRate, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("q", station)
        .customerClass("c", c -> c.arrivals("q", arrivalRate));
  }

  @Test
  void aPacedFlowThatJustFitsLosesNobodyToRounding() {
    for (NetworkBuilder builder :
        List.of(
            paced(s -> s.servers(3), s -> s.capacity(1), "a"),
            paced(
                s -> s.servers(3).capacity(3).whenFull(WhenFull.BLOCK),
                s -> s.capacity(1).whenFull(WhenFull.BLOCK),
                "a"),
            paced(s -> s.replicas(3).capacity(1).balancing(Balancing.SHORTEST_QUEUE), s -> {}, "a"),
            paced(s -> s.servers(3), s -> {}, "a")
                .resource("r", r -> r.units(3).capacity(3).stations("u")),
            paced(s -> s.servers(3), s -> {}, "held")
                .resource("r", r -> r.units(1).capacity(1))
                .operation("held", o -> o.hold("r").route("a")))) {
      SimulationResult run = Runs.simulate(builder);
      Runs.assertLoses(run, 0, 0);
      Runs.assertCovers(run, 0, 10, 0.4);
    }
  }

  private static NetworkBuilder paced(
      Consumer<StationBuilder> first, Consumer<StationBuilder> second, String next) {
    return Network.builder()
        .station("u", s -> first.accept(s.serviceTime(0.3).serviceScv(0)))
        .station("a", s -> second.accept(s.serviceTime(0.1).serviceScv(0)))
        .customerClass("c", c -> c.arrivalRate(10).arrivalScv(0).route("u", next));
  }
}
