package io.queuenet.internal.queue.formula;

import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Service;
import java.util.List;

/** The work that some Poisson classes bring to one server. */
record Work(double load, Service service) {
  private static final int MOST_STEPS = 300;

  static Work of(List<CustomerClass> classes) {
    if (classes.isEmpty()) {
      return new Work(0, Service.of(1, 1));
    }
    double rate = classes.stream().mapToDouble(CustomerClass::arrivalRate).sum();
    return new Work(
        classes.stream().mapToDouble(CustomerClass::load).sum(),
        new Service(
            classes.stream().mapToDouble(one -> one.arrivalRate() / rate).toArray(),
            classes.stream().mapToDouble(CustomerClass::serviceTime).toArray(),
            classes.stream().mapToDouble(CustomerClass::serviceScv).toArray()));
  }

  /** Returns a moment of the service that an arrival finds left, taking an idle server as 0. */
  double residual(int order) {
    return load * service.residualMoment(order) * Math.pow(service.mean(), order);
  }

  /** Returns 1 less the transform of that time. */
  Complex shortfall(Complex s) {
    return service.residualShortfall(s).times(load);
  }

  /**
   * Returns s + λ(1 − B(s)), where B transforms a busy period. A time's transform at this point is
   * that of the time prolonged by all this work that arrives before it is cleared.
   *
   * @param slack 1 less the load
   */
  Complex prolonged(Complex s, double slack) {
    Complex point = s;
    Complex before = s;
    Complex errorBefore = Complex.ZERO;
    for (int step = 0; step < MOST_STEPS; step++) {
      Complex error = s.over(shortfall(point).plus(slack)).plus(point.times(-1));
      double relative = size(error) / size(point);
      if (relative < 1e-14) {
        return point.plus(error.times(0.5));
      }
      // Averaging, as in Heron's square root, comes near; the secant method finishes.
      Complex change =
          step > 0 && relative < 1e-2
              ? error.times(point.plus(before.times(-1))).over(errorBefore.plus(error.times(-1)))
              : error.times(0.5);
      before = point;
      errorBefore = error;
      point = point.plus(change);
    }
    throw new NotConvergedException("the transform of the busy period did not settle");
  }

  private static double size(Complex z) {
    return Math.abs(z.re()) + Math.abs(z.im());
  }
}
