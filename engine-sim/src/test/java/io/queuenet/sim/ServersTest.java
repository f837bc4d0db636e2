package io.queuenet.sim;

import static io.queuenet.sim.BuffersTest.queue;
import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.assertLoses;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Priorities, breakdowns, setups, batches and balancing, against exact solutions. */
class ServersTest {
  @Test
  void prioritiesFollowCobham() {
    // The loads are 0.3 each, and the residual work is 0.075 and 0.45.
    SimulationResult waiting = simulate(twoLevels(Discipline.PRIORITY));
    assertCovers(waiting, 0, 0.3, 1 + 0.525 / 0.7 / 0.4);
    assertCovers(waiting, 1, 0.6, 0.5 + 0.525 / 0.7);
    SimulationResult preempting = simulate(twoLevels(Discipline.PRIORITY_PR));
    assertCovers(preempting, 0, 0.3, 1 / 0.7 + 0.525 / 0.7 / 0.4);
    assertCovers(preempting, 1, 0.6, 0.5 + 0.075 / 0.7);
  }

  private static NetworkBuilder twoLevels(Discipline discipline) {
    return queue(
            0.3,
            s ->
                s.serviceTime(1)
                    .serviceScv(2)
                    .serviceTime("urgent", 0.5)
                    .serviceScv("urgent", 0)
                    .discipline(discipline))
        .customerClass("urgent", c -> c.arrivals("q", 0.6).priority(-3));
  }

  @Test
  void preemptedCustomersGiveUpLikeOthersWhoWait() {
    Markov chain =
        new Markov(
            new int[2],
            (n, moves) -> {
              int high = Math.min(2, n[1]);
              int low = Math.min(2 - high, n[0]);
              moves.add(n[0] < 25 ? 1.5 : 0, 1, 0);
              moves.add(low + (n[0] - low) / 2.0, -1, 0);
              moves.add(3 - n[1], 0, 1);
              moves.add(2 * high, 0, -1);
            });
    SimulationResult run =
        simulate(
            queue(
                    1.5,
                    s ->
                        s.serviceTime(1)
                            .serviceTime("boss", 0.5)
                            .servers(2)
                            .patience("c", 2)
                            .discipline(Discipline.PRIORITY_PR))
                .customerClass("boss", c -> c.population(3).thinkTime(1).route("q").priority(-1)));
    assertCovers(run, Measure.CUSTOMERS, chain.mean(n -> n[0] + n[1]));
    assertLoses(run, 0, 1 - chain.mean(n -> Math.min(2 - Math.min(2, n[1]), n[0])) / 1.5);
    double throughput = chain.mean(n -> 3 - n[1]);
    assertCovers(run, 1, throughput, chain.mean(n -> n[1]) / throughput);
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "0.001, 0.00025"})
  void breakdownsAndSetupsLengthenTheService(double timeToFailure, double repair) {
    SimulationResult run =
        simulate(
            queue(
                0.4,
                s ->
                    s.serviceTime(1)
                        .serviceScv(0)
                        .breakdowns(timeToFailure, repair, 0.5)
                        .setup(0.6, 0, 3)));
    double mean = 1 + 0.25 + 0.2;
    double variance = 1.5 * repair * repair / timeToFailure + 0.36 * 2 / 9;
    assertCovers(run, 0, 0.4, mean + 0.4 * (mean * mean + variance) / 2 / (1 - 0.4 * mean));
    assertCovers(run, Measure.UTILIZATION, 0.4 * mean);
    assertCovers(run, Measure.REPAIRING_SERVERS, 0.1);
    assertCovers(run, Measure.SETUP_SERVERS, 0.08);
  }

  @Test
  void aRunThatIsTooShortForRareBreakdownsSaysSo() {
    SimulationResult run = simulate(queue(0.1, s -> s.serviceTime(1).breakdowns(1e7, 1e5)));
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings()).anyMatch(warning -> warning.contains("too few visits"));
  }

  @ParameterizedTest
  @CsvSource({"1, false", "1, true", "2, false", "2, true"})
  void batchesAreThoseOfASingleQueue(int servers, boolean full) {
    QueueResult exact =
        SingleQueue.builder("M/M/" + servers + "/12")
            .arrivalRate(2)
            .serviceTime(servers)
            .serviceBatch(3)
            .fullBatches(full)
            .build()
            .solve();
    SimulationResult run =
        simulate(
            queue(
                2,
                s ->
                    s.serviceTime(servers)
                        .servers(servers)
                        .capacity(12)
                        .serviceBatch(3)
                        .fullBatches(full)));
    assertCovers(run, Measure.CUSTOMERS, exact.customers());
    assertCovers(run, Measure.WAITING, exact.waiting());
    assertCovers(run, Measure.UTILIZATION, exact.utilization());
    assertCovers(run, 0, exact.throughput(), exact.responseTime());
  }

  @Test
  void aBatchHasOneServiceTime() {
    NetworkBuilder builder =
        queue(0.1, s -> s.serviceTime(1).serviceBatch(2))
            .operation("steady", o -> o.station("q").serviceScv(0))
            .customerClass("other", c -> c.arrivalRate(0.1).route("steady"));
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("operations.steady.serviceScv");
  }

  @Test
  void aBatchStaysTogetherInTheNextOven() {
    Result result =
        simulate(
                Network.builder()
                    .station(
                        "a", s -> s.serviceTime(1).serviceScv(0).serviceBatch(4).fullBatches(true))
                    .station("b", s -> s.serviceTime(0.9).serviceScv(0).serviceBatch(4))
                    .customerClass("c", c -> c.arrivalRate(2).route("a", "b")))
            .estimate();
    assertThat(result.station("b").waiting()).isCloseTo(0, within(1e-9));
    assertThat(result.station("b").utilization()).isCloseTo(0.45, withinPercentage(1));
  }

  @Test
  void randomReplicasAreSeparateQueuesAndRoundRobinFeedsThemErlangArrivals() {
    SimulationResult random = simulate(queue(1.5, s -> s.serviceTime(1).replicas(3)));
    assertCovers(random, Measure.CUSTOMERS, 3);
    assertCovers(random, Measure.UTILIZATION, 0.5);
    // The root of x = (1 / (2 - x))^2 gives the E2/M/1 queue.
    double response = 1 / (1 - (3 - Math.sqrt(5)) / 2);
    assertCovers(
        simulate(queue(1, s -> s.serviceTime(1).replicas(2).balancing(Balancing.ROUND_ROBIN))),
        0,
        1,
        response);
    assertCovers(simulate(balancer(1, 1, Balancing.ROUND_ROBIN)), 0, 1, response);
  }

  @ParameterizedTest
  @CsvSource({"SHORTEST_QUEUE", "TWO_CHOICES"})
  void threeReplicasFollowTheirChain(Balancing policy) {
    Markov chain =
        new Markov(
            new int[3],
            (n, moves) -> {
              for (int i = 0; i < 3; i++) {
                double one = wins(n[i], n[(i + 1) % 3]);
                double other = wins(n[i], n[(i + 2) % 3]);
                double shortest = one * other == 0.25 ? 1.0 / 3 : one * other;
                double share = policy == Balancing.TWO_CHOICES ? (one + other) / 3 : shortest;
                int[] unit = new int[3];
                unit[i] = 1;
                moves.add(n[i] < 3 ? 3 * share : 0, unit);
                moves.add(Math.min(1, n[i]), -unit[0], -unit[1], -unit[2]);
              }
            });
    SimulationResult run =
        simulate(queue(3, s -> s.serviceTime(1).replicas(3).capacity(3).balancing(policy)));
    assertCovers(run, Measure.CUSTOMERS, chain.mean(n -> n[0] + n[1] + n[2]));
    assertCovers(run, Measure.THROUGHPUT, 3 * chain.mean(n -> Math.min(1, n[0])));
  }

  private static double wins(int present, int rival) {
    return (1 + Math.signum(rival - present)) / 2;
  }

  /** Its probabilities would overload the slow machine. */
  @Test
  void aRowSendsCustomersToTheShorterOfUnequalMachines() {
    Markov chain =
        new Markov(
            new int[2],
            (n, moves) -> {
              moves.add(n[0] < 20 ? wins(n[0], n[1]) : 0, 1, 0);
              moves.add(n[1] < 20 ? wins(n[1], n[0]) : 0, 0, 1);
              moves.add(n[0] > 0 ? 2 : 0, -1, 0);
              moves.add(n[1] > 0 ? 0.4 : 0, 0, -1);
            });
    SimulationResult run = simulate(balancer(0.5, 2.5, Balancing.SHORTEST_QUEUE));
    assertCovers(run, Measure.CUSTOMERS, chain.mean(n -> n[0]), chain.mean(n -> n[1]));
  }

  @Test
  void shortestResponseTimeTakesTheFasterMachineWheneverItIsEmpty() {
    SimulationResult run =
        simulate(
            Network.builder()
                .station("a", s -> s.serviceTime(1).serviceScv(0).capacity(1))
                .station("b", s -> s.serviceTime(2).serviceScv(0).capacity(1))
                .operation("pick", o -> o.route())
                .customerClass(
                    "c",
                    c ->
                        c.arrivals("pick", 1)
                            .routing("pick", "a", 0.5)
                            .routing("pick", "b", 0.5)
                            .balancing("pick", Balancing.SHORTEST_RESPONSE_TIME)));
    assertCovers(run, Measure.THROUGHPUT, 0.5);
    assertThat(run.estimate().station("b").blockingProbability()).isZero();
  }

  private static NetworkBuilder balancer(double first, double second, Balancing policy) {
    return Network.builder()
        .station("a", s -> s.serviceTime(first))
        .station("b", s -> s.serviceTime(second))
        .operation("pick", o -> o.route())
        .operation(
            "serve",
            o ->
                o.entry("pick")
                    .routing("pick", "a", 0.5)
                    .routing("pick", "b", 0.5)
                    .balancing("pick", policy))
        .customerClass("c", c -> c.arrivalRate(1).route("serve"));
  }
}
