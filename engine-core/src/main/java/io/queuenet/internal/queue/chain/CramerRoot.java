package io.queuenet.internal.queue.chain;

import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Service;

/**
 * The ratio of neighbouring weights in a long queue whose load is near 1, to full relative accuracy
 * in its logarithm −y. With a batch X, a time A between batches, a service S of b customers, c
 * servers and the wait's decay rate η, Cramér's equations are E exp(yX − ηA) = 1 = E exp(ηS/c −
 * yb). Their linear terms, which would cancel, are taken out as the slack.
 */
final class CramerRoot {
  private static final int PASSES = 20;
  private static final int SERIES_TERMS = 16;
  private static final double SERIES_RADIUS = 0.1;

  private CramerRoot() {}

  static double logRatio(QueueModel model) {
    double slack = model.slack();
    if (slack == 0) {
      return 0;
    }
    BatchSize batch = model.batches().arriving();
    int served = model.batches().served();
    double size = batch.mean();
    double gap = Dynamics.arrivalTime(model) * model.servers();
    // The rate is per mean time between the departures of all servers together.
    double eta = 1e-9 * slack / (gap * gap + batch.largest());
    double y = eta / served;
    for (int pass = 0; pass < PASSES; pass++) {
      double service = curved(model.serviceScv(), eta) * size / served;
      double sum = service + curved(model.arrivalScv(), -eta * gap) + curved(batch, y);
      eta *= slack * gap * eta / sum;
      y = (eta + curved(model.serviceScv(), eta)) / served;
    }
    return -y;
  }

  /** Returns log E exp(uT) − u, for a time T of mean 1. */
  private static double curved(double scv, double u) {
    double beyondTangent = -u * Service.of(1, scv).residualShortfall(new Complex(-u, 0)).re();
    return beyondTangent + logBeyondTangent(u + beyondTangent);
  }

  /** Returns log E exp(yX) − y E X. */
  private static double curved(BatchSize batch, double y) {
    double mean = batch.mean();
    return Math.log1p(batch.expect(size -> expBeyondTangent(y * (size - mean))));
  }

  private static double logBeyondTangent(double x) {
    return -expBeyondTangent(Math.log1p(x));
  }

  private static double expBeyondTangent(double x) {
    if (Math.abs(x) > SERIES_RADIUS) {
      return Math.expm1(x) - x;
    }
    double sum = 0;
    for (int k = SERIES_TERMS; k >= 2; k--) {
      sum = x / k * (1 + sum);
    }
    return x * sum;
  }
}
