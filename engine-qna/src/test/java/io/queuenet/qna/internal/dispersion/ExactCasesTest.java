package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.Method.line;
import static io.queuenet.qna.internal.dispersion.Method.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactCasesTest {
  private static final Percentage TIGHT = withinPercentage(1e-7);

  private static void assertProductForm(Method method, Network network) {
    Result result = method.solve(network);
    double[] expected =
        Jackson.solve(FlowSolver.solve(FlatNetwork.of(network))).values(Measure.WAITING);
    double[] waiting = result.values(Measure.WAITING);
    for (int station = 0; station < waiting.length; station++) {
      assertThat(waiting[station]).isCloseTo(expected[station], TIGHT);
    }
    assertThat(result.exact()).isTrue();
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void jacksonNetworksOfEveryShape(Method method) {
    for (Shape shape : Shape.values()) {
      assertProductForm(method, Networks.open(shape, 100, 0.05, false, 3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void productFormWithEveryKindOfStation(Method method) {
    assertProductForm(
        method,
        Network.builder()
            .station("pool", s -> s.serviceTime(900).servers(2000))
            .station("shared", s -> s.serviceTime(0.2).serviceScv(9).discipline(Discipline.PS))
            .station("stack", s -> s.serviceTime(0.4).serviceScv(0).discipline(Discipline.LCFS_PR))
            .station("delay", s -> s.serviceTime(5).serviceScv(3).servers(Network.INFINITE_SERVERS))
            .station("faster", s -> s.serviceTime(1).speedup(1, 1.7, 2.2))
            .station("instant", s -> s.serviceTime(0))
            .customerClass("a", c -> c.arrivalRate(1).route("pool", "shared", "pool", "faster"))
            .customerClass(
                "b", c -> c.arrivalRate(0.8).route("stack", "delay", "instant", "shared"))
            .build());
  }

  @ParameterizedTest
  @EnumSource
  void processorSharingInsideALoop(Method method) {
    assertProductForm(
        method,
        Network.builder()
            .station("shared", s -> s.serviceTime(0.3).serviceScv(0).discipline(Discipline.PS))
            .station("disk", s -> s.serviceTime(0.3))
            .customerClass(
                "jobs",
                c ->
                    c.arrivals("shared", 1)
                        .routing("shared", "disk", 0.6)
                        .routing("disk", "shared", 1))
            .build());
  }

  @ParameterizedTest
  @EnumSource
  void pollaczekKhinchineWithAndWithoutImmediateReturns(Method method) {
    for (double load : list(1e-9, 0.01, 0.5, 0.9, 0.99999)) {
      for (double scv : list(0, 0.3, 4, 1000)) {
        for (double again : list(0, 0.5, 0.99)) {
          Result result = method.solve(line(1, again, 1, list(load), list(scv)));
          double stayScv = again + (1 - again) * scv;
          assertThat(result.values(Measure.WAITING)[0])
              .as("load %s, SCV %s, returns %s", load, scv, again)
              .isCloseTo(load * load * (1 + stayScv) / (2 * (1 - load)), TIGHT);
          assertThat(result.exact()).isTrue();
          assertThat(result.warnings()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyTheFirstStationOfAGeneralLineIsExact(Method method) {
    Result result = method.solve(line(1, 0, 1, list(0.8, 0.8), list(4, 1)));
    assertThat(result.values(Measure.WAITING)[0]).isCloseTo(8, TIGHT);
    assertThat(result.exact()).isFalse();
    assertThat(method.solve(line(1, 0, 2, list(0.8), list(4))).exact()).isFalse();
    assertThat(method.solve(line(2, 0, 1, list(0.8), list(1))).exact()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aLoneBottleneckTendsToItsHeavyTrafficLimit(Method method) {
    double load = 1 - 1e-6;
    // The light stations drop out, which leaves one queue with immediate returns.
    double waiting = method.waiting(line(5, 0.4, 1, list(0.5, load, 0.7), list(0, 3, 8)))[1];
    assertThat(waiting * (1 - load)).isCloseTo((5 + 0.4 + 0.6 * 3) / 2, withinPercentage(0.1));
  }

  @Test
  void nobodyWaitsWhereEverythingIsConstant() {
    for (int servers : new int[] {1, 4}) {
      double[] waiting =
          Method.DISPERSION.waiting(line(0, 0, servers, list(0.5, 0.9, 0.7), list(0, 0, 0)));
      assertThat(waiting).containsExactly(new double[3], within(0.005));
    }
  }
}
