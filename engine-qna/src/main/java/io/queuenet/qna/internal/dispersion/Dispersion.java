package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Fit;

/**
 * The default method for open networks without product form.
 *
 * <p>One SCV cannot describe a flow: behind a constant-time server a bursty stream is regular from
 * one customer to the next and as bursty as ever over an hour. So the classes are merged, and for
 * each of some 15 time scales {@link Propagation} finds how variable every station's arrivals are
 * and how many of them are its own customers coming back. {@link WaitFormula} reads those curves at
 * the scales that the station's queue feels, and a small bounded regression corrects it. The
 * constants were fitted to simulated random networks.
 *
 * <p>The cost is linear in the stations and moves. The means are exact for product-form networks
 * and M/G/1, and continuous in every rate, time and SCV. With SCVs up to 8 and loads up to 0.9 the
 * mean number at a station is off by about 2% on average; {@link Weaknesses} lists where it is
 * worse. The arrival SCV in the result is that on the scales which the station's wait feels,
 * without quick returns; the departure SCV follows from it as in QNA.
 */
public final class Dispersion {
  private static final String KEY = "dispersion";

  public static final SolutionMethod METHOD = new CurveMethod(KEY, Dispersion::solve);

  private Dispersion() {}

  /**
   * Solves a network.
   *
   * @throws io.queuenet.error.InvalidModelException if a class is closed
   * @throws io.queuenet.error.UnstableException if a station is overloaded
   */
  public static FlatResult solve(Flows flows, Execution execution) {
    StationNetwork merged = StationNetwork.of(flows, KEY);
    Fit fit = Fit.shipped();
    Analysis analysis = new Analysis(merged, fit.tuning(), execution);
    Verdicts verdicts = new Verdicts(analysis.queues(), analysis.curves());
    Weaknesses weaknesses = new Weaknesses(analysis.queues(), analysis.curves());
    for (int station = 0; station < merged.count(); station++) {
      Execution.checkInterrupt();
      if (merged.queues(station)) {
        Evidence evidence = analysis.evidence(station);
        verdicts.set(station, fit.correction().apply(evidence), evidence.arrivalScv());
        weaknesses.examine(station, evidence.arrivalScv(), evidence.slowScv(), evidence.returns());
      }
    }
    return verdicts.finish(KEY, weaknesses);
  }
}
