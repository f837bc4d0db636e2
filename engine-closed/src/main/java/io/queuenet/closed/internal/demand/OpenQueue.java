package io.queuenet.closed.internal.demand;

/**
 * The means of a queue that only open work visits.
 *
 * @param extraStretch the time that a unit of work takes, less {@link RateCurve#leastStretch}
 * @param waiting customers beyond the servers
 * @param busy the chance of not being empty
 */
public record OpenQueue(double extraStretch, double waiting, double busy) {
  /** Solves the birth and death process at a load below the capacity, in O(length) additions. */
  public static OpenQueue of(RateCurve curve, double load) {
    double capacity = curve.capacity();
    double odds = load / (capacity - load);
    if (curve.isConstant()) {
      return new OpenQueue(odds / capacity, odds * load / capacity, load / capacity);
    }
    double least = curve.leastStretch();
    Wide weight = Wide.ONE;
    Wide busy = Wide.ZERO;
    Wide extra = Wide.ZERO;
    Wide waiting = Wide.ZERO;
    for (int present = 0; present < curve.length(); present++) {
      double rate = curve.rate(present + 1);
      extra = extra.plus(weight.times((present + 1) / rate - least));
      waiting = waiting.plus(weight.times(Math.max(0, present - curve.servers())));
      busy = present == 0 ? busy : busy.plus(weight);
      weight = weight.times(load).over(rate);
    }
    Wide tail = weight.times(1 + odds);
    extra = extra.plus(tail.times((curve.length() + 1.0) / capacity - least + odds / capacity));
    waiting = waiting.plus(tail.times(curve.length() - curve.servers() + odds));
    busy = busy.plus(tail);
    Wide total = busy.plus(Wide.ONE);
    return new OpenQueue(extra.shareOf(total), waiting.shareOf(total), busy.shareOf(total));
  }
}
