package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.List;

/** Small models and comparisons that the planning tests share. */
final class PlanningModels {
  private PlanningModels() {}

  /** M/M/1 at load 0.5, then M/M/3 at load 1. */
  static Network tandem() {
    return Network.builder()
        .station("a", s -> s.serviceTime(1))
        .station("b", s -> s.serviceTime(2).servers(3))
        .customerClass("jobs", c -> c.arrivalRate(0.5).route("a", "b"))
        .build();
  }

  /** A closed class with demands 0.2 on 2 servers, 0.15 and 0.05. */
  static Network terminals(int population) {
    return Network.builder()
        .station("cpu", s -> s.serviceTime(0.1).servers(2).cost(3))
        .station("disk", s -> s.serviceTime(0.15).cost(2))
        .station("net", s -> s.serviceTime(0.05))
        .customerClass(
            "users", c -> c.population(population).thinkTime(2).route("cpu", "disk", "cpu", "net"))
        .build();
  }

  /** An open product-form network with every kind of station, path and a class switch. */
  static Network shop() {
    return Network.builder()
        .station("web", s -> s.serviceTime(0.3).servers(3))
        .station(
            "app",
            s -> s.discipline(Discipline.PS).servers(2).serviceTime(0.2).serviceTime("api", 0.35))
        .station("cache", s -> s.serviceTime(0.25).speedup(1, 1.6, 2))
        .station("link", s -> s.serviceTime(0.4).servers(Network.INFINITE_SERVERS))
        .customerClass(
            "browse",
            c ->
                c.arrivals("web", 1)
                    .arrivals("app", 0.5)
                    .routing("web", "app", 0.6)
                    .routing("app", "web", 0.2)
                    .routing("app", "cache", 0.5)
                    .switches("cache", "link", "buy", 0.3))
        .customerClass("buy", c -> c.routing("link", "web", 0.5))
        .customerClass("api", c -> c.arrivalRate(1.2).visits("app", 1.5).visits("cache", 0.7))
        .build();
  }

  /** An open class and two closed ones on shared stations. */
  static Network mixed() {
    return Network.builder()
        .station(
            "cpu",
            s -> s.discipline(Discipline.PS).servers(2).serviceTime(0.2).serviceTime("batch", 0.5))
        .station("disk", s -> s.serviceTime(0.1).cost(2))
        .customerClass("web", c -> c.arrivalRate(2).route("cpu", "disk"))
        .customerClass("users", c -> c.population(6).thinkTime(2).route("cpu", "disk", "disk"))
        .customerClass("batch", c -> c.population(3).thinkTime(0.5).route("cpu", "disk"))
        .build();
  }

  static Network with(Network network, String path, double value) {
    return PreparedSolver.of(network).set(path, value).network();
  }

  static Solver solver(Method method) {
    return Solver.builder().method(method).build();
  }

  /** Returns the first class's response time. */
  static double time(Network network) {
    return Solver.create().solve(network).classes().get(0).responseTime();
  }

  static void close(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  static void assertSameResult(Result actual, Result expected) {
    assertThat(actual.exact()).isEqualTo(expected.exact());
    assertThat(actual.bottleneck()).isEqualTo(expected.bottleneck());
    for (Measure measure : Measure.values()) {
      double[] values = actual.values(measure);
      double[] wanted = expected.values(measure);
      for (int station = 0; station < wanted.length; station++) {
        if (values[station] != wanted[station]) {
          close(values[station], wanted[station], 1e-9);
        }
      }
    }
    assertSameClasses(actual.classes(), expected.classes());
  }

  static void assertSameClasses(List<ClassResult> actual, List<ClassResult> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int index = 0; index < expected.size(); index++) {
      assertThat(actual.get(index).name()).isEqualTo(expected.get(index).name());
      close(actual.get(index).throughput(), expected.get(index).throughput(), 1e-9);
      close(actual.get(index).responseTime(), expected.get(index).responseTime(), 1e-9);
      close(actual.get(index).customers(), expected.get(index).customers(), 1e-9);
    }
  }
}
