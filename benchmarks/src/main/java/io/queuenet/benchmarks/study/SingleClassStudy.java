package io.queuenet.benchmarks.study;

import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.internal.Execution;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * The worst relative error of any station's queue under each single-class algorithm, against mean
 * value analysis in 106-bit arithmetic.
 */
public final class SingleClassStudy {
  private static final Algorithm[] ALGORITHMS = {
    Algorithm.COMPRESSED, Algorithm.MVA, Algorithm.CONVOLUTION
  };

  private SingleClassStudy() {}

  /** Prints the table. */
  public static void main(String[] args) {
    System.out.println("| Demands | Stations | Customers | Compressed | MVA | Convolution |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    row("uniform in [0.1, 1]", 2000, 20_000, u -> 0.1 + 0.9 * u);
    row("three tied groups", 2000, 20_000, u -> 0.37 * Math.ceil(3 * u));
    row("five tight clusters", 2000, 20_000, u -> 1 - Math.pow(0.1, Math.ceil(5 * u)) + 1e-7 * u);
    row("over twelve decades", 2000, 20_000, u -> Math.pow(10, -12 * u));
    row("within 1e-5 of the largest", 200, 1_000_000, u -> 7 * (1 - 1e-5 * u));
    row("gaps over twelve decades", 400, 1_000_000, u -> 3 * (1 - Math.pow(10, -12 * u)));
  }

  private static void row(String name, int stations, int population, DoubleUnaryOperator spread) {
    double[] demand = new SplittableRandom(1).doubles(stations).map(spread).toArray();
    int[] servers = new int[stations];
    Arrays.fill(servers, 1);
    SingleChain chain = new SingleChain(demand, servers, new double[stations][0], 0, population);
    double[] exact = reference(demand, population);
    System.out.printf(Locale.ROOT, "| %s | %,d | %,d |", name, stations, population);
    for (Algorithm algorithm : ALGORITHMS) {
      double[] queue = SingleChainSolver.solve(chain, algorithm, Execution.SERIAL).customers();
      double worst = 0;
      for (int i = 0; i < stations; i++) {
        worst = Math.max(worst, Math.abs(queue[i] / exact[i] - 1));
      }
      System.out.printf(Locale.ROOT, " %.0e |", worst);
    }
    System.out.println();
  }

  private static double[] reference(double[] demand, int population) {
    DD[] residence = new DD[demand.length];
    Arrays.fill(residence, DD.ZERO);
    DD throughput = DD.ZERO;
    for (int n = 1; n <= population; n++) {
      DD cycle = DD.ZERO;
      for (int i = 0; i < demand.length; i++) {
        residence[i] = residence[i].multiply(throughput).add(1).multiply(demand[i]);
        cycle = cycle.add(residence[i]);
      }
      throughput = DD.of(n).divide(cycle);
    }
    double[] queue = new double[demand.length];
    for (int i = 0; i < queue.length; i++) {
      queue[i] = residence[i].multiply(throughput).doubleValue();
    }
    return queue;
  }
}
