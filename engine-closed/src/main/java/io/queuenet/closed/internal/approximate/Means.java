package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.OpenQueue;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.closed.internal.demand.TableSolution;

/**
 * Turns solved {@link Equations} into means that obey the laws any solution must: no negative wait,
 * no queue beyond its capacity, and each chain's customers adding up to its population.
 */
final class Means {
  private final Equations solved;
  private final Model model;
  private final DemandTable table;
  private final TableSolution solution;

  /** By entry, the stretch beyond the least, in units of 1 / capacity. */
  private final double[] delay;

  private final double[] utilization;

  Means(Equations solved) {
    this.solved = solved;
    this.model = solved.model;
    this.table = model.table;
    this.solution = TableSolution.blank(table);
    this.delay = solution.stretch();
    this.utilization = new double[model.queues()];
  }

  TableSolution compute() {
    for (int chain = 0; chain < table.chains(); chain++) {
      findDelays(chain);
    }
    model.utilizations(solution.throughput(), utilization);
    for (int chain = 0; chain < table.chains(); chain++) {
      holdToCapacity(chain);
    }
    model.utilizations(solution.throughput(), utilization);
    double[] waiting = solution.waiting();
    for (int chain = 0; chain < table.chains(); chain++) {
      double rate = solution.throughput()[chain];
      for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
        int queue = table.queue()[entry];
        waiting[queue] += rate * model.demand[entry] * delay[entry];
        solution.stretch()[entry] = stretch(queue, delay[entry]);
      }
    }
    for (int queue = 0; queue < waiting.length; queue++) {
      finishQueue(queue);
    }
    return solution;
  }

  private double stretch(int queue, double delay) {
    double capacity = table.queues()[queue].curve().capacity();
    return model.blocking[queue] == null
        ? (1 + delay) / capacity
        : model.baseStretch[queue] + delay / capacity;
  }

  private void findDelays(int chain) {
    double cycle = model.freeTime[chain];
    double perCustomer = solved.perCustomer(chain);
    for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
      int queue = table.queue()[entry];
      boolean constant = model.blocking[queue] == null;
      double seen = solved.backlog[queue] - solved.entryBacklog(entry) * perCustomer;
      delay[entry] =
          Math.max(0, seen + (constant ? solved.backlogShift[entry] : solved.offset(entry)));
      cycle += model.demand[entry] * (delay[entry] + (constant ? 1 : 0));
    }
    solution.throughput()[chain] = solved.population[chain] / cycle;
  }

  /** Slows a chain to what its fullest queue allows, and has it spend the time gained there. */
  private void holdToCapacity(int chain) {
    double worst = 1;
    int fullest = -1;
    for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
      int queue = table.queue()[entry];
      if (utilization[queue] > 1) {
        double overload =
            (utilization[queue] - model.openLoad[queue]) / (1 - model.openLoad[queue]);
        fullest = overload > worst ? entry : fullest;
        worst = Math.max(worst, overload);
      }
    }
    if (fullest >= 0) {
      double cycle = solved.population[chain] / solution.throughput()[chain];
      delay[fullest] += cycle * (worst - 1) / model.demand[fullest];
      solution.throughput()[chain] /= worst;
    }
  }

  private void finishQueue(int index) {
    Queue queue = table.queues()[index];
    RateCurve curve = queue.curve();
    double open = model.openLoad[index];
    double[] waiting = solution.waiting();
    if (open > 0) {
      // Open arrivals see the time average, their own backlog included.
      double seen = curve.isConstant() ? utilization[index] : solved.openBlocking(index);
      double openDelay = (waiting[index] + seen) / (1 - open);
      solution.openStretch()[index] = stretch(index, openDelay);
      waiting[index] += open * openDelay;
    }
    solution.busy()[index] = utilization[index];
    if (curve.isListed() && !curve.isConstant()) {
      double load = utilization[index] * curve.capacity();
      double customers = waiting[index] + load * model.baseStretch[index];
      double busy = utilization[index] < 1 ? OpenQueue.of(curve, load).busy() : 1;
      solution.busy()[index] = Math.min(busy, customers);
      waiting[index] = customers - solution.busy()[index];
    }
  }
}
