package io.queuenet.benchmarks.study.general;

import io.queuenet.internal.Execution;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.qna.internal.Congestion;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.dispersion.Analysis;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;
import java.util.ArrayList;
import java.util.List;

/** A simulated network, and how far a method's factors are from it. */
record Target(StationNetwork merged, Sample sample) {

  /** Errors below this count by their square and those above by their size, as outliers should. */
  private static final double SMALL_ERROR = 0.04;

  static Target of(Sample sample) {
    return new Target(StationNetwork.of(FlowSolver.solve(sample.network()), "dispersion"), sample);
  }

  /** Returns one observation for each station that queues. */
  List<Observation> observe(Tuning tuning) {
    Analysis analysis = new Analysis(merged, tuning, Execution.SERIAL);
    List<Observation> observations = new ArrayList<>();
    for (int station = 0; station < merged.count(); station++) {
      if (merged.queues(station)) {
        double rate = merged.rate()[station];
        double markovian = rate * Congestion.markovianWait(merged, station);
        // Half the usual spread of the busy servers: a queue far below that hardly matters.
        double floor = merged.load()[station] * Math.sqrt(merged.effectiveServers(station)) / 2;
        double simulated = sample.waiting()[station] + floor;
        double tolerance = Math.hypot(SMALL_ERROR, 2 * sample.noise()[station] / simulated);
        observations.add(
            new Observation(analysis.evidence(station), markovian, floor, simulated, tolerance));
      }
    }
    return observations;
  }

  /**
   * One station's evidence and its simulated queue.
   *
   * @param markovian the number waiting at a factor of 1
   * @param simulated the number waiting plus the floor
   */
  record Observation(
      Evidence evidence, double markovian, double floor, double simulated, double tolerance) {

    double error(double factor) {
      return Math.log((factor * markovian + floor) / simulated);
    }

    /** Returns the derivative of the error by the logarithm of the factor. */
    double leverage(double factor) {
      return factor * markovian / (factor * markovian + floor);
    }

    /** Returns the pseudo-Huber loss of an error, whose derivative is the error over the loss. */
    double loss(double error) {
      return Math.sqrt(error * error + tolerance * tolerance);
    }
  }
}
