package io.queuenet.closed.internal.demand;

import io.queuenet.internal.numeric.Wide;
import io.queuenet.internal.open.SpeedupQueue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How fast a queue works with so many customers present: a pool of servers, or a list of rates. */
public final class RateCurve {
  private static final double[] NO_LIST = {};
  private static final RateCurve ONE_SERVER = new RateCurve(1, NO_LIST);

  private final int length;
  private final double[] list;

  private RateCurve(int length, double[] list) {
    this.length = length;
    this.list = list;
  }

  public static RateCurve pool(int servers) {
    return servers == 1 ? ONE_SERVER : new RateCurve(servers, NO_LIST);
  }

  /** Returns the curve of a speedup list, at a queue that never holds more than {@code most}. */
  public static RateCurve listed(double[] speedup, int most) {
    int length = Math.min(speedup.length, most);
    while (length > 1 && speedup[length - 2] == speedup[length - 1]) {
      length--;
    }
    return new RateCurve(length, Arrays.copyOf(speedup, length));
  }

  /** Returns the number of customers from which on the rate is constant. */
  public int length() {
    return length;
  }

  public boolean isConstant() {
    return length == 1;
  }

  /** Tells whether the rates come from a list. Such a queue counts as having one server. */
  public boolean isListed() {
    return list.length > 0;
  }

  public int servers() {
    return isListed() ? 1 : length;
  }

  /** Returns the work done per unit time with so many customers present, at least one. */
  public double rate(int customers) {
    int step = Math.min(customers, length);
    return isListed() ? list[step - 1] : step;
  }

  /** Returns the rate under an endless queue. */
  public double capacity() {
    return rate(length);
  }

  /** Tells whether a shorter queue is ever served faster than an endless one. */
  public boolean exceedsCapacity() {
    for (double rate : list) {
      if (rate > capacity()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the least time that a unit of work can take: the minimum of n / rate(n). */
  public double leastStretch() {
    return isListed() ? SpeedupQueue.leastStretch(list) : 1;
  }

  /** Solves a queue of listed rates that only open work visits, at a load below the capacity. */
  public SpeedupQueue open(double load) {
    return SpeedupQueue.of(list, load);
  }

  /** Returns the sum of z^n / (rate(1) ... rate(n)), whose terms weigh the queue's lengths. */
  public Series weights() {
    Wide[] head = new Wide[length];
    head[0] = Wide.ONE;
    for (int customers = 1; customers < length; customers++) {
      head[customers] = head[customers - 1].over(rate(customers));
    }
    return new Series(head, 1 / capacity());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RateCurve curve
        && length == curve.length
        && Arrays.equals(list, curve.list);
  }

  @Override
  public int hashCode() {
    return 31 * length + Arrays.hashCode(list);
  }
}
