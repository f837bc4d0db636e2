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
  private static final Work NO_WORK = Work.of(List.of());

  /** Inversion would blur a service less variable than this, so it is added to the wait instead. */
  private static final double SMOOTH_SCV = 0.01;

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

  /**
   * The stay of one class.
   *
   * @param blocked the chance of finding no server free for it
   * @param start the time until its service begins
   * @param interrupters the work that may preempt it then
   * @param slack 1 less the load of that work
   */
  private record Stay(double blocked, Delay start, Work interrupters, double slack) {
    Delay waiting(Service service) {
      return interrupters.load() == 0
          ? start
          : start.plus(Delay.interruptions(service, interrupters, slack));
    }
  }

  private Solution.Builder solve() {
    List<CustomerClass> streams = model.streams();
    List<Delay> starts = new ArrayList<>();
    List<Delay> waits = new ArrayList<>();
    Map<String, Solution.Builder> byClass = new LinkedHashMap<>();
    double[] shares = new double[streams.size()];
    double blocked = 0;
    for (int i = 0; i < shares.length; i++) {
      Execution.checkInterrupt();
      CustomerClass one = streams.get(i);
      Service service = Service.of(one.serviceTime(), one.serviceScv());
      Stay stay = stay(one);
      Delay wait = stay.waiting(service);
      starts.add(stay.start());
      waits.add(wait);
      shares[i] = one.arrivalRate() / model.arrivalRate();
      blocked += shares[i] * stay.blocked();
      Means means =
          Means.of(
              one.arrivalRate(), one.serviceTime(), one.load(), wait.mean(), 0, stay.blocked());
      Solution.Builder result = result(means, stay.start(), wait);
      if (hasDistribution() && (stay.interrupters().load() > 0 || one.serviceScv() >= SMOOTH_SCV)) {
        Delay completion = Delay.completion(service, stay.interrupters(), stay.slack());
        result.responseTimeDistribution(stay.start().plus(completion)::distribution);
      }
      if (model.classes().isEmpty()) {
        return result;
      }
      byClass.put(one.name(), result);
    }
    Delay mixed = Delay.mixture(waits, shares);
    Solution.Builder result =
        result(Means.lossless(model, mixed.mean(), blocked), Delay.mixture(starts, shares), mixed);
    byClass.forEach(result::addClass);
    return result;
  }

  private Stay stay(CustomerClass own) {
    return switch (model.order()) {
      case PRIO, PRIO_PR, SEPT -> rankedStay(own);
      case LCFS -> new Stay(all.load(), Delay.residual(all).prolongedBy(all, slack), NO_WORK, 1);
      case LCFS_PR, PS -> new Stay(all.load(), Delay.NONE, all, slack);
      default -> new Stay(all.load(), Delay.workAhead(all, NO_WORK, slack), NO_WORK, 1);
    };
  }

  /** Classes that tie under SEPT share a rank, within which they go in order of arrival. */
  private Stay rankedStay(CustomerClass own) {
    List<CustomerClass> peers =
        model.order() == Order.SEPT
            ? ranked.stream().filter(one -> one.serviceTime() == own.serviceTime()).toList()
            : List.of(own);
    int first = ranked.indexOf(peers.get(0));
    int end = first + peers.size();
    Work higher = Work.of(ranked.subList(0, first));
    Work ahead = Work.of(ranked.subList(0, end));
    Work lower = Work.of(ranked.subList(end, ranked.size()));
    double slackAhead = slack + lower.load();
    double slackHigher = slackAhead + Work.of(peers).load();
    boolean preemptive = model.order() == Order.PRIO_PR;
    Delay start =
        Delay.workAhead(ahead, preemptive ? NO_WORK : lower, slackAhead)
            .prolongedBy(higher, slackHigher);
    return preemptive
        ? new Stay(ahead.load(), start, higher, slackHigher)
        : new Stay(all.load(), start, NO_WORK, 1);
  }

  private Solution.Builder result(Means means, Delay start, Delay wait) {
    Solution.Builder result = new Solution.Builder(METHOD, means);
    return hasDistribution()
        ? result
            .waitingTimeDistribution(wait::distribution)
            .serviceLevel(time -> 1 - start.distribution().probabilityAbove(time))
        : result;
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
