package io.queuenet.queue;

import io.queuenet.internal.Range;
import io.queuenet.internal.queue.design.Limit;
import java.util.function.ToDoubleFunction;

/** A limit on one figure of a single queue. If there are classes, each must meet it. */
public final class QueueTarget {
  private final Limit limit;

  private QueueTarget(String figure, ToDoubleFunction<QueueResult> reading, double most) {
    this(new Limit(figure, reading, most, true));
  }

  private QueueTarget(Limit limit) {
    this.limit = limit;
  }

  /** Limits the mean wait. */
  public static QueueTarget maxWaitingTime(double time) {
    Range.POSITIVE.require("maxWaitingTime", time);
    return new QueueTarget("waiting time", QueueResult::waitingTime, time);
  }

  /** Limits the mean time from arrival to departure. */
  public static QueueTarget maxResponseTime(double time) {
    Range.POSITIVE.require("maxResponseTime", time);
    return new QueueTarget("response time", QueueResult::responseTime, time);
  }

  /** Limits the chance of waiting: the inverse of Erlang C. */
  public static QueueTarget maxWaitProbability(double share) {
    Range.FRACTION.require("maxWaitProbability", share);
    return new QueueTarget("wait probability", QueueResult::waitProbability, share);
  }

  /** Limits the share of arrivals lost: the inverse of Erlang B. */
  public static QueueTarget maxBlocking(double share) {
    Range.FRACTION.require("maxBlocking", share);
    return new QueueTarget("blocking probability", QueueResult::blockingProbability, share);
  }

  /** Limits the share of arrivals that abandon. */
  public static QueueTarget maxAbandonment(double share) {
    Range.FRACTION.require("maxAbandonment", share);
    return new QueueTarget("abandonment probability", QueueResult::abandonmentProbability, share);
  }

  /** Asks that at least this share of the arrivals begin service within this time. */
  public static QueueTarget minServiceLevel(double share, double time) {
    Range.FRACTION.require("minServiceLevel", share);
    Range.NON_NEGATIVE.require("time", time);
    return new QueueTarget(
        new Limit("service level", result -> result.serviceLevel(time), share, false));
  }

  Limit limit() {
    return limit;
  }

  @Override
  public String toString() {
    return limit.toString();
  }
}
