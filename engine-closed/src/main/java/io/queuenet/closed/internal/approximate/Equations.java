package io.queuenet.closed.internal.approximate;

import java.util.Arrays;

/**
 * The fixed point of approximate mean value analysis at one population, and its linearisation.
 *
 * <p>The unknowns are each chain's throughput X and each queue's <em>backlog</em> V: all customers
 * at a constant rate, those waiting at a pool. An arrival of a chain with n customers, backlog v
 * and utilisation p at the queue is taken to see
 *
 * <pre>
 * backlog      V - v/n + backlogShift
 * utilisation  U - p/n + utilizationShift
 * </pre>
 *
 * <p>and by Little's law v = p (backlog seen + B(utilisation seen)), so v = w (V + b) with w = p /
 * (1 + p/n) and b = backlogShift + B. The shifts are 0 in Schweitzer's method. Open work is a chain
 * with n infinite. What remains is for the v to add up to V at each queue, and the customers to n
 * in each chain.
 */
final class Equations {
  /** With more slack than this, a backlog is solved for directly without loss of digits. */
  private static final double AMPLE_SLACK = 0.25;

  /** The rounding error of a queue's equation grows with its backlog. */
  private static final double BACKLOG_ALLOWANCE = 1e-4;

  /**
   * Shifts can ask a queue for more than it can do, and leave no solution with positive slack. So
   * backlog times slack is held at or above this much of what the slack lacks of being ample.
   */
  private static final double LEAST_PRESSURE = 1e-3;

  final Model model;

  // By chain.
  final int[] population;
  final double[] throughput;
  private final double[] shortfall;
  private final double[] diagonal;
  private final double[] throughputChange;

  // By queue.
  final double[] backlog;
  final double[] utilization;

  /** 1 less the open load and the sum of w; positive. */
  final double[] slack;

  private final double[] imbalance;
  private final boolean[] held;
  private final double[] allBusyResponse;
  private final double[] backlogChange;
  private final double[] utilizationChange;

  // By entry.
  final double[] backlogShift;
  final double[] utilizationShift;
  final double[] weight;
  private final double[] offset;

  /** The derivatives of v by log X, and by U. */
  private final double[] byThroughput;

  private final double[] byUtilization;

  Equations(Model model) {
    this.model = model;
    int chains = model.chains();
    int queues = model.queues();
    int entries = model.demand.length;
    this.population = model.table.population().clone();
    this.throughput = new double[chains];
    this.shortfall = new double[chains];
    this.diagonal = new double[chains];
    this.throughputChange = new double[chains];
    this.backlog = new double[queues];
    this.utilization = new double[queues];
    this.slack = new double[queues];
    this.imbalance = new double[queues];
    this.held = new boolean[queues];
    this.allBusyResponse = new double[queues];
    this.backlogChange = new double[queues];
    this.utilizationChange = new double[queues];
    this.backlogShift = new double[entries];
    this.utilizationShift = new double[model.loadDependent ? entries : 0];
    this.weight = new double[entries];
    this.offset = new double[entries];
    this.byThroughput = new double[entries];
    this.byUtilization = new double[model.loadDependent ? entries : 0];
  }

  /** Returns 1 / n, or 0 for an empty chain. */
  double perCustomer(int chain) {
    return population[chain] == 0 ? 0 : 1.0 / population[chain];
  }

  /** Returns v, an entry's part of its queue's backlog. */
  double entryBacklog(int entry) {
    return weight[entry] * (backlog[model.table.queue()[entry]] + offset[entry]);
  }

  /** Returns b for an entry. */
  double offset(int entry) {
    return offset[entry];
  }

  /** Returns B at a queue's own utilisation, as open arrivals see it. */
  double openAllBusy(int queue) {
    DelayProbability allBusy = model.allBusy[queue];
    double seen = utilization[queue];
    return allBusy == null ? 1 : allBusy.value(DelayProbability.node(seen), seen);
  }

  /** Evaluates the equations at the current unknowns, and returns the largest relative error. */
  double evaluate() {
    if (model.loadDependent) {
      model.utilizations(throughput, utilization);
    }
    for (int queue = 0; queue < slack.length; queue++) {
      double open = model.openLoad[queue];
      DelayProbability allBusy = model.allBusy[queue];
      slack[queue] = 1 - open;
      imbalance[queue] = open == 0 ? 0 : open * openAllBusy(queue);
      allBusyResponse[queue] =
          allBusy == null ? 0 : open * allBusy.slope(DelayProbability.node(utilization[queue]));
    }
    for (int chain = 0; chain < population.length; chain++) {
      weighEntries(chain);
    }
    double error = 0;
    for (int queue = 0; queue < slack.length; queue++) {
      error = Math.max(error, balance(queue));
    }
    for (int chain = 0; chain < population.length; chain++) {
      countCustomers(chain);
      error = Math.max(error, Math.abs(shortfall[chain]) * perCustomer(chain));
    }
    return error;
  }

  private double balance(int queue) {
    double least = LEAST_PRESSURE * Math.max(0, AMPLE_SLACK - slack[queue]);
    held[queue] = imbalance[queue] < least;
    if (held[queue]) {
      imbalance[queue] = least;
      allBusyResponse[queue] = 0;
    }
    if (slack[queue] > AMPLE_SLACK) {
      backlog[queue] = imbalance[queue] / slack[queue];
    }
    imbalance[queue] -= backlog[queue] * slack[queue];
    return Math.abs(imbalance[queue]) / (1 + BACKLOG_ALLOWANCE * Math.abs(backlog[queue]));
  }

  private void weighEntries(int chain) {
    int[] queueOf = model.table.queue();
    double rate = throughput[chain];
    double perCustomer = perCustomer(chain);
    int end = model.table.start()[chain + 1];
    for (int entry = model.table.start()[chain]; entry < end; entry++) {
      int queue = queueOf[entry];
      double own = rate * model.demand[entry];
      double w = own / (1 + own * perCustomer);
      double b = 1;
      DelayProbability allBusy = model.allBusy[queue];
      if (allBusy != null) {
        double seen = utilization[queue] - own * perCustomer + utilizationShift[entry];
        int node = DelayProbability.node(seen);
        b = allBusy.value(node, seen);
        byUtilization[entry] = w * allBusy.slope(node);
        allBusyResponse[queue] += byUtilization[entry];
      }
      b += backlogShift[entry];
      weight[entry] = w;
      offset[entry] = b;
      slack[queue] -= w;
      imbalance[queue] += w * b;
    }
  }

  private void countCustomers(int chain) {
    int[] queueOf = model.table.queue();
    double perCustomer = perCustomer(chain);
    double customers = throughput[chain] * model.freeTime[chain];
    double derivative = customers;
    int end = model.table.start()[chain + 1];
    for (int entry = model.table.start()[chain]; entry < end; entry++) {
      int queue = queueOf[entry];
      double v = weight[entry] * (backlog[queue] + offset[entry]);
      double bend = 1 - weight[entry] * perCustomer;
      double slope = v * bend;
      if (model.loadDependent) {
        slope -= byUtilization[entry] * throughput[chain] * model.demand[entry] * perCustomer;
      }
      byThroughput[entry] = held[queue] ? weight[entry] * bend * backlog[queue] : slope;
      customers += v;
      derivative += slope;
    }
    shortfall[chain] = population[chain] - customers;
    diagonal[chain] = population[chain] == 0 ? 1 : derivative;
  }

  /** Fills in the customers that each chain would lack once the queues' equations were met. */
  void shortfalls(double[] byChain) {
    for (int queue = 0; queue < slack.length; queue++) {
      backlogChange[queue] = -imbalance[queue] / slack[queue];
    }
    System.arraycopy(shortfall, 0, byChain, 0, byChain.length);
    model.gather(weight, backlogChange, byChain);
  }

  /** Fills in how each chain's customers change with small relative changes of the throughputs. */
  void respond(double[] step, double[] byChain) {
    followThroughputs(step);
    for (int chain = 0; chain < step.length; chain++) {
      byChain[chain] = diagonal[chain] * step[chain];
    }
    model.gather(weight, backlogChange, byChain);
    if (model.loadDependent) {
      model.gather(byUtilization, utilizationChange, byChain);
    }
  }

  /** Fills in a positive estimate of each chain's response to its own throughput. */
  void ownResponses(double[] byChain) {
    int[] queueOf = model.table.queue();
    for (int queue = 0; queue < slack.length; queue++) {
      backlogChange[queue] = 1 / slack[queue];
    }
    for (int chain = 0; chain < byChain.length; chain++) {
      double sum = diagonal[chain];
      int end = model.table.start()[chain + 1];
      for (int entry = model.table.start()[chain]; entry < end; entry++) {
        sum += weight[entry] * byThroughput[entry] * backlogChange[queueOf[entry]];
      }
      byChain[chain] = Math.max(Math.abs(sum), 1e-3 * population[chain]);
    }
  }

  /** Returns, in an array that the next call reuses, the backlogs' part of a Newton step. */
  double[] backlogStep(double[] step) {
    followThroughputs(step);
    for (int queue = 0; queue < slack.length; queue++) {
      backlogChange[queue] += imbalance[queue] / slack[queue];
    }
    return backlogChange;
  }

  private void followThroughputs(double[] step) {
    Arrays.fill(backlogChange, 0);
    model.scatter(byThroughput, step, backlogChange);
    if (model.loadDependent) {
      for (int chain = 0; chain < step.length; chain++) {
        throughputChange[chain] = throughput[chain] * step[chain];
      }
      Arrays.fill(utilizationChange, 0);
      model.scatter(model.demand, throughputChange, utilizationChange);
    }
    for (int queue = 0; queue < slack.length; queue++) {
      backlogChange[queue] =
          (backlogChange[queue] + allBusyResponse[queue] * utilizationChange[queue]) / slack[queue];
    }
  }
}
