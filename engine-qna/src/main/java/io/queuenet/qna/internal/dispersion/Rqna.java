package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.qna.internal.StationNetwork;

/**
 * The Robust Queueing Network Analyzer of Whitt and You, which has no fitted constants.
 *
 * <p>Indices of dispersion for counts go through the stations by {@link RobustFilter}, and each
 * wait is the supremum of {@link RobustBound}. Where flows never meet again after parting, these
 * are the published equations, with closed forms for the renewal curves. Elsewhere {@link
 * Propagation} stands in for two of their parts: for the correction terms, as it has the exact
 * long-run variance; and for the elimination of near-immediate feedback station by station, as it
 * is continuous in the loads and linear in the network's size. Pools, delays and processor sharing
 * are extensions.
 *
 * <p>The means are exact for product-form networks and M/G/1. Elsewhere the mean number at a
 * station is typically off by 3% to 10%, and by more in long lines.
 */
public final class Rqna {
  private static final String KEY = "rqna";

  public static final SolutionMethod METHOD = new CurveMethod(KEY, Rqna::solve);

  private Rqna() {}

  /**
   * Solves a network.
   *
   * @throws io.queuenet.error.InvalidModelException if a class is closed
   * @throws io.queuenet.error.UnstableException if a station is overloaded
   */
  public static FlatResult solve(Flows flows, Execution execution) {
    Queues queues = Queues.of(StationNetwork.asPublished(flows, KEY));
    Curves curves = curves(queues, execution);
    Verdicts verdicts = new Verdicts(queues, curves);
    Weaknesses weaknesses = new Weaknesses(queues, curves);
    for (int station = 0; station < queues.count(); station++) {
      Execution.checkInterrupt();
      if (queues.merged().queues(station)) {
        RobustBound bound = new RobustBound(queues, curves, station);
        verdicts.set(station, bound.factor(), bound.arrivalScv());
        double slowScv = 1 + curves.longRun().excess()[station];
        weaknesses.examine(station, bound.arrivalScv(), slowScv, bound.returns());
      }
    }
    return verdicts.finish(KEY, weaknesses);
  }

  private static Curves curves(Queues queues, Execution execution) {
    Propagation propagation = new Propagation(queues, new RobustFilter(queues));
    Curves.LongRun longRun = propagation.longRun();
    double longest = 0;
    for (int station = 0; station < queues.count(); station++) {
      if (queues.merged().queues(station)) {
        longest = Math.max(longest, RobustBound.horizon(queues, longRun, station));
      }
    }
    return propagation.curves(longRun, queues.grid(0.05, longest), false, execution);
  }
}
