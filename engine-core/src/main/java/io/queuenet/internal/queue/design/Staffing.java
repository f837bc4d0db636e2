package io.queuenet.internal.queue.design;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.queue.Catalogue;
import io.queuenet.internal.queue.formula.Rates;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.queue.QueueResult;
import java.util.List;

/**
 * The fewest servers that meet some limits, by doubling and bisection.
 *
 * <p>Where patience is shorter than a service, more servers keep customers for longer, so that the
 * response time and blocking rise while the other figures fall. The count then starts at 1, and is
 * raised for one missed limit at a time.
 */
public final class Staffing {
  private static final int MOST_IN_TURN = 64;

  private final QueueModel model;
  private final boolean withoutRoom;
  private final int least;
  private final int most;

  private Staffing(QueueModel model) {
    this.model = model;
    withoutRoom = model.notation().capacity() == model.servers();
    long places = withoutRoom ? model.notation().population() : model.limit();
    most = (int) Math.min(places, Integer.MAX_VALUE - 1);
    // A batch that must be full has to fit.
    least = withoutRoom && model.batches().full() ? model.batches().served() : 1;
  }

  public static QueueModel fewestServers(QueueModel model, List<Limit> limits) {
    if (model.dependence().serviceRates().length > 0) {
      throw new InvalidModelException("serviceRates", "do not depend on the number of servers");
    }
    Staffing staffing = new Staffing(model);
    return model.withServers(
        model.abandonsFasterThanServed() ? staffing.oneByOne(limits) : staffing.together(limits));
  }

  private int together(List<Limit> limits) {
    int servers = search(least - 1, limits);
    // How batches fit into a capacity follows no order, so small counts are tried in turn.
    if (model.batches().served() > 1 && !model.isUnlimited()) {
      for (int fewer = least; fewer < Math.min(servers, MOST_IN_TURN); fewer++) {
        if (meets(fewer, limits)) {
          return fewer;
        }
      }
    }
    if (!meets(servers, limits)) {
      throw Trial.unreachable("no number of servers", model.withServers(servers), limits);
    }
    // One more circuit can let in a wide customer who blocks narrow ones, so look a little lower.
    int widest = model.streams().stream().mapToInt(CustomerClass::circuits).max().orElseThrow();
    for (int fewer = servers - 2; fewer >= least && servers - fewer <= widest; fewer--) {
      servers = meets(fewer, limits) ? fewer : servers;
    }
    return servers;
  }

  private int oneByOne(List<Limit> limits) {
    int servers = least;
    while (!meets(servers, limits)) {
      QueueModel fewer = model.withServers(servers);
      List<Limit> missed = List.of(Trial.missed(fewer, limits));
      QueueModel more = model.withServers(search(servers, missed));
      double excess = Trial.excess(more, missed);
      if (excess > 0) {
        boolean rises = Trial.excess(fewer, missed) < excess;
        String choice = rises && servers > least ? " that meets the other targets" : "";
        throw Trial.unreachable("no number of servers" + choice, rises ? fewer : more, missed);
      }
      servers = more.servers();
    }
    return servers;
  }

  /** Returns the first count above one that is too few to meet the limits, or the last tried. */
  private int search(int tooFew, List<Limit> limits) {
    double load = model.load();
    for (CustomerClass one : model.classes()) {
      load += one.load() * (one.circuits() - 1);
    }
    int low = tooFew;
    int high = (int) Math.min(most, Math.max(tooFew + 1.0, Math.ceil(load)));
    for (long step = 1; !meets(high, limits); step *= 2) {
      if (high == most || isSaturated(model.withServers(high))) {
        return high;
      }
      low = high;
      high = (int) Math.min(most, high + step);
    }
    return (int) Bisection.last(high, low, servers -> meets((int) servers, limits));
  }

  private boolean meets(int servers, List<Limit> limits) {
    return Trial.meets(model.withServers(servers), limits);
  }

  /** Tells whether more servers would change nothing, as nobody ever finds them all busy. */
  private boolean isSaturated(QueueModel staffed) {
    if (staffed.slack() < 0.5 || new Rates(staffed).overload() > 0) {
      return false;
    }
    QueueResult result = Catalogue.solve(staffed);
    // Discouraged arrivals count as blocked however many servers there are.
    boolean blocks =
        staffed.dependence().discouraged()
            ? withoutRoom && result.states().orElseThrow().probability(staffed.servers()) > 0
            : result.blockingProbability() > 0;
    return !blocks
        && (staffed.batches().full()
            ? staffed.servers() > 20 * staffed.load() + 100
            : result.waitProbability() <= Double.MIN_NORMAL);
  }
}
