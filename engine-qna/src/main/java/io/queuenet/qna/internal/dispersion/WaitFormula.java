package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.fitted.Constant.LIGHT_TRAFFIC;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.LONG_SCALE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.LONG_SCALE_HEAVY;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.LONG_WEIGHT;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.LONG_WEIGHT_BY_IDLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.LONG_WEIGHT_BY_RETURNS;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.PEAK_POWER;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.PEAK_WINDOW;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.POOL_WINDOW;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.POOL_WINDOW_BY_LOAD;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.RETURN_SCALE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.RETURN_SCALE_HEAVY;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.SHORT_SCALE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.SHORT_SCALE_HEAVY;
import static io.queuenet.qna.internal.dispersion.fitted.Evidence.squash;

import io.queuenet.qna.internal.dispersion.fitted.Constant;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;

/**
 * One station's wait from the curves of its arrivals, as a multiple of the wait of M/M/c.
 *
 * <p>The factor is Kingman's {@code (ca² + cs²) / 2}. For GI/M/1 the exact mean queue has that form
 * with the Laplace-domain dispersion read at the mean response time; here ca² blends readings at
 * about that scale and at a longer one, which slow bursts need. Customers who are back within such
 * a time never really left, so their visits count as one service. The response time depends on the
 * factor in turn; a fixed number of rounds settles it and keeps the result continuous.
 */
final class WaitFormula {
  private static final int ROUNDS = 4;
  private static final double SLOW_OVER_LONG = 4;

  /** Within about this of full load the heavy-traffic limit takes over from the correction. */
  private static final double FADING_IDLE = 0.01;

  private final Queues queues;
  private final Arrivals arrivals;
  private final Tuning tuning;
  private final int station;
  private final double load;
  private final double idle;

  private double arrivalScv = 1;
  private double serviceScv;
  private double returns;
  private double shortTime;
  private double longTime;

  WaitFormula(Queues queues, Arrivals arrivals, Tuning tuning) {
    this.queues = queues;
    this.arrivals = arrivals;
    this.tuning = tuning;
    this.station = arrivals.station();
    this.load = queues.load(station);
    this.idle = 1 - load;
    settle();
  }

  /** Returns about the longest time scale that a station's formula reads. */
  static double horizon(Queues queues, Curves.LongRun longRun, Tuning tuning, int station) {
    double variability = 2 + Math.max(0, longRun.excess()[station]) + queues.serviceScv(station);
    double response = response(queues, station, variability / 2) / (1 - longRun.returns()[station]);
    double scale = scale(tuning, LONG_SCALE, LONG_SCALE_HEAVY, 1 - queues.load(station));
    return Math.max(
        SLOW_OVER_LONG * scale * response, tuning.exp(PEAK_WINDOW) * queues.serviceTime()[station]);
  }

  private static double response(Queues queues, int station, double factor) {
    double load = queues.load(station);
    return queues.pace(station) * (1 + factor * load / (1 - load));
  }

  /** Near full load every scale must grow as the relaxation time does, as 1 / idle². */
  private static double scale(Tuning tuning, Constant light, Constant heavy, double idle) {
    return tuning.exp(light) + tuning.exp(heavy) / idle;
  }

  private void settle() {
    double shortScale = scale(tuning, SHORT_SCALE, SHORT_SCALE_HEAVY, idle);
    double longScale = scale(tuning, LONG_SCALE, LONG_SCALE_HEAVY, idle);
    double returnScale = scale(tuning, RETURN_SCALE, RETURN_SCALE_HEAVY, idle);
    double longOdds = tuning.get(LONG_WEIGHT) + tuning.get(LONG_WEIGHT_BY_IDLE) * idle;
    double poolWindow = poolWindow();
    serviceScv = 1 + Renewal.smoothExcess(queues.serviceScv(station), poolWindow);
    for (int round = 0; round < ROUNDS; round++) {
      double response = response(queues, station, (arrivalScv + batch() + serviceScv) / 2);
      returns = arrivals.returns(returnScale * response);
      shortTime = shortScale * response / (1 - returns);
      longTime = longScale * response / (1 - returns);
      double visitScv = queues.serviceScv(station) + arrivals.serviceExcess(2 * shortTime);
      serviceScv = 1 + (1 - returns) * Renewal.smoothExcess(Math.max(0, visitScv), poolWindow);
      double weight = QueueFilter.logistic(longOdds + tuning.get(LONG_WEIGHT_BY_RETURNS) * returns);
      double shortRoot = Math.sqrt(arrivals.scv(shortTime));
      double root = shortRoot + weight * (Math.sqrt(arrivals.scv(longTime)) - shortRoot);
      arrivalScv = root * root;
    }
  }

  /**
   * A pool's busy periods are too short for the full SCV of its servers to show. Infinite for one.
   */
  private double poolWindow() {
    double window = tuning.exp(POOL_WINDOW) * Math.pow(load, tuning.get(POOL_WINDOW_BY_LOAD));
    return window / (idle * (Math.sqrt(queues.servers()[station]) - 1));
  }

  private double factor() {
    // Sharing the server cancels the service's own variability, and dilutes the arrivals' by it.
    double reference = queues.inOrder(station) ? 2 : 1 + serviceScv;
    double apart = (arrivalScv + serviceScv) * lightTraffic();
    // At one server this is the exact wait behind the rest of one's batch.
    double together = batch() / Math.pow(load, 1 / queues.servers()[station]);
    return (apart + together) / reference * peakedness();
  }

  private double batch() {
    return arrivals.batch() / (1 - returns);
  }

  /**
   * Under light load only near-coincident arrivals wait, which doubles the effect of ca² - 1 under
   * exponential service. For D/M/1 this is the form of Kraemer and Langenbach-Belz.
   */
  private double lightTraffic() {
    double lightness = -Math.expm1(-tuning.exp(LIGHT_TRAFFIC) * idle / load);
    double exponential = 1 + lightness * (arrivalScv - 1) / (arrivalScv + 1);
    return Math.pow(exponential, (arrivalScv + 1) / (arrivalScv + serviceScv + 1e-9));
  }

  /** Bursts make a pool fill as often as a smaller one would (Hayward's approximation). */
  private double peakedness() {
    double crowding = queues.crowding()[station];
    if (crowding == 1) {
      return 1;
    }
    double excess =
        arrivals.excessPerVisit(tuning.exp(PEAK_WINDOW) * queues.serviceTime()[station]);
    // The chance that two who arrive together are both still there: 1 if constant, 1/2 if M.
    double overlap = 1 / 6.0 + 5 / (6 + 9 * queues.serviceScv(station));
    double peakedness = Math.max(1e-3, 1 + excess * overlap);
    return Math.pow(Math.max(1e-200, crowding), Math.pow(peakedness, -tuning.get(PEAK_POWER)) - 1);
  }

  Evidence evidence(Inflow inflow) {
    double immediate = arrivals.rescaled(inflow.immediateReturns()[station]);
    double slowScv = arrivals.scv(SLOW_OVER_LONG * longTime);
    double[] curve = {
      squash(arrivals.scv(queues.pace(station) / 2)),
      squash(arrivals.scv(queues.serviceTime()[station] / 2)),
      squash(arrivals.scv(0.7 * shortTime)),
      squash(arrivals.scv(3 * shortTime)),
      squash(arrivals.scv(longTime)),
      squash(slowScv)
    };
    double soonBack = arrivals.returns(shortTime / 3);
    double lateBack = arrivals.returns(longTime);
    double service = squash(queues.serviceScv(station));
    double pooling = 1 - 1 / Math.sqrt(queues.servers()[station]);
    double felt = queues.inOrder(station) ? service : 0;
    double[] deviations =
        join(curve, felt * (soonBack - immediate), felt * (lateBack - immediate), felt * pooling);
    for (int k = 0; k < deviations.length; k++) {
      deviations[k] *= idle / (idle + FADING_IDLE);
    }
    double[] context =
        join(
            curve,
            service,
            squash(arrivalScv),
            2 * load - 1,
            0.3 / (idle + 0.1) - 1,
            pooling,
            queues.crowding()[station],
            soonBack,
            returns,
            lateBack,
            immediate,
            inflow.load()[station],
            inflow.serviceScv()[station],
            inflow.directness()[station],
            queues.merged().externalRate()[station] / queues.rate(station));
    return new Evidence(
        factor(), arrivalScv + batch(), slowScv, returns - immediate, deviations, context);
  }

  private static double[] join(double[] first, double... rest) {
    double[] all = new double[first.length + rest.length];
    System.arraycopy(first, 0, all, 0, first.length);
    System.arraycopy(rest, 0, all, first.length, rest.length);
    return all;
  }
}
