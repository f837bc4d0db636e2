package io.queuenet.internal.generate;

import io.queuenet.internal.Range;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.Routing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;

/** Seeded networks. Open ones have utilizations, closed ones demands per server, in a set range. */
public final class Networks {
  private static final int[] POOL_SIZES = {1, 2, 4, 8, 16, 64};
  private static final double[] SCVS = {0, 0.25, 0.5, 1, 2.25, 4};

  private Networks() {}

  /** Returns a Jackson mesh: five random successors per station, exit probability 0.1. */
  public static FlatNetwork mesh(int stations, long seed) {
    return open(Shape.MESH, stations, 0.1, false, seed);
  }

  /** Returns the mesh with SCVs from 0 to 4. */
  public static FlatNetwork generalMesh(int stations, long seed) {
    return open(Shape.MESH, stations, 0.1, true, seed);
  }

  /** Returns a square Jackson grid with exit probability 1e-6. */
  public static FlatNetwork grid(int side, long seed) {
    return open(Shape.GRID, side * side, 1e-6, false, seed);
  }

  /**
   * Returns an open network of single servers with utilizations uniform in [0.1, 0.9].
   *
   * @param exit each station's exit probability; 0 suits only shapes that have a last station
   * @param general whether arrivals and services get random SCVs
   */
  public static FlatNetwork open(
      Shape shape, int stations, double exit, boolean general, long seed) {
    Random random = new Random(seed);
    Routing routing = shape.routing(stations, exit, false, random);
    double[] arrivals = new double[stations];
    Arrays.setAll(arrivals, i -> shape.isEntry(i, stations) ? random.nextDouble(0.5, 1.5) : 0);
    double[] flows =
        stationFlows(Network.fromArrays(new double[stations]).openClass(arrivals, routing).build());
    double[] times = uniform(stations, 0.1, 0.9, random);
    Arrays.setAll(times, i -> flows[i] > Double.MIN_NORMAL ? times[i] / flows[i] : times[i]);
    return FlatNetwork.of(
        Network.fromArrays(times)
            .serviceScvs(scvs(stations, general, random))
            .openClass(arrivals, scvs(stations, general, random), routing)
            .build());
  }

  /** Returns a closed network given by routing, with service times uniform in [0.1, 1]. */
  public static FlatNetwork closed(Shape shape, int stations, int population, long seed) {
    Random random = new Random(seed);
    Routing routing = shape.routing(stations, 0, true, random);
    return FlatNetwork.of(
        Network.fromArrays(uniform(stations, 0.1, 1, random))
            .closedClass(population, 0, routing, 0)
            .build());
  }

  /** Returns a closed network of single servers with demands uniform in [0.1, 1]. */
  public static FlatNetwork closed(int stations, int population, long seed) {
    double[] demands = uniform(stations, 0.1, 1, new Random(seed));
    return FlatNetwork.of(Network.fromArrays(demands).closedClass(population, 0).build());
  }

  /** Returns a closed network of pools of 1 to 64 servers, with demands per server in [0.1, 1]. */
  public static FlatNetwork pools(int stations, int population, long seed) {
    Random random = new Random(seed);
    double[] demands = uniform(stations, 0.1, 1, random);
    int[] servers = new int[stations];
    Arrays.setAll(servers, unused -> POOL_SIZES[random.nextInt(POOL_SIZES.length)]);
    Arrays.setAll(demands, i -> demands[i] * servers[i]);
    return FlatNetwork.of(
        Network.fromArrays(demands).servers(servers).closedClass(population, 0).build());
  }

  /**
   * Returns closed classes on processor-sharing stations, with demands uniform in [0.1, 1].
   *
   * @param population of each class
   * @param visited how many random stations each class visits; all, if there are no more
   */
  public static FlatNetwork multiclass(
      int stations, int classes, int population, int visited, long seed) {
    Range.POSITIVE_COUNT.require("stations", stations);
    Random random = new Random(seed);
    NetworkDraft draft = NetworkDraft.numbered(stations);
    for (int station = 0; station < stations; station++) {
      draft.stations().set(Attribute.SERVICE_TIME, station, 1);
      draft.stations().set(Attribute.DISCIPLINE, station, Discipline.PS);
    }
    for (int index = 0; index < classes; index++) {
      ClassDraft added = draft.addClass("c" + index);
      added.set(Attribute.POPULATION, population);
      BitSet chosen = new BitSet();
      if (visited >= stations) {
        chosen.set(0, stations);
      } else {
        random.ints(0, stations).distinct().limit(visited).forEach(chosen::set);
      }
      chosen.stream()
          .forEach(station -> added.set(Attribute.VISITS, station, random.nextDouble(0.1, 1)));
    }
    return draft.build();
  }

  private static double[] stationFlows(Network network) {
    FlatNetwork flat = FlatNetwork.of(network);
    double[] rate = FlowSolver.solve(flat).rate();
    double[] flows = new double[flat.stations().count()];
    for (int stop = 0; stop < rate.length; stop++) {
      flows[flat.stops().station()[stop]] = rate[stop];
    }
    return flows;
  }

  private static double[] uniform(int count, double low, double high, Random random) {
    double[] values = new double[(int) Range.POSITIVE_COUNT.require("stations", count)];
    Arrays.setAll(values, unused -> random.nextDouble(low, high));
    return values;
  }

  private static double[] scvs(int count, boolean general, Random random) {
    double[] values = new double[count];
    Arrays.setAll(values, unused -> general ? SCVS[random.nextInt(SCVS.length)] : 1);
    return values;
  }
}
