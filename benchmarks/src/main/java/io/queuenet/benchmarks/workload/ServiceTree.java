package io.queuenet.benchmarks.workload;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A tree of services, with one request per unit time. Each holds a thread while it works on its own
 * processors and then calls up to three others: in parallel at two services of three, and one after
 * another at the third. Processors are 40% to 70% busy, and threads about half.
 */
final class ServiceTree {
  private static final int FAN_OUT = 3;

  private ServiceTree() {}

  static FlatNetwork of(int services, long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = Network.builder();
    double[] held = new double[services];
    for (int service = services - 1; service >= 0; service--) {
      String cpu = "cpu" + service;
      int servers = 1 << random.nextInt(3);
      double utilization = random.nextDouble(0.4, 0.7);
      Discipline discipline = random.nextBoolean() ? Discipline.PS : Discipline.FCFS;
      builder.station(
          cpu, s -> s.serviceTime(utilization * servers).servers(servers).discipline(discipline));
      int[] callees =
          IntStream.rangeClosed(FAN_OUT * service + 1, FAN_OUT * (service + 1))
              .filter(callee -> callee < services)
              .toArray();
      String[] names = IntStream.of(callees).mapToObj(at -> "call" + at).toArray(String[]::new);
      boolean parallel = callees.length > 1 && service % 3 != 2;
      String below = "below" + service;
      if (parallel) {
        builder.operation(below, o -> o.parallel(names));
      } else if (callees.length > 0) {
        builder.operation(below, o -> o.route(names));
      }
      held[service] =
          utilization * (servers + utilization / (1 - utilization))
              + (parallel ? 0.6 : 1) * IntStream.of(callees).mapToDouble(at -> held[at]).sum();
      int units = (int) (2 * held[service]) + 2;
      String threads = "threads" + service;
      String[] route = callees.length > 0 ? new String[] {cpu, below} : new String[] {cpu};
      builder
          .resource(threads, r -> r.units(units))
          .operation("call" + service, o -> o.hold(threads).route(route));
    }
    return FlatNetwork.of(
        builder.customerClass("requests", c -> c.arrivalRate(1).route("call0")).build());
  }
}
