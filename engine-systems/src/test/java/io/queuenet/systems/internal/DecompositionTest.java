package io.queuenet.systems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.qna.Distributions;
import io.queuenet.result.Result;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Known answers, from closed forms and from chains that are solved here by brute force. */
class DecompositionTest {
  private static final Percentage EXACT = withinPercentage(1e-7);

  static Task task(Network network) {
    return new Task(FlatNetwork.of(network), Execution.SERIAL);
  }

  static Result solve(Network network) {
    return Decomposition.METHOD.solve(task(network));
  }

  static Network alone(double rate, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", station)
        .customerClass("c", c -> c.arrivalRate(rate).route("a"))
        .build();
  }

  private static Network twoLevels(Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", station)
        .customerClass("high", c -> c.arrivalRate(0.3).route("a").priority(1))
        .customerClass("low", c -> c.arrivalRate(0.2).route("a").priority(2))
        .build();
  }

  @Test
  void aFiniteImpatientQueueIsItsBirthDeathChain() {
    // Rates 3 in; 1, 2, 2.5, 3 out: the weights are 1, 3, 4.5, 5.4 and 5.4.
    Result result = solve(alone(3, s -> s.serviceTime(1).servers(2).capacity(4).patience(2)));
    double waiting = (5.4 + 2 * 5.4) / 19.3;
    assertThat(result.exact()).isTrue();
    assertThat(result.station("a").blockingProbability()).isCloseTo(5.4 / 19.3, EXACT);
    assertThat(result.station("a").waiting()).isCloseTo(waiting, EXACT);
    assertThat(result.station("a").abandonmentProbability()).isCloseTo(waiting / 2 / 3, EXACT);
    double first = 4.5 * 2 / 2.5;
    double second = 5.4 * 2 / 3;
    double servedWait = (first / 2.5 + second * (1 / 2.5 + 1 / 3.0)) / (4 + first + second);
    assertThat(result.customerClass("c").responseTime()).isCloseTo(1 + servedWait, EXACT);
  }

  @Test
  void aLossSystemFollowsErlangWhateverItsServices() {
    for (double scv : new double[] {0, 1, 6}) {
      Result result = solve(alone(2, s -> s.serviceTime(1).serviceScv(scv).servers(3).capacity(3)));
      assertThat(result.exact()).isTrue();
      assertThat(result.customerClass("c").lossProbability()).isCloseTo(4.0 / 19, EXACT);
    }
  }

  @Test
  void prioritiesFollowCobham() {
    Consumer<StationBuilder> times =
        s -> s.serviceTime("high", 1).serviceTime("low", 2).serviceScv(0.5);
    double residual = (0.3 + 0.2 * 4) * 1.5 / 2;
    Result waiting = solve(twoLevels(times.andThen(s -> s.discipline(Discipline.PRIORITY))));
    assertThat(waiting.exact()).isTrue();
    assertThat(waiting.customerClass("high").responseTime()).isCloseTo(1 + residual / 0.7, EXACT);
    assertThat(waiting.customerClass("low").responseTime()).isCloseTo(2 + residual / 0.21, EXACT);
    Result preempted = solve(twoLevels(times.andThen(s -> s.discipline(Discipline.PRIORITY_PR))));
    assertThat(preempted.customerClass("high").responseTime()).isCloseTo(1 + 0.225 / 0.7, EXACT);
    assertThat(preempted.customerClass("low").responseTime())
        .isCloseTo(2 / 0.7 + residual / 0.21, EXACT);
  }

  @Test
  void preemptionAtTwoServersLeavesEachTopGroupAnErlangQueue() {
    Result result =
        solve(twoLevels(s -> s.serviceTime(3).servers(2).discipline(Discipline.PRIORITY_PR)));
    double high = 3 / (1 - 0.45 * 0.45);
    double all = 3 / (1 - 0.75 * 0.75);
    assertThat(result.exact()).isTrue();
    assertThat(result.customerClass("high").responseTime()).isCloseTo(high, EXACT);
    assertThat(result.customerClass("low").responseTime())
        .isCloseTo((0.5 * all - 0.3 * high) / 0.2, EXACT);
  }

  @Test
  void stoppagesFollowPollaczekAndKhinchine() {
    Result result =
        solve(alone(0.5, s -> s.serviceTime(1).serviceScv(0).breakdowns(10, 2).setup(1, 0, 4)));
    double mean = 1 + 0.2 + 0.25;
    double second = mean * mean + 0.1 * 8 + 0.25 * 0.75;
    assertThat(result.exact()).isTrue();
    assertThat(result.customerClass("c").responseTime())
        .isCloseTo(mean + 0.25 * second / (1 - mean / 2), EXACT);
    assertThat(result.station("a").repairingServers()).isCloseTo(0.1, EXACT);
    assertThat(result.station("a").setupServers()).isCloseTo(0.125, EXACT);
  }

  @Test
  void randomReplicasKeepProductFormThroughOperations() {
    Result result =
        solve(
            Network.builder()
                .station("web", s -> s.serviceTime(1.5).replicas(3))
                .station("disk", s -> s.serviceTime(0.2))
                .operation("read", o -> o.entry("disk").routing("disk", "disk", 0.5))
                .operation("page", o -> o.route("web", "read", "read"))
                .customerClass("c", c -> c.arrivalRate(1).route("page"))
                .build());
    assertThat(result.exact()).isTrue();
    assertThat(result.customerClass("c").responseTime()).isCloseTo(3 + 4, EXACT);
    assertThat(result.operations().get(0).throughput()).isCloseTo(2, EXACT);
    assertThat(result.operations().get(0).responseTime()).isCloseTo(2, EXACT);
  }

  @Test
  void aCallGraphIsNotUnrolled() {
    NetworkBuilder builder = Network.builder().station("a", s -> s.serviceTime(0x1p-41));
    for (int depth = 0; depth < 40; depth++) {
      String below = depth == 0 ? "a" : "level" + (depth - 1);
      builder.operation("level" + depth, o -> o.route(below, below));
    }
    Result result =
        solve(builder.customerClass("c", c -> c.arrivalRate(1).route("level39")).build());
    assertThat(result.customerClass("c").responseTime()).isCloseTo(1, EXACT);
  }

  @Test
  void theShorterOfTwoQueuesMatchesItsWholeChain() {
    int size = 25;
    double[][] chance = new double[size][size];
    chance[0][0] = 1;
    for (int step = 0; step < 4000; step++) {
      double[][] next = new double[size][size];
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          double moving = chance[a][b] / 3.4;
          next[Math.min(size - 1, a <= b ? a + 1 : a)][a <= b ? b : b + 1] += 1.4 * moving;
          next[Math.max(0, a - 1)][b] += moving;
          next[a][Math.max(0, b - 1)] += moving;
        }
      }
      chance = next;
    }
    double customers = 0;
    for (int state = 0; state < size * size; state++) {
      customers += chance[state / size][state % size] * (state / size + state % size);
    }
    for (Balancing policy : List.of(Balancing.SHORTEST_QUEUE, Balancing.TWO_CHOICES)) {
      Result result = solve(alone(1.4, s -> s.serviceTime(1).replicas(2).balancing(policy)));
      assertThat(result.station("a").customers()).isCloseTo(customers, withinPercentage(0.01));
    }
  }

  @Test
  void twoChoicesAmongThousandsApproachTheMeanField() {
    double length = IntStream.range(1, 12).mapToDouble(k -> Math.pow(0.9, (1 << k) - 1)).sum();
    Result result =
        solve(alone(4500, s -> s.serviceTime(1).replicas(5000).balancing(Balancing.TWO_CHOICES)));
    assertThat(result.station("a").customers() / 5000).isCloseTo(length, withinPercentage(0.2));
  }

  @Test
  void percentilesAreThoseOfTheCustomersWhoFinish() {
    // Half of those admitted to M/M/1/2 at load 1 find it empty, and half take two stages.
    Distributions times = Distributions.of(solve(alone(1, s -> s.serviceTime(1).capacity(2))));
    assertThat(times.responseTime("c").probabilityAbove(3))
        .isCloseTo(Math.exp(-3) * 2.5, withinPercentage(0.05));
    assertThat(times.waitingTime("a").probabilityAbove(0)).isCloseTo(0.5, EXACT);
  }

  @Test
  void percentilesFollowLoopsAndConstantSteps() {
    Network network =
        Network.builder()
            .station("a", s -> s.servers(Network.INFINITE_SERVERS).serviceTime(1))
            .operation("fixed", o -> o.station("a").serviceTime(5).serviceScv(0))
            .operation("again", o -> o.entry("a").routing("a", "a", 0.75))
            .customerClass("c", c -> c.arrivalRate(1).route("fixed", "again"))
            .build();
    assertThat(Distributions.of(solve(network)).responseTime().percentile(95))
        .isCloseTo(5 + 4 * Math.log(20), withinPercentage(0.05));
  }

  private static Network gated(double laterTime) {
    return Network.builder()
        .station("gate", s -> s.serviceTime(1).capacity(1))
        .station("later", s -> s.serviceTime(laterTime))
        .customerClass("c", c -> c.arrivalRate(4).route("gate", "later"))
        .build();
  }

  @Test
  void overloadGoesByTheFlowThatIsCarried() {
    assertThat(solve(gated(1)).station("later").utilization()).isCloseTo(0.8, EXACT);
    assertThat(Decomposition.METHOD.suits(task(gated(2)))).isTrue();
    assertThatThrownBy(() -> solve(gated(2)))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("'later' is overloaded: its load is 1.6");
    for (double time : new double[] {1.24, 1.5}) {
      assertThat(Decomposition.METHOD.objection(task(gated(time))).orElseThrow())
          .contains("'later'");
    }
  }

  @Test
  void aCombinationWithoutAModelIsRefusedByName() {
    Network network =
        alone(1, s -> s.serviceTime(1).replicas(2).capacity(3).balancing(Balancing.SHORTEST_QUEUE));
    assertThat(Decomposition.METHOD.suits(task(network))).isFalse();
    assertThatThrownBy(() -> solve(network))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("stations.a")
        .hasMessageContaining("shortest-queue with losses");
  }
}
