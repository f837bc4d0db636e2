package io.queuenet.qna.internal.percentile;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/**
 * Adds up the mean and variance of a path, visit by visit.
 *
 * <p>A customer who returns to a station soon finds much the same queue, so its times there are
 * correlated. The correlation fades with the time away: at the station's full rate while the
 * customer is at a delay, and more slowly while it queues elsewhere, because the others who will
 * return are held up with it. For M/M/1 with immediate feedback this gives Takács's exact variance.
 */
final class PathMoments {
  private final Int2ObjectOpenHashMap<Trace> traces = new Int2ObjectOpenHashMap<>();
  private double mean;
  private double parallelTime;
  private double constant;
  private double independentVariance;
  private double returnVariance;

  /** What the earlier visits to one station have left. */
  private static final class Trace {
    double leftAt;
    double parallelTime;
    double covariance;
    double returnVariance;
    int visits;
  }

  void clear() {
    traces.clear();
    mean = 0;
    parallelTime = 0;
    constant = 0;
    independentVariance = 0;
    returnVariance = 0;
  }

  void add(Visit visit) {
    double arrival = mean;
    double parallelAtArrival = parallelTime;
    Visit.Memory memory = visit.memory();
    mean += visit.mean();
    parallelTime += memory.parallel() * visit.service().mean();
    constant += visit.service().constant();
    independentVariance += visit.variance();
    if (visit.covariance() == 0) {
      return;
    }
    Trace trace = traces.get(visit.station());
    if (trace == null) {
      trace = new Trace();
      traces.put(visit.station(), trace);
    } else {
      double inParallel = parallelAtArrival - trace.parallelTime;
      double queued = arrival - trace.leftAt - inParallel;
      double away = inParallel + (1 - memory.returning()) * queued;
      trace.covariance *= Math.exp(-memory.fading() * away);
      trace.returnVariance += 2 * trace.covariance;
      returnVariance += 2 * trace.covariance;
    }
    double kept = 1 - (1 - memory.returning()) * (1 - memory.load());
    trace.covariance = kept * trace.covariance + visit.covariance();
    trace.leftAt = mean;
    trace.parallelTime = parallelTime;
    trace.visits++;
  }

  double mean() {
    return mean;
  }

  /** Returns the sum of the service times that never vary. */
  double constant() {
    return constant;
  }

  double variance() {
    return independentVariance + returnVariance;
  }

  /** Returns the part of the variance that is due to correlation. */
  double returnVariance() {
    return returnVariance;
  }

  /** Returns one visit's equal share of the variance due to correlation at its station. */
  double returnVariance(Visit visit) {
    return visit.covariance() == 0
        ? 0
        : traces.get(visit.station()).returnVariance / traces.get(visit.station()).visits;
  }
}
