package io.queuenet.systems.internal;

import static io.queuenet.systems.internal.DecompositionTest.solve;
import static io.queuenet.systems.internal.DecompositionTest.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.qna.internal.dispersion.Dispersion;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded networks of three stations, whose middle one gets the feature under test. */
class DecompositionPropertiesTest {
  private static final int SEEDS = 12;

  private static Network network(
      int seed, double load, int secondPriority, Consumer<StationBuilder> feature) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder();
    for (String name : List.of("a", "b", "c")) {
      builder.station(
          name,
          s -> {
            s.servers(2)
                .serviceTime(random.nextDouble(0.8, 1.3))
                .serviceScv(random.nextDouble(0.3, 3));
            if (name.equals("b")) {
              feature.accept(s);
            } else if (load > 1) {
              s.servers(8);
            }
          });
    }
    return builder
        .customerClass(
            "x",
            c ->
                c.arrivalRate(0.5 * load)
                    .route("a", "b", "c")
                    .arrivalScv(random.nextDouble(0.5, 2)))
        .customerClass(
            "y",
            c ->
                c.arrivals("b", 0.5 * load)
                    .routing("b", "c", 0.9)
                    .routing("c", "b", 0.3)
                    .priority(secondPriority))
        .build();
  }

  @Test
  void aVanishingFeatureLeavesTheClassicalAnswer() {
    List<Consumer<StationBuilder>> features =
        List.of(
            s -> s.capacity(1_000_000),
            s -> s.patience(1e9),
            s -> s.replicas(1).balancing(Balancing.SHORTEST_QUEUE),
            s -> s.discipline(Discipline.PRIORITY),
            s -> s.discipline(Discipline.PRIORITY_PR),
            s -> s.breakdowns(1e9, 1),
            s -> s.setup(1e-9));
    for (int seed = 0; seed < SEEDS; seed++) {
      Result classical = Dispersion.METHOD.solve(task(network(seed, 1, 0, s -> {})));
      for (Consumer<StationBuilder> feature : features) {
        Result result = solve(network(seed, 1, 0, feature));
        for (String name : List.of("x", "y")) {
          assertThat(result.customerClass(name).responseTime())
              .as("seed %d, feature %d", seed, features.indexOf(feature))
              .isCloseTo(classical.customerClass(name).responseTime(), withinPercentage(0.001));
        }
      }
    }
  }

  @Test
  void aLoneStationAgreesWithTheSingleQueueSolvers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < SEEDS; seed++) {
      int servers = random.nextInt(1, 6);
      double rate = servers * random.nextDouble(0.2, 0.45);
      for (Discipline order : List.of(Discipline.PRIORITY, Discipline.PRIORITY_PR)) {
        QueueResult queue =
            SingleQueue.builder(
                    "M/M/" + servers + (order == Discipline.PRIORITY ? "/PRIO" : "/PRIO-PR"))
                .customerClass("x", rate, 1)
                .customerClass("y", rate, 1)
                .build()
                .solve();
        Result result =
            solve(
                Network.builder()
                    .station("a", s -> s.servers(servers).serviceTime(1).discipline(order))
                    .customerClass("x", c -> c.arrivalRate(rate).route("a"))
                    .customerClass("y", c -> c.arrivalRate(rate).route("a").priority(1))
                    .build());
        queue
            .classes()
            .forEach(
                (name, own) ->
                    assertThat(result.customerClass(name).responseTime())
                        .isCloseTo(own.responseTime(), withinPercentage(1e-7)));
      }
    }
  }

  @Test
  void lossesRiseWithLoadAndNoCapacityIsExceeded() {
    for (int seed = 0; seed < SEEDS; seed++) {
      boolean impatient = seed % 2 == 0;
      double before = 0;
      for (double load : new double[] {1.01, 1.5, 2.5, 4}) {
        Consumer<StationBuilder> limited = s -> s.capacity(5).discipline(Discipline.PRIORITY);
        StationResult middle =
            solve(network(seed, load, 1, impatient ? limited.andThen(s -> s.patience(3)) : limited))
                .station("b");
        assertThat(middle.busyServers()).isLessThan(2);
        assertThat(middle.customers()).isLessThan(5);
        assertThat(middle.blockingProbability()).isGreaterThan(before);
        before = middle.blockingProbability();
      }
    }
  }

  @Test
  void placesAndServersCutLosses() {
    for (int seed = 0; seed < SEEDS; seed++) {
      double[] loss = {1, 1};
      double waiting = -1;
      for (int extra : new int[] {0, 1, 3, 6}) {
        Result roomy = solve(network(seed, 1.5, 0, s -> s.capacity(2 + extra)));
        Result staffed = solve(network(seed, 1.5, 0, s -> s.servers(1 + extra).patience(2)));
        assertThat(roomy.customerClass("x").lossProbability()).isLessThan(loss[0]);
        assertThat(roomy.station("b").waiting()).isGreaterThan(waiting);
        assertThat(staffed.customerClass("x").lossProbability()).isLessThan(loss[1]);
        loss[0] = roomy.customerClass("x").lossProbability();
        loss[1] = staffed.customerClass("x").lossProbability();
        waiting = roomy.station("b").waiting();
      }
    }
  }

  @Test
  void replicasCutTheWaitUnderEveryPolicy() {
    for (Balancing policy :
        List.of(
            Balancing.RANDOM,
            Balancing.ROUND_ROBIN,
            Balancing.SHORTEST_QUEUE,
            Balancing.TWO_CHOICES)) {
      double before = Double.POSITIVE_INFINITY;
      for (int replicas = 2; replicas <= 9; replicas++) {
        int count = replicas;
        double wait =
            solve(network(1, 2, 0, s -> s.replicas(count).balancing(policy)))
                .station("b")
                .waitingTime();
        assertThat(wait).as("%d with %s", count, policy).isLessThan(before);
        before = wait;
      }
    }
  }

  @Test
  void aLongLineOfLossesSettlesInOneSweep() {
    NetworkBuilder builder = Network.builder();
    String[] route = IntStream.range(0, 200).mapToObj(k -> "s" + k).toArray(String[]::new);
    Arrays.stream(route).forEach(name -> builder.station(name, s -> s.serviceTime(1).capacity(6)));
    Result result = solve(builder.customerClass("c", c -> c.arrivalRate(3).route(route)).build());
    assertThat(result.convergence().orElseThrow().iterations()).isEqualTo(2);
  }
}
