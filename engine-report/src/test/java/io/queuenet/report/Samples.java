package io.queuenet.report;

import io.queuenet.model.Network;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;

/** Small solved networks whose figures are known in closed form. */
final class Samples {
  private Samples() {}

  /** A page that holds a thread, and between two turns on the CPU starts three branches. */
  static Network callGraph() {
    return Network.builder()
        .station("cpu", s -> s.serviceTime(0.1))
        .station("disk", s -> s.serviceTime(0.1))
        .resource("threads", r -> r.units(8))
        .operation("page", o -> o.hold("threads").route("cpu", "both", "cpu"))
        .operation("both", o -> o.parallel("cpu", "read", "read"))
        .operation("read", o -> o.station("disk"))
        .customerClass("jobs", c -> c.arrivalRate(1).route("page"))
        .build();
  }

  /** An M/M/1 queue at load 0.5, named as given, and then a delay holding two customers. */
  static Result queueThenDelay(String name) {
    return Solver.create()
        .solve(
            Network.builder()
                .name(name)
                .station(name, s -> s.serviceTime(0.5))
                .station("pause", s -> s.serviceTime(2).servers(Network.INFINITE_SERVERS))
                .customerClass("jobs", c -> c.arrivalRate(1).route(name, "pause"))
                .build());
  }
}
