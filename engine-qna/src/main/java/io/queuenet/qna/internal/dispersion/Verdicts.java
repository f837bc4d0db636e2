package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.qna.internal.Congestion;

/** Collects what a method finds at each station and turns it into a result. */
final class Verdicts {
  private final Queues queues;
  private final Curves curves;
  private final double[] factor;
  private final double[] arrivalScv;

  /** Starts with the long-run dispersion, which stands where nobody waits. */
  Verdicts(Queues queues, Curves curves) {
    this.queues = queues;
    this.curves = curves;
    factor = new double[queues.count()];
    arrivalScv = new double[queues.count()];
    for (int station = 0; station < factor.length; station++) {
      arrivalScv[station] = 1 + curves.longRun().arrivalExcess()[station];
    }
  }

  void set(int station, double waitFactor, double feltArrivalScv) {
    factor[station] = waitFactor;
    arrivalScv[station] = feltArrivalScv;
  }

  FlatResult finish(String method, Weaknesses weaknesses) {
    double[] departureScv = new double[factor.length];
    for (int station = 0; station < factor.length; station++) {
      departureScv[station] = queues.departureScv(station, arrivalScv[station]);
      Congestion.requireFinite(
          queues.merged(), station, factor[station] + arrivalScv[station] + departureScv[station]);
    }
    ResultBuilder result =
        Congestion.start(queues.merged(), method)
            .convergence(Math.max(1, curves.ending().sweeps()), curves.ending().residual())
            .scvs(arrivalScv, departureScv);
    weaknesses.report(result);
    return Congestion.finish(queues.merged(), result, factor);
  }
}
