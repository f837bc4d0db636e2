package io.queuenet.sim;

import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.queue;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single stations against closed forms. */
class StationsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1, 4})
  void firstComeFollowsPollaczekKhinchine(double scv) {
    SimulationResult run = simulate(queue(0.3, s -> s.serviceTime(2).serviceScv(scv)));
    double wait = 2 * 0.6 / 0.4 * (1 + scv) / 2;
    assertCovers(run, Measure.WAITING_TIME, wait);
    assertCovers(run, Measure.WAITING, 0.3 * wait);
    assertCovers(run, Measure.UTILIZATION, 0.6);
    assertCovers(run, 0, 0.3, wait + 2);
    assertThat(run.waitProbabilities()[0]).isCloseTo(0.6, within(0.006));
  }

  @ParameterizedTest
  @CsvSource({"FCFS, 1", "PS, 0", "PS, 4", "LCFS_PR, 1"})
  void threeServersFollowErlang(Discipline discipline, double scv) {
    SimulationResult run =
        simulate(queue(2, s -> s.serviceTime(1).servers(3).discipline(discipline).serviceScv(scv)));
    assertCovers(run, Measure.CUSTOMERS, 26.0 / 9);
    assertCovers(run, Measure.BUSY_SERVERS, 2);
    assertCovers(run, Measure.UTILIZATION, 2.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({"FCFS, 1", "PS, 3", "LCFS_PR, 0", "LCFS_PR, 3"})
  void speedupFollowsItsBirthDeathChain(Discipline discipline, double scv) {
    // The weights of 0, 1, 2, ... customers are 1, 2, 1, 1/2, ...
    SimulationResult run =
        simulate(
            queue(1, s -> s.serviceTime(1).speedup(0.5, 2).discipline(discipline).serviceScv(scv)));
    assertCovers(run, Measure.CUSTOMERS, 8.0 / 5);
    assertCovers(run, Measure.UTILIZATION, 4.0 / 5);
    assertCovers(run, Measure.WAITING, 4.0 / 5);
  }

  @Test
  void preemptionSparesACustomerUntilAllServersHaveNewerOnes() {
    // Work is never lost, and one server is preempted by any arrival during the service.
    SimulationResult run =
        simulate(queue(0.5, s -> s.serviceTime(1).serviceScv(0).discipline(Discipline.LCFS_PR)));
    assertThat(run.waitProbabilities()[0]).isCloseTo(1 - Math.exp(-0.5), within(0.004));
    assertCovers(run, Measure.RESPONSE_TIME, 2);
  }

  @Test
  void nobodyWaitsAtADelay() {
    SimulationResult run =
        simulate(queue(50, s -> s.serviceTime(2).serviceScv(3).servers(Network.INFINITE_SERVERS)));
    assertCovers(run, Measure.CUSTOMERS, 100);
    assertCovers(run, Measure.WAITING, 0);
    assertCovers(run, Measure.UTILIZATION, 0);
    assertThat(run.estimate().bottleneck()).isEmpty();
  }

  @Test
  void aCustomerWithoutWorkStillWaitsItsTurn() {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime("heavy", 1).serviceTime("light", 0))
            .customerClass("heavy", c -> c.arrivals("q", 0.5))
            .customerClass("light", c -> c.arrivals("q", 1))
            .build();
    SimulationResult run = simulate(network);
    assertCovers(run, 0, 0.5, 2);
    assertCovers(run, 1, 1, 1);
  }

  @Test
  void hyperexponentialArrivalsHaveBalancedMeans() {
    double p = (1 + Math.sqrt(3.0 / 5)) / 2;
    double root = 0;
    for (int i = 0; i < 500; i++) {
      double s = (1 - root) / 0.5;
      root = p * 2 * p / (2 * p + s) + (1 - p) * 2 * (1 - p) / (2 * (1 - p) + s);
    }
    assertCovers(simulate(renewalQueue(4)), Measure.RESPONSE_TIME, 0.5 / (1 - root));
  }

  @Test
  void smootherArrivalsAreGamma() {
    double root = 0;
    for (int i = 0; i < 500; i++) {
      root = Math.pow(1 + 0.4 * (1 - root) / 0.5, -1 / 0.4);
    }
    assertCovers(simulate(renewalQueue(0.4)), Measure.RESPONSE_TIME, 0.5 / (1 - root));
  }

  @Test
  void percentilesFollowTheExponentialQueue() {
    SimulationResult run = simulate(queue(0.5, s -> s.serviceTime(1)), 25, 75, 99);
    assertThat(run.percentiles()).containsExactly(25.0, 75.0, 99.0);
    assertThat(run.waitPercentiles(0)[0]).isZero();
    assertThat(run.waitPercentiles(0)[1]).isCloseTo(2 * Math.log(2), withinPercentage(2));
    assertThat(run.waitPercentiles(0)[2]).isCloseTo(2 * Math.log(50), withinPercentage(3));
    assertThat(run.responseTimePercentiles(0)[0])
        .isCloseTo(-2 * Math.log(0.75), withinPercentage(2));
    assertThat(run.responseTimePercentiles(0)[2]).isCloseTo(2 * Math.log(100), withinPercentage(3));
  }

  @Test
  void sharingDelaysWhoeverMeetsAnotherCustomer() {
    SimulationResult run = simulate(queue(0.5, s -> s.serviceTime(1).discipline(Discipline.PS)));
    assertThat(run.waitProbabilities()[0]).isCloseTo(1 - 0.5 / 1.5, within(0.004));
  }

  private static Network renewalQueue(double arrivalScv) {
    return Network.builder()
        .station("q", s -> s.serviceTime(0.5))
        .customerClass("c", c -> c.arrivalRate(1).arrivalScv(arrivalScv).visits("q", 1))
        .build();
  }

  @Test
  void oneWhoFinishesAsAnotherArrivesIsNotPreempted() {
    for (Discipline first : new Discipline[] {Discipline.FCFS, Discipline.PS, Discipline.LCFS_PR}) {
      for (int servers = 1; servers <= 2; servers++) {
        int count = servers;
        SimulationResult run =
            Runs.simulate(
                Network.builder()
                    .station(
                        "a", s -> s.serviceTime(0.3).serviceScv(0).servers(3).discipline(first))
                    .station(
                        "b",
                        s ->
                            s.serviceTime(0.1 * count)
                                .serviceScv(0)
                                .servers(count)
                                .discipline(Discipline.LCFS_PR))
                    .customerClass("c", c -> c.arrivalRate(10).arrivalScv(0).route("a", "b")));
        Runs.assertCovers(run, 0, 10, 0.3 + 0.1 * count);
      }
    }
  }
}
