package io.queuenet.sim.internal;

import io.queuenet.internal.result.StationMeans;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.List;

/** The one implementation of {@link SimulationResult}. */
record Outcome(
    Result estimate,
    StationMeans stationHalfWidths,
    List<ClassResult> classHalfWidths,
    List<OperationResult> operationHalfWidths,
    List<ResourceResult> resourceHalfWidths,
    long events,
    boolean precisionReached,
    double[] waitProbability,
    List<Double> percentiles,
    double[][] waits,
    double[][] responses)
    implements SimulationResult {

  @Override
  public double[] halfWidths(Measure measure) {
    return stationHalfWidths.of(measure).clone();
  }

  @Override
  public double[] waitProbabilities() {
    return waitProbability.clone();
  }

  @Override
  public double[] waitPercentiles(int station) {
    return waits[station].clone();
  }

  @Override
  public double[] responseTimePercentiles(int classIndex) {
    return responses[classIndex].clone();
  }

  @Override
  public String toString() {
    return "SimulationResult[" + events + " events, " + estimate.network() + "]";
  }
}
