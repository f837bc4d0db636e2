package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.time.Convolution;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Time;
import io.queuenet.result.TimeDistribution;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The wait at Erlang A, which ends with service or with abandonment.
 *
 * <p>With j customers ahead, a patient one would wait for stages of rates cμ + iθ, i = 0 … j. Read
 * upwards they are a Yule process, so they outlast t with the chance that a negative binomial count
 * of shape cμ/θ and success chance exp(−θt) is at most j.
 *
 * @param seen the number present as admitted customers find it
 * @param rate at which all servers together serve
 * @param abandonment the rate of one waiting customer
 */
record ImpatientWait(Profile seen, int servers, double rate, double abandonment) {
  private static final long LONGEST_QUEUE = 500_000_000;

  TimeDistribution distribution(double mean) {
    return new Time(mean, Math.max(0, moments().squares() - mean * mean), 0, this::above, true);
  }

  private double above(double time) {
    return Math.exp(-abandonment * time) * outlasting(rate / abandonment, time, ahead -> 1);
  }

  /** Returns the share of admitted customers whose service begins within a time. */
  double servedWithin(double time) {
    return Math.max(0, Math.min(1, everServed() - servedAfter(time)));
  }

  /** Returns the time until abandonment, or until the end of a service of this mean. */
  TimeDistribution response(double meanWait, double serviceTime) {
    double served = everServed();
    double mean = meanWait + served * serviceTime;
    Moments moments = moments();
    double squares =
        moments.squares() + 2 * serviceTime * (moments.ofServed() + served * serviceTime);
    double delayed = servedAfter(0);
    double typical = delayed > 0 ? moments.ofServed() / delayed : 0;
    Service service = Service.of(serviceTime, 1);
    return new Time(
        mean,
        Math.max(0, squares - mean * mean),
        0,
        time ->
            Math.max(0, above(time) - servedAfter(time))
                + Convolution.above(this::servedAfter, served, typical, service, time),
        true);
  }

  private double chanceOfService(long ahead) {
    double shape = rate / abandonment;
    return shape / (shape + (double) Math.max(0, ahead + 1));
  }

  private double everServed() {
    return seen.expect(entry -> chanceOfService(seen.state(entry) - servers));
  }

  private double servedAfter(double time) {
    return outlasting(rate / abandonment + 1, time, this::chanceOfService);
  }

  /** Sums a weight times the chance that the stages outlast a time, over the number ahead. */
  private double outlasting(double shape, double time, LongToDoubleFunction weight) {
    double failure = -Math.expm1(-abandonment * time);
    long ahead = Math.max(0, seen.state(0) - servers);
    double count = (double) ahead;
    double atMost = RegularizedBeta.complement(failure, count + 1, shape);
    double logChance = -shape * abandonment * time;
    if (ahead > 0) {
      logChance += count * Math.log(failure) - Math.log(count) - LogBeta.value(shape, count);
    }
    double sum = 0;
    for (; ahead + servers <= seen.state(seen.entries() - 1); ahead++, count++) {
      sum += seen.probability(ahead + servers) * weight.applyAsDouble(ahead) * Math.min(1, atMost);
      logChance += Math.log(failure * (shape + count) / (count + 1));
      atMost += Math.exp(logChance);
    }
    Execution.checkInterrupt();
    return sum;
  }

  /** The mean square of the wait, and its mean if those who abandon count as 0. */
  private record Moments(double squares, double ofServed) {}

  private Moments moments() {
    long last = seen.state(seen.entries() - 1) - servers;
    if (last > LONGEST_QUEUE) {
      throw new TooLargeException("the queue is too long for the distribution of its wait");
    }
    double means = 0;
    double sum = 0;
    double stages = 0;
    double ofServed = 0;
    for (int ahead = 0; ahead <= last; ahead++) {
      double leaving = rate + (ahead + 1) * abandonment;
      means += (ahead + 1) / leaving;
      stages += 1 / leaving;
      double chance = seen.probability((long) ahead + servers);
      sum += chance * 2 * means / leaving;
      ofServed += chance * chanceOfService(ahead) * stages;
      if (ahead % 65_536 == 0) {
        Execution.checkInterrupt();
      }
    }
    return new Moments(sum, ofServed);
  }
}
