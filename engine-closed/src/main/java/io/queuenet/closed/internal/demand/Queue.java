package io.queuenet.closed.internal.demand;

import io.queuenet.internal.Budget;
import io.queuenet.internal.numeric.Wide;

/**
 * A station at which closed customers may be held up.
 *
 * @param station its index in the network
 * @param openLoad the work that open classes bring per unit time
 * @param reach the customers of all the closed chains that bring work here
 */
public record Queue(int station, RateCurve curve, double openLoad, int reach) {
  /** The cost of one term in {@link Series#shifted}. */
  private static final double STEPS_PER_TERM = 20;

  /**
   * Returns the rates that the closed customers see, up to one more of them than can be here.
   *
   * <p>Summing the open customers out of the product form turns the queue's series g(z) into
   * g(openLoad + z), which is again that of a load-dependent queue. With k closed customers
   * present, a unit of open work takes (k + 1) / rate(k + 1).
   */
  public RateCurve closedCurve() {
    if (openLoad == 0) {
      return curve;
    }
    Wide[] weight = curve.weights().shifted(openLoad, Math.min(reach, curve.length()) + 1).head();
    double[] rates = new double[Math.min(curve.length() - 1, reach) + 1];
    for (int step = 1; step <= rates.length; step++) {
      rates[step - 1] =
          step < curve.length()
              ? weight[step - 1].shareOf(weight[step])
              : curve.capacity() - openLoad;
    }
    return RateCurve.listed(rates, rates.length);
  }

  /** Returns the mean customers beyond the servers, given 0, 1, ... {@code reach} closed ones. */
  public double[] waitingByClosed() {
    RateCurve seen = closedCurve();
    int servers = curve.servers();
    double[] waiting = new double[reach + 1];
    for (int closed = servers; closed <= reach; closed++) {
      waiting[closed] = closed - servers + openLoad * (closed + 1.0) / seen.rate(closed + 1);
    }
    if (curve.isListed()) {
      waiting[0] = curve.open(openLoad).waiting();
      return waiting;
    }
    // With c servers the waiting customers' series is z^(c + 1) / (c c! (1 - z/c)^2).
    int last = Math.min(reach, servers - 1);
    Series weights = curve.weights();
    Wide leading = weights.head()[servers - 1].over(servers).over(servers);
    Series once = new Series(Series.monomial(leading, servers + 1).head(), weights.ratio());
    Wide[] term = once.shifted(openLoad, last).head();
    Wide[] weight = weights.shifted(openLoad, last).head();
    Wide twice = Wide.ZERO;
    for (int closed = 0; closed <= last; closed++) {
      twice = twice.plus(term[closed].times(servers)).over(servers - openLoad);
      waiting[closed] = twice.shareOf(weight[closed]);
    }
    return waiting;
  }

  /** Estimates the time needed to expand the queue's series and sum the open customers out. */
  public double reductionSeconds() {
    double passes = openLoad == 0 ? 1 : Math.min(curve.length(), reach);
    return Budget.seconds(STEPS_PER_TERM * curve.length() * passes);
  }
}
