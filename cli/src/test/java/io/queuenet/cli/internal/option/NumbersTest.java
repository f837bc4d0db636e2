package io.queuenet.cli.internal.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void readsFractionsButNoLists() {
    assertThat(Numbers.parse("--x", "3/8")).isEqualTo(0.375);
    assertThatThrownBy(() -> Numbers.parse("--x", "1/0")).hasMessageContaining("not a number");
    assertThatThrownBy(() -> Numbers.parse("--x", "30,60")).hasMessageContaining("ambiguous");
  }

  @Test
  void onlyInfSetsADelay() {
    FlatNetwork network =
        FlatNetwork.of(
            Network.builder()
                .station("a", s -> s.serviceTime(1))
                .customerClass("c", c -> c.arrivals("a", 0.5))
                .build());
    assertThat(Assignment.applyAll(List.of("stations.a.servers=inf"), network).servers(0))
        .isEqualTo(Network.INFINITE_SERVERS);
    assertThatThrownBy(() -> Assignment.applyAll(List.of("stations.a.servers=2147483647"), network))
        .hasMessageContaining("write inf");
  }
}
