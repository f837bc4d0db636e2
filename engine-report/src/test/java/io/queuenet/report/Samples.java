package io.queuenet.report;

import io.queuenet.model.Network;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;

/** Small solved networks whose figures are known in closed form. */
final class Samples {
  private Samples() {}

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
