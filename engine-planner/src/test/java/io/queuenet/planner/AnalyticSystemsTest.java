package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Balancing;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Result;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What {@code auto} and the planning questions do with the decomposition method. */
class AnalyticSystemsTest {
  private static Network desk(Consumer<StationBuilder> settings) {
    return Network.builder()
        .station("desk", s -> settings.accept(s.serviceTime(1)))
        .customerClass("calls", c -> c.arrivalRate(1).route("desk"))
        .build();
  }

  @Test
  void headroomFindsErlangsLoad() {
    // Erlang B at two servers and a load of 2 is 2 / 5.
    Headroom headroom =
        Headroom.of(desk(s -> s.servers(2).capacity(2))).target(Target.maxLoss(0.4)).solve();
    assertThat(headroom.factor().orElseThrow()).isCloseTo(2, within(1e-4));
  }

  @Test
  void autoSaysWhyItSimulatesWhatTheMethodDeclares() {
    Solver solver = Solver.builder().events(50_000).build();
    assertThat(solver.solve(desk(s -> s.replicas(2).capacity(3))).method())
        .isEqualTo("decomposition");
    Result result =
        solver.solve(desk(s -> s.replicas(2).capacity(3).balancing(Balancing.SHORTEST_QUEUE)));
    assertThat(result.method()).isEqualTo("simulation");
    assertThat(result.warnings().get(0)).contains("shortest-queue with losses", "stations.desk");
  }
}
