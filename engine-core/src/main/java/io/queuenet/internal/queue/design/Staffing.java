package io.queuenet.internal.queue.design;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.queue.Catalogue;
import io.queuenet.internal.queue.formula.Rates;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.queue.QueueResult;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** The fewest servers or the most arrivals that meet some limits, by doubling and bisection. */
public final class Staffing {
  /** The arrival rates tried are within 2 to this power of the one that fills the servers. */
  private static final int WIDEST_FACTOR = 60;

  private Staffing() {}

  public static QueueModel fewestServers(QueueModel model, List<Limit> limits) {
    if (model.dependence().serviceRates().length > 0) {
      throw new InvalidModelException("serviceRates", "do not depend on the number of servers");
    }
    boolean follows = model.notation().capacity() == model.servers();
    long most =
        Math.min(follows ? model.notation().population() : model.limit(), Integer.MAX_VALUE - 1);
    IntPredicate enough = servers -> meets(model.withServers(servers), limits);
    double load = model.load();
    int widest = 1;
    for (CustomerClass one : model.classes()) {
      load += one.load() * (one.circuits() - 1);
      widest = Math.max(widest, one.circuits());
    }
    long tooFew = 0;
    long high = (long) Math.max(1, Math.min((double) most, Math.ceil(load)));
    for (long step = 1; !enough.test((int) high); step *= 2) {
      if (high == most || isSaturated(model.withServers((int) high))) {
        throw unreachable("no number of servers", model.withServers((int) high), limits);
      }
      tooFew = high;
      high = Math.min(most, high + step);
    }
    while (high - tooFew > 1) {
      long middle = (tooFew + high) / 2;
      if (enough.test((int) middle)) {
        high = middle;
      } else {
        tooFew = middle;
      }
    }
    // One more circuit can let in a wide customer who blocks narrow ones, so look a little lower.
    for (long fewer = tooFew - 1; fewer > 0 && high - fewer <= widest; fewer--) {
      high = enough.test((int) fewer) ? fewer : high;
    }
    return model.withServers((int) high);
  }

  /** Tells whether more servers would change nothing, as nobody ever finds them all busy. */
  private static boolean isSaturated(QueueModel model) {
    if (model.slack() < 0.5 || new Rates(model).overload() > 0) {
      return false;
    }
    QueueResult result = Catalogue.solve(model);
    boolean blocks = result.blockingProbability() > 0 && !model.dependence().discouraged();
    double waitsAnyway = model.batches().full() ? 1 : Double.MIN_NORMAL;
    return !blocks
        && result.waitProbability() <= waitsAnyway
        && (!model.batches().full() || model.servers() > 20 * model.load() + 100);
  }

  public static QueueModel mostArrivals(QueueModel model, List<Limit> limits) {
    if (model.dependence().isListed() || model.batches().full()) {
      throw new InvalidModelException(
          "arrivalRate", "cannot be chosen with rates by state or with full batches");
    }
    double time = model.serviceTime();
    DoublePredicate allowed = rate -> meets(model.at(rate, time), limits);
    double start = (model.isDelay() ? 1 : Math.max(1, model.servers())) / time;
    double low = start;
    for (int halvings = 0; !allowed.test(low); halvings++) {
      if (halvings == WIDEST_FACTOR) {
        throw unreachable("no arrival rate", model.at(low, time), limits);
      }
      low /= 2;
    }
    for (int doublings = 0; allowed.test(2 * low); doublings++) {
      if (doublings == WIDEST_FACTOR / 3) {
        throw new InvalidModelException("targets", "hold at any arrival rate, so none is highest");
      }
      low *= 2;
    }
    for (double step = low / 2; low + step > low; step /= 2) {
      low += allowed.test(low + step) ? step : 0;
    }
    return model.at(low, time);
  }

  private static boolean meets(QueueModel model, List<Limit> limits) {
    try {
      QueueResult result = Catalogue.solve(model);
      return limits.stream().allMatch(limit -> limit.isMetBy(result));
    } catch (UnstableException overloaded) {
      return false;
    }
  }

  private static UnreachableTargetException unreachable(
      String choice, QueueModel best, List<Limit> limits) {
    QueueResult result = Catalogue.solve(best);
    Limit missed =
        limits.stream().filter(limit -> !limit.isMetBy(result)).findFirst().orElseThrow();
    double figure = missed.worst(result);
    return new UnreachableTargetException(
        choice + " gives a " + missed + "; the best is " + Text.number(figure), figure, List.of());
  }
}
