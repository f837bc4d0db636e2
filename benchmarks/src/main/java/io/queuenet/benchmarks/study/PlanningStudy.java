package io.queuenet.benchmarks.study;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.planner.Method;
import io.queuenet.planner.PreparedSolver;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Target;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.sim.Simulator;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures the two approximations in sizing: the heuristic search, and closed percentiles. */
public final class PlanningStudy {
  private static final int NETWORKS = 30;
  private static final int STATIONS = 8;
  private static final double[] PERCENTS = {50, 95, 99};

  private PlanningStudy() {}

  public static void main(String[] args) {
    System.out.println(
        "| Kind | Networks | Proven optimal | With a cheaper neighbour | Worst excess |");
    System.out.println("|---|---|---|---|---|");
    searchAgainstNeighbours(false);
    searchAgainstNeighbours(true);
    System.out.println();
    System.out.println("| Closed class | Percentile | Mean error | Most under | Most over |");
    System.out.println("|---|---|---|---|---|");
    percentilesAgainstSimulation(Discipline.FCFS);
    percentilesAgainstSimulation(Discipline.PS);
  }

  /** Compares the search's counts with all those that differ by at most one at every station. */
  private static void searchAgainstNeighbours(boolean closed) {
    Random random = new Random(1);
    Solver solver = Solver.builder().method(closed ? Method.AUTO : Method.QNA).build();
    double[] excess = new double[NETWORKS];
    int proven = 0;
    for (int index = 0; index < NETWORKS; index++) {
      double[] times = random.doubles(STATIONS, 0.1, 6).toArray();
      double[] costs = random.doubles(STATIONS, 1, 10).toArray();
      double[] visits = DoubleStream.generate(() -> 1).limit(STATIONS).toArray();
      ArrayBuilder builder = Network.fromArrays(times).costs(costs);
      if (closed) {
        builder.closedClass(60, 20);
      } else {
        builder.serviceScvs(random.doubles(STATIONS, 0, 4).toArray()).openClass(1, visits);
      }
      double limit = Arrays.stream(times).sum() * random.nextDouble(1.02, 1.6);
      Sizing sizing =
          Sizing.of(builder.build()).solver(solver).target(Target.maxResponseTime(limit)).solve();
      excess[index] = sizing.cost() / cheapestNeighbour(sizing, costs, solver, limit) - 1;
      proven += sizing.optimal() ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %.2f%% |%n",
        closed ? "closed" : "general open",
        NETWORKS,
        proven,
        Arrays.stream(excess).filter(share -> share > 1e-12).count(),
        100 * Arrays.stream(excess).max().orElseThrow());
  }

  private static double cheapestNeighbour(
      Sizing sizing, double[] costs, Solver solver, double limit) {
    PreparedSolver prepared = PreparedSolver.of(sizing.network(), solver);
    double cheapest = sizing.cost();
    int[] servers = new int[STATIONS];
    for (int code = 0; code < Math.pow(3, STATIONS); code++) {
      double cost = 0;
      for (int station = 0, rest = code; station < STATIONS; station++, rest /= 3) {
        servers[station] = Math.max(1, sizing.network().servers(station) + rest % 3 - 1);
        cost += costs[station] * servers[station];
      }
      if (cost < cheapest && responseTime(prepared.servers(servers)) <= limit) {
        cheapest = cost;
      }
    }
    return cheapest;
  }

  private static double responseTime(PreparedSolver prepared) {
    try {
      return prepared.solve().classes().get(0).responseTime();
    } catch (UnstableException overloaded) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static void percentilesAgainstSimulation(Discipline discipline) {
    Random random = new Random(1);
    Simulator simulator = Simulator.builder().events(1_000_000).percentiles(PERCENTS).build();
    double[][] errors = new double[PERCENTS.length][NETWORKS];
    for (int index = 0; index < NETWORKS; index++) {
      Network network = closedNetwork(random, discipline, index % 2 == 0);
      FlatResult result = FlatResult.of(Solver.create().solve(network));
      double[] simulated = simulator.simulate(network).responseTimePercentiles(0);
      for (int k = 0; k < PERCENTS.length; k++) {
        Goal goal = new Goal(Goal.Kind.PERCENTILE, Scope.ALL, PERCENTS[k], 1, "", Goal.EVERYWHERE);
        errors[k][index] = 100 * (goal.value(result) / simulated[k] - 1);
      }
    }
    for (int k = 0; k < PERCENTS.length; k++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.1f%% | %+.0f%% | %+.0f%% |%n",
          discipline,
          PERCENTS[k],
          Arrays.stream(errors[k]).map(Math::abs).average().orElseThrow(),
          Arrays.stream(errors[k]).min().orElseThrow(),
          Arrays.stream(errors[k]).max().orElseThrow());
    }
  }

  /** Two to six pools, with a population from half to one and a half times the knee. */
  private static FlatNetwork closedNetwork(Random random, Discipline discipline, boolean routed) {
    int stations = random.nextInt(2, 7);
    NetworkBuilder builder = Network.builder();
    double demand = 0;
    double slowest = 0;
    for (int station = 0; station < stations; station++) {
      int servers = 1 << random.nextInt(4);
      double time = servers * random.nextDouble(0.1, 1);
      builder.station(
          "s" + station, s -> s.serviceTime(time).servers(servers).discipline(discipline));
      double visits = station == 1 ? 2 : 1;
      demand += visits * time;
      slowest = Math.max(slowest, visits * time / servers);
    }
    double thinkTime = demand * random.nextDouble(0, 10);
    int population = 1 + (int) ((demand + thinkTime) / slowest * random.nextDouble(0.5, 1.5));
    builder.customerClass(
        "users",
        c -> {
          c.population(population).thinkTime(thinkTime);
          if (routed) {
            c.routing("s1", "s1", 0.5);
            IntStream.range(0, stations)
                .forEach(i -> c.routing("s" + i, "s" + (i + 1) % stations, i == 1 ? 0.5 : 1));
          } else {
            c.route(
                IntStream.rangeClosed(0, stations)
                    .mapToObj(i -> "s" + (i < stations ? i : 1))
                    .toArray(String[]::new));
          }
        });
    return FlatNetwork.of(builder.build());
  }
}
