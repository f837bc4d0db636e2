package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.queue.model.Kendall;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.queue.result.Waits;
import io.queuenet.internal.time.Time;
import io.queuenet.internal.time.Wait;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

/**
 * The steady state of a birth–death queue: p(n) = p(n − 1) λ(n − 1) / μ(n).
 *
 * <p>Weights are taken in logarithms, outwards from the likeliest state until they underflow, and
 * states with constant rates are summed as one geometric run. So the cost is about 80 √servers
 * terms whatever the buffer, nothing overflows or cancels, and about 13 digits are right.
 */
public final class BirthDeath {
  private static final long HIGHEST_MODE = 1L << 53;

  private BirthDeath() {}

  public static Solution.Builder solve(QueueModel model) {
    Rates rates = new Rates(model);
    Profile states = states(rates);
    IntToDoubleFunction births = entry -> rates.birth(states.state(entry));
    double admitted = states.expect(births);
    if (rates.top() == 0) {
      return new Solution.Builder("birth-death", Means.of(0, model.serviceTime(), 0, 0, 0, 0))
          .states(() -> states)
          .waitingTimeDistribution(() -> Time.NONE);
    }
    Profile seen = states.times(births);
    long servers = rates.servers();
    double offered = states.expect(entry -> rates.offered(states.state(entry)));
    double lost =
        states.expect(entry -> rates.offered(states.state(entry)) - births.applyAsDouble(entry));
    double busy = states.expect(entry -> Math.min(states.position(entry), (double) servers));
    double waiting = states.excess(servers);
    double abandoning = waiting * model.dependence().abandonmentRate();
    boolean allServed = lost == 0 && abandoning == 0;
    Means means =
        new Means(
            allServed && !model.hasFiniteSource() && !model.dependence().isListed()
                ? model.arrivalRate()
                : states.expect(entry -> rates.service(states.state(entry))),
            model.isDelay() ? 0 : busy / model.servers(),
            busy + waiting,
            waiting,
            (busy + waiting) / admitted,
            waiting / admitted,
            lost / offered,
            seen.probabilityAbove(servers - 1),
            abandoning / offered);
    return withWait(new Solution.Builder("birth-death", means).states(() -> states), model, seen);
  }

  private static Solution.Builder withWait(
      Solution.Builder result, QueueModel model, Profile seen) {
    if (!model.hasWaitingRoom()) {
      return result.waitingTimeDistribution(() -> Time.NONE);
    }
    if (model.order() != Order.FCFS || model.dependence().serviceRates().length > 0) {
      return result;
    }
    Means means = result.means();
    if (model.isUnlimited() && !model.dependence().any()) {
      // A geometric number of exponential stages is exponential.
      Wait wait = new Wait.Fitted(means.waitProbability(), means.waitingTime(), 1);
      return result.waitingTimeDistribution(() -> Waits.of(wait, true));
    }
    double rate = model.servers() / model.serviceTime();
    if (model.dependence().abandonmentRate() == 0) {
      return result.waitingTimeDistribution(() -> Waits.ofStages(seen, model.servers() - 1, rate));
    }
    ImpatientWait wait =
        new ImpatientWait(seen, model.servers(), rate, model.dependence().abandonmentRate());
    return result
        .waitingTimeDistribution(() -> wait.distribution(means.waitingTime()))
        .responseTimeDistribution(() -> wait.response(means.waitingTime(), model.serviceTime()))
        .serviceLevel(time -> (1 - means.blockingProbability()) * wait.servedWithin(time));
  }

  public static Profile states(Rates rates) {
    long top = rates.top();
    long end = Math.min(top, rates.settled());
    long mode = mode(rates, end);
    // Listed rates may fall to a trough and rise again, so they are walked in full.
    long listed = Math.min(end, rates.listed());
    LongToDoubleFunction ratio = rates::ratio;
    double[] down =
        Profile.walk(mode, 0, ratio, listed > 0 ? Double.NEGATIVE_INFINITY : Profile.UNDERFLOW);
    double[] up =
        Profile.walk(mode, listed > mode ? listed : mode, ratio, Double.NEGATIVE_INFINITY);
    double reached = up.length == 0 ? 0 : up[up.length - 1];
    double[] rest = Profile.walk(mode + up.length, end, ratio, Profile.UNDERFLOW);
    DoubleArrayList logs = DoubleArrayList.wrap(Profile.join(down, up));
    for (double log : rest) {
      logs.add(reached + log);
    }
    long first = mode - down.length;
    int last = logs.size() - 1;
    if (first + last < end || end == top) {
      return Profile.ofLogs(first, logs.toDoubleArray(), Profile.Run.NONE);
    }
    double slack = rates.slack();
    double logRatio =
        Math.abs(slack) < 0.5
            ? Math.log1p(-slack)
            : Math.max(Profile.UNDERFLOW, Math.log(rates.ratio(end + 1)));
    double length = top == Kendall.UNLIMITED ? Double.POSITIVE_INFINITY : (double) (top - end);
    // The full state has an entry of its own, as arrivals are lost there.
    logs.add(logs.getDouble(last) + logRatio);
    return Profile.ofLogs(first, logs.toDoubleArray(), new Profile.Run(last, length, logRatio));
  }

  /** Returns the likeliest state up to an end. */
  private static long mode(Rates rates, long end) {
    long listed = Math.min(end, rates.listed());
    long low =
        Bisection.last(listed, Math.min(end, HIGHEST_MODE) + 1, state -> rates.ratio(state) >= 1);
    if (low == HIGHEST_MODE) {
      throw new TooLargeException("the queue would hold more than 10^15 customers");
    }
    if (low > listed) {
      return low;
    }
    long mode = 0;
    double belowMode = 0;
    for (long state = 1; state <= listed; state++) {
      belowMode += Math.log(rates.ratio(state));
      if (belowMode > 0) {
        mode = state;
        belowMode = 0;
      }
    }
    return mode;
  }
}
