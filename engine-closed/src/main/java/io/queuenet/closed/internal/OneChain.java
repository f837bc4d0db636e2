package io.queuenet.closed.internal;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.ChainSolution;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.internal.Execution;
import java.util.Arrays;

/**
 * Hands a table of one chain to the single-chain solvers, with any open work summed out.
 *
 * <p>An open arrival finds what one more closed customer would. At a constant rate that is the mean
 * queue; at a load-dependent one it takes a second solve, with that customer added.
 */
final class OneChain {
  private static final double[] NO_SPEEDUP = {};

  private OneChain() {}

  static Algorithm algorithm(ClosedMethod method) {
    return switch (method) {
      case MVA -> Algorithm.MVA;
      case CONVOLUTION -> Algorithm.CONVOLUTION;
      default -> Algorithm.AUTO;
    };
  }

  /** Returns response time over service time, from the customers and the work per unit time. */
  static double stretch(double customers, double work, double firstRate) {
    return work >= Double.MIN_NORMAL ? customers / work : 1 / firstRate;
  }

  static Cost cost(DemandTable table, ClosedMethod method) {
    if (table.entries() == 0) {
      return new Cost(0, 0);
    }
    double seconds = SingleChainSolver.seconds(chain(table, false), algorithm(method));
    double reduction = 0;
    for (Queue queue : table.queues()) {
      reduction += isReshaped(queue) ? queue.reductionSeconds() : 0;
    }
    boolean twice = reduction > 0;
    if (twice && table.population()[0] == Integer.MAX_VALUE) {
      return new Cost(Double.POSITIVE_INFINITY, 0);
    }
    return new Cost(reduction + (twice ? 2 : 1) * seconds, 0);
  }

  static boolean isReshaped(Queue queue) {
    return queue.openLoad() > 0 && !queue.curve().isConstant();
  }

  /** Returns the chain by entry. Its shape, and so its cost, is the same if not {@code reduced}. */
  private static SingleChain chain(DemandTable table, boolean reduced) {
    double[] demand = table.demand().clone();
    int[] servers = new int[demand.length];
    double[][] speedup = new double[demand.length][];
    for (int entry = 0; entry < demand.length; entry++) {
      Queue queue = table.queues()[table.queue()[entry]];
      RateCurve curve = queue.curve();
      servers[entry] = 1;
      speedup[entry] = NO_SPEEDUP;
      if (curve.isConstant()) {
        demand[entry] /= curve.capacity() - queue.openLoad();
      } else if (curve.isListed() || queue.openLoad() > 0) {
        RateCurve seen = reduced ? queue.closedCurve() : curve;
        speedup[entry] = new double[Math.min(seen.length() - 1, queue.reach()) + 1];
        Arrays.setAll(speedup[entry], step -> seen.rate(step + 1));
      } else {
        servers[entry] = curve.servers();
      }
    }
    return new SingleChain(demand, servers, speedup, table.thinkTime()[0], table.population()[0]);
  }

  static TableSolution solve(DemandTable table, ClosedMethod method, Execution execution) {
    TableSolution solution = TableSolution.blank(table);
    if (table.entries() == 0) {
      solution.throughput()[0] = table.population()[0] / table.thinkTime()[0];
      return solution;
    }
    SingleChain chain = chain(table, true);
    ChainSolution solved = SingleChainSolver.solve(chain, algorithm(method), execution);
    ChainSolution larger = null;
    Execution quiet = new Execution(execution.threads(), execution.executor(), done -> {});
    solution.throughput()[0] = solved.throughput();
    for (int entry = 0; entry < table.entries(); entry++) {
      int index = table.queue()[entry];
      Queue queue = table.queues()[index];
      double work = solved.throughput() * table.demand()[entry];
      double firstRate =
          chain.speedup()[entry].length > 0
              ? chain.speedup()[entry][0]
              : queue.curve().rate(1) - queue.openLoad();
      solution.stretch()[entry] = stretch(solved.customers()[entry], work, firstRate);
      if (queue.curve().isConstant()) {
        reportConstant(queue, solved, entry, work, solution, index);
      } else if (queue.openLoad() == 0) {
        solution.waiting()[index] = solved.waiting()[entry];
        solution.busy()[index] = queue.curve().isListed() ? solved.busyProbability()[entry] : 0;
      } else {
        if (larger == null) {
          SingleChain oneMore = chain.withPopulation(chain.population() + 1);
          larger = SingleChainSolver.solve(oneMore, algorithm(method), quiet);
        }
        double moreWork = larger.throughput() * table.demand()[entry];
        solution.openStretch()[index] = stretch(larger.customers()[entry], moreWork, firstRate);
        reportShared(queue, solved, entry, work, solution, index);
      }
    }
    if (larger != null) {
      new ShortWaits(table, chain, solved, solution).refine(quiet);
    }
    return solution;
  }

  private static void reportConstant(
      Queue queue, ChainSolution solved, int entry, double work, TableSolution out, int index) {
    double capacity = queue.curve().capacity();
    double open = queue.openLoad() / capacity;
    double customers = solved.customers()[entry];
    double closedWaiting = solved.waiting()[entry] + open * work / (capacity - queue.openLoad());
    out.openStretch()[index] = (1 + customers) / (capacity - queue.openLoad());
    out.waiting()[index] = closedWaiting + open * (open + customers) / (1 - open);
    out.busy()[index] = open + work / capacity;
  }

  private static void reportShared(
      Queue queue, ChainSolution solved, int entry, double work, TableSolution out, int index) {
    double customers = solved.customers()[entry] + queue.openLoad() * out.openStretch()[index];
    double inService = work + queue.openLoad();
    if (queue.curve().isListed()) {
      double closed = solved.busyProbability()[entry];
      inService = closed + (1 - closed) * queue.curve().open(queue.openLoad()).busy();
      out.busy()[index] = inService;
    }
    out.waiting()[index] = Math.max(0, customers - inService);
  }
}
