package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.queue.ErlangWait;
import io.queuenet.qna.internal.Congestion;
import io.queuenet.qna.internal.StationNetwork;
import java.util.function.DoubleUnaryOperator;

/**
 * The derivatives of one station's means by its own inputs. Those of the wait factor and of a
 * load-dependent station are central differences of the solver's own formulas, good to about eight
 * digits, so that no formula is written twice.
 *
 * @param waitingByWork of the customers waiting, by the work that arrives per unit time
 * @param busyByWork of the busy servers
 */
record WaitSlopes(
    double waitingByWork,
    double waitingByArrivalScv,
    double waitingByServiceScv,
    double busyByWork) {
  private static final double STEP = 1e-6;

  /** Returns the slopes of a station that queues. */
  static WaitSlopes of(
      Variant variant, StationNetwork merged, int station, double arrivalScv, double serviceScv) {
    StationTable stations = merged.stations();
    double load = merged.load()[station];
    double work = merged.rate()[station] * merged.serviceTime()[station];
    double room = Math.min(load, 1 - load);
    double factor = WaitFactor.of(variant, merged, station, arrivalScv, serviceScv);
    double byFactor;
    double byWork;
    double busyByWork = 1;
    if (stations.isLoadDependent(station)) {
      double workRoom = room * stations.saturatedRate(station);
      byFactor =
          Congestion.waiting(stations, station, work, 1)
              - Congestion.waiting(stations, station, work, 0);
      byWork = slope(a -> Congestion.waiting(stations, station, a, factor), work, workRoom);
      busyByWork = slope(a -> OpenStation.busy(stations, station, a), work, workRoom);
    } else {
      double markovian = OpenStation.waiting(stations, station, work);
      double measured = stations.variabilityFactor()[station];
      byFactor = Double.isNaN(measured) ? markovian : 0;
      double wait = markovian / work;
      byWork =
          (Double.isNaN(measured) ? factor : measured)
              * (wait + work * ErlangWait.slope(stations.servers()[station], work, wait));
    }
    double byLoad =
        slope(
            x -> WaitFactor.atLoad(variant, merged, station, x, arrivalScv, serviceScv),
            load,
            load);
    double byArrivals =
        slope(
            x -> WaitFactor.of(variant, merged, station, x, serviceScv),
            arrivalScv,
            1 + arrivalScv);
    double byService =
        slope(
            x -> WaitFactor.of(variant, merged, station, arrivalScv, x),
            serviceScv,
            1 + serviceScv);
    return new WaitSlopes(
        byWork + byFactor * byLoad / stations.saturatedRate(station),
        byFactor * byArrivals,
        byFactor * byService,
        busyByWork);
  }

  /** Differences a function of a non-negative number, with a step small beside a given scale. */
  private static double slope(DoubleUnaryOperator function, double at, double scale) {
    double step = Math.max(STEP * scale, Math.ulp(at));
    double low = Math.max(0, at - step);
    double high = at + step;
    return (function.applyAsDouble(high) - function.applyAsDouble(low)) / (high - low);
  }
}
