package io.queuenet.internal.queue.chain;

import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Counts;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Time;
import io.queuenet.queue.StateDistribution;
import io.queuenet.result.TimeDistribution;

/**
 * M/D/c. One service time later, all who were in service have left, so the queue Q becomes max(0, Q
 * + A − c) with A Poisson (Crommelin 1932). The wait follows from Q (Franx 2001). The cost grows as
 * c to the power 1.5.
 */
public final class ConstantService {
  private ConstantService() {}

  /** The number present: the queue of one service time ago, and the arrivals since. */
  private record Present(Profile queue, Profile arrivals) implements StateDistribution {
    @Override
    public double mean() {
      return queue.mean() + arrivals.mean();
    }

    @Override
    public double probability(long count) {
      return count < 0
          ? 0
          : arrivals.expect(entry -> queue.probability(count - arrivals.state(entry)));
    }

    @Override
    public double probabilityAbove(long count) {
      return count < 0
          ? 1
          : Math.min(
              1, arrivals.expect(entry -> queue.probabilityAbove(count - arrivals.state(entry))));
    }
  }

  public static Solution.Builder solve(QueueModel model) {
    int servers = model.servers();
    Profile arrivals = Counts.within(model.load(), 0);
    int reach = (int) Math.ceil(2 * Math.sqrt(servers));
    Profile queue =
        Stretch.of(model, 0, reach, top -> logs(arrivals, servers, top), logs -> logs).levels();
    Present present = new Present(queue, arrivals);
    double wait = queue.mean() / model.arrivalRate();
    Solution.Builder result =
        new Solution.Builder(
                "crommelin", Means.lossless(model, wait, present.probabilityAbove(servers - 1)))
            .states(() -> present);
    return model.order() == Order.LCFS || model.order() == Order.SIRO
        ? result
        : result.waitingTimeDistribution(() -> wait(model, queue));
  }

  private static double[] logs(Profile arrivals, int servers, int top) {
    long fall = servers - arrivals.state(0);
    long rise = arrivals.state(arrivals.entries() - 1) - servers;
    double down = (double) Math.min(top, fall);
    double up = (double) Math.max(0, Math.min(top, rise));
    ChainLimit.require(top * down * up / 2, top * (down + up));
    Row[] rows = new Row[top + 1];
    for (int queue = 0; queue <= top; queue++) {
      int first = (int) Math.max(0, queue - fall);
      int last = (int) Math.max(0, Math.min(top, queue + rise));
      double[] chances = new double[last - first + 1];
      for (int entry = 0; entry < arrivals.entries(); entry++) {
        chances[(int) Math.max(0, Math.min(top, queue - fall + entry)) - first] +=
            arrivals.mass(entry);
      }
      rows[queue] = new Row(first, chances);
    }
    return StateReduction.solve(rows).logs();
  }

  private static TimeDistribution wait(QueueModel model, Profile queue) {
    double rate = model.arrivalRate();
    return new Time(
        queue.mean() / rate,
        Math.max(0, queue.excessVariance(0) - queue.mean()) / rate / rate,
        0,
        time -> {
          double services = time / model.serviceTime();
          double rounds = Math.floor(services) + 1;
          long served = (long) (rounds * model.servers());
          return Counts.expect(
              model.load() * (rounds - services),
              count -> queue.probabilityAbove(served - 1 - count));
        },
        true);
  }
}
