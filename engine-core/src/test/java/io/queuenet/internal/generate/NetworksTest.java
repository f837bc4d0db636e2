package io.queuenet.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.result.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworksTest {
  private static final int[] SIZES = {1, 2, 3, 7, 11, 23, 100};

  @ParameterizedTest
  @EnumSource
  void openNetworksOfAnySizeLoadEveryStationWithinTheRange(Shape shape) {
    for (int size : SIZES) {
      FlatNetwork network = Networks.open(shape, size, shape.usualExit(), false, size);
      double[] utilization = Jackson.solve(FlowSolver.solve(network)).values(Measure.UTILIZATION);
      assertThat(Arrays.stream(utilization)).hasSize(size).allMatch(u -> u > 0.099 && u < 0.901);
    }
  }

  @ParameterizedTest
  @EnumSource
  void closedNetworksOfAnySizeAreInOnePiece(Shape shape) {
    for (int size : SIZES) {
      double[] visits = FlowSolver.solve(Networks.closed(shape, size, 5, size)).rate();
      assertThat(Arrays.stream(visits)).hasSize(size).allMatch(count -> count > 0);
    }
  }

  @Test
  void theSeedDecidesTheNetwork() {
    int[] targets = Networks.mesh(50, 3).routing().target();
    assertThat(targets).hasSize(250).isEqualTo(Networks.mesh(50, 3).routing().target());
    assertThat(targets).isNotEqualTo(Networks.mesh(50, 4).routing().target());
  }
}
