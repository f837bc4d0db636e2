package io.queuenet.qna;

import static io.queuenet.qna.Solved.lone;
import static io.queuenet.qna.Solved.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.TimeDistribution;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class WaitingTimeTest {
  private static final Percentage TIGHT = withinPercentage(1e-5);

  @Test
  void isExponentialBehindErlangsProbabilityAtMmc() {
    Network network = lone(2, 1, s -> s.serviceTime(1).servers(3)).build();
    TimeDistribution wait = Distributions.of(Solved.byJackson(network)).waitingTime("a");
    double erlang = 4.0 / 9;
    assertThat(wait.exact()).isTrue();
    assertThat(wait.probabilityAbove(0)).isCloseTo(erlang, TIGHT);
    assertThat(wait.variance()).isCloseTo(erlang * (2 - erlang), TIGHT);
    assertThat(wait.percentile(50)).isZero();
    assertThat(wait.percentile(99)).isCloseTo(Math.log(erlang / 0.01), TIGHT);
  }

  @Test
  void followsErlangsSeriesAtMd1() {
    double rate = 0.7;
    Distributions times = times(lone(rate, 1, s -> s.serviceTime(1).serviceScv(0)));
    TimeDistribution wait = times.waitingTime("a");
    assertThat(wait.exact()).isTrue();
    for (double time : new double[] {0.3, 0.98, 1, 1.5, 2, 4.4, 9}) {
      double within = 0;
      double factorial = 1;
      for (int k = 0; k <= time; k++) {
        within +=
            (1 - rate) * Math.pow(rate * (k - time), k) * Math.exp(rate * (time - k)) / factorial;
        factorial *= k + 1;
      }
      double tolerance = time <= 2 ? 1e-4 : 1e-8;
      assertThat(wait.probabilityAbove(time)).isCloseTo(1 - within, within(tolerance));
      assertThat(times.responseTime().probabilityAbove(time + 1))
          .isCloseTo(1 - within, within(tolerance));
    }
    assertThat(times.responseTime().percentile(25)).isEqualTo(1);
  }

  @Test
  void hasTakacsVarianceAtMg1() {
    // The third moments of a gamma and of a balanced hyperexponential time with mean 1.
    double[][] scvAndThirdMoment = {{0.5, 3}, {4, 60}};
    for (double[] service : scvAndThirdMoment) {
      TimeDistribution wait =
          times(lone(0.6, 1, s -> s.serviceTime(1).serviceScv(service[0]))).waitingTime(0);
      double mean = 0.6 * (1 + service[0]) / 0.8;
      assertThat(wait.variance()).isCloseTo(mean * mean + 0.6 * service[1] / 1.2, TIGHT);
      double area = 0;
      for (double time = 0.025; time < 150; time += 0.05) {
        area += 0.05 * wait.probabilityAbove(time);
      }
      assertThat(area).isCloseTo(mean, withinPercentage(0.01));
    }
  }

  @Test
  void keepsItsDigitsAtTheBrinkOfSaturation() {
    TimeDistribution wait =
        times(lone(1 - 1e-9, 1, s -> s.serviceTime(1).serviceScv(0.5))).waitingTime(0);
    assertThat(wait.percentile(99)).isCloseTo(wait.mean() * Math.log(100), TIGHT);
  }

  @Test
  void takesAnyFiniteTime() {
    Distributions times = times(lone(0.5, 1, s -> s.serviceTime(1).serviceScv(0.3)));
    assertThat(times.waitingTime(0).probabilityAbove(Double.MIN_VALUE)).isEqualTo(0.5);
    assertThat(times.responseTime().probabilityAbove(1e-300)).isEqualTo(1);
    assertThat(times.responseTime().probabilityAbove(Double.MAX_VALUE)).isZero();
  }

  @Test
  void isNearTheExactChanceOfWaitingAtGiM1() {
    for (double load : new double[] {0.5, 0.7, 0.9}) {
      checkGiM1(load, 0, s -> Math.exp(-s / load));
      checkGiM1(load, 0.5, s -> Math.pow(1 + s / (2 * load), -2));
      double p = (1 + Math.sqrt(0.6)) / 2;
      checkGiM1(
          load, 4, s -> p / (1 + s / (2 * p * load)) + (1 - p) / (1 + s / (2 * (1 - p) * load)));
    }
  }

  private static void checkGiM1(double load, double scv, DoubleUnaryOperator arrivalTransform) {
    double root = 0;
    for (int i = 0; i < 2000; i++) {
      root = arrivalTransform.applyAsDouble(1 - root);
    }
    TimeDistribution wait = times(lone(load, scv, s -> s.serviceTime(1))).waitingTime(0);
    assertThat(wait.exact()).isFalse();
    assertThat(wait.probabilityAbove(0)).isCloseTo(root, within(0.03));
  }

  @Test
  void hasTheKnownVariancesOfSharingAndPreemption() {
    double load = 0.6;
    Distributions shared = times(lone(load, 1, s -> s.serviceTime(1).discipline(Discipline.PS)));
    assertThat(shared.responseTime().exact()).isFalse();
    assertThat(shared.responseTime().variance())
        .isCloseTo((2 + load) / (2 - load) / Math.pow(1 - load, 2), TIGHT);
    assertThat(shared.waitingTime(0).probabilityAbove(0))
        .isCloseTo(1 - (1 - load) / (1 + load), TIGHT);
    Distributions preempted =
        times(lone(load, 1, s -> s.serviceTime(1).serviceScv(3).discipline(Discipline.LCFS_PR)));
    double busyPeriod = (3 + load) / Math.pow(1 - load, 3);
    assertThat(preempted.route(List.of("a")).variance()).isCloseTo(busyPeriod, TIGHT);
  }

  @Test
  void treatsAConstantSpeedupAsAFasterServer() {
    TimeDistribution time =
        times(lone(1, 1, s -> s.serviceTime(1).speedup(2, 2, 2))).responseTime();
    assertThat(time.percentile(95)).isCloseTo(Math.log(20), withinPercentage(1e-3));
  }

  @Test
  void isNotExactAroundAMeanThatIsNot() {
    Network network = lone(0.5, 1, s -> s.serviceTime(1).serviceScv(4)).build();
    TimeDistribution wait = Distributions.of(Solved.byJackson(network)).waitingTime(0);
    assertThat(wait.exact()).isFalse();
    assertThat(wait.mean()).isCloseTo(1, TIGHT);
  }

  @Test
  void refusesWhatItCannotAnswer() {
    Distributions times =
        times(lone(0.5, 1, s -> s.serviceTime(1)).station("idle", s -> s.serviceTime(1)));
    assertThat(times.waitingTime("idle").percentile(99)).isZero();
    for (double percent : new double[] {0, 100, -1, Double.NaN}) {
      assertThatThrownBy(() -> times.waitingTime(0).percentile(percent))
          .isInstanceOf(InvalidModelException.class)
          .hasMessageStartingWith("percentile: must be above 0");
    }
    assertThatThrownBy(() -> times.waitingTime(0).probabilityAbove(Double.NaN))
        .isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> times.waitingTime(2)).isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> times.route(List.of())).hasMessageContaining("at least one");
    assertThatThrownBy(() -> times.route(List.of("idel"))).hasMessageContaining("'idle'?");
    assertThatThrownBy(() -> times.route(List.of("idle"))).hasMessageContaining("nobody");
    assertThatThrownBy(() -> times.route("jobs", List.of("idle"))).hasMessageContaining("never");
  }
}
