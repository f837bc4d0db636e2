package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.traffic.TrafficEquations;
import io.queuenet.qna.internal.StationNetwork;

/**
 * The linear system of the SCVs, whose matrix has the entries gain(i) q(i, j)² off the diagonal.
 *
 * <p>Squaring makes it contract fast wherever flows split or queues are busy, so a few Gauss-Seidel
 * sweeps over the routing itself usually suffice. Where they lag, as along lines and rings of idle
 * stations, the traffic solver finishes from the residual.
 */
final class SquaredRouting {
  /** The most by which any SCV may miss its equation. */
  private static final double TOLERANCE = 1e-12;

  /** Sweeps go on while the residual stays below this ratio per sweep, after a head start. */
  private static final double SLOWEST_CONTRACTION = 0.7;

  private static final double HEAD_START = 8;

  private final StationNetwork merged;
  private final int[] start;
  private final int[] target;
  private final double[] probability;
  private final double[] gain;
  private final Execution execution;
  private int iterations;
  private double residual;

  SquaredRouting(StationNetwork merged, double[] gain, Execution execution) {
    this.merged = merged;
    this.start = merged.routing().start();
    this.target = merged.routing().target();
    this.probability = merged.routing().probability();
    this.gain = gain;
    this.execution = execution;
  }

  /**
   * Returns the y with y(j) = outside(j) + Σ q(i, j)² (own(i) + gain(i) y(i)).
   *
   * @param outside used up as workspace
   * @param scale by station, what turns an error in y into one in an SCV
   */
  double[] solve(double[] outside, double[] own, double[] scale) {
    double[] pending = outside;
    for (int from = 0; from < own.length; from++) {
      if (own[from] != 0) {
        double kept = pending[from];
        push(from, own[from], pending);
        pending[from] = kept;
      }
    }
    double[] solution = new double[own.length];
    residual = largestRatio(pending, scale);
    double allowed = HEAD_START * residual;
    while (residual > TOLERANCE && residual < allowed) {
      Execution.checkInterrupt();
      sweep(pending, solution);
      iterations++;
      residual = largestRatio(pending, scale);
      allowed *= SLOWEST_CONTRACTION;
    }
    if (residual > TOLERANCE && Double.isFinite(residual)) {
      TrafficEquations solver = trafficSolver();
      solver.solveInPlace(pending);
      iterations += solver.iterations();
      residual = solver.residual();
    }
    for (int station = 0; station < solution.length; station++) {
      solution[station] += pending[station];
    }
    return solution;
  }

  /** Gauss-Seidel by rows: each station absorbs its residual and hands the effect to successors. */
  private void sweep(double[] pending, double[] solution) {
    for (int from = 0; from < pending.length; from++) {
      double change = pending[from];
      solution[from] += change;
      push(from, gain[from] * change, pending);
      pending[from] = 0;
    }
  }

  private void push(int from, double amount, double[] pending) {
    for (int move = start[from], end = start[from + 1]; move < end; move++) {
      pending[target[move]] += amount * probability[move] * probability[move];
    }
  }

  private static double largestRatio(double[] values, double[] scale) {
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      // The floor keeps the rounding of subnormal flows from counting as an error.
      double size = Math.abs(values[i]) - Double.MIN_NORMAL;
      if (size > largest * scale[i] && scale[i] > 0) {
        largest = size / scale[i];
      }
    }
    return largest;
  }

  /** Returns the z with z(i) = source(i) + gain(i) Σ q(i, j)² z(j). */
  double[] solveAdjoint(double[] source) {
    double[] solution = source.clone();
    double[] size = new double[source.length];
    for (double allowed = HEAD_START; ; allowed *= SLOWEST_CONTRACTION) {
      Execution.checkInterrupt();
      double change = adjointSweep(source, solution, size);
      if (change <= TOLERANCE) {
        return solution;
      }
      if (!(change < allowed)) {
        return trafficSolver().solveAdjoint(source);
      }
    }
  }

  /** Returns the largest change, relative to the size of the terms that it is the sum of. */
  private double adjointSweep(double[] source, double[] solution, double[] size) {
    double[] change = new double[source.length];
    for (int from = source.length - 1; from >= 0; from--) {
      double onward = gain[from] * gather(from, solution);
      change[from] = source[from] + onward - solution[from];
      solution[from] = source[from] + onward;
      size[from] = Math.abs(source[from]) + Math.abs(onward);
    }
    return largestRatio(change, size);
  }

  /** Returns Σ q(from, j)² values(j) over the other stations. */
  double gather(int from, double[] values) {
    double sum = 0;
    for (int move = start[from], end = start[from + 1]; move < end; move++) {
      int to = target[move];
      sum += to == from ? 0 : probability[move] * probability[move] * values[to];
    }
    return sum;
  }

  private TrafficEquations trafficSolver() {
    double[] entries = new double[target.length];
    double[] exit = new double[gain.length];
    for (int from = 0; from < gain.length; from++) {
      exit[from] = 1;
      for (int move = start[from]; move < start[from + 1]; move++) {
        if (target[move] != from) {
          entries[move] = gain[from] * probability[move] * probability[move];
          exit[from] -= entries[move];
        }
      }
    }
    Transitions matrix = new Transitions(start, target, entries, exit);
    return new TrafficEquations(matrix, merged.stations().names()::get, execution);
  }

  int iterations() {
    return iterations;
  }

  double residual() {
    return residual;
  }
}
