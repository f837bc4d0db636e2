package io.queuenet.closed.internal;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.Random;

/**
 * A processor-sharing network given by demands, in a form that tests can solve by other means.
 *
 * @param demand by class, then station
 * @param openLoad by station, the work of one open class that arrives at rate 1
 */
public record Sample(
    int[] population,
    double[] thinkTime,
    double[][] demand,
    int[] servers,
    double[][] speedup,
    double[] openLoad) {

  /** What a random sample may hold beside single servers, delays and think times. */
  public enum Feature {
    POOLS,
    SPEEDUPS,
    OPEN_WORK,
    TWELVE_DECADES
  }

  /** Draws a network in which some demands, and some think times, are 0. */
  public static Sample random(
      Random random, int stations, int classes, int mostCustomers, Feature... features) {
    var wanted = Arrays.asList(features);
    int[] servers = new int[stations];
    double[][] speedup = new double[stations][0];
    double[] openLoad = new double[stations];
    for (int station = 0; station < stations; station++) {
      int kind = random.nextInt(8);
      servers[station] = kind == 0 ? Network.INFINITE_SERVERS : 1;
      double capacity = 1;
      if (kind >= 1 && kind <= 3 && wanted.contains(Feature.POOLS)) {
        servers[station] = 2 + random.nextInt(5);
        capacity = servers[station];
      } else if (kind >= 4 && kind <= 5 && wanted.contains(Feature.SPEEDUPS)) {
        speedup[station] = random.doubles(1 + random.nextInt(5), 0.4, 3).toArray();
        capacity = speedup[station][speedup[station].length - 1];
      }
      if (wanted.contains(Feature.OPEN_WORK) && (station == 0 || random.nextInt(4) > 0)) {
        openLoad[station] = capacity * random.nextDouble(0.01, 0.5);
      }
    }
    double decades = wanted.contains(Feature.TWELVE_DECADES) ? 12 : 1;
    double[][] demand = new double[classes][stations];
    for (double[] row : demand) {
      int visited = random.nextInt(stations);
      Arrays.setAll(
          row,
          station ->
              station != visited && random.nextInt(4) == 0
                  ? 0
                  : Math.pow(10, decades * random.nextDouble(-0.5, 0.5)));
    }
    double[] thinkTime = new double[classes];
    Arrays.setAll(thinkTime, unused -> random.nextBoolean() ? 0 : random.nextDouble(20));
    int[] population = random.ints(classes, 1, mostCustomers + 1).toArray();
    return new Sample(population, thinkTime, demand, servers, speedup, openLoad);
  }

  /** Returns a closed network without speedups. */
  public static Sample of(int[] population, double[] thinkTime, int[] servers, double[]... demand) {
    int stations = servers.length;
    return new Sample(
        population, thinkTime, demand, servers, new double[stations][0], new double[stations]);
  }

  public int stations() {
    return servers.length;
  }

  public int classes() {
    return population.length;
  }

  public boolean isMixed() {
    return Arrays.stream(openLoad).sum() > 0;
  }

  public double rate(int station, int customers) {
    double[] list = speedup[station];
    return list.length > 0
        ? list[Math.min(customers, list.length) - 1]
        : Math.min(customers, servers[station]);
  }

  public Flows flows() {
    double[] unitTimes = new double[stations()];
    Arrays.fill(unitTimes, 1);
    ArrayBuilder builder = Network.fromArrays(unitTimes);
    builder.servers(servers).discipline(Discipline.PS);
    for (int station = 0; station < stations(); station++) {
      if (speedup[station].length > 0) {
        builder.speedup(station, speedup[station]);
      }
    }
    for (int index = 0; index < classes(); index++) {
      builder.closedClass(population[index], thinkTime[index], demand[index]);
    }
    if (isMixed()) {
      builder.openClass(1, openLoad);
    }
    return FlowSolver.solve(FlatNetwork.of(builder.build()));
  }

  public Result solve(ClosedMethod method) {
    return ClosedSolver.solve(flows(), method, Execution.SERIAL);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(
        new Object[] {population, thinkTime, demand, servers, speedup, openLoad});
  }
}
