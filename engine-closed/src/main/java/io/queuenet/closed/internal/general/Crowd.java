package io.queuenet.closed.internal.general;

/** Sums over some of the customers at one queue. Times are in units of its mean service time. */
final class Crowd {
  double throughput;
  double busy;
  double waiting;

  /** The mean service times of those waiting. */
  double waitingWork;

  /** The mean service times of those in service. */
  double servedWork;

  /** The squares of the same. */
  double servedSquares;

  /** What is left of the services under way. */
  double residualWork;

  /** Half the squares of the same. */
  double residualSquares;

  void clear() {
    throughput = 0;
    busy = 0;
    waiting = 0;
    waitingWork = 0;
    servedWork = 0;
    servedSquares = 0;
    residualWork = 0;
    residualSquares = 0;
  }

  /** Adds a visit's customers, given its throughput and wait in the network's own unit. */
  void add(Queue queue, Visit visit, double visitThroughput, double wait) {
    double time = visit.time() / queue.meanTime();
    double load = visitThroughput * visit.time();
    throughput += visitThroughput * queue.meanTime();
    busy += load;
    waiting += visitThroughput * wait;
    waitingWork += visitThroughput * wait * time;
    servedWork += load * time;
    servedSquares += load * time * time;
    residualWork += load * time * visit.residual();
    residualSquares += load * time * time * visit.residualSquare();
  }

  /** Becomes a whole crowd less shares of one part's customers in service and waiting. */
  void setLess(Crowd whole, Crowd part, double servedShare, double waitingShare) {
    busy = Math.max(0, whole.busy - servedShare * part.busy);
    waiting = Math.max(0, whole.waiting - waitingShare * part.waiting);
    waitingWork = Math.max(0, whole.waitingWork - waitingShare * part.waitingWork);
    servedWork = Math.max(0, whole.servedWork - servedShare * part.servedWork);
    servedSquares = Math.max(0, whole.servedSquares - servedShare * part.servedSquares);
    residualWork = Math.max(0, whole.residualWork - servedShare * part.residualWork);
    residualSquares = Math.max(0, whole.residualSquares - servedShare * part.residualSquares);
  }

  double customers() {
    return busy + waiting;
  }

  /** Returns a sum over those in service as a mean for one of them. */
  double perServer(double sum) {
    return busy > 0 ? sum / busy : 0;
  }
}
