package io.queuenet.qna;

import static io.queuenet.qna.Solved.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import io.queuenet.result.TimeDistribution;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class ResponseTimeTest {
  @Test
  void warnsWhereTheNumberOfVisitsIsAssumed() {
    NetworkBuilder network =
        Network.builder()
            .station("a", s -> s.serviceTime(0.1))
            .station("b", s -> s.serviceTime(0.1))
            .customerClass("routed", c -> c.arrivalRate(1).route("a", "b", "b"))
            .customerClass("once", c -> c.arrivalRate(1).visits("a", 0.5).visits("b", 0.5));
    assertThat(times(network).warnings()).isEmpty();
    network.customerClass("loose", c -> c.arrivalRate(1).visits("b", 2));
    assertThat(times(network).warnings())
        .singleElement()
        .asString()
        .contains("class 'loose' are taken as geometric");
  }

  private static final Percentage TIGHT = withinPercentage(1e-6);

  /** With arrivals at rate 1, the stations' response times have the rates 1, 2 and 3. */
  private static NetworkBuilder threeStations() {
    return Network.builder()
        .station("a", s -> s.serviceRate(2))
        .station("b", s -> s.serviceRate(3))
        .station("c", s -> s.serviceRate(4));
  }

  @Test
  void isHypoexponentialInTandem() {
    Distributions times =
        times(threeStations().customerClass("jobs", c -> c.arrivalRate(1).route("a", "b", "c")));
    for (TimeDistribution time :
        List.of(
            times.responseTime(),
            times.responseTime("jobs"),
            times.route(List.of("a", "b", "c")))) {
      assertThat(time.exact()).isTrue();
      assertThat(time.variance()).isCloseTo(1 + 1.0 / 4 + 1.0 / 9, TIGHT);
      // The sum is distributed as the largest of three unit exponentials.
      for (double percent : new double[] {1, 50, 99, 99.99}) {
        assertThat(time.percentile(percent))
            .isCloseTo(-Math.log1p(-Math.cbrt(percent / 100)), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void mixesTheBranchesOfATree() {
    TimeDistribution time =
        times(
                Network.builder()
                    .station("cache", s -> s.serviceRate(1001))
                    .station("disk", s -> s.serviceRate(0.12))
                    .customerClass(
                        "jobs", c -> c.arrivals("cache", 1).routing("cache", "disk", 0.02)))
            .responseTime();
    assertThat(time.exact()).isTrue();
    for (double t : new double[] {0.001, 0.01, 1, 30}) {
      double missed = (1000 * Math.exp(-0.1 * t) - 0.1 * Math.exp(-1000 * t)) / 999.9;
      assertThat(time.probabilityAbove(t))
          .isCloseTo(0.98 * Math.exp(-1000 * t) + 0.02 * missed, within(1e-8));
    }
  }

  @Test
  void isExactOnlyWhereNobodyCanOvertake() {
    Distributions bypassed =
        times(
            threeStations()
                .customerClass(
                    "jobs",
                    c ->
                        c.arrivals("a", 1)
                            .routing("a", "b", 0.5)
                            .routing("a", "c", 0.5)
                            .routing("b", "c", 1)));
    assertThat(bypassed.route(List.of("a", "c")).exact()).isTrue();
    assertThat(bypassed.route(List.of("a", "b", "c")).exact()).isFalse();
    assertThat(bypassed.route(List.of("c", "a")).exact()).isFalse();
    assertThat(bypassed.responseTime().exact()).isFalse();
    Distributions pooled =
        times(
            threeStations()
                .station("pool", s -> s.serviceTime(1).servers(2))
                .customerClass("jobs", c -> c.arrivalRate(1).route("a", "pool", "b", "c")));
    assertThat(pooled.route(List.of("pool", "b", "c")).exact()).isTrue();
    assertThat(pooled.route(List.of("a", "pool", "b")).exact()).isFalse();
  }

  @Test
  void hasTakacsVarianceWithImmediateFeedback() {
    for (double back : new double[] {0.2, 0.5, 0.9}) {
      double rate = 0.8 * (1 - back);
      TimeDistribution time =
          times(
                  Network.builder()
                      .station("a", s -> s.serviceTime(1))
                      .customerClass("jobs", c -> c.arrivals("a", rate).routing("a", "a", back)))
              .responseTime();
      double squares = 1 - back * back;
      double takacs =
          (squares + rate * back) / (squares - rate * back) / Math.pow(1 - back - rate, 2);
      assertThat(time.exact()).isFalse();
      assertThat(time.variance()).isCloseTo(takacs, withinPercentage(0.2));
    }
  }

  @Test
  void isExponentialThroughExponentialDelaysHoweverLongTheWalk() {
    for (double exit : new double[] {0.3, 0.01, 1e-7}) {
      NetworkBuilder builder = Network.builder();
      List<String> names = List.of("a", "b", "c");
      names.forEach(
          name -> builder.station(name, s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS)));
      builder.customerClass(
          "jobs",
          c -> {
            c.arrivals("a", 1);
            names.forEach(from -> names.forEach(to -> c.routing(from, to, (1 - exit) / 3)));
          });
      TimeDistribution time = times(builder).responseTime();
      assertThat(time.variance()).isCloseTo(1 / (exit * exit), withinPercentage(1e-5));
      for (double percent : new double[] {50, 95, 99}) {
        assertThat(time.percentile(percent))
            .isCloseTo(-Math.log1p(-percent / 100) / exit, withinPercentage(3));
      }
    }
  }

  @Test
  void keepsTheJumpsOfConstantTimes() {
    TimeDistribution time =
        times(
                Network.builder()
                    .station(
                        "a", s -> s.serviceTime(2).serviceScv(0).servers(Network.INFINITE_SERVERS))
                    .customerClass("jobs", c -> c.arrivals("a", 1).routing("a", "a", 0.5)))
            .responseTime();
    assertThat(time.percentile(40)).isEqualTo(2);
    assertThat(time.percentile(90)).isCloseTo(8, withinPercentage(1e-4));
  }

  @Test
  void agreesWithTheMeansOfEveryKindOfClass() {
    Result result =
        Solved.byQna(
            Network.builder()
                .station("a", s -> s.serviceTime(0.1).serviceTime("y", 0.2).serviceScv(3))
                .station("b", s -> s.serviceTime(0.1).serviceTime("x", 0).discipline(Discipline.PS))
                .station("c", s -> s.serviceTime(0.5).serviceTime("v", 0.2).speedup(1, 2, 2.5))
                .station("fork", s -> s.serviceTime(0.1).flowMultiplier(2))
                .customerClass(
                    "x",
                    c ->
                        c.arrivals("fork", 0.3)
                            .arrivalScv(2)
                            .routing("fork", "a", 1)
                            .routing("a", "b", 0.5)
                            .switches("b", "c", "y", 0.6))
                .customerClass("y", c -> c.routing("c", "a", 0.5).switches("a", "b", "x", 0.3))
                .customerClass("r", c -> c.arrivalRate(0.5).route("a", "b", "a"))
                .customerClass("v", c -> c.arrivalRate(0.4).visits("c", 3).visits("b", 0.5))
                .customerClass("rare", c -> c.arrivalRate(0.4).visits("a", 0.25))
                .customerClass("none", c -> c.arrivalRate(0).route("a"))
                .build());
    Distributions times = Distributions.of(result);
    for (ClassResult means : result.classes()) {
      TimeDistribution time = times.responseTime(means.name());
      assertThat(time.mean()).as(means.name()).isCloseTo(means.responseTime(), within(1e-12));
      double area = 0;
      double step = 0.05;
      for (double t = time.mean() * 1e-3; t < 100 * time.mean(); t *= Math.exp(step)) {
        area += step * t * time.probabilityAbove(t);
      }
      assertThat(area).as(means.name()).isCloseTo(time.mean(), within(0.01 * time.mean()));
    }
    assertThat(times.responseTime("rare").percentile(70)).isZero();
    assertThat(times.route("r", List.of("a", "b", "a")).percentile(95))
        .isCloseTo(times.responseTime("r").percentile(95), withinPercentage(1e-4));
  }

  @Test
  void scalesToLargeNetworks() {
    for (Shape shape : List.of(Shape.MESH, Shape.HUB, Shape.LINE)) {
      Result result =
          Solved.byQna(Networks.open(shape, 20_000, shape == Shape.LINE ? 0 : 0.1, true, 3));
      TimeDistribution time = Distributions.of(result).responseTime();
      assertThat(time.mean()).isCloseTo(result.classes().get(0).responseTime(), TIGHT);
      // No median lies further from the mean than one standard deviation.
      assertThat(time.percentile(50)).isCloseTo(time.mean(), within(Math.sqrt(time.variance())));
      assertThat(time.probabilityAbove(time.percentile(99))).isCloseTo(0.01, within(1e-5));
    }
  }

  @Test
  void refusesClosedClasses() {
    FlatNetwork closed = Networks.closed(1, 1, 1);
    Result result =
        new ResultBuilder(new Flows(closed, new double[] {1}, Map.of()), "mva", true)
            .cycleRates(new double[] {1})
            .build(new double[] {1}, new double[] {0});
    assertThatThrownBy(() -> Distributions.of(result))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("only for open networks");
  }
}
