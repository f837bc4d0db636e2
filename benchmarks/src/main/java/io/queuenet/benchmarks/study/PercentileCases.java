package io.queuenet.benchmarks.study;

import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The networks of {@link PercentileStudy}, by kind. */
final class PercentileCases {
  private static final double[] LOADS = {0.5, 0.85};
  private static final double[] SCVS = {0.25, 1, 4};
  private static final int SEEDS = 4;

  private PercentileCases() {}

  static Map<String, List<Network>> byKind() {
    Map<String, List<Network>> kinds = new LinkedHashMap<>();
    kinds.put("GI/G/1", queues(1));
    kinds.put("GI/G/4", queues(4));
    kinds.put("GI/G/20", queues(20));
    kinds.put("M/G/c, processor sharing", interrupted(Discipline.PS));
    kinds.put("M/G/c, preemptive LCFS", interrupted(Discipline.LCFS_PR));
    kinds.put("Load-dependent", loadDependent());
    kinds.put("Jackson, tiers", seeded(seed -> Networks.open(Shape.TIERS, 15, 0.05, false, seed)));
    kinds.put("Jackson, rework", seeded(seed -> Networks.open(Shape.LOOPS, 7, 0, false, seed)));
    kinds.put("Jackson, hub", seeded(seed -> Networks.open(Shape.HUB, 4, 0.1, false, seed)));
    kinds.put("Jackson, mesh", seeded(seed -> Networks.mesh(12, seed)));
    kinds.put("Jackson, repeating routes", repeating());
    kinds.put("General, line", seeded(seed -> Networks.open(Shape.LINE, 6, 0, true, seed)));
    kinds.put("General, tiers", seeded(seed -> Networks.open(Shape.TIERS, 15, 0.05, true, seed)));
    kinds.put("General, rework", seeded(seed -> Networks.open(Shape.LOOPS, 7, 0, true, seed)));
    kinds.put("General, mesh", seeded(seed -> Networks.generalMesh(12, seed)));
    return kinds;
  }

  private static List<Network> seeded(IntFunction<Network> generator) {
    return IntStream.rangeClosed(1, SEEDS).mapToObj(generator).toList();
  }

  private static Network lone(double rate, double arrivalScv, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("queue", station)
        .customerClass("jobs", c -> c.arrivals("queue", rate).arrivalScv(arrivalScv))
        .build();
  }

  private static List<Network> queues(int servers) {
    List<Network> networks = new ArrayList<>();
    for (double load : servers > 4 ? new double[] {0.85} : LOADS) {
      for (double arrivalScv : SCVS) {
        for (double serviceScv : new double[] {0, 1, 4}) {
          networks.add(
              lone(
                  load,
                  arrivalScv,
                  s -> s.serviceTime(servers).servers(servers).serviceScv(serviceScv)));
        }
      }
    }
    return networks;
  }

  private static List<Network> interrupted(Discipline discipline) {
    List<Network> networks = new ArrayList<>();
    for (double load : LOADS) {
      for (double scv : SCVS) {
        for (int servers : new int[] {1, 4}) {
          networks.add(
              lone(
                  load,
                  1,
                  s ->
                      s.serviceTime(servers)
                          .servers(servers)
                          .serviceScv(scv)
                          .discipline(discipline)));
        }
      }
    }
    return networks;
  }

  private static List<Network> loadDependent() {
    List<Network> networks = new ArrayList<>();
    for (double[] speedup : new double[][] {{1, 1.7, 2}, {1, 2, 3, 4, 5, 6, 7, 8}, {1, 0.9, 0.8}}) {
      for (double load : LOADS) {
        for (Discipline discipline : List.of(Discipline.FCFS, Discipline.PS)) {
          double rate = load * speedup[speedup.length - 1];
          networks.add(
              lone(rate, 1, s -> s.serviceTime(1).speedup(speedup).discipline(discipline)));
        }
      }
    }
    return networks;
  }

  private static List<Network> repeating() {
    List<Network> networks = new ArrayList<>();
    for (double load : LOADS) {
      for (int between : new int[] {1, 4, Network.INFINITE_SERVERS}) {
        double time = between == Network.INFINITE_SERVERS ? 5 : 0.3 * between;
        networks.add(
            Network.builder()
                .station("a", s -> s.serviceTime(load / 3))
                .station("b", s -> s.serviceTime(time).servers(between))
                .customerClass("jobs", c -> c.arrivalRate(1).route("a", "b", "a", "b", "a"))
                .build());
      }
    }
    return networks;
  }
}
