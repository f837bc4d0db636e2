package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.qna.internal.Congestion;
import io.queuenet.qna.internal.StationNetwork;

/**
 * The Queueing Network Analyzer (Whitt 1983) for open networks.
 *
 * <p>The classes are merged and immediate feedback is removed. One linear system then gives the SCV
 * of every station's arrivals ({@link QnaEquations}), and each station is taken for a GI/G/m queue
 * on its own, whose wait is about (ca² + cs²) / 2 times that of M/M/m ({@link WaitFactor}). The
 * SCVs in the result are those of the flows from and to elsewhere, without immediate returns.
 *
 * <p>The cost is about ten passes over the routing. The means are exact for product-form networks
 * and M/G/1. Elsewhere they are typically off by 10%, and by 50% or more where very regular or very
 * bursty flows reach a bottleneck through other queues, or return to it.
 */
public final class Qna {
  private Qna() {}

  /**
   * Solves a network.
   *
   * @throws io.queuenet.error.InvalidModelException if a class is closed
   * @throws io.queuenet.error.UnstableException if a station is overloaded
   */
  public static FlatResult solve(Flows flows, Variant variant, Execution execution) {
    StationNetwork merged = StationNetwork.asPublished(flows, variant.key());
    return result(variant, merged, new QnaEquations(variant, merged, execution));
  }

  static FlatResult result(Variant variant, StationNetwork merged, QnaEquations scvs) {
    double[] arrivalScv = new double[merged.count()];
    double[] departureScv = new double[merged.count()];
    double[] factor = new double[merged.count()];
    for (int station = 0; station < factor.length; station++) {
      arrivalScv[station] = scvs.arrivalScv(station);
      departureScv[station] = scvs.departureScv(station, arrivalScv[station]);
      Congestion.requireFinite(merged, station, arrivalScv[station] + departureScv[station]);
      if (merged.queues(station)) {
        double serviceScv = scvs.feedback().serviceScv(station);
        factor[station] = WaitFactor.of(variant, merged, station, arrivalScv[station], serviceScv);
      }
    }
    SquaredRouting equations = scvs.equations();
    ResultBuilder result =
        Congestion.start(merged, variant.key())
            .convergence(equations.iterations(), equations.residual())
            .scvs(arrivalScv, departureScv);
    return Congestion.finish(merged, result, factor);
  }
}
