package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.result.Profile;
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
    return new Time(mean, Math.max(0, secondMoment() - mean * mean), 0, this::above, true);
  }

  private double above(double time) {
    return Math.exp(-abandonment * time) * outlasting(rate / abandonment, time, ahead -> 1);
  }

  /** Returns the share of admitted customers whose service begins within a time. */
  double servedWithin(double time) {
    double shape = rate / abandonment;
    LongToDoubleFunction served = ahead -> shape / (shape + (double) Math.max(0, ahead + 1));
    double ever = seen.expect(entry -> served.applyAsDouble(seen.state(entry) - servers));
    return Math.max(0, Math.min(1, ever - outlasting(shape + 1, time, served)));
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

  private double secondMoment() {
    long last = seen.state(seen.entries() - 1) - servers;
    if (last > LONGEST_QUEUE) {
      throw new TooLargeException("the queue is too long for the distribution of its wait");
    }
    double means = 0;
    double sum = 0;
    for (int ahead = 0; ahead <= last; ahead++) {
      double leaving = rate + (ahead + 1) * abandonment;
      means += (ahead + 1) / leaving;
      sum += seen.probability((long) ahead + servers) * 2 * means / leaving;
      if (ahead % 65_536 == 0) {
        Execution.checkInterrupt();
      }
    }
    return sum;
  }
}
