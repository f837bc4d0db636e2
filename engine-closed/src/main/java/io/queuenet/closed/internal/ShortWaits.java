package io.queuenet.closed.internal;

import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.closed.internal.single.ChainDistribution;
import io.queuenet.closed.internal.single.ChainSolution;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;

/**
 * Restores the digits of short waiting lines at load-dependent queues that one chain shares with
 * open work. {@link OneChain} finds them as customers less busy servers; here they are summed over
 * the queue's distribution, which takes one more convolution for each. Past a budget the rest keep
 * their error of about 1e-13 of the queue's customers.
 */
record ShortWaits(
    DemandTable table, SingleChain chain, ChainSolution solved, TableSolution solution) {
  /** A waiting line below this share of the customers has lost digits that matter. */
  private static final double SHORT = 1e-3;

  private static final double STEPS_PER_TERM = 2;
  private static final double STEPS_PER_CUSTOMER = 2000;

  void refine(Execution execution) {
    double convolution = convolutionSeconds();
    double spent = 0;
    for (int entry = 0; entry < table.entries(); entry++) {
      int index = table.queue()[entry];
      Queue queue = table.queues()[index];
      double open = queue.openLoad() * solution.openStretch()[index];
      if (OneChain.isReshaped(queue)
          && solution.waiting()[index] < SHORT * (solved.customers()[entry] + open)) {
        spent += convolution + 3 * queue.reductionSeconds();
        if (spent > Budget.REFINEMENT_SECONDS) {
          return;
        }
        double[] chance = ChainDistribution.marginal(chain, entry, execution);
        double[] waiting = queue.waitingByClosed();
        double sum = 0;
        for (int closed = 0; closed < waiting.length; closed++) {
          sum += chance[closed] * waiting[closed];
        }
        solution.waiting()[index] = sum;
      }
    }
  }

  private double convolutionSeconds() {
    double terms = 0;
    for (Queue queue : table.queues()) {
      int length = queue.curve().exceedsCapacity() ? queue.reach() : queue.curve().length();
      terms += Math.min(length, queue.reach());
    }
    return Budget.seconds(chain.population() * (STEPS_PER_CUSTOMER + STEPS_PER_TERM * terms));
  }
}
