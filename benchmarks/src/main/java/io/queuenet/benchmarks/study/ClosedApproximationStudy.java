package io.queuenet.benchmarks.study;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Measures Schweitzer's method and Linearizer against the exact solution on random networks.
 *
 * <p>Each has 2 to 12 stations and 1 to 4 closed classes. A class skips a station one time in five,
 * has demands per unit of capacity uniform in [0.1, 1], and half the time a think time of up to its
 * population.
 */
public final class ClosedApproximationStudy {
  private static final int NETWORKS = 500;
  private static final int[] POOL_SIZES = {1, 2, 4, 8, 16};
  private static final int[] WIDE_POOL_SIZES = {1, 16, 32, 64};

  /** By the number of classes, the most customers in each. */
  private static final int[] MOST_CUSTOMERS = {200, 60, 20, 10};

  private enum Family {
    SINGLE_SERVERS("single servers"),
    POOLS("pools of 1 to 16"),
    WIDE_POOLS("pools of 1 to 64"),
    RISING_SPEEDUPS("rising speedups"),
    FALLING_SPEEDUPS("speedups that fall from a peak"),
    MIXED("mixed, single servers"),
    MIXED_POOLS("mixed, pools of 1 to 16");

    private final String title;

    Family(String title) {
      this.title = title;
    }
  }

  private ClosedApproximationStudy() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Networks | Method | Throughput: mean | 99th percentile | worst"
            + " | Response time: mean | Misplaced customers: mean |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|");
    for (Family family : Family.values()) {
      Random random = new Random(family.title.hashCode());
      List<Errors> tallies =
          List.of(new Errors(ClosedMethod.SCHWEITZER), new Errors(ClosedMethod.LINEARIZER));
      for (int trial = 0; trial < NETWORKS; trial++) {
        Flows flows = FlowSolver.solve(FlatNetwork.of(draw(family, random)));
        Result exact = ClosedSolver.solve(flows, ClosedMethod.MVA, Execution.SERIAL);
        for (Errors errors : tallies) {
          errors.add(flows, exact);
        }
      }
      for (Errors errors : tallies) {
        System.out.println(errors.row(family));
      }
    }
  }

  private static Network draw(Family family, Random random) {
    int stations = random.nextInt(2, 13);
    int[] servers = new int[stations];
    Arrays.setAll(servers, station -> servers(family, random));
    double[] capacity = Arrays.stream(servers).asDoubleStream().toArray();
    ArrayBuilder builder =
        Network.fromArrays(DoubleStream.generate(() -> 1).limit(stations).toArray())
            .servers(servers)
            .discipline(Discipline.PS);
    if (family == Family.RISING_SPEEDUPS || family == Family.FALLING_SPEEDUPS) {
      for (int station = 0; station < stations; station += 2) {
        double[] rates = speedup(family, random);
        builder.speedup(station, rates);
        capacity[station] = rates[rates.length - 1];
      }
    }
    int classes = random.nextInt(1, 5);
    for (int index = 0; index < classes; index++) {
      int population = random.nextInt(1, MOST_CUSTOMERS[classes - 1] + 1);
      double thinkTime = random.nextBoolean() ? 0 : random.nextDouble(population);
      builder.closedClass(population, thinkTime, demands(capacity, 1, random));
    }
    if (family == Family.MIXED || family == Family.MIXED_POOLS) {
      builder.openClass(1, demands(capacity, 0.7, random));
    }
    return builder.build();
  }

  private static int servers(Family family, Random random) {
    return switch (family) {
      case POOLS, MIXED_POOLS -> POOL_SIZES[random.nextInt(POOL_SIZES.length)];
      case WIDE_POOLS -> WIDE_POOL_SIZES[random.nextInt(WIDE_POOL_SIZES.length)];
      default -> 1;
    };
  }

  /** Returns Gunther's scalability law: with contention alone, or with a peak half way. */
  private static double[] speedup(Family family, Random random) {
    double[] rates = new double[random.nextInt(4, 17)];
    double contention = random.nextDouble(0.02, 0.5);
    double peak = rates.length / 2.0;
    double coherency = family == Family.FALLING_SPEEDUPS ? (1 - contention) / (peak * peak) : 0;
    Arrays.setAll(rates, k -> (k + 1) / (1 + contention * k + coherency * k * (k + 1)));
    return rates;
  }

  private static double[] demands(double[] capacity, double scale, Random random) {
    int certain = random.nextInt(capacity.length);
    double[] demand = new double[capacity.length];
    for (int station = 0; station < demand.length; station++) {
      if (station == certain || random.nextInt(5) > 0) {
        demand[station] = scale * capacity[station] * random.nextDouble(0.1, 1);
      }
    }
    return demand;
  }

  /** One method's errors, a value for each closed class. */
  private static final class Errors {
    private final ClosedMethod method;
    private final DoubleStream.Builder throughput = DoubleStream.builder();
    private double responseTime;
    private double misplaced;

    Errors(ClosedMethod method) {
      this.method = method;
    }

    void add(Flows flows, Result exact) {
      Result result = ClosedSolver.solve(flows, method, Execution.SERIAL);
      for (int index = 0; index < exact.classes().size(); index++) {
        int population = flows.network().classes().get(index).population();
        if (population > 0) {
          var expected = exact.classes().get(index);
          var actual = result.classes().get(index);
          throughput.add(Math.abs(actual.throughput() / expected.throughput() - 1));
          responseTime += Math.abs(actual.responseTime() / expected.responseTime() - 1);
          misplaced +=
              largestGap(result.classCustomers(index), exact.classCustomers(index)) / population;
        }
      }
    }

    private static double largestGap(double[] left, double[] right) {
      double gap = 0;
      for (int index = 0; index < left.length; index++) {
        gap = Math.max(gap, Math.abs(left[index] - right[index]));
      }
      return gap;
    }

    String row(Family family) {
      double[] sorted = throughput.build().sorted().toArray();
      int count = sorted.length;
      return String.format(
          Locale.ROOT,
          "| %s | `%s` | %.2f%% | %.1f%% | %.1f%% | %.2f%% | %.2f%% |",
          family.title,
          method.name().toLowerCase(Locale.ROOT),
          100 * Arrays.stream(sorted).sum() / count,
          100 * sorted[count * 99 / 100],
          100 * sorted[count - 1],
          100 * responseTime / count,
          100 * misplaced / count);
    }
  }
}
