package io.queuenet.internal.time;

import io.queuenet.internal.Execution;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The tail of a wait plus an independent service: P(W + S > t) = P(S > t) + ∫ P(W > t − s) dF(s).
 *
 * <p>The integral is taken by the tanh-sinh rule (Takahasi and Mori 1974), whose nodes crowd at the
 * ends of a range, where the density of the service or the tail of a short wait changes fastest. It
 * usually takes one or two hundred values of the wait's tail, and is right to about 1e-10.
 */
public final class Convolution {
  private static final double WIDEST_NODE = 3.2;
  private static final double FIRST_STEP = 0.8;
  private static final int FEWEST_HALVINGS = 2;
  private static final int MOST_HALVINGS = 6;

  /** Each halving about doubles the digits, so the error is far below the last change. */
  private static final double LAST_CHANGE = 1e-8;

  /** Below this SCV the incomplete gamma function is slow, and a service as good as constant. */
  private static final double LEAST_SCV = 1e-9;

  private Convolution() {}

  /**
   * Returns the chance that a wait and then a service outlast a time.
   *
   * @param wait the wait's tail, from 0 on
   * @param share the chance that there is such a wait at all, of whatever length
   * @param typical the mean of the positive waits, around which the tail may fall steeply
   */
  public static double above(
      DoubleUnaryOperator wait, double share, double typical, Service service, double time) {
    double sum = 0;
    for (int index = 0; index < service.parts(); index++) {
      Service part = service.part(index);
      double mean = part.mean();
      double scv = part.variance() / mean / mean;
      double above;
      if (scv < LEAST_SCV) {
        above = time < mean ? share : wait.applyAsDouble(time - mean);
      } else {
        DoubleUnaryOperator integrand =
            served ->
                RegularizedGamma.P.derivative(1 / scv, served / (mean * scv))
                    / (mean * scv)
                    * wait.applyAsDouble(Math.max(0, time - served));
        double from = Math.min(time, mean * Math.max(0, 1 - 9 * Math.sqrt(scv)));
        double to = Math.min(time, mean * (1 + 9 * Math.sqrt(scv) + 30 * scv));
        double steep = Math.max(from, Math.min(to, time - typical));
        above = share * new Gamma(0, mean, part.variance()).above(time);
        if (typical > 0) {
          above += integral(integrand, from, steep) + integral(integrand, steep, to);
        }
      }
      sum += service.share(index) * above;
    }
    return sum;
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    if (!(from < to)) {
      return 0;
    }
    double half = (to - from) / 2;
    double sum = function.applyAsDouble(from + half);
    double estimate = 0;
    double step = FIRST_STEP;
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++, step /= 2) {
      Execution.checkInterrupt();
      for (int node = 1; node * step <= WIDEST_NODE; node += halvings == 0 ? 1 : 2) {
        double angle = Math.PI / 2 * Math.sinh(node * step);
        double cosh = Math.cosh(angle);
        double gap = half / (Math.exp(angle) * cosh);
        double ends = function.applyAsDouble(from + gap) + function.applyAsDouble(to - gap);
        sum += ends * Math.cosh(node * step) / (cosh * cosh);
      }
      double before = estimate;
      estimate = sum * step * half * Math.PI / 2;
      if (halvings >= FEWEST_HALVINGS
          && Math.abs(estimate - before) <= LAST_CHANGE * estimate + 1e-14) {
        break;
      }
    }
    return estimate;
  }
}
