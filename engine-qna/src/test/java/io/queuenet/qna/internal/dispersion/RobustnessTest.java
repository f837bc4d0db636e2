package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.Method.line;
import static io.queuenet.qna.internal.dispersion.Method.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RobustnessTest {
  @ParameterizedTest
  @EnumSource
  void waitsAreContinuous(Method method) {
    assertContinuous(method, x -> line(4, 0.3, 1, list(0.7, 0.3 + 0.65 * x, 0.7), list(0, 2, 0.5)));
    assertContinuous(method, x -> line(3 * x, 0.3, 3, list(0.8, 0.9), list(0.2, 2)));
    assertContinuous(method, x -> line(0.2, 0, 2, list(0.8, 0.9), list(3 * x, 0.5)));
    assertContinuous(method, x -> line(6, 0.9 * x, 1, list(0.8, 0.9), list(0, 4)));
  }

  /** Halves each interval towards its sharpest bend, which would close in on a jump. */
  private static void assertContinuous(Method method, DoubleFunction<Network> family) {
    for (int interval = 0; interval < 6; interval++) {
      double from = interval / 6.0;
      double width = 1 / 6.0;
      while (width > 1e-9) {
        width /= 2;
        from +=
            bend(method, family, from, width) > bend(method, family, from + width, width)
                ? 0
                : width;
      }
      assertThat(last(method, family, from + width))
          .isCloseTo(last(method, family, from), withinPercentage(0.01));
    }
  }

  private static double bend(
      Method method, DoubleFunction<Network> family, double from, double width) {
    double ends = last(method, family, from) + last(method, family, from + width);
    return Math.abs(ends - 2 * last(method, family, from + width / 2));
  }

  private static double last(Method method, DoubleFunction<Network> family, double x) {
    return method.waiting(family.apply(x))[1];
  }

  @ParameterizedTest
  @EnumSource
  void theTimeUnitDoesNotMatter(Method method) {
    DoubleFunction<Network> scaled =
        unit ->
            Network.builder()
                .station("a", s -> s.serviceTime(0.5 * unit).serviceScv(0))
                .station("b", s -> s.serviceTime(1.7 * unit).serviceScv(3).servers(3))
                .customerClass(
                    "jobs",
                    c ->
                        c.arrivals("a", 1 / unit)
                            .arrivalScv(5)
                            .routing("a", "b", 1)
                            .routing("b", "a", 0.3))
                .build();
    double[] expected = method.waiting(scaled.apply(1));
    for (double unit : list(1e-100, 60, 1e100)) {
      assertThat(method.waiting(scaled.apply(unit))).containsExactly(expected, within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource
  void extremeInputsStayWithinKingmansBound(Method method) {
    Random random = new Random(11);
    double[] loads = list(0, 1e-200, 1e-9, 0.02, 0.5, 0.99, 1 - 1e-6);
    double[] scvs = list(0, 1e-12, 0.5, 1, 30, 1e4, 1e9);
    double[] reworks = list(0, 0, 0.5, 1 - 1e-6);
    int[] pools = {1, 1, 7, 5000};
    for (int trial = 0; trial < 600; trial++) {
      double[] load = random.ints(3, 0, loads.length).mapToDouble(k -> loads[k]).toArray();
      double[] scv = random.ints(4, 0, scvs.length).mapToDouble(k -> scvs[k]).toArray();
      Network network =
          line(
              scv[3], reworks[trial % 4], pools[trial / 4 % 4], load, list(scv[0], scv[1], scv[2]));
      double[] waiting = method.waiting(network);
      double variability = 2 + scv[0] + scv[1] + scv[2] + scv[3];
      for (int station = 0; station < 3; station++) {
        // No flow is more variable than all the sources together; e is the correction's range.
        assertThat(waiting[station])
            .as("trial %d", trial)
            .isBetween(0.0, Math.E * variability * load[station] / (1 - load[station]));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void largeNetworksOfEveryShapeConverge(Method method) {
    for (Shape shape : Shape.values()) {
      for (double exit : list(0.1, 1e-6)) {
        Result result = method.solve(Networks.open(shape, 400, exit, true, 9));
        assertThat(result.convergence().orElseThrow().residual()).as("%s", shape).isLessThan(1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesWhatItCannotSolve(Method method) {
    assertThatThrownBy(() -> method.solve(Networks.closed(3, 5, 1)))
        .isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> method.solve(line(2, 0, 1, list(0.5, 1.1), list(2, 2))))
        .isInstanceOf(UnstableException.class);
    Network network = line(2, 0, 1, list(0.5), list(2));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> method.solve(network)).isInstanceOf(SolveInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
