package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.approximate.Corrections.Quantity;
import io.queuenet.internal.Execution;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Chandy and Neuse's Linearizer, in the O(M R^2) form of de Souza e Silva and Muntz. Each round
 * solves the R populations with one customer fewer, learns {@link Corrections} from them, and
 * solves the full population again.
 */
final class Linearizer {
  static final int ROUNDS = 3;

  /** Entries times populations that make it worth starting another thread. */
  private static final double WORK_PER_THREAD = 20_000;

  /**
   * The customers by which a smaller population's solution may be off: far below the method's
   * error.
   */
  private static final double CUSTOMERS_OFF = 1e-3;

  private static final double LOOSEST = 1e-5;

  private enum Measure implements Quantity {
    BACKLOG {
      @Override
      public double ofQueue(Equations solved, int queue) {
        return solved.backlog[queue];
      }

      @Override
      public double ofEntry(Equations solved, int chain, int entry) {
        return solved.entryBacklog(entry);
      }
    },
    UTILIZATION {
      @Override
      public double ofQueue(Equations solved, int queue) {
        return solved.utilization[queue];
      }

      @Override
      public double ofEntry(Equations solved, int chain, int entry) {
        return solved.throughput[chain] * solved.model.demand[entry];
      }
    }
  }

  private final Model model;
  private final Equations full;
  private final Newton fullSolver;
  private final Execution execution;
  private final Worker[] workers;
  private final double tolerance;

  /** By {@link Measure}: those in use, and those being learnt for the next round. */
  private Corrections[] known;

  private Corrections[] learnt;

  /** Starts from Schweitzer's solution. */
  Linearizer(Equations full, Newton fullSolver, Execution execution) {
    this.model = full.model;
    this.full = full;
    this.fullSolver = fullSolver;
    this.execution = execution;
    int largest = 0;
    for (int customers : full.population) {
      largest = Math.max(largest, customers);
    }
    this.tolerance = Math.max(Newton.TOLERANCE, Math.min(LOOSEST, CUSTOMERS_OFF / largest));
    Visitors visitors = new Visitors(model.table);
    this.known = new Corrections[model.loadDependent ? 2 : 1];
    this.learnt = new Corrections[known.length];
    for (int measure = 0; measure < known.length; measure++) {
      known[measure] = new Corrections(visitors);
      learnt[measure] = new Corrections(visitors);
    }
    double worthwhile = (double) model.demand.length * model.chains() / WORK_PER_THREAD;
    int threads = Math.min(execution.threads(), model.chains());
    this.workers = new Worker[(int) Math.max(1, Math.min(threads, worthwhile))];
    for (int index = 0; index < workers.length; index++) {
      workers[index] = new Worker(model);
    }
  }

  /** Runs all rounds, and returns the Newton steps made at the smaller populations. */
  int run() {
    Thread caller = Thread.currentThread();
    for (int round = 0; round < ROUNDS; round++) {
      int done = round;
      AtomicInteger next = new AtomicInteger();
      execution.forEach(workers.length, index -> work(workers[index], next, caller, done));
      Corrections[] spare = known;
      known = learnt;
      learnt = spare;
      for (int measure = 0; measure < known.length; measure++) {
        known[measure].apply(shifts(full, measure));
      }
      fullSolver.converge(Newton.TOLERANCE, "linearizer");
    }
    int steps = 0;
    for (Worker worker : workers) {
      steps += worker.solver.steps();
    }
    return steps;
  }

  private void work(Worker worker, AtomicInteger next, Thread caller, int round) {
    int chains = model.chains();
    try {
      for (int chain = next.getAndIncrement(); chain < chains; chain = next.getAndIncrement()) {
        solveWithout(chain, worker);
        if (Thread.currentThread().equals(caller)) {
          execution.progress((round + (chain + 1.0) / chains) / ROUNDS);
        }
      }
    } finally {
      // After a failure or an interrupt, the other workers should stop too.
      next.set(chains);
    }
  }

  private void solveWithout(int chain, Worker worker) {
    Equations reduced = worker.equations;
    System.arraycopy(full.population, 0, reduced.population, 0, model.chains());
    System.arraycopy(full.throughput, 0, reduced.throughput, 0, model.chains());
    System.arraycopy(full.backlog, 0, reduced.backlog, 0, model.queues());
    reduced.population[chain]--;
    reduced.throughput[chain] *= reduced.population[chain] * full.perCustomer(chain);
    for (int measure = 0; measure < known.length; measure++) {
      known[measure].apply(shifts(reduced, measure), model, chain);
    }
    worker.solver.converge(tolerance, "linearizer");
    for (int measure = 0; measure < known.length; measure++) {
      learnt[measure].learn(Measure.values()[measure], full, reduced, chain);
    }
  }

  private static double[] shifts(Equations equations, int measure) {
    return measure == 0 ? equations.backlogShift : equations.utilizationShift;
  }

  private static final class Worker {
    final Equations equations;
    final Newton solver;

    Worker(Model model) {
      this.equations = new Equations(model);
      this.solver = new Newton(equations);
    }
  }
}
