package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;

/**
 * The derivatives of a mean response time under a two-moment method, by reverse accumulation: one
 * solve, one transposed solve of the SCV equations, and two of the traffic equations. Routing and
 * all the SCVs of the model stay fixed. Where nobody visits, every derivative is given as 0.
 *
 * @param responseTime one class's, or the mean over all who arrive from outside
 * @param byServiceTime by stop
 * @param byArrivalRate by stop, of a routed class's outside rate there, even if that is now 0
 * @param byClassArrivalRate by class, of its total outside rate, when all its streams grow alike
 */
public record QnaGradient(
    FlatResult result,
    double responseTime,
    double[] byServiceTime,
    double[] byArrivalRate,
    double[] byClassArrivalRate) {

  /** Stands for a class index where the mean over all classes is meant. */
  public static final int OVERALL = -1;

  /** Solves and differentiates, with the errors of {@link Qna#solve}. */
  public static QnaGradient of(Flows flows, Variant variant, int classIndex, Execution execution) {
    return new GradientSolver(flows, variant, classIndex, execution).solve();
  }
}
