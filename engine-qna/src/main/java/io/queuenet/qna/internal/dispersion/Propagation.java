package io.queuenet.qna.internal.dispersion;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.dispersion.linear.NoisySystem;
import java.util.Arrays;

/**
 * Carries variability through the network, one time scale after another.
 *
 * <p>On one scale the network is linear: the fluctuation of a station's departures is a gain times
 * that of its arrivals, plus noise from its service. In a Jackson network the noises of arrivals,
 * service and routing add up to Poisson flows. So only each noise's excess over that case has to be
 * followed, routing has none, and a Jackson network gives zeros without rounding. With gains of 1
 * this is the exact long-run variance of every flow.
 *
 * <p>The response G of a station to its own noise gives the chance of returning, {@code (1 - 1 / G)
 * / gain}. Its variance over G², less its own noise, is what would reach it if nobody returned.
 * Flows are scaled by the square roots of their rates, so variances are indices of dispersion.
 */
final class Propagation {
  static final double MOST_RETURNS = 1 - 1e-15;

  /** The arrivals' excess is a difference divided by the squared gain, which must leave digits. */
  private static final double SMALLEST_GAIN = 1e-4;

  private static final int BYTES_PER_MOVE = 160;

  private final StationNetwork merged;
  private final Filter filter;
  private final boolean[] disturbed;
  private final int count;
  private final NoisySystem system;
  private final double[] gain;
  private final double[] imprint;
  private final double[] ownNoise;
  private final double[] noise;

  Propagation(Queues queues, Filter filter) {
    this.filter = filter;
    this.merged = queues.merged();
    this.disturbed = queues.disturbed();
    this.count = merged.count();
    requireMemory(0);
    system = system(merged.routing(), merged.rate(), merged.stations().flowMultiplier());
    gain = new double[count];
    imprint = new double[count];
    ownNoise = new double[count];
    noise = new double[count];
  }

  /** Returns the system that carries fluctuations along a routing with these flows. */
  static NoisySystem system(Transitions routing, double[] rate, double[] multiplier) {
    double[] weight = new double[routing.target().length];
    for (int from = 0; from < rate.length; from++) {
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        double into = rate[routing.target()[move]];
        if (into > 0) {
          double moving = multiplier[from] * routing.probability()[move];
          weight[move] = moving * Math.sqrt(rate[from]) / Math.sqrt(into);
        }
      }
    }
    return new NoisySystem(routing, weight);
  }

  /** Returns the long-run excess that a flow multiplier adds, in terms of the flow before it. */
  static double multiplierNoise(double multiplier) {
    return multiplier > 0 ? 1 - 1 / multiplier : 0;
  }

  private void requireMemory(int points) {
    long bytes =
        (long) BYTES_PER_MOVE * merged.routing().target().length + 16L * (points + 16) * count;
    if (bytes > Budget.heapBytes()) {
      throw new TooLargeException(
          "following variability through "
              + count
              + " stations needs about "
              + (bytes >> 20)
              + " MB; raise the heap with -Xmx, or use method qna, which needs far less");
    }
  }

  Curves.LongRun longRun() {
    double[] excess = new double[count];
    double[] returns = new double[count];
    double[] all = solveLongRun(excess, returns).clone();
    for (int station = 0; station < count; station++) {
      all[station] = disturbed[station] ? Math.max(-1, all[station] - ownNoise[station]) : 0;
    }
    return new Curves.LongRun(excess, returns, all);
  }

  private double[] solveLongRun(double[] excess, double[] returns) {
    Arrays.fill(gain, 1);
    Arrays.fill(imprint, 0);
    return solve(Double.POSITIVE_INFINITY, excess, returns);
  }

  /**
   * Works from the longest scale down, so that the filter may use what longer ones gave. Call it
   * straight after {@link #longRun}.
   *
   * @param traceOutside whether to fill in {@link Curves#outside}
   */
  Curves curves(Curves.LongRun longRun, TimeGrid grid, boolean traceOutside, Execution execution) {
    int points = grid.size();
    requireMemory(traceOutside ? 2 * points : points);
    double[][] excess = new double[points][count];
    double[][] returns = new double[points][count];
    double[][] outside = new double[traceOutside ? points : 0][];
    double[] whole = traceOutside ? fromOutside(Double.POSITIVE_INFINITY, longRun.returns()) : gain;
    Curves known = new Curves(grid, longRun, excess, returns, outside, ending());
    for (int point = points - 1; point >= 0; point--) {
      execution.progress(1 - (point + 2.0) / (points + 2));
      filter.apply(point, known, gain, imprint);
      solve(grid.time(point), excess[point], returns[point]);
      if (traceOutside) {
        double[] part = fromOutside(grid.time(point), returns[point]);
        Arrays.setAll(part, i -> whole[i] > 0 ? Math.max(0, Math.min(1, part[i] / whole[i])) : 0);
        outside[point] = part;
      }
    }
    return new Curves(grid, longRun, excess, returns, outside, ending());
  }

  private Curves.Ending ending() {
    return new Curves.Ending(system.sweeps(), system.residual());
  }

  private double[] solve(double time, double[] excess, double[] returns) {
    for (int station = 0; station < count; station++) {
      gain[station] = gain[station] > SMALLEST_GAIN ? gain[station] : SMALLEST_GAIN;
    }
    double[] response = system.respond(gain);
    for (int station = 0; station < count; station++) {
      double loopGain = 1 - 1 / response[station];
      returns[station] = Math.min(MOST_RETURNS, loopGain / gain[station]);
      if (merged.rate()[station] > 0) {
        setNoise(station, time, loopGain);
      }
    }
    double[] variance = system.variances(noise);
    for (int station = 0; station < count; station++) {
      if (disturbed[station]) {
        double fresh = fresh(station, variance[station], ownNoise[station], returns[station]);
        excess[station] = Math.max(-1, fresh);
      }
    }
    return variance;
  }

  /** Returns the fresh arrivals' excess, given the variance of a station's departures. */
  private double fresh(int station, double variance, double own, double returns) {
    double open = 1 - gain[station] * returns;
    return (variance * open * open - own) / (gain[station] * gain[station] * (1 - returns));
  }

  /** Returns the excess that would arrive if each outside stream's had a limit of 1. */
  private double[] fromOutside(double time, double[] returns) {
    double[] unit = new double[count];
    for (int station = 0; station < count; station++) {
      if (merged.externalRate()[station] > 0) {
        unit[station] = outsideWeight(station) * Renewal.reach(1, outsideWindow(station, time));
      }
    }
    double[] variance = system.variances(unit);
    Arrays.setAll(unit, station -> fresh(station, variance[station], 0, returns[station]));
    return unit;
  }

  private double outsideWeight(int station) {
    return gain[station] * gain[station] * merged.externalRate()[station] / merged.rate()[station];
  }

  private double outsideWindow(int station, double time) {
    return merged.externalRate()[station] * time * merged.externalConcentration()[station];
  }

  private void setNoise(int station, double time, double loopGain) {
    double rate = merged.rate()[station];
    // A loop feeds a station its own noise, which it absorbs again. This factor makes a station
    // with immediate returns equal to one without, whose service is the sum of the repeats.
    double kept = 1 - 2 * loopGain / (1 + gain[station]);
    double own = imprint[station] * kept;
    double multiplier = merged.stations().flowMultiplier()[station];
    if (multiplier > 1) {
      own += multiplierNoise(multiplier);
    } else if (multiplier < 1 && multiplier > 0) {
      own += filter.renewalExcess(multiplier, multiplier * rate * time) / multiplier;
    }
    ownNoise[station] = own;
    noise[station] = own;
    if (merged.externalRate()[station] > 0) {
      double scv = merged.externalScv()[station];
      noise[station] +=
          outsideWeight(station) * filter.renewalExcess(scv, outsideWindow(station, time));
    }
  }
}
