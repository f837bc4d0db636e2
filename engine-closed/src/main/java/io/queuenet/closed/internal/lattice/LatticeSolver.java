package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import java.util.Arrays;

/**
 * Solves closed and mixed product-form networks of any number of chains exactly.
 *
 * <p>The normalising constant G(n) is the coefficient of z^n in exp(sum of Z_r z_r) times each
 * queue's g_i(a_i + sum of D_ir z_r), a_i being its open load. The throughputs are G(N - 1_r) /
 * G(N), and every other mean is a like ratio with one factor replaced. Constant-rate queues are
 * handled by {@link MultiClassMva} or by {@link MultiClassConvolution}; pools and listed rates
 * always by convolution, since their mean value recursion subtracts.
 *
 * <p>For M queues and R chains it takes M R multiplications at each of the (N_1 + 1) ... (N_R + 1)
 * populations, plus what {@link ConvolutionPlan} adds for pools, and holds two levels of them. All
 * terms are positive, so the relative error of every mean is about the total population times
 * 1e-16.
 */
public final class LatticeSolver {
  /** Below this share of its level, G could owe digits to {@link LatticeKernel#FLOOR}. */
  private static final double LEAST_TRUSTED = 1e-230;

  private static final double BYTES_PER_QUEUE = 1000;
  private static final double BYTES_PER_COEFFICIENT = 200;
  private static final double MOST_INDICES = 2e9;

  /** Splitting pools takes a stage for each pool and queue; beyond so many it cannot win. */
  private static final double MOST_SPLIT_STAGES = 20_000;

  private final DemandTable table;
  private final double[] tilt;
  private final ConvolutionPlan plan;

  /**
   * Plans a solve, which needs {@link #leastCost} to be affordable. Nothing large is allocated yet.
   *
   * @param tilt rough throughputs by chain. They scale the variables z so that N is a likely point
   *     of its level, and have no effect on the result beyond rounding.
   * @param meanValue whether constant-rate queues use mean value analysis, or else convolution
   */
  public LatticeSolver(DemandTable table, double[] tilt, boolean meanValue) {
    this(table, tilt, cheapest(table, tilt, meanValue));
  }

  LatticeSolver(DemandTable table, double[] tilt, ConvolutionPlan plan) {
    this.table = table;
    this.tilt = tilt;
    this.plan = plan;
  }

  /** Returns a lower bound on {@link #cost} that is quick to find for a table of any size. */
  public static Cost leastCost(DemandTable table) {
    double lanes = table.queues().length + 1.0;
    double cells = Lattice.cells(table.population());
    double terms = Lattice.points(table.population()) * table.chains();
    double steps =
        Recurrences.STEPS_PER_LANE_AND_CHAIN * terms
            + Recurrences.STEPS_PER_MASS * table.customers();
    double seconds = Budget.seconds(lanes * steps);
    double bytes = Integer.BYTES * cells * table.chains() + BYTES_PER_QUEUE * lanes;
    for (Queue queue : table.queues()) {
      seconds += queue.reductionSeconds();
      bytes += BYTES_PER_COEFFICIENT * queue.curve().length();
    }
    boolean indexable = cells * table.chains() < MOST_INDICES && table.customers() < MOST_INDICES;
    return new Cost(indexable ? seconds : Double.POSITIVE_INFINITY, bytes);
  }

  /** Returns the number of populations that a solve passes through; infinite beyond a double. */
  public static double populations(DemandTable table) {
    return Lattice.points(table.population());
  }

  private static ConvolutionPlan cheapest(DemandTable table, double[] tilt, boolean meanValue) {
    Lattice lattice = new Lattice(table.population());
    Load thinking = thinking(table, tilt);
    Factor[] factors = factors(table, tilt);
    double pools = 0;
    for (Factor factor : factors) {
      pools += factor instanceof PoolFactor pool && pool.hasNumerator() ? 1 : 0;
    }
    ConvolutionPlan whole = new ConvolutionPlan(lattice, thinking, factors, meanValue, false);
    if (pools == 0 || pools * factors.length > MOST_SPLIT_STAGES) {
      return whole;
    }
    ConvolutionPlan split = new ConvolutionPlan(lattice, thinking, factors, meanValue, true);
    if (split.cost().fitsHeap() != whole.cost().fitsHeap()) {
      return split.cost().fitsHeap() ? split : whole;
    }
    return split.cost().seconds() < whole.cost().seconds() ? split : whole;
  }

  static Load thinking(DemandTable table, double[] tilt) {
    double[] terms = new double[table.chains()];
    for (int chain = 0; chain < terms.length; chain++) {
      terms[chain] = table.thinkTime()[chain] * tilt[chain];
    }
    return Load.of(terms);
  }

  static Factor[] factors(DemandTable table, double[] tilt) {
    double[][] work = work(table, tilt);
    Factor[] factors = new Factor[work.length];
    for (int index = 0; index < factors.length; index++) {
      Queue queue = table.queues()[index];
      Load load = Load.of(Arrays.copyOf(work[index], table.chains()));
      boolean listed = queue.curve().isListed() && !queue.curve().isConstant();
      factors[index] = listed ? new ListedFactor(queue, load) : new PoolFactor(queue, load);
    }
    return factors;
  }

  /** Returns, by queue, each chain's work per unit time and then the open load. */
  private static double[][] work(DemandTable table, double[] throughput) {
    double[][] work = new double[table.queues().length][];
    for (int queue = 0; queue < work.length; queue++) {
      work[queue] = new double[table.chains() + 1];
      work[queue][table.chains()] = table.queues()[queue].openLoad();
    }
    for (int chain = 0; chain < table.chains(); chain++) {
      for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
        work[table.queue()[entry]][chain] = throughput[chain] * table.demand()[entry];
      }
    }
    return work;
  }

  public Cost cost() {
    return plan.cost();
  }

  /** Sweeps the lattice. An instance is good for one solve at a time. */
  public TableSolution solve(Execution execution) {
    return solve(LatticeKernel.forSeconds(cost().seconds()), execution);
  }

  TableSolution solve(LatticeKernel kernel, Execution execution) {
    plan.recurrences().run(kernel, execution);
    Reading constant = plan.constant();
    if (!(constant.leastValue() >= LEAST_TRUSTED)) {
      throw new TooLargeException(
          "the states of this model differ in probability by more than a double can hold;"
              + " use linearizer, or simulate");
    }
    TableSolution solution = TableSolution.blank(table);
    int full = table.chains();
    for (int chain = 0; chain < full; chain++) {
      solution.throughput()[chain] = tilt[chain] * constant.at(chain).shareOf(constant.at(full));
      for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
        solution.stretch()[entry] = plan.gauge(table.queue()[entry]).stretch(constant, chain);
      }
    }
    double[][] work = work(table, solution.throughput());
    for (int queue = 0; queue < work.length; queue++) {
      solution.openStretch()[queue] = plan.gauge(queue).stretch(constant, full);
      plan.gauge(queue).report(constant, work[queue], solution, queue);
    }
    return solution;
  }
}
