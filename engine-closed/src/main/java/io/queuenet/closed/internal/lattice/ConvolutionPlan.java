package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.lattice.Factor.Gauge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to form the generating function, and for each queue the function without it.
 *
 * <p>Constant-rate queues go into the first stage. A pool can be <em>split</em>: its pole joins
 * them, and its polynomial is applied last, once per reading but only in the corner of the lattice
 * near N. That wins when servers are few beside the customers. Any other queue is applied
 * <em>whole</em>, over all the lattice, and a product tree leaves each of L such queues out in L
 * log L stages. Nothing is ever divided out.
 */
final class ConvolutionPlan {
  private final Recurrences recurrences;
  private final Factor[] factors;
  private final IntArrayList poles = new IntArrayList();
  private final IntArrayList split = new IntArrayList();
  private final IntArrayList whole = new IntArrayList();
  private final Gauge[] gauges;
  private final Reading constant;
  private final Cost cost;

  ConvolutionPlan(
      Lattice lattice, Load thinking, Factor[] factors, boolean meanValue, boolean splitPools) {
    this.recurrences = new Recurrences(lattice);
    this.factors = factors;
    this.gauges = new Gauge[factors.length];
    List<Load> loads = new ArrayList<>(List.of(thinking));
    for (int queue = 0; queue < factors.length; queue++) {
      if (factors[queue] instanceof PoolFactor pool && (splitPools || !pool.hasNumerator())) {
        poles.add(queue);
        loads.add(pool.pole());
        if (pool.hasNumerator()) {
          split.add(queue);
        }
      } else {
        whole.add(queue);
      }
    }
    Stage first =
        recurrences.add(meanValue ? new MultiClassMva(loads) : new MultiClassConvolution(loads));
    GeneratingFunction base = new GeneratingFunction(first, meanValue ? 0 : poles.size());
    GeneratingFunction all = whole.isEmpty() ? base : leaveEachOut(base, 0, whole.size(), true);
    this.constant = recurrences.read(complete(all, -1));
    if (meanValue && whole.isEmpty()) {
      measurePoles(first, 1);
    } else {
      measurePoles(recurrences.add(new GeometricStage(all, loads.subList(1, loads.size()))), 0);
    }
    this.cost = recurrences.plan();
  }

  /**
   * Measures a range of the whole queues, given the product of everything outside it. Returns the
   * product with the range too if that is {@code wanted}.
   */
  private GeneratingFunction leaveEachOut(
      GeneratingFunction outside, int from, int to, boolean wanted) {
    if (to - from == 1) {
      int queue = whole.getInt(from);
      gauges[queue] =
          factors[queue].measure(recurrences, outside, function -> complete(function, -1));
      return wanted ? factors[queue].applyTo(recurrences, outside) : outside;
    }
    int middle = (from + to) >>> 1;
    leaveEachOut(applyWhole(outside, middle, to), from, middle, false);
    return leaveEachOut(applyWhole(outside, from, middle), middle, to, wanted);
  }

  private GeneratingFunction applyWhole(GeneratingFunction input, int from, int to) {
    GeneratingFunction product = input;
    for (int index = from; index < to; index++) {
      product = factors[whole.getInt(index)].applyTo(recurrences, product);
    }
    return product;
  }

  private void measurePoles(Stage doubled, int firstOutput) {
    for (int index = 0; index < poles.size(); index++) {
      int queue = poles.getInt(index);
      GeneratingFunction function =
          complete(new GeneratingFunction(doubled, firstOutput + index), queue);
      gauges[queue] = ((PoolFactor) factors[queue]).measureDoubled(recurrences, function);
    }
  }

  /** Multiplies a function by the polynomials of the split pools, but for one queue's. */
  private GeneratingFunction complete(GeneratingFunction input, int except) {
    GeneratingFunction product = input;
    for (int index = 0; index < split.size(); index++) {
      if (split.getInt(index) != except) {
        product = ((PoolFactor) factors[split.getInt(index)]).applyNumerator(recurrences, product);
      }
    }
    return product;
  }

  Recurrences recurrences() {
    return recurrences;
  }

  Cost cost() {
    return cost;
  }

  /** Returns the reading of the normalising constant. */
  Reading constant() {
    return constant;
  }

  Gauge gauge(int queue) {
    return gauges[queue];
  }
}
