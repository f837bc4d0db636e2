package io.queuenet.qna.internal.dispersion;

import java.util.Optional;

/**
 * One station's curves as functions of time, with the effects of classes restored.
 *
 * @param rate of all its arrivals
 * @param batch the excess, on every scale, that comes from customers arriving at the same instant
 * @param missingExcess see {@link ClassEffects}, as for the next two
 */
record Arrivals(
    Curves curves,
    int station,
    double rate,
    double batch,
    double missingExcess,
    double serviceExcess,
    double returnScale) {

  static Arrivals at(
      int station, Queues queues, Curves curves, Inflow inflow, Optional<ClassEffects> effects) {
    double rate = queues.rate(station);
    double batch = inflow.batch()[station];
    if (effects.isEmpty()) {
      return new Arrivals(curves, station, rate, batch, 0, 0, 1);
    }
    ClassEffects classes = effects.get();
    return new Arrivals(
        curves,
        station,
        rate,
        batch,
        classes.missingExcess()[station],
        classes.serviceExcess()[station],
        classes.returnScale()[station]);
  }

  /** Returns the SCV equivalent to the fresh arrivals on a time scale, batches aside. */
  double scv(double time) {
    double position = curves.grid().position(time);
    double fresh = 1 - returnsAt(position);
    return Renewal.equivalentScv(excessAt(position) - batch / fresh, time * rate * fresh);
  }

  /** Returns the excess of the fresh arrivals on a time scale, as a share of all arrivals. */
  double excessPerVisit(double time) {
    double position = curves.grid().position(time);
    return excessAt(position) * (1 - returnsAt(position));
  }

  double returns(double time) {
    return returnsAt(curves.grid().position(time));
  }

  /** Returns what the order of the classes adds to the service SCV on a time scale. */
  double serviceExcess(double time) {
    return serviceExcess == 0
        ? 0
        : serviceExcess * curves.outsideAt(station, curves.grid().position(time));
  }

  /** Turns the merged network's chance of returning into the true one. */
  double rescaled(double returns) {
    double back = returnScale * returns;
    return Math.min(Propagation.MOST_RETURNS, back / (1 - returns + back));
  }

  private double returnsAt(double position) {
    return rescaled(curves.returnsAt(station, position));
  }

  private double excessAt(double position) {
    double missing = missingExcess == 0 ? 0 : missingExcess * curves.outsideAt(station, position);
    return Math.max(-1, curves.excessAt(station, position) + missing);
  }
}
