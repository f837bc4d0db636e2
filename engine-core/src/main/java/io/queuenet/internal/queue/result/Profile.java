package io.queuenet.internal.queue.result;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.queue.StateDistribution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

/**
 * A distribution on the whole numbers, held as consecutive entries. One entry may stand for a
 * geometric run of any length, which is summed in closed form.
 */
public final class Profile implements StateDistribution {
  /** A weight this far below the largest, in logarithms, underflows. */
  public static final double UNDERFLOW = -745;

  private static final int MOST_ENTRIES = 10_000_000;

  private final long first;
  private final double[] mass;
  private final double[] fromHere;
  private final Run run;

  /**
   * The states for which one entry stands.
   *
   * @param length how many, perhaps infinitely many
   * @param logRatio of each state's weight to that of the one before
   */
  public record Run(int entry, double length, double logRatio) {
    public static final Run NONE = new Run(0, 1, 0);

    /** Below this growth over the whole run, its moments would cancel and are taken by series. */
    private static final double FLAT = 0.02;

    /** Returns the weight of so many states over that of the heaviest of them. */
    double sum(double count) {
      double decay = -Math.abs(logRatio);
      return decay == 0 ? count : Math.expm1(count * decay) / Math.expm1(decay);
    }

    /** Returns the share of the run's weight in the states from one offset to before another. */
    double share(double from, double to) {
      double fromHeaviest = logRatio > 0 ? length - to : from;
      return Math.exp(-Math.abs(logRatio) * fromHeaviest) * sum(to - from) / sum(length);
    }

    double mean() {
      double growth = length * logRatio;
      if (Math.abs(growth) < FLAT) {
        double cubic = length * Math.pow(growth, 3) - Math.pow(logRatio, 3);
        return (length - 1) / 2 + (length * growth - logRatio) / 12 - cubic / 720;
      }
      double cut = Double.isInfinite(length) ? 0 : length / Math.expm1(-growth);
      return length == 1 ? 0 : 1 / Math.expm1(-logRatio) - cut;
    }

    double variance() {
      double growth = length * logRatio;
      if (Math.abs(growth) < FLAT) {
        return (length * length - 1) / 12
            - (Math.pow(length * growth, 2) - logRatio * logRatio) / 240;
      }
      double cut = Double.isInfinite(length) ? 0 : length / Math.sinh(growth / 2);
      return (Math.pow(Math.sinh(logRatio / 2), -2) - cut * cut) / 4;
    }
  }

  private Profile(long first, double[] weights, Run run) {
    this.first = first;
    this.run = run;
    double total = Arrays.stream(weights).sum();
    mass = new double[weights.length];
    fromHere = new double[weights.length + 1];
    for (int entry = weights.length - 1; entry >= 0; entry--) {
      mass[entry] = weights[entry] / total;
      fromHere[entry] = fromHere[entry + 1] + mass[entry];
    }
  }

  public static Profile ofWeights(long first, double... weights) {
    return new Profile(first, weights, Run.NONE);
  }

  /** Takes the logarithms of the weights as they would be if the run were a single state. */
  public static Profile ofLogs(long first, double[] logs, Run run) {
    double growth = (run.length() - 1) * run.logRatio();
    double[] weights = logs.clone();
    double largest = Double.NEGATIVE_INFINITY;
    for (int entry = 0; entry < logs.length; entry++) {
      // Only the light side is shifted, so the heavy one keeps its digits.
      if (entry == run.entry()) {
        weights[entry] += Math.log(run.sum(run.length()));
      } else if ((entry < run.entry()) == (growth > 0)) {
        weights[entry] -= Math.abs(growth);
      }
      largest = Math.max(largest, weights[entry]);
    }
    for (int entry = 0; entry < logs.length; entry++) {
      weights[entry] = Math.exp(weights[entry] - largest);
    }
    return new Profile(first, weights, run);
  }

  /**
   * Returns the logarithms of the weights of the states on one side of a start, whose own is 0.
   *
   * @param ratio gives a state's weight over that of the one before
   * @param floor the walk ends below this
   */
  public static double[] walk(long start, long end, LongToDoubleFunction ratio, double floor) {
    DoubleArrayList logs = new DoubleArrayList();
    int step = end > start ? 1 : -1;
    double log = 0;
    for (long state = start; state != end && log >= floor; state += step) {
      log += step * Math.log(ratio.applyAsDouble(Math.max(state, state + step)));
      logs.add(log);
      if (logs.size() % 65_536 == 0) {
        Execution.checkInterrupt();
      }
      if (logs.size() > MOST_ENTRIES) {
        throw new TooLargeException(
            "the queue spreads over more than 10 million states; give it a smaller capacity");
      }
    }
    return logs.toDoubleArray();
  }

  /** Joins the walks down and up from a start. */
  public static double[] join(double[] down, double[] up) {
    double[] logs = new double[down.length + 1 + up.length];
    for (int i = 0; i < down.length; i++) {
      logs[down.length - 1 - i] = down[i];
    }
    System.arraycopy(up, 0, logs, down.length + 1, up.length);
    return logs;
  }

  public int entries() {
    return mass.length;
  }

  public double mass(int entry) {
    return mass[entry];
  }

  /** Returns the lowest state for which an entry stands. */
  public long state(int entry) {
    boolean shifted = entry > run.entry() && Double.isFinite(run.length());
    return first + entry + (shifted ? (long) run.length() - 1 : 0);
  }

  /** Returns the mean of the states for which an entry stands. */
  public double position(int entry) {
    return (double) state(entry) + (entry == run.entry() ? run.mean() : 0);
  }

  /** Returns the mean of a function of the entry. */
  public double expect(IntToDoubleFunction function) {
    double sum = 0;
    for (int entry = 0; entry < mass.length; entry++) {
      sum += mass[entry] == 0 ? 0 : mass[entry] * function.applyAsDouble(entry);
    }
    return sum;
  }

  /** Returns the distribution in proportion to this one times a function of the entry. */
  public Profile times(IntToDoubleFunction factor) {
    double[] weights = new double[mass.length];
    Arrays.setAll(
        weights, entry -> mass[entry] == 0 ? 0 : mass[entry] * factor.applyAsDouble(entry));
    return new Profile(first, weights, run);
  }

  /** Returns the mean of the part above a level, which must not lie within the run. */
  public double excess(long level) {
    return expect(entry -> excess(entry, level));
  }

  private double excess(int entry, long level) {
    return Math.max(0, (double) (state(entry) - level) + (entry == run.entry() ? run.mean() : 0));
  }

  /** Returns the variance of the part above a level, which must not lie within the run. */
  public double excessVariance(long level) {
    double mean = excess(level);
    double inRun = state(run.entry()) >= level ? mass[run.entry()] * run.variance() : 0;
    return inRun + expect(entry -> Math.pow(excess(entry, level) - mean, 2));
  }

  @Override
  public double mean() {
    return excess(0);
  }

  @Override
  public double probability(long count) {
    int entry = entryOf(count);
    if (entry < 0 || entry == mass.length) {
      return 0;
    }
    double offset = (double) (count - state(entry));
    return mass[entry] * (entry == run.entry() ? run.share(offset, offset + 1) : 1);
  }

  @Override
  public double probabilityAbove(long count) {
    int entry = entryOf(count);
    if (entry < 0 || entry == mass.length) {
      return entry < 0 ? 1 : 0;
    }
    double next = (double) (count - state(entry)) + 1;
    double rest = entry == run.entry() ? mass[entry] * run.share(next, run.length()) : 0;
    return Math.min(1, rest + fromHere[entry + 1]);
  }

  private int entryOf(long count) {
    if (count < first) {
      return -1;
    }
    double offset = (double) (count - first);
    double beyond = Math.max(run.entry(), offset - (run.length() - 1));
    return (int) Math.min(mass.length, Math.min(offset, beyond));
  }
}
