package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Service;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * M/G/1 serving the shortest job first (Phipps 1956) or the shortest remainder (Schrage and Miller
 * 1966). With ρ(x) the load of jobs up to size x, such a job first waits λE[S²] / 2(1 − ρ(x))².
 * Under SRPT S is cut off at x, and each moment of service with t left takes 1 / (1 − ρ(t)), and an
 * arrival of size x cannot preempt with chance λE[min(S, x)].
 *
 * <p>The mean over sizes is taken by the trapezoidal rule in log x, to about 12 digits.
 */
public final class ShortestFirst {
  /** Below this SCV the incomplete gamma function would be slow. */
  private static final double LEAST_SCV = 1e-8;

  private static final double STEP = 0.02;

  private final Service service;
  private final double scv;
  private final double load;
  private final double slack;
  private final boolean preemptive;

  private ShortestFirst(QueueModel model) {
    service = Service.of(1, model.serviceScv());
    scv = Math.min(1, model.serviceScv());
    load = model.load();
    slack = model.slack();
    preemptive = model.order() == Order.SRPT;
  }

  public static Solution.Builder solve(QueueModel model) {
    if (model.serviceScv() < LEAST_SCV) {
      throw new TooLargeException("SPT and SRPT need a service SCV of 0 or at least 1e-8");
    }
    return new Solution.Builder("shortest-first", new ShortestFirst(model).means(model));
  }

  private Means means(QueueModel model) {
    double step = STEP * Math.sqrt(scv);
    double lowest = -12 * Math.sqrt(scv) - 30 * scv;
    double highest = Math.log((1 + 14 * Math.sqrt(scv) + 80 * scv) * service.part(0).mean());
    double wait = 0;
    double blocked = 0;
    for (int node = 0; lowest + node * step < highest; node++) {
      Execution.checkInterrupt();
      double size = Math.exp(lowest + node * step);
      Densities at = densities(size);
      wait += size * at.waiting();
      blocked += size * at.blocked();
    }
    return Means.lossless(
        model, wait * step * model.serviceTime(), preemptive ? blocked * step : load);
  }

  /** What one size adds to the mean wait, and to the chance of being unable to preempt. */
  private record Densities(double waiting, double blocked) {}

  private Densities densities(double size) {
    double shape = 1 / scv;
    double density = 0;
    double longer = 0;
    double workLonger = 0;
    double workShorter = 0;
    double squaresShorter = 0;
    for (int part = 0; part < service.parts(); part++) {
      double share = service.share(part);
      double mean = service.part(part).mean();
      double x = size * shape / mean;
      density += share * RegularizedGamma.P.derivative(shape, x) * shape / mean;
      longer += share * RegularizedGamma.Q.value(shape, x);
      workLonger += share * mean * RegularizedGamma.Q.value(shape + 1, x);
      workShorter += share * mean * RegularizedGamma.P.value(shape + 1, x);
      squaresShorter += share * mean * mean * (1 + scv) * RegularizedGamma.P.value(shape + 2, x);
    }
    double free = slack + load * workLonger;
    double squares = preemptive ? squaresShorter + size * size * longer : service.secondMoment();
    double interrupted = preemptive ? longer * load * workShorter / free : 0;
    return new Densities(
        density * load * squares / (2 * free * free) + interrupted,
        density * load * (workShorter + size * longer));
  }
}
