package io.queuenet.sim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A reference for open networks of single first-come servers that shares no code and no generator
 * with the simulator. Taken in order of arrival, a visit ends at max(arrival, previous end) +
 * service. Customers enter at station 0 at rate 1.
 *
 * @param scvs each 0, 1 / k for Erlang's k phases, or above 1 for two phases with balanced means
 * @param routing from row to column
 */
record Lindley(double arrivalScv, double[] times, double[] scvs, double[][] routing) {
  private static final int BATCHES = 20;

  /** Student's t for 95% and 19 degrees of freedom. */
  private static final double QUANTILE = 2.093;

  /** A mean and the half-width of its 95% interval. */
  record Interval(double mean, double halfWidth) {}

  private record Visit(double time, int station, boolean fresh) {}

  /** Returns the mean customers at each station and then in all, by batch means after a warm-up. */
  Interval[] customers(int batchLength) {
    Random random = new Random(1);
    int count = times.length;
    double[][] stays = new double[count + 1][BATCHES + 1];
    double[] free = new double[count];
    PriorityQueue<Visit> visits = new PriorityQueue<>(Comparator.comparingDouble(Visit::time));
    visits.add(new Visit(0, 0, true));
    while (visits.element().time() < (BATCHES + 1.0) * batchLength) {
      Visit visit = visits.remove();
      int at = visit.station();
      if (visit.fresh()) {
        visits.add(new Visit(visit.time() + draw(arrivalScv, random), 0, true));
      }
      free[at] = Math.max(free[at], visit.time()) + times[at] * draw(scvs[at], random);
      int batch = (int) (visit.time() / batchLength);
      stays[at][batch] += (free[at] - visit.time()) / batchLength;
      stays[count][batch] += (free[at] - visit.time()) / batchLength;
      double left = random.nextDouble();
      for (int next = 0; next < count && left >= 0; next++) {
        left -= routing[at][next];
        if (left < 0) {
          visits.add(new Visit(free[at], next, false));
        }
      }
    }
    return Arrays.stream(stays).map(Lindley::interval).toArray(Interval[]::new);
  }

  private static Interval interval(double[] batches) {
    double mean = DoubleStream.of(batches).skip(1).sum() / BATCHES;
    double squares = DoubleStream.of(batches).skip(1).map(x -> (x - mean) * (x - mean)).sum();
    return new Interval(mean, QUANTILE * Math.sqrt(squares / (BATCHES - 1) / BATCHES));
  }

  private static double draw(double scv, Random random) {
    if (scv == 0) {
      return 1;
    }
    if (scv > 1) {
      double likely = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
      double phase = random.nextDouble() < likely ? likely : 1 - likely;
      return -Math.log(1 - random.nextDouble()) / (2 * phase);
    }
    double product = 1;
    for (long phase = Math.round(1 / scv); phase > 0; phase--) {
      product *= 1 - random.nextDouble();
    }
    return -Math.log(product) * scv;
  }
}
