package io.queuenet.internal.queue.formula;

import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * M/G/1 for one class or several, under every order that does not look at service times.
 *
 * <p>Each wait is the work ahead (Pollaczek–Khinchine), prolonged by the busy periods of those who
 * arrive later but go first (Cobham 1954; Conway, Maxwell and Miller 1967). Means are closed forms;
 * distributions come from their transforms, to about 1e-8.
 */
public final class PoissonClasses {
  private static final String METHOD = "pollaczek-khinchine";

  private final QueueModel model;
  private final List<CustomerClass> ranked;
  private final Work all;
  private final double slack;

  private PoissonClasses(QueueModel model) {
    this.model = model;
    ranked = new ArrayList<>(model.streams());
    if (model.order() == Order.SEPT) {
      ranked.sort(Comparator.comparingDouble(CustomerClass::serviceTime));
    }
    all = Work.of(ranked);
    slack = model.slack();
  }

  public static Solution.Builder solve(QueueModel model) {
    return new PoissonClasses(model).solve();
  }

  private Solution.Builder solve() {
    List<CustomerClass> streams = model.streams();
    List<Delay> delays = new ArrayList<>();
    Map<String, Solution.Builder> byClass = new LinkedHashMap<>();
    double[] shares = new double[streams.size()];
    double blocked = 0;
    for (int i = 0; i < shares.length; i++) {
      Execution.checkInterrupt();
      CustomerClass one = streams.get(i);
      int rank = ranked.indexOf(one);
      Delay delay = delay(rank);
      double busy =
          model.order() == Order.PRIO_PR ? Work.of(ranked.subList(0, rank + 1)).load() : all.load();
      delays.add(delay);
      shares[i] = one.arrivalRate() / model.arrivalRate();
      blocked += shares[i] * busy;
      Means means =
          Means.of(one.arrivalRate(), one.serviceTime(), one.load(), delay.mean(), 0, busy);
      byClass.put(one.name(), result(means, delay));
    }
    Delay mixed = Delay.mixture(delays, shares);
    Solution.Builder result = result(Means.lossless(model, mixed.mean(), blocked), mixed);
    if (!model.classes().isEmpty()) {
      byClass.forEach(result::addClass);
    }
    return result;
  }

  private Delay delay(int rank) {
    CustomerClass own = ranked.get(rank);
    Service service = Service.of(own.serviceTime(), own.serviceScv());
    Work none = Work.of(List.of());
    if (!model.order().ranksClasses()) {
      return switch (model.order()) {
        case LCFS -> Delay.residual(all).prolongedBy(all, slack);
        case LCFS_PR, PS -> Delay.interruptions(service, all, slack);
        default -> Delay.workAhead(all, none, slack);
      };
    }
    Work higher = Work.of(ranked.subList(0, rank));
    Work ahead = Work.of(ranked.subList(0, rank + 1));
    Work lower = Work.of(ranked.subList(rank + 1, ranked.size()));
    double slackAhead = slack + lower.load();
    double slackHigher = slackAhead + own.load();
    if (model.order() != Order.PRIO_PR) {
      return Delay.workAhead(ahead, lower, slackAhead).prolongedBy(higher, slackHigher);
    }
    Delay first = Delay.workAhead(ahead, none, slackAhead).prolongedBy(higher, slackHigher);
    return rank == 0 ? first : first.plus(Delay.interruptions(service, higher, slackHigher));
  }

  private Solution.Builder result(Means means, Delay delay) {
    Solution.Builder result = new Solution.Builder(METHOD, means);
    return hasDistribution() ? result.waitingTimeDistribution(delay::distribution) : result;
  }

  /** Constant interruptions make the distribution a staircase, which inversion would blur. */
  private boolean hasDistribution() {
    boolean preemptive = model.order() == Order.LCFS_PR || model.order() == Order.PRIO_PR;
    for (CustomerClass one : ranked) {
      if (one.serviceScv() == QueueModel.UNKNOWN_SCV || (preemptive && one.serviceScv() == 0)) {
        return false;
      }
    }
    return model.order() != Order.PS && model.order() != Order.SIRO;
  }
}
