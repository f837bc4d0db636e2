package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.letter;
import static io.queuenet.queue.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.result.TimeDistribution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedQueuesTest {
  private static final int CUSTOMERS = 300_000;

  private static void assertWaits(QueueResult result, DoubleArrayList waits, double tolerance) {
    double mean = waits.doubleStream().average().orElseThrow();
    assertNear(result.waitingTime(), mean, tolerance);
    TimeDistribution wait = result.waitingTimeDistribution().orElse(null);
    if (wait != null && wait.exact()) {
      double squares = waits.doubleStream().map(time -> time * time).average().orElseThrow();
      assertNear(wait.variance(), squares - mean * mean, 4 * tolerance);
      for (double time : new double[] {0, 0.37 * mean, mean, 3 * mean}) {
        double share =
            (double) waits.doubleStream().filter(w -> w > time + 1e-7).count() / waits.size();
        assertThat(wait.probabilityAbove(time))
            .as("above %s", time)
            .isCloseTo(share, within(0.008));
      }
      assertNear(wait.probabilityAbove(wait.percentile(99)), 0.01, 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // arrival SCV, service SCV, servers, capacity, order, load, arrival batch, service batch, full
    "1, 1, 2, 6, FCFS, 1.2, 1, 1, false",
    "1, 0, 1, 0, FCFS, 0.6, 1, 1, false",
    "1, 0, 3, 0, FCFS, 0.7, 1, 1, false",
    "1, 0, 1, 5, FCFS, 1.1, 1, 1, false",
    "1, 0.7, 1, 4, FCFS, 0.9, 2, 1, false",
    "1, 2, 1, 0, FCFS, 0.5, 1, 1, false",
    "0, 1, 2, 5, FCFS, 0.9, 1, 1, false",
    "0, 0.5, 2, 0, FCFS, 0.75, 1, 1, false",
    "0.7, 2, 1, 0, FCFS, 0.5, 1, 1, false",
    "2, 0, 1, 0, FCFS, 0.5, 1, 1, false",
    "0.5, 0.5, 3, 8, FCFS, 0.9, 3, 1, false",
    "1, 0, 1, 0, FCFS, 0.5, 3, 1, false",
    "1, 1, 2, 0, FCFS, 0.5, 1, 3, false",
    "1, 0, 1, 0, FCFS, 0.6, 1, 4, false",
    "1, 0, 1, 9, FCFS, 0.9, 1, 4, true",
    "1, 0.5, 1, 0, LCFS, 0.6, 1, 1, false",
    "1, 0, 1, 0, LCFS, 0.6, 1, 1, false",
    "1, 1, 3, 0, LCFS, 0.65, 1, 1, false",
    "1, 0.5, 1, 0, LCFS-PR, 0.5, 1, 1, false",
    "1, 0, 1, 6, LCFS-PR, 0.9, 1, 1, false",
    "1, 2, 2, 0, PS, 0.6, 1, 1, false",
    "1, 1, 1, 0, SPT, 0.6, 1, 1, false",
    "1, 2, 1, 0, SPT, 0.5, 1, 1, false",
    "1, 0.3, 1, 0, SRPT, 0.6, 1, 1, false",
    "1, 3, 1, 0, SRPT, 0.5, 1, 1, false"
  })
  void exactQueuesMatchASimulation(
      double arrivalScv,
      double serviceScv,
      int servers,
      int capacity,
      String order,
      double load,
      int arriving,
      int served,
      boolean full) {
    double rate = load * servers * served / (2 * arriving);
    String notation =
        String.join(
            "/",
            letter(arrivalScv),
            letter(serviceScv),
            "" + servers,
            capacity == 0 ? "inf" : "" + capacity,
            order);
    QueueResult result =
        queue(notation, rate, 2)
            .arrivalScv(arrivalScv)
            .serviceScv(serviceScv)
            .arrivalBatch(arriving)
            .serviceBatch(served)
            .fullBatches(full)
            .build()
            .solve();
    Simulation simulation = new Simulation();
    simulation.servers = servers;
    simulation.capacity = capacity == 0 ? Integer.MAX_VALUE : capacity;
    simulation.order = order;
    simulation.serviceBatch = served;
    simulation.fullBatches = full;
    simulation.run(CUSTOMERS, new Simulation.Source(rate, arrivalScv, 2, serviceScv, arriving));
    assertThat(result.exact()).isTrue();
    assertWaits(result, simulation.waits.get(0), 0.035);
    assertThat(result.blockingProbability())
        .isCloseTo(simulation.lost / simulation.arrivals, within(0.004));
    result
        .states()
        .ifPresent(
            states ->
                assertThat(states.probability(2))
                    .isCloseTo(simulation.timeWith[2] / simulation.now, within(0.005)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/FCFS",
        "1/LCFS",
        "1/PS",
        "1/PRIO",
        "1/PRIO-PR",
        "1/SEPT",
        "3/PRIO",
        "3/PRIO-PR"
      })
  void classesMatchASimulation(String rest) {
    Simulation simulation = new Simulation();
    simulation.servers = rest.charAt(0) - '0';
    simulation.order = rest.substring(2);
    Simulation.Source[] sources =
        simulation.servers == 1
            ? new Simulation.Source[] {
              new Simulation.Source(0.15, 1, 2, 0.5, 1),
              new Simulation.Source(0.2, 1, 0.5, 2, 1),
              new Simulation.Source(0.2, 1, 1, 1, 1)
            }
            : new Simulation.Source[] {
              new Simulation.Source(1.3, 1, 1, 1, 1), new Simulation.Source(0.7, 1, 1, 1, 1)
            };
    simulation.run(2 * CUSTOMERS, sources);
    SingleQueue.Builder queue = SingleQueue.builder("M/G/" + rest);
    for (int i = 0; i < sources.length; i++) {
      queue.customerClass(
          "class" + i, sources[i].rate(), sources[i].time(), sources[i].serviceScv());
    }
    QueueResult result = queue.build().solve();
    DoubleArrayList all = new DoubleArrayList();
    for (int i = 0; i < sources.length; i++) {
      assertWaits(result.classes().get("class" + i), simulation.waits.get(i), 0.035);
      all.addAll(simulation.waits.get(i));
    }
    assertWaits(result, all, 0.035);
  }

  @Test
  void abandonmentMatchesASimulation() {
    Simulation simulation = new Simulation();
    simulation.servers = 3;
    simulation.capacity = 9;
    simulation.abandonmentRate = 0.5;
    simulation.run(CUSTOMERS, new Simulation.Source(4, 1, 1, 1, 1));
    QueueResult result = queue("M/M/3/9", 4, 1).abandonmentRate(0.5).build().solve();
    assertWaits(result, simulation.waits.get(0), 0.02);
    double served =
        (double) simulation.servedWaits.doubleStream().filter(wait -> wait <= 0.5).count();
    assertNear(result.serviceLevel(0.5), served / simulation.arrivals, 0.015);
  }

  @Test
  void preemptionAtSeveralServersIsNotInsensitive() {
    Simulation simulation = new Simulation();
    simulation.servers = 2;
    simulation.capacity = 6;
    simulation.order = "LCFS-PR";
    simulation.run(CUSTOMERS, new Simulation.Source(0.9, 1, 2, 0, 1));
    QueueResult result = Queues.solve("M/D/2/6/LCFS-PR", 0.9, 2);
    assertThat(result.exact()).isFalse();
    assertWaits(result, simulation.waits.get(0), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"0, 1.1", "0, 0.6", "0.7, 0.9"})
  void approximateWaitsAtAFiniteBufferAreNear(double scv, double load) {
    Simulation simulation = new Simulation();
    simulation.capacity = 6;
    DoubleArrayList waits =
        simulation.run(CUSTOMERS, new Simulation.Source(load, 1, 1, scv, 1)).waits.get(0);
    TimeDistribution wait =
        queue("M/G/1/6", load, 1)
            .serviceScv(scv)
            .build()
            .solve()
            .waitingTimeDistribution()
            .orElseThrow();
    assertThat(wait.exact()).isFalse();
    double squares = waits.doubleStream().map(time -> time * time).average().orElseThrow();
    assertNear(wait.variance() + wait.mean() * wait.mean(), squares, 0.15);
    for (double time : new double[] {0.5, 2, 4.5}) {
      double share = (double) waits.doubleStream().filter(w -> w > time).count() / waits.size();
      assertThat(wait.probabilityAbove(time)).isCloseTo(share, within(0.05));
    }
  }

  @Test
  void aLongImpatientQueueHasADistributionWithItsMean() {
    QueueResult result = queue("M/M/100", 200, 1).abandonmentRate(0.02).build().solve();
    TimeDistribution wait = result.waitingTimeDistribution().orElseThrow();
    double area =
        IntStream.range(0, 400).mapToDouble(i -> wait.probabilityAbove(0.1 * i + 0.05)).sum();
    assertNear(0.1 * area, result.waitingTime(), 1e-6);
  }

  @Test
  void aFiniteSourceWithConstantServiceMatchesASimulation() {
    Simulation simulation = new Simulation();
    simulation.population = 6;
    simulation.run(CUSTOMERS, new Simulation.Source(0.15, 1, 1, 0, 1));
    assertWaits(Queues.solve("M/D/1//6", 0.15, 1), simulation.waits.get(0), 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "0.7, 0.3, 3, inf, 0.05",
    "2, 0, 4, inf, 0.2",
    "1, 0, 2, 6, 0.05",
    "1, 0.1, 8, inf, 0.1"
  })
  void approximationsAreMarkedAndNear(
      double arrivalScv, double serviceScv, int servers, String capacity, double tolerance) {
    QueueResult result =
        queue("G/G/" + servers + "/" + capacity, 0.8 * servers, 1)
            .arrivalScv(arrivalScv)
            .serviceScv(serviceScv)
            .build()
            .solve();
    Simulation simulation = new Simulation();
    simulation.servers = servers;
    simulation.capacity = capacity.equals("inf") ? Integer.MAX_VALUE : Integer.parseInt(capacity);
    simulation.run(CUSTOMERS, new Simulation.Source(0.8 * servers, arrivalScv, 1, serviceScv, 1));
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).isNotEmpty();
    assertWaits(result, simulation.waits.get(0), tolerance);
  }
}
