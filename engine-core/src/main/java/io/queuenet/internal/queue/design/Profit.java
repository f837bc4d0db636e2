package io.queuenet.internal.queue.design;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Range;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.queue.Catalogue;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.queue.QueueResult;
import java.util.List;

/**
 * What a queue earns per unit time. The best service rate is bracketed on a geometric grid and then
 * found where the slope changes sign, to about eight digits.
 *
 * @param gain per customer served
 * @param rateCost per unit of service rate and server
 * @param holdingCost per customer present
 */
public record Profit(double gain, double rateCost, double holdingCost) {
  private static final double GRID_RATIO = 1.5;
  private static final int GRID_POINTS = 48;
  private static final int BISECTIONS = 36;
  private static final double DIFFERENCE = 1e-5;

  public Profit {
    Range.NON_NEGATIVE.require("gain", gain);
    Range.POSITIVE.require("rateCost", rateCost);
    Range.NON_NEGATIVE.require("holdingCost", holdingCost);
  }

  public double of(QueueResult result, int servers, double serviceRate) {
    return gain * result.throughput()
        - rateCost * servers * serviceRate
        - holdingCost * result.customers();
  }

  public QueueModel maximize(QueueModel model) {
    if (model.isDelay() || model.dependence().isListed() || model.arrivalRate() == 0) {
      String obstacle =
          model.isDelay()
              ? "infinitely many servers"
              : model.dependence().isListed() ? "rates by state" : "no arrivals";
      throw new InvalidModelException(
          "rateCost", "a service rate cannot be chosen for a queue with " + obstacle);
    }
    if (holdingCost == 0 && model.isUnlimited() && !model.dependence().any()) {
      throw new InvalidModelException(
          "holdingCost",
          model.notation()
              + " loses nobody, so the slowest stable server earns most; give a holding cost or a"
              + " capacity");
    }
    double sources = model.hasFiniteSource() ? (double) model.notation().population() : 1;
    double offered = sources * model.offeredRate();
    double fast = 2 * offered / Math.max(1, model.servers());
    // Above this rate, its cost alone would leave less than the fast rate earns.
    double rate = (gain * offered - at(model, fast)) / (rateCost * model.servers());
    double best = rate;
    double most = Double.NEGATIVE_INFINITY;
    int bestPoint = 0;
    for (int point = 0; point < GRID_POINTS; point++, rate /= GRID_RATIO) {
      double profit = at(model, rate);
      if (profit > most) {
        most = profit;
        best = rate;
        bestPoint = point;
      }
    }
    if (bestPoint == GRID_POINTS - 1) {
      throw new UnreachableTargetException(
          "no service rate earns more than not serving at all", most, List.of());
    }
    return model.at(model.arrivalRate(), 1 / refine(model, best / GRID_RATIO, best * GRID_RATIO));
  }

  private double refine(QueueModel model, double from, double to) {
    return Bisection.last(
        to,
        from,
        BISECTIONS,
        rate -> at(model, rate * (1 + DIFFERENCE)) < at(model, rate * (1 - DIFFERENCE)));
  }

  private double at(QueueModel model, double rate) {
    try {
      return of(Catalogue.solve(model.at(model.arrivalRate(), 1 / rate)), model.servers(), rate);
    } catch (UnstableException overloaded) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}
