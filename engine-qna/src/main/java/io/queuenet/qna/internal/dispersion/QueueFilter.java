package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.fitted.Constant.ARRIVAL_WEIGHT;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.ARRIVAL_WEIGHT_BY_IDLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.IMPRINT;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.IMPRINT_BY_IDLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.IMPRINT_BY_RETURNS;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.IMPRINT_BY_SCV;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.MEMORY;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.MEMORY_BY_IDLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.MEMORY_BY_VARIABILITY;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.SHARPNESS;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.SHUFFLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.WINDOW;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.WINDOW_BY_IDLE;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.WINDOW_BY_SCV;
import static io.queuenet.qna.internal.dispersion.fitted.Constant.WINDOW_BY_SCV_AND_IDLE;

import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;

/**
 * The dispersion method's filter, in the Laplace domain.
 *
 * <p>A queue is a low-pass filter. The odds that it absorbs a fluctuation are a power of its memory
 * over the time scale, and its memory is its relaxation time, lengthened by the variability that it
 * met on the next longer scale. A pool absorbs only as often as it is crowded, but shuffles its
 * arrivals by about a service time, as a delay does. D/D/c changes nothing.
 */
final class QueueFilter implements Filter {
  private final Queues queues;
  private final Tuning tuning;
  private final double[] logMemory;
  private final double[] arrivalWeight;
  private final double[] shuffle;
  private final double[] windowPerTime;

  QueueFilter(Queues queues, Tuning tuning) {
    this.queues = queues;
    this.tuning = tuning;
    logMemory = new double[queues.count()];
    arrivalWeight = new double[queues.count()];
    shuffle = new double[queues.count()];
    windowPerTime = new double[queues.count()];
    for (int station = 0; station < queues.count(); station++) {
      prepare(station);
    }
  }

  private void prepare(int station) {
    double idle = 1 - queues.load(station);
    double scv = queues.serviceScv(station);
    double time = queues.serviceTime()[station];
    logMemory[station] =
        Math.log(queues.relaxation(station))
            + tuning.get(MEMORY)
            + tuning.get(MEMORY_BY_IDLE) * idle;
    arrivalWeight[station] =
        logistic(tuning.get(ARRIVAL_WEIGHT) + tuning.get(ARRIVAL_WEIGHT_BY_IDLE) * idle);
    // Constant times shuffle nothing; very variable ones are mostly short.
    double spread = scv / (scv + 0.03) / Math.sqrt(Math.sqrt((1 + scv) / 2));
    shuffle[station] = tuning.exp(SHUFFLE) * spread * (1 - 1 / queues.servers()[station]) * time;
    double byScv = tuning.get(WINDOW_BY_SCV) + tuning.get(WINDOW_BY_SCV_AND_IDLE) * idle;
    double stretch =
        tuning.get(WINDOW) + tuning.get(WINDOW_BY_IDLE) * idle + byScv * Evidence.squash(scv);
    windowPerTime[station] = Math.exp(stretch) / time;
  }

  static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  @Override
  public double renewalExcess(double scv, double window) {
    return Renewal.smoothExcess(scv, window);
  }

  @Override
  public void apply(int point, Curves known, double[] gain, double[] imprint) {
    double time = known.grid().time(point);
    double logTime = Math.log(time);
    double longer = known.grid().time(point + 1);
    // Blending from the long run keeps results continuous when the grid gains a point.
    double inside = known.grid().inside(point);
    for (int station = 0; station < gain.length; station++) {
      double absorbed = 0;
      imprint[station] = 0;
      if (queues.crowding()[station] > 0) {
        double arrivalScv = 1 + known.longRun().excess()[station];
        double returns = known.longRun().returns()[station];
        if (inside > 0) {
          double back = known.returns()[point + 1][station];
          double window = longer * queues.rate(station) * (1 - back);
          double scv = Renewal.equivalentScv(known.excess()[point + 1][station], window);
          arrivalScv = (1 - inside) * arrivalScv + inside * scv;
          returns += inside * (back - returns);
        }
        double logOdds = logOddsOfAbsorbing(station, arrivalScv, returns, logTime);
        absorbed = queues.crowding()[station] * logistic(logOdds);
        imprint[station] = imprint(station, logOdds, returns, time);
      }
      gain[station] = Math.sqrt((1 - absorbed) / (1 + shuffle[station] / time));
    }
  }

  private double logOddsOfAbsorbing(
      int station, double arrivalScv, double returns, double logTime) {
    double weight = arrivalWeight[station];
    double variability = weight * arrivalScv + (1 - weight) * queues.stayScv(station, returns);
    double lengthening = tuning.get(MEMORY_BY_VARIABILITY) * Math.log(variability + 1e-100);
    return tuning.get(SHARPNESS) * (logMemory[station] + lengthening - logTime);
  }

  private double imprint(int station, double logOddsOfAbsorbing, double returns, double time) {
    double scv = queues.serviceScv(station);
    if (scv == 1 || !queues.inOrder(station)) {
      return 0;
    }
    double load = queues.load(station);
    double shift =
        tuning.get(IMPRINT)
            + tuning.get(IMPRINT_BY_IDLE) * (1 - load)
            + tuning.get(IMPRINT_BY_SCV) * Evidence.squash(queues.stayScv(station, returns))
            + tuning.get(IMPRINT_BY_RETURNS) * returns;
    double shown = load * queues.crowding()[station] * logistic(logOddsOfAbsorbing + shift);
    return shown * Renewal.smoothExcess(scv, windowPerTime[station] * time);
  }
}
