package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.time.Time;
import io.queuenet.internal.traffic.TrafficEquations;

/**
 * What lies ahead at every node of a journey, that node's visit included, if visits are
 * independent.
 *
 * @param cumulative by move, the chance of that move or an earlier one of its node
 */
record Onward(JourneyGraph graph, double[] mean, double[] variance, double[] cumulative) {
  private static final int NODES_BETWEEN_CHECKS = 1024;

  /** Costs two adjoint solves of the traffic equations. */
  static Onward of(JourneyGraph graph, Visits visits) {
    Transitions moves = graph.moves();
    double[] mean = new double[moves.size()];
    double[] variance = new double[moves.size()];
    for (int node = 0; node < mean.length; node++) {
      if (node % NODES_BETWEEN_CHECKS == 0) {
        Execution.checkInterrupt();
      }
      if (graph.stop()[node] >= 0) {
        Visit visit = visits.makeVisit(graph.stop()[node]);
        mean[node] = visit.mean();
        variance[node] = visit.variance();
      }
    }
    TrafficEquations solver = new TrafficEquations(moves);
    solver.solveAdjointInPlace(Time.requireFinite(mean));
    double[] cumulative = new double[moves.target().length];
    for (int node = 0; node < mean.length; node++) {
      variance[node] += varianceOfChoice(moves, node, mean);
      double sum = 0;
      for (int move = moves.start()[node]; move < moves.start()[node + 1]; move++) {
        sum += moves.probability()[move];
        cumulative[move] = sum;
      }
    }
    solver.solveAdjointInPlace(Time.requireFinite(variance));
    return new Onward(graph, mean, variance, cumulative);
  }

  private static double varianceOfChoice(Transitions moves, int node, double[] mean) {
    double after = 0;
    for (int move = moves.start()[node]; move < moves.start()[node + 1]; move++) {
      after += moves.probability()[move] * mean[moves.target()[move]];
    }
    double variance = moves.exit()[node] * after * after;
    for (int move = moves.start()[node]; move < moves.start()[node + 1]; move++) {
      double deviation = mean[moves.target()[move]] - after;
      variance += moves.probability()[move] * deviation * deviation;
    }
    return variance;
  }
}
