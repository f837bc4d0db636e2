package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.closed.internal.demand.Series;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.internal.numeric.Wide;
import io.queuenet.internal.open.SpeedupQueue;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The factor of a queue with any list of rates: the terms below y^c, plus a geometric tail. Written
 * as a product, like a pool's, it would have negative coefficients wherever the rate falls.
 *
 * <p>Each mean is that of some h(k), k being the closed customers present. It is read as a sum over
 * the head, and since h is linear in the tail, from P(k &ge; c) and E[(k - c)+].
 */
final class ListedFactor implements Factor {
  private final RateCurve rates;
  private final double openLoad;
  private final SpeedupQueue withoutClosed;
  private final Load load;
  private final Load pole;

  /** c, where the tail starts. */
  private final int length;

  /** The coefficients up to y^c. */
  private final Wide[] weight;

  /** Whether more than c customers can be here. */
  private final boolean overflows;

  ListedFactor(Queue queue, Load load) {
    this.rates = queue.closedCurve();
    this.openLoad = queue.openLoad();
    this.withoutClosed = queue.curve().open(openLoad);
    this.load = load;
    this.pole = load.times(1 / rates.capacity());
    this.length = Math.min(rates.length(), queue.reach());
    this.overflows = length < queue.reach();
    this.weight = new Wide[length + 1];
    weight[0] = Wide.ONE;
    for (int present = 1; present <= length; present++) {
      weight[present] = weight[present - 1].over(rates.rate(present));
    }
  }

  @Override
  public GeneratingFunction applyTo(Recurrences recurrences, GeneratingFunction input) {
    GeneratingFunction tail = overflows ? recurrences.geometric(input, pole) : input;
    return new GeneratingFunction(
        recurrences.add(new PolynomialStage(input, tail, load, weight)), 0);
  }

  @Override
  public Gauge measure(
      Recurrences recurrences,
      GeneratingFunction others,
      UnaryOperator<GeneratingFunction> complete) {
    GeneratingFunction head = complete.apply(others);
    GeneratingFunction once = overflows ? recurrences.geometric(others, pole) : others;
    GeneratingFunction tail = overflows ? complete.apply(once) : head;
    GeneratingFunction overflow =
        overflows ? complete.apply(recurrences.geometric(once, pole)) : head;
    Wide next = overflows ? weight[length].over(rates.capacity()) : Wide.ZERO;
    return new ListGauge(
        readHead(recurrences, head, this::stretchWith),
        readHead(recurrences, head, this::waitingWith),
        readHead(recurrences, head, present -> present == 0 ? withoutClosed.busy() : 1),
        read(recurrences, tail, Series.monomial(weight[length], length).head()),
        read(recurrences, overflow, Series.monomial(next, overflows ? length + 1 : 0).head()));
  }

  private double stretchWith(int present) {
    return (present + 1.0) / rates.rate(present + 1);
  }

  private double waitingWith(int present) {
    return present == 0 ? withoutClosed.waiting() : present - 1 + openLoad * stretchWith(present);
  }

  private Reading readHead(
      Recurrences recurrences, GeneratingFunction others, IntToDoubleFunction measure) {
    Wide[] terms = new Wide[length];
    Arrays.setAll(terms, present -> weight[present].times(measure.applyAsDouble(present)));
    return read(recurrences, others, terms);
  }

  private Reading read(Recurrences recurrences, GeneratingFunction input, Wide[] polynomial) {
    return recurrences.read(recurrences.polynomial(input, load, polynomial));
  }

  private final class ListGauge implements Gauge {
    private final Reading stretch;
    private final Reading waiting;
    private final Reading busy;
    private final Reading inTail;
    private final Reading overflow;

    ListGauge(Reading stretch, Reading waiting, Reading busy, Reading inTail, Reading overflow) {
      this.stretch = stretch;
      this.waiting = waiting;
      this.busy = busy;
      this.inTail = inTail;
      this.overflow = overflow;
    }

    @Override
    public double stretch(Reading constant, int position) {
      return stretch.mean(constant, position)
          + inTail.mean(constant, position) * stretchWith(length)
          + overflow.mean(constant, position) / rates.capacity();
    }

    @Override
    public void report(Reading constant, double[] work, TableSolution solution, int queue) {
      int full = work.length - 1;
      double tail = inTail.mean(constant, full);
      solution.busy()[queue] = busy.mean(constant, full) + tail;
      solution.waiting()[queue] =
          waiting.mean(constant, full)
              + tail * waitingWith(length)
              + overflow.mean(constant, full) * (1 + openLoad / rates.capacity());
    }
  }
}
