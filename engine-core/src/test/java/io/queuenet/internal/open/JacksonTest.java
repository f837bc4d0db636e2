package io.queuenet.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JacksonTest {
  private static Result solve(Network network) {
    return Jackson.solve(FlowSolver.solve(FlatNetwork.of(network)));
  }

  private static StationResult alone(double arrivalRate, Consumer<StationBuilder> settings) {
    return solve(
            Network.builder()
                .station("q", settings)
                .customerClass("x", c -> c.arrivals("q", arrivalRate))
                .build())
        .stations()
        .get(0);
  }

  private static Result twoClasses(Discipline discipline) {
    return solve(
        Network.builder()
            .station("q", s -> s.serviceTime("x", 0.1).serviceTime("y", 0.4).discipline(discipline))
            .customerClass("x", c -> c.arrivals("q", 1))
            .customerClass("y", c -> c.arrivals("q", 1))
            .build());
  }

  @Test
  void sharingStretchesEachClassAlike() {
    for (Discipline discipline : new Discipline[] {Discipline.PS, Discipline.LCFS_PR}) {
      Result result = twoClasses(discipline);
      assertThat(result.exact()).isTrue();
      assertThat(result.classes().get(0).responseTime()).isCloseTo(0.2, within(1e-15));
      assertThat(result.classes().get(1).responseTime()).isCloseTo(0.8, within(1e-15));
    }
  }

  @Test
  void saysWhatItIgnores() {
    Result result = twoClasses(Discipline.FCFS);
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("'q'", "differ by class");
  }

  @Test
  void speedupsThatCountServersGiveErlangsAnswerWithoutOverflow() {
    double[] speedup = IntStream.rangeClosed(1, 3000).asDoubleStream().toArray();
    StationResult listed = alone(2990, s -> s.serviceTime(1).speedup(speedup));
    StationResult pooled = alone(2990, s -> s.serviceTime(1).servers(3000));
    assertThat(listed.customers()).isCloseTo(pooled.customers(), withinPercentage(1e-10));
    assertThat(listed.utilization()).isEqualTo(1);
  }

  @Test
  void lightLoadKeepsTheDigitsOfTheWait() {
    assertThat(alone(1e-20, s -> s.serviceTime(1)).waiting())
        .isCloseTo(1e-40, withinPercentage(1e-12));
    assertThat(alone(1e-20, s -> s.serviceTime(1).speedup(1, 2)).waiting())
        .isCloseTo(0.5e-40, withinPercentage(1e-12));
  }

  @Test
  void aDelayIsNeverOverloaded() {
    assertThat(alone(1e12, s -> s.serviceTime(3).servers(Network.INFINITE_SERVERS)).customers())
        .isEqualTo(3e12);
  }

  @Test
  void aLoadThatRoundsToJustBelowCapacityIsFull() {
    assertThatThrownBy(() -> alone(49, s -> s.serviceRate(49)))
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll("'q'", "load is 1 ", "at least 2 servers");
    assertThatThrownBy(() -> alone(3, s -> s.serviceTime(1).speedup(5, 2)))
        .hasMessageContaining("last speedup must be above 3, not 2");
    assertThat(alone(1 - 0x1p-32, s -> s.serviceTime(1)).customers())
        .isCloseTo(0x1p32 - 1, withinPercentage(1e-12));
  }

  @Test
  void capsTheMessageButNotTheStations() {
    double[] ones = new double[25];
    Arrays.fill(ones, 1);
    assertThatThrownBy(() -> solve(Network.fromArrays(ones).openClass(2.5, ones).build()))
        .isInstanceOfSatisfying(UnstableException.class, e -> assertThat(e.stations()).hasSize(25))
        .hasMessageContainingAll("at least 3 servers", "15 more");
  }
}
