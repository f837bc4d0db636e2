package io.queuenet.closed.internal.approximate;

import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.numeric.Gmres;
import java.util.Arrays;

/**
 * Solves {@link Equations} by Newton's method.
 *
 * <p>Plain substitution needs about as many rounds as there are customers when bottlenecks nearly
 * tie. But backlog times slack is nearly constant at each queue, which is the shape of a
 * primal-dual interior-point problem, and its steps serve here: both are kept positive and moved
 * together. The backlogs are eliminated, and GMRES solves for the throughputs in O(entries) per
 * product, so no matrix is formed.
 */
final class Newton {
  static final double TOLERANCE = 1e-10;

  private static final int MOST_STEPS = 300;

  /** The share of a slack, a throughput or a backlog that one step may take away. */
  private static final double BOLDNESS = 0.9;

  private final Equations equations;
  private final Model model;
  private final Gmres gmres;
  private final double[] step;
  private final double[] ownResponse;
  private final double[] scaled;
  private final double[] slackUsed;
  private final double[] lastMove;
  private int steps;
  private double residual;

  Newton(Equations equations) {
    this.equations = equations;
    this.model = equations.model;
    this.gmres = new Gmres(model.chains());
    this.step = new double[model.chains()];
    this.ownResponse = new double[model.chains()];
    this.scaled = new double[model.chains()];
    this.lastMove = new double[model.chains()];
    this.slackUsed = new double[model.queues()];
  }

  /** Returns the steps made by all solves so far. */
  int steps() {
    return steps;
  }

  double residual() {
    return residual;
  }

  /** Starts from the throughputs without queueing, cut until every queue has room. */
  void startCold() {
    int[] start = model.table.start();
    int[] queueOf = model.table.queue();
    double[] throughput = equations.throughput;
    for (int chain = 0; chain < throughput.length; chain++) {
      double cycle = model.freeTime[chain];
      for (int entry = start[chain]; entry < start[chain + 1]; entry++) {
        cycle += model.demand[entry] / (1 - model.openLoad[queueOf[entry]]);
      }
      throughput[chain] = equations.population[chain] / cycle;
    }
    double[] overload = equations.backlog;
    Arrays.fill(overload, 0);
    model.scatter(model.demand, throughput, overload);
    for (int queue = 0; queue < overload.length; queue++) {
      overload[queue] /= 1 - model.openLoad[queue];
    }
    for (int chain = 0; chain < throughput.length; chain++) {
      double worst = 0;
      for (int entry = start[chain]; entry < start[chain + 1]; entry++) {
        worst = Math.max(worst, overload[queueOf[entry]]);
      }
      throughput[chain] /= 1 + worst;
    }
  }

  /** Iterates from the current unknowns, and tells whether it reached the tolerance. */
  boolean solve(double tolerance) {
    residual = equations.evaluate();
    Arrays.fill(lastMove, 0);
    for (int made = 0; made < MOST_STEPS && residual > tolerance; made++, steps++) {
      Execution.checkInterrupt();
      findStep(tolerance);
      takeStep();
      residual = equations.evaluate();
    }
    return residual <= tolerance;
  }

  /**
   * Iterates to the tolerance, if need be again from a cold start, or throws in the name of a
   * method.
   */
  void converge(double tolerance, String method) {
    if (solve(tolerance)) {
      return;
    }
    startCold();
    if (!solve(tolerance)) {
      throw new NotConvergedException(
          method
              + " did not converge: its equations are "
              + (Double.isFinite(residual)
                  ? "still off by " + Text.number(residual, 2)
                  : "singular")
              + "; try another method, or simulate");
    }
  }

  private void findStep(double tolerance) {
    equations.ownResponses(ownResponse);
    equations.shortfalls(step);
    double largest = 0;
    for (int chain = 0; chain < step.length; chain++) {
      step[chain] *= equations.perCustomer(chain);
      largest = Math.max(largest, Math.abs(step[chain]));
    }
    double allowed = Math.max(0.1 * tolerance, Math.min(0.01, 0.1 * residual * residual));
    gmres.solve(this::multiply, step, Math.min(0.01, allowed / largest));
    for (int chain = 0; chain < step.length; chain++) {
      step[chain] *= equations.population[chain] / ownResponse[chain];
    }
  }

  /** Multiplies by the Jacobian, scaled to errors per customer and a unit diagonal. */
  private void multiply(double[] vector, double[] product) {
    for (int chain = 0; chain < scaled.length; chain++) {
      scaled[chain] = vector[chain] * equations.population[chain] / ownResponse[chain];
    }
    equations.respond(scaled, product);
    for (int chain = 0; chain < scaled.length; chain++) {
      product[chain] *= equations.perCustomer(chain);
    }
  }

  private void takeStep() {
    double length = Math.min(longestStep(), dampedStep());
    double[] change = equations.backlogStep(step);
    double[] backlog = equations.backlog;
    for (int queue = 0; queue < backlog.length; queue++) {
      backlog[queue] += Math.max(length * change[queue], -BOLDNESS * (1 + backlog[queue]));
    }
    for (int chain = 0; chain < step.length; chain++) {
      lastMove[chain] = length * step[chain];
      equations.throughput[chain] *= 1 + lastMove[chain];
    }
  }

  /**
   * Lets a step undo at most half of the move before. Where B is steep between flat stretches, full
   * steps would leap back and forth for ever; this turns them into bisection.
   */
  private double dampedStep() {
    double along = 0;
    double moved = 0;
    for (int chain = 0; chain < step.length; chain++) {
      along += step[chain] * lastMove[chain];
      moved += lastMove[chain] * lastMove[chain];
    }
    return along < 0 && model.loadDependent ? -0.5 * moved / along : 1;
  }

  /** A weight is concave in its throughput, so the tangent bounds the slack that a step uses. */
  private double longestStep() {
    int[] start = model.table.start();
    int[] queueOf = model.table.queue();
    double[] weight = equations.weight;
    double length = 1;
    Arrays.fill(slackUsed, 0);
    for (int chain = 0; chain < step.length; chain++) {
      double change = step[chain];
      double perCustomer = equations.perCustomer(chain);
      length = change * length < -BOLDNESS ? -BOLDNESS / change : length;
      for (int entry = start[chain], end = start[chain + 1]; entry < end; entry++) {
        slackUsed[queueOf[entry]] += change * weight[entry] * (1 - weight[entry] * perCustomer);
      }
    }
    for (int queue = 0; queue < slackUsed.length; queue++) {
      double room = BOLDNESS * equations.slack[queue];
      length = slackUsed[queue] * length > room ? room / slackUsed[queue] : length;
    }
    return length;
  }
}
