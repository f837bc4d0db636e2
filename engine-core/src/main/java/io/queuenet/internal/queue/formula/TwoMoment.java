package io.queuenet.internal.queue.formula;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.queue.WaitCorrection;
import io.queuenet.internal.queue.WaitProbability;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.queue.result.Waits;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Wait;

/**
 * GI/G/c by approximation: the wait of M/M/c times the mean of the two SCVs, corrected as Krämer
 * and Langenbach-Belz (1976) do for one server and Whitt (1993) for several.
 */
public final class TwoMoment {
  private TwoMoment() {}

  public static Solution.Builder solve(QueueModel model) {
    int servers = model.servers();
    double load = model.load() / servers;
    double arrivalScv = model.arrivalScv();
    double serviceScv = model.serviceScv();
    double correction =
        servers == 1
            ? WaitCorrection.kraemerLangenbachBelz(load, arrivalScv, serviceScv)
            : WaitCorrection.whitt1993(servers, load, arrivalScv, serviceScv);
    double markovian =
        Erlang.c(servers, model.load()) * model.serviceTime() / (servers * model.slack());
    double wait = markovian * (arrivalScv + serviceScv) / 2 * correction;
    double chance =
        Math.max(Double.MIN_NORMAL, WaitProbability.of(servers, load, arrivalScv, serviceScv));
    Wait shape = Wait.Queued.of(chance, wait, load, Service.of(model.serviceTime(), serviceScv));
    return new Solution.Builder("two-moment", Means.lossless(model, wait, chance))
        .waitingTimeDistribution(() -> Waits.of(shape, false))
        .approximate(
            model.notation()
                + " is approximated from the means and SCVs of its times; short waits may be off"
                + " by a large factor");
  }
}
