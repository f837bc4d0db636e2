package io.queuenet.planner.internal.sensitivity;

import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import java.util.Optional;

/**
 * Derivatives by {@link Inputs input}.
 *
 * @param analytic whether they are those of the result's own formulas, to within rounding
 * @param caveat why they are not those of the result's method at all
 */
public record Gradient(
    String method,
    boolean analytic,
    Optional<Warning> caveat,
    double[] responseTime,
    double[] throughput) {

  static Gradient analytic(String method, double[] responseTime, double[] throughput) {
    return new Gradient(method, true, Optional.empty(), responseTime, throughput);
  }

  Gradient standingInFor(String solver) {
    String why =
        "finite differences of "
            + solver
            + " would take too long here, so the derivatives are approximated by the "
            + method
            + " method";
    return new Gradient(
        method, false, Optional.of(WarningCode.APPROXIMATE.of(why)), responseTime, throughput);
  }
}
