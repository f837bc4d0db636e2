package io.queuenet.internal.queue.result;

import io.queuenet.internal.time.Convolution;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Time;
import io.queuenet.queue.QueueResult;
import io.queuenet.result.TimeDistribution;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Distributions of the response time that follow from other distributions. */
final class Responses {
  private Responses() {}

  /** Returns a wait followed by a service that is independent of it and never interrupted. */
  static TimeDistribution sum(TimeDistribution wait, Service service) {
    double chance = wait.probabilityAbove(0);
    double typical = chance > 0 ? wait.mean() / chance : 0;
    return new Time(
        wait.mean() + service.mean(),
        wait.variance() + service.variance(),
        service.constant(),
        time -> Convolution.above(wait::probabilityAbove, 1, typical, service, time),
        wait.exact());
  }

  /** Returns the response time of all classes together, if that of each is known. */
  static Optional<TimeDistribution> pooled(Collection<QueueResult> classes) {
    List<TimeDistribution> times =
        classes.stream().flatMap(one -> one.responseTimeDistribution().stream()).toList();
    double throughput = classes.stream().mapToDouble(QueueResult::throughput).sum();
    if (times.size() < classes.size() || throughput == 0) {
      return Optional.empty();
    }
    double[] shares = classes.stream().mapToDouble(one -> one.throughput() / throughput).toArray();
    double mean = 0;
    for (int i = 0; i < shares.length; i++) {
      mean += shares[i] * times.get(i).mean();
    }
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      double offset = times.get(i).mean() - mean;
      variance += shares[i] * (times.get(i).variance() + offset * offset);
    }
    return Optional.of(
        new Time(
            mean,
            variance,
            0,
            time -> {
              double above = 0;
              for (int i = 0; i < shares.length; i++) {
                above += shares[i] * times.get(i).probabilityAbove(time);
              }
              return above;
            },
            times.stream().allMatch(TimeDistribution::exact)));
  }
}
