package io.queuenet.closed.internal.general;

import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.Anderson;

/** Solves {@link WaitEquations} by accelerated substitution on the logarithms of the stays. */
final class FixedPoint {
  private static final double TOLERANCE = 1e-9;

  /** Rounds double in length, and are not worth it for less than this. */
  private static final double GOOD_ENOUGH = 1e-6;

  private static final double DAMPING = 0.7;
  private static final int ROUNDS = 10;
  private static final int PLAIN_STEPS = 40;
  private static final int STEPS = 150;

  /** What one visit costs in one substitution. */
  private static final double STEPS_PER_VISIT = 100;

  /** The most that one step may change the logarithm of a stay. */
  private static final double LONGEST_STEP = 0.5;

  private final WaitEquations equations;
  private final double[] scale;
  private final long mostIterations;
  private double[] best;
  private double residual = Double.POSITIVE_INFINITY;
  private int iterations;

  private FixedPoint(WaitEquations equations, double[] start, double[] scale) {
    this.equations = equations;
    this.scale = scale;
    double visits = Budget.steps(Budget.ITERATION_SECONDS) / STEPS_PER_VISIT;
    this.mostIterations = 2L * STEPS + (long) visits / (1 + start.length);
    this.best = start;
  }

  /**
   * Gets as near to a solution as it can, and leaves the equations evaluated there. Each round
   * begins with plain steps, which follow the network's own drift: acceleration alone can settle on
   * an unstable balance between two bottlenecks, or stall on the way from one to the other.
   *
   * @param scale by closed visit, a positive time that a wait is measured against
   */
  static FixedPoint solve(WaitEquations equations, double[] start, double[] scale) {
    FixedPoint solver = new FixedPoint(equations, start, scale);
    double[] waits = start;
    for (int round = 0;
        round < ROUNDS && solver.residual > (round < 2 ? TOLERANCE : GOOD_ENOUGH);
        round++) {
      double damping = DAMPING / (1 + round % 3);
      int plainSteps = round > 0 || equations.mayHaveSeveralSolutions() ? PLAIN_STEPS << round : 0;
      waits = solver.iterate(waits, new Anderson(0, damping), plainSteps);
      waits = solver.iterate(waits, new Anderson(Anderson.USUAL_DEPTH, damping), STEPS);
    }
    equations.evaluate(solver.best);
    return solver;
  }

  /** Returns the waits by closed visit. */
  double[] waits() {
    return best;
  }

  int iterations() {
    return iterations;
  }

  /** Returns the largest change that one more substitution would make, as a share of a stay. */
  double residual() {
    return residual;
  }

  private double[] iterate(double[] from, Anderson anderson, int steps) {
    double[] waits = from;
    for (int step = 0;
        step < steps && residual > TOLERANCE && iterations < mostIterations;
        step++, iterations++) {
      Execution.checkInterrupt();
      double[] point = logarithms(waits);
      double[] change = logarithms(equations.evaluate(waits));
      double largest = 0;
      for (int index = 0; index < point.length; index++) {
        change[index] -= point[index];
        largest = Math.max(largest, Math.abs(change[index]));
      }
      if (largest < residual) {
        residual = largest;
        best = waits;
      }
      waits = towards(point, anderson.next(point, change));
    }
    return waits;
  }

  private double[] logarithms(double[] waits) {
    double[] point = new double[waits.length];
    for (int index = 0; index < point.length; index++) {
      point[index] = Math.log(1 + waits[index] / scale[index]);
    }
    return point;
  }

  private double[] towards(double[] point, double[] target) {
    double longest = LONGEST_STEP;
    for (int index = 0; index < point.length; index++) {
      longest = Math.max(longest, Math.abs(target[index] - point[index]));
    }
    double[] waits = new double[point.length];
    for (int index = 0; index < point.length; index++) {
      double moved = point[index] + LONGEST_STEP / longest * (target[index] - point[index]);
      waits[index] = scale[index] * Math.max(0, Math.exp(moved) - 1);
    }
    return waits;
  }
}
