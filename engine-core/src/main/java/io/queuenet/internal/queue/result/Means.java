package io.queuenet.internal.queue.result;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.queue.model.QueueModel;

/**
 * The figures that every solved queue has, as {@link io.queuenet.queue.QueueResult} defines them.
 */
public record Means(
    double throughput,
    double utilization,
    double customers,
    double waiting,
    double responseTime,
    double waitingTime,
    double blockingProbability,
    double waitProbability,
    double abandonmentProbability) {

  public Means {
    double counts = throughput + utilization + customers + waiting;
    double shares = blockingProbability + waitProbability + abandonmentProbability;
    if (!Double.isFinite(counts + shares + responseTime + waitingTime)) {
      throw new TooLargeException(
          "the queue's figures are beyond the range of a double; check its rates and times");
    }
    utilization = Math.min(1, utilization);
    blockingProbability = Math.min(1, blockingProbability);
    waitProbability = Math.min(1, waitProbability);
  }

  /** Applies Little's law to customers who are all served once admitted. */
  public static Means of(
      double throughput,
      double serviceTime,
      double utilization,
      double waitingTime,
      double blockingProbability,
      double waitProbability) {
    double responseTime = waitingTime + serviceTime;
    return new Means(
        throughput,
        utilization,
        throughput * responseTime,
        throughput * waitingTime,
        responseTime,
        waitingTime,
        blockingProbability,
        waitProbability,
        0);
  }

  /** Returns the means of a queue that serves every arrival, one customer to a server. */
  public static Means lossless(QueueModel model, double waitingTime, double waitProbability) {
    double utilization = model.isDelay() ? 0 : model.load() / model.servers();
    return of(
        model.offeredRate(), model.serviceTime(), utilization, waitingTime, 0, waitProbability);
  }
}
