package io.queuenet.internal.queue.formula;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideVector;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Time;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Classes that share a pool of circuits: j q(j) = Σ a b q(j − b) over the classes, with loads a and
 * b circuits to a customer (Kaufman 1981, Roberts 1981). It holds for any service times, costs
 * circuits × classes, and has no subtraction.
 */
public final class KaufmanRoberts {
  private static final String METHOD = "kaufman-roberts";
  private static final int MOST_CIRCUITS = 5_000_000;
  private static final double MOST_TERMS = 2e8;

  private KaufmanRoberts() {}

  public static Solution.Builder solve(QueueModel model) {
    int pool = model.servers();
    Profile inUse = inUse(model.classes(), pool);
    Map<String, Means> byClass = new LinkedHashMap<>();
    double throughput = 0;
    double customers = 0;
    double lost = 0;
    for (CustomerClass one : model.classes()) {
      int fits = pool - one.circuits();
      double blocking = inUse.probabilityAbove(fits);
      double carried = one.arrivalRate() * inUse.expect(used -> used <= fits ? 1 : 0);
      double utilization = carried * one.serviceTime() * one.circuits() / pool;
      byClass.put(one.name(), Means.of(carried, one.serviceTime(), utilization, 0, blocking, 0));
      throughput += carried;
      customers += carried * one.serviceTime();
      lost += one.arrivalRate() * blocking;
    }
    double time = throughput > 0 ? customers / throughput : model.serviceTime();
    Solution.Builder result =
        withoutWait(
            Means.of(throughput, time, inUse.mean() / pool, 0, lost / model.arrivalRate(), 0));
    byClass.forEach((name, means) -> result.addClass(name, withoutWait(means)));
    return result.states(() -> inUse);
  }

  private static Solution.Builder withoutWait(Means means) {
    return new Solution.Builder(METHOD, means).waitingTimeDistribution(() -> Time.NONE);
  }

  private static Profile inUse(List<CustomerClass> classes, int pool) {
    if (pool > MOST_CIRCUITS || (double) pool * classes.size() > MOST_TERMS) {
      throw new TooLargeException(
          "the limits are 5 million circuits and 200 million circuits × classes; count circuits in"
              + " larger units");
    }
    WideVector weights = new WideVector(pool + 1);
    weights.setOne(0);
    for (int used = 1; used <= pool; used++) {
      Execution.checkInterrupt();
      for (CustomerClass one : classes) {
        if (one.circuits() <= used) {
          weights.add(used, one.load() * one.circuits() / used, weights, used - one.circuits());
        }
      }
    }
    return Profile.ofLogs(0, weights.logs(), Profile.Run.NONE);
  }
}
