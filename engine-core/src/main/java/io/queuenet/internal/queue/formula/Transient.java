package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.queue.StateDistribution;
import java.util.Arrays;

/**
 * The state of a birth–death queue at a given time, by uniformization (Jensen 1953).
 *
 * <p>Time advances in slices, each over only the states that hold probability and at the highest
 * rate among them, and stops early at the steady state. No term is negative. The cost is about 1.5
 * × events × states in reach.
 */
public final class Transient {
  private static final double EVENTS_PER_SLICE = 400;

  /** More events than this in one slice have a chance below 1e-23. */
  private static final int MOST_EVENTS = 620;

  private static final double NEGLIGIBLE = 1e-30;
  private static final double SETTLED = 1e-12;
  private static final double MOST_WORK = 2e9;

  private final Rates rates;
  private long first;
  private double[] chances = {1};

  private Transient(Rates rates, long initial) {
    this.rates = rates;
    this.first = initial;
  }

  public static StateDistribution at(QueueModel model, double time, long initial) {
    Rates rates = new Rates(model);
    Transient process = new Transient(rates, initial);
    Profile steady = null;
    double work = 0;
    for (double left = time; left > 0; ) {
      Execution.checkInterrupt();
      double slice = process.advance(left);
      left -= slice;
      double workPerSlice = MOST_EVENTS * (process.chances.length + 2.0 * MOST_EVENTS);
      work += workPerSlice;
      if (steady == null && left > 0 && rates.overload() == 0) {
        steady = BirthDeath.states(rates);
      }
      if (steady != null && process.distanceTo(steady) < SETTLED) {
        return steady;
      }
      double eventsLeft = left / slice * EVENTS_PER_SLICE;
      if (steady != null) {
        // It cannot settle before it has got there, one event at a time.
        eventsLeft = Math.min(eventsLeft, Math.abs(steady.mean() - (double) process.first));
      }
      if (left > 0 && work + eventsLeft * workPerSlice / EVENTS_PER_SLICE > MOST_WORK) {
        throw new TooLargeException(
            "too many events happen by time " + Text.number(time) + "; ask for an earlier one");
      }
    }
    return Profile.ofWeights(process.first, process.chances);
  }

  /** Advances by at most this time, and returns by how much. */
  private double advance(double most) {
    long low = Math.max(0, first - MOST_EVENTS);
    long high = Math.min(rates.model().limit(), first + chances.length + MOST_EVENTS);
    int size = (int) (high - low + 1);
    // One spare state at each end keeps the inner loop free of tests.
    double[] up = new double[size + 2];
    double[] down = new double[size + 2];
    double fastest = Double.MIN_NORMAL;
    for (int i = 1; i <= size; i++) {
      up[i] = rates.birth(low + i - 1);
      down[i] = rates.death(low + i - 1);
      fastest = Math.max(fastest, up[i] + down[i]);
    }
    if (Double.isInfinite(fastest)) {
      throw new TooLargeException("the queue's rates are beyond the range of a double");
    }
    for (int i = 1; i <= size; i++) {
      up[i] /= fastest;
      down[i] /= fastest;
    }
    double slice = Math.min(most, EVENTS_PER_SLICE / fastest);
    double[] start = new double[size + 2];
    System.arraycopy(chances, 0, start, (int) (first - low) + 1, chances.length);
    keep(low - 1, mix(start, up, down, fastest * slice));
    return slice;
  }

  private static double[] mix(double[] start, double[] up, double[] down, double events) {
    double[] now = start;
    double[] next = new double[start.length];
    double[] sum = new double[start.length];
    double weight = Math.exp(-events);
    for (int event = 0; event <= MOST_EVENTS && (event < events || weight > NEGLIGIBLE); event++) {
      for (int i = 1; i < now.length - 1; i++) {
        sum[i] += weight * now[i];
        double value =
            now[i] * (1 - up[i] - down[i]) + now[i - 1] * up[i - 1] + now[i + 1] * down[i + 1];
        // Subnormal numbers would be slow.
        next[i] = value > 1e-100 ? value : 0;
      }
      double[] spare = now;
      now = next;
      next = spare;
      weight *= events / (event + 1);
    }
    return sum;
  }

  private void keep(long offset, double[] all) {
    int from = 0;
    int to = all.length;
    while (all[from] < NEGLIGIBLE) {
      from++;
    }
    while (all[to - 1] < NEGLIGIBLE) {
      to--;
    }
    double total = Arrays.stream(all).sum();
    first = offset + from;
    chances = Arrays.stream(all, from, to).map(chance -> chance / total).toArray();
  }

  private double distanceTo(Profile steady) {
    double distance = 0;
    for (int i = 0; i < chances.length; i++) {
      distance += Math.abs(chances[i] - steady.probability(first + i));
    }
    return distance;
  }
}
