package io.queuenet.internal.queue.formula;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.queue.result.Waits;
import io.queuenet.queue.QueueResult;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Classes with one exponential service time at M/M/c. The k highest together wait as if alone,
 * given the chance of finding the servers busy: Erlang C of all classes, or under preemption of
 * those k (Cobham 1954). Under SEPT they all tie, and are served in order of arrival.
 */
public final class PooledClasses {
  private static final String METHOD = "erlang-c";

  private PooledClasses() {}

  public static Solution.Builder solve(QueueModel model) {
    int servers = model.servers();
    double time = model.serviceTime();
    double spare = model.slack() * servers;
    double busy = Erlang.c(servers, model.load());
    boolean preemptive = model.order() == Order.PRIO_PR;
    Map<String, Means> byClass = new LinkedHashMap<>();
    double load = 0;
    double waitingAbove = 0;
    double blocked = 0;
    for (CustomerClass one : model.streams()) {
      double freeAbove = spare + Math.max(0, model.load() - load);
      load += one.load();
      double free = spare + Math.max(0, model.load() - load);
      double chance = preemptive ? Erlang.c(servers, load) : busy;
      double waiting = chance * load / free;
      double wait =
          preemptive
              ? Math.max(0, waiting - waitingAbove) / one.arrivalRate()
              : busy
                  * time
                  * (model.order() == Order.PRIO ? servers / (free * freeAbove) : 1 / spare);
      byClass.put(
          one.name(), Means.of(one.arrivalRate(), time, one.load() / servers, wait, 0, chance));
      waitingAbove = waiting;
      blocked += chance * one.arrivalRate() / model.arrivalRate();
    }
    // While all servers are busy they act as one that is so many times as fast.
    QueueResult fast =
        PoissonClasses.solve(model.withServers(1).at(model.arrivalRate(), time / servers)).build();
    Solution.Builder result =
        result(model, Means.lossless(model, busy * time / spare, blocked), fast);
    fast.classes()
        .forEach(
            (name, alone) ->
                result.addClass(
                    name, result(model, Objects.requireNonNull(byClass.get(name)), alone)));
    return result.states(() -> BirthDeath.states(new Rates(model)));
  }

  private static Solution.Builder result(QueueModel model, Means means, QueueResult fast) {
    Solution.Builder result = new Solution.Builder(METHOD, means);
    Order order = model.order();
    if (order.servesAtOnce() || order == Order.PRIO_PR || order == Order.SIRO) {
      return result;
    }
    double factor = means.waitProbability() / fast.waitProbability();
    return result.waitingTimeDistribution(
        () -> Waits.rescaled(fast.waitingTimeDistribution().orElseThrow(), factor));
  }
}
