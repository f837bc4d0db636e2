package io.queuenet.systems.internal.station;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.time.Wait;
import io.queuenet.model.Network;
import io.queuenet.qna.internal.dispersion.Dispersion;

/** The waits of a lone GI/G/c queue without limits. */
final class SingleQueue {
  private SingleQueue() {}

  /** Returns the mean wait in order of arrival, as the dispersion method gives it. */
  static double meanWait(int servers, Mix mix, double arrivalScv, double serviceScv) {
    if (mix.work() == 0) {
      return 0;
    }
    if (arrivalScv == 1 && (serviceScv == 1 || servers == 1)) {
      return Erlang.waiting(servers, mix.work()) / mix.rate() * (1 + serviceScv) / 2;
    }
    Network alone =
        Network.builder()
            .station("queue", s -> s.servers(servers).serviceTime(1).serviceScv(serviceScv))
            .customerClass(
                "all", c -> c.arrivals("queue", mix.work()).arrivalScv(Math.max(0, arrivalScv)))
            .build();
    Task task = new Task(FlatNetwork.of(alone), Execution.SERIAL);
    return Dispersion.METHOD.solve(task).means().waitingTime()[0] * mix.mean();
  }

  /**
   * Returns the mean time lost to others under processor sharing. With Poisson arrivals it is that
   * of M/M/c; other arrivals change it in the proportion in which they change the wait in a line.
   */
  static double meanSharedWait(int servers, Mix mix, double arrivalScv) {
    double markovian = meanWait(servers, mix, 1, 1);
    double poisson = arrivalScv == 1 ? 0 : meanWait(servers, mix, 1, mix.scv());
    return poisson > 0
        ? markovian * meanWait(servers, mix, arrivalScv, mix.scv()) / poisson
        : markovian;
  }

  /** Returns the wait with this mean, whose positive values have this SCV. */
  static Wait shaped(double chance, double mean, double positiveScv) {
    return chance > 0
        ? Wait.fit(chance, mean, mean * (mean / chance) * (positiveScv + 1 - chance))
        : Wait.fit(Double.MIN_NORMAL, mean, 0);
  }
}
