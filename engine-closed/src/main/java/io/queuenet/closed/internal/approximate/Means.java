package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.closed.internal.demand.TableSolution;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns solved {@link Equations} into means that obey the laws any solution must: no negative wait,
 * no queue beyond its capacity, and each chain's customers adding up to its population.
 */
final class Means {
  /** Far more than the handful of steps that holding a queue to its capacity takes. */
  private static final int MOST_STEPS = 100;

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
    holdToCapacities();
    double[] waiting = solution.waiting();
    for (int chain = 0; chain < table.chains(); chain++) {
      double rate = solution.throughput()[chain];
      for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
        int queue = table.queue()[entry];
        waiting[queue] += rate * model.demand[entry] * (delay[entry] + model.setAside[queue]);
        solution.stretch()[entry] = stretch(queue, delay[entry]) / (1 - model.setAside[queue]);
      }
    }
    for (int queue = 0; queue < waiting.length; queue++) {
      finishQueue(queue);
    }
    return solution;
  }

  private double stretch(int queue, double delay) {
    double capacity = table.queues()[queue].curve().capacity();
    return model.allBusy[queue] == null
        ? (1 + delay) / capacity
        : model.baseStretch[queue] + delay / capacity;
  }

  private void findDelays(int chain) {
    double cycle = model.freeTime[chain];
    double perCustomer = solved.perCustomer(chain);
    for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
      int queue = table.queue()[entry];
      boolean constant = model.allBusy[queue] == null;
      double seen = solved.backlog[queue] - solved.entryBacklog(entry) * perCustomer;
      delay[entry] =
          Math.max(0, seen + (constant ? solved.backlogShift[entry] : solved.offset(entry)));
      cycle += model.demand[entry] * (delay[entry] + (constant ? 1 : 0));
    }
    solution.throughput()[chain] = solved.population[chain] / cycle;
  }

  /** Relieves the overloaded queues, fullest first. Slowing chains can overload no other. */
  private void holdToCapacities() {
    List<Integer> overloaded = new ArrayList<>();
    for (int queue = 0; queue < utilization.length; queue++) {
      if (utilization[queue] > 1) {
        overloaded.add(queue);
      }
    }
    if (!overloaded.isEmpty()) {
      overloaded.sort((left, right) -> Double.compare(utilization[right], utilization[left]));
      Visitors visitors = new Visitors(table);
      for (int queue : overloaded) {
        holdToCapacity(visitors, queue);
      }
      model.utilizations(solution.throughput(), utilization);
    }
  }

  /**
   * Adds one delay for all of a queue's visitors, just enough to bring it down to its capacity.
   * Newton's method on the reciprocal of the load is exact for one visitor, and never overshoots.
   */
  private void holdToCapacity(Visitors visitors, int queue) {
    double[] throughput = solution.throughput();
    double room = 1 - model.openLoad[queue];
    for (int step = 0; step < MOST_STEPS; step++) {
      double load = 0;
      double relief = 0;
      for (int at = visitors.first(queue); at < visitors.first(queue + 1); at++) {
        double own = throughput[visitors.chain(at)] * model.demand[visitors.entry(at)];
        load += own;
        relief += own * own * solved.perCustomer(visitors.chain(at));
      }
      if (load <= room) {
        return;
      }
      double extra = (load / room - 1 + Math.ulp(1.0)) * load / relief;
      for (int at = visitors.first(queue); at < visitors.first(queue + 1); at++) {
        int chain = visitors.chain(at);
        double own = throughput[chain] * model.demand[visitors.entry(at)];
        throughput[chain] /= 1 + extra * own * solved.perCustomer(chain);
        delay[visitors.entry(at)] += extra;
      }
    }
  }

  private void finishQueue(int index) {
    Queue queue = table.queues()[index];
    RateCurve curve = queue.curve();
    double open = queue.openLoad() / curve.capacity();
    utilization[index] += model.setAside[index] * (1 - utilization[index]);
    double[] waiting = solution.waiting();
    if (open > 0) {
      // Open arrivals see the time average, their own backlog included.
      double seen = curve.isConstant() ? utilization[index] : solved.openAllBusy(index);
      double openDelay = (waiting[index] + seen) / (1 - open);
      solution.openStretch()[index] = stretch(index, openDelay);
      waiting[index] += open * openDelay;
    }
    solution.busy()[index] = utilization[index];
    if (curve.isListed() && !curve.isConstant()) {
      double load = utilization[index] * curve.capacity();
      double customers = waiting[index] + load * model.baseStretch[index];
      double busy = utilization[index] < 1 ? curve.open(load).busy() : 1;
      solution.busy()[index] = Math.min(busy, customers);
      waiting[index] = customers - solution.busy()[index];
    }
  }
}
