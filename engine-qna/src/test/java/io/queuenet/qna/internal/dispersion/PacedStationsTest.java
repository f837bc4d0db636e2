package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.Method.line;
import static io.queuenet.qna.internal.dispersion.Method.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.UnstableException;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PacedStationsTest {
  @ParameterizedTest
  @EnumSource
  void nobodyWaitsInAPacedLineEvenAtFullLoad(Method method) {
    Network routed =
        Network.builder()
            .station("belt", s -> s.serviceTime(7).serviceScv(0).servers(Network.INFINITE_SERVERS))
            .station("press", s -> s.serviceTime(0.3).serviceScv(0).servers(3))
            .customerClass("part", c -> c.arrivalRate(10).arrivalScv(0).route("belt", "press"))
            .build();
    for (Network network : List.of(routed, line(0, 0, 3, list(0.5, 1, 1), list(0, 0, 0)))) {
      Result result = method.solve(network);
      assertThat(result.exact()).isTrue();
      assertThat(result.values(Measure.WAITING)).containsOnly(0);
      assertThat(result.values(Measure.UTILIZATION)[1]).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anythingRandomAtFullLoadIsOverloaded(Method method) {
    for (Network network :
        List.of(
            line(0.01, 0, 1, list(0.5, 1), list(0, 0)),
            line(0, 0, 1, list(0.5, 1), list(0.01, 0)),
            line(0, 0, 1, list(0.5, 1), list(0, 0.01)),
            line(0, 0.5, 1, list(0.5, 1), list(0, 0)),
            line(0, 0, 1, list(0.5, 1 + 1e-13), list(0, 0)))) {
      assertThatThrownBy(() -> method.solve(network)).isInstanceOf(UnstableException.class);
    }
  }
}
