package io.queuenet.closed.internal.general;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import java.util.Arrays;
import java.util.Optional;

/**
 * Approximates closed and mixed networks without product form, as a correction to the product-form
 * network with the same demands.
 *
 * <p>At one FCFS server, a customer who finds L waiting and the server busy with probability B
 * waits W = s (L + B + (f - 1)(B - u)). Here f is half the sum of the SCVs of arrivals and service,
 * and u is how much shorter the queue is for the lack of this customer. With u = 0, as in an open
 * network, this is the Pollaczek-Khinchine formula; with u = B, as at a saturated station, the
 * variability has no effect. {@link WaitFormula} extends it to pools and classes, {@link
 * WaitEquations} gives u, and {@link Streams} the arrivals' SCVs.
 *
 * <p>The equations are solved twice, with the true service and with product form, and the ratio of
 * the two waits multiplies the product-form solver's. So their own error largely cancels, and the
 * result joins the product-form one as the SCVs approach 1. No station is left above its capacity.
 *
 * <p>Beyond the product-form solution it costs 30 to 150 passes over the stops. Against simulation,
 * with SCVs from 0 to 8, throughputs are off by 1% to 2% on average; see {@code
 * GeneralClosedStudy}.
 */
public final class GeneralMva {
  static final String METHOD = "general-mva";

  /** A wait below this share of the service time is rounding. */
  private static final double NO_WAIT = 1e-9;

  /** A larger residual would show beside the method's own error. */
  private static final double USABLE_RESIDUAL = 1e-4;

  private final Flows flows;
  private final FlatNetwork network;
  private final FlatResult reference;
  private final Queue[] queues;
  private final Cycles cycles;
  private final WaitEquations plain;
  private final WaitEquations general;

  /** A number for one closed visit, which has this index among those of all queues. */
  private interface ByVisit {
    double of(Queue queue, Visit visit, int index);
  }

  private GeneralMva(Flows flows, FlatResult reference, Tuning tuning) {
    this.flows = flows;
    this.network = flows.network();
    this.reference = reference;
    queues = Queue.findAll(flows, reference);
    cycles = new Cycles(flows, queues);
    Streams streams = new Streams(reference, tuning.smoothing());
    plain = new WaitEquations(cycles, WaitFormula::productForm);
    general =
        new WaitEquations(
            cycles, queue -> WaitFormula.general(queue, streams, network.stations(), tuning));
  }

  /**
   * Solves a network that has a closed chain. Refuses what {@link ClosedSolver} refuses.
   *
   * @throws NotConvergedException if the equations cannot be met
   */
  public static FlatResult solve(Flows flows, Execution execution) {
    FlatResult reference =
        ClosedSolver.solve(flows, Optional.empty(), ClosedMethod.AUTO, execution);
    return correct(flows, reference, Tuning.FITTED);
  }

  /** Corrects a product-form solution, with the constants that a fit is trying. */
  public static FlatResult correct(Flows flows, FlatResult reference, Tuning tuning) {
    return new GeneralMva(flows, reference, tuning).solve();
  }

  private FlatResult solve() {
    double[] scale =
        each((queue, visit, index) -> visit.time() > 0 ? visit.time() : queue.meanTime());
    double[] start = each((queue, visit, index) -> Math.max(0, referenceWait(visit)));
    FixedPoint before = FixedPoint.solve(plain, start, scale);
    FixedPoint after = FixedPoint.solve(general, before.waits(), scale);
    double residual = Math.max(before.residual(), after.residual());
    if (residual > USABLE_RESIDUAL) {
      throw new NotConvergedException(
          METHOD
              + " did not converge for this network; simulate it, or use mva to ignore the SCVs");
    }
    double[] waits =
        each((queue, visit, i) -> corrected(queue, visit, before.waits()[i], after.waits()[i]));
    cycles.enforceCapacities(waits);
    ResultBuilder builder = new ResultBuilder(flows, METHOD, false);
    Warnings.of(flows, reference, queues).forEach(builder::warn);
    return assemble(builder.convergence(before.iterations() + after.iterations(), residual), waits);
  }

  private double[] each(ByVisit function) {
    double[] values = new double[Arrays.stream(queues).mapToInt(q -> q.closed().length).sum()];
    int index = 0;
    for (Queue queue : queues) {
      for (Visit visit : queue.closed()) {
        values[index] = function.of(queue, visit, index);
        index++;
      }
    }
    return values;
  }

  private double referenceWait(Visit visit) {
    return reference.stopResponseTime()[visit.stop()] - visit.time();
  }

  /** A load-dependent station's stand-in has a wait only by convention, so its stay is scaled. */
  private double corrected(Queue queue, Visit visit, double before, double after) {
    double service = network.stations().isLoadDependent(queue.station()) ? visit.time() : 0;
    double offset = service + NO_WAIT * queue.meanTime();
    double exact = referenceWait(visit);
    return Math.max(-service, exact + (after - before) * ((exact + offset) / (before + offset)));
  }

  private FlatResult assemble(ResultBuilder builder, double[] waits) {
    double[] rates = cycles.rates(waits);
    double[] responseTime = reference.stopResponseTime().clone();
    double[] waiting = reference.means().waiting().clone();
    double[] busy = reference.means().busyServers().clone();
    Crowd all = new Crowd();
    for (int index = 0; index < queues.length; index++) {
      Queue queue = queues[index];
      all.clear();
      int position = queue.firstClosed();
      for (Visit visit : queue.closed()) {
        responseTime[visit.stop()] = visit.time() + waits[position];
        all.add(queue, visit, rates[visit.chain()] * visit.rate(), waits[position++]);
      }
      for (Visit visit : queue.open()) {
        double wait =
            corrected(queue, visit, plain.openWait(index, visit), general.openWait(index, visit));
        responseTime[visit.stop()] = visit.time() + wait;
        all.add(queue, visit, visit.rate(), wait);
      }
      int station = queue.station();
      waiting[station] = all.waiting;
      if (network.stations().isLoadDependent(station)) {
        double growth = all.busy / (queue.meanTime() * reference.means().throughput()[station]);
        busy[station] = Math.min(Math.min(1, all.customers()), busy[station] * growth);
        waiting[station] = all.customers() - busy[station];
      }
    }
    return builder.cycleRates(rates).busyProbabilities(busy).build(responseTime, waiting);
  }
}
