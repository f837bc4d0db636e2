package io.queuenet.qna.internal.dispersion;

/**
 * The robust-queueing wait of one station, as a multiple of the wait of M/M/c.
 *
 * <p>The workload is {@code Z = sup over x of -(1 - load) x + sqrt(2 load x (Ia(x) + cs²) / mu)},
 * and the wait {@code Z / load - (1 + cs²) / (2 mu)}. Visits that follow each other within x count
 * as one service. A pool is taken for one fast server.
 */
final class RobustBound {
  private static final double SCAN_STEP = 0.5;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int REFINEMENTS = 28;

  private final Queues queues;
  private final Curves curves;
  private final int station;
  private final double shortest;
  private double best = Double.NEGATIVE_INFINITY;
  private double excess;
  private double returns;

  RobustBound(Queues queues, Curves curves, int station) {
    this.queues = queues;
    this.curves = curves;
    this.station = station;
    this.shortest = curves.grid().shortest();
    maximise();
  }

  /** Returns a time beyond which a station's supremum is not sought. */
  static double horizon(Queues queues, Curves.LongRun longRun, int station) {
    double variability = 2 + Math.max(0, longRun.excess()[station]) + queues.serviceScv(station);
    return 8 * queues.relaxation(station) * variability / (1 - longRun.returns()[station]);
  }

  double factor() {
    return Math.max(0, best);
  }

  /** Returns the index of dispersion of the fresh arrivals at the time that decides the wait. */
  double arrivalScv() {
    return 1 + excess;
  }

  /** Returns the chance of being back within that time. */
  double returns() {
    return returns;
  }

  /** Refines every peak of a scan, for there can be several. */
  private void maximise() {
    double unit = queues.load(station) * queues.relaxation(station) / 2;
    double back = curves.returnsAt(station, curves.grid().position(unit));
    // Under Poisson arrivals the supremum is here, and is the Pollaczek-Khinchine mean.
    evaluate(unit * (1 + queues.stayScv(station, back)) / (1 - back));
    double first = TimeGrid.boundedLog(queues.load(station) * queues.pace(station)) - 4;
    double last = TimeGrid.boundedLog(horizon(queues, curves.longRun(), station));
    double before = Double.NEGATIVE_INFINITY;
    double here = evaluate(Math.exp(first));
    for (int step = 0; first + step * SCAN_STEP < last; step++) {
      double logTime = first + step * SCAN_STEP;
      double after = evaluate(Math.exp(logTime + SCAN_STEP));
      if (here > before && here >= after) {
        refine(logTime - SCAN_STEP, logTime + SCAN_STEP);
      }
      before = here;
      here = after;
    }
  }

  private void refine(double from, double to) {
    double near = from;
    double far = to;
    double inner = near + GOLDEN * (far - near);
    double value = evaluate(Math.exp(inner));
    for (int round = 0; round < REFINEMENTS; round++) {
      double probe = near + GOLDEN * (inner - near);
      double probed = evaluate(Math.exp(probe));
      if (probed > value) {
        far = inner;
        inner = probe;
        value = probed;
      } else {
        near = far;
        far = probe;
      }
    }
  }

  /** Returns the factor that one time gives, with the square completed so that nothing cancels. */
  private double evaluate(double time) {
    double position = curves.grid().position(time);
    double back = curves.returnsAt(station, position);
    // Below the grid an excess is proportional to the window.
    double fresh = curves.excessAt(station, position) * Math.min(1, time / shortest);
    double load = queues.load(station);
    double poisson = 1 + queues.stayScv(station, back);
    double drained = 2 * (1 - back) * (time / queues.relaxation(station)) / load;
    double gap = Math.sqrt(poisson + fresh) - Math.sqrt(drained);
    // Sharing the server cancels the service's own variability.
    double reference = queues.inOrder(station) ? 2 : poisson;
    double factor = (poisson + (fresh - gap * gap) / load) / reference;
    if (factor > best) {
      best = factor;
      excess = fresh;
      returns = back;
    }
    return factor;
  }
}
