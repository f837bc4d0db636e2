package io.queuenet.closed.internal.demand;

import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;

/**
 * A power series with non-negative coefficients: a head, continued geometrically.
 *
 * @param ratio of each coefficient beyond the head to the one before; 0 for a polynomial
 */
public record Series(Wide[] head, double ratio) {
  public static Series polynomial(Wide[] coefficients) {
    return new Series(coefficients, 0);
  }

  public static Series monomial(Wide coefficient, int degree) {
    Wide[] head = new Wide[degree + 1];
    Arrays.fill(head, Wide.ZERO);
    head[degree] = coefficient;
    return polynomial(head);
  }

  public int degree() {
    return head.length - 1;
  }

  public Series over(Wide divisor) {
    Wide[] divided = new Wide[head.length];
    Arrays.setAll(divided, power -> head[power].over(divisor));
    return new Series(divided, ratio);
  }

  /**
   * Returns the series of f(offset + y) in y, right up to y^{@code highest}, by repeated synthetic
   * division. It only adds, and takes {@code degree * min(degree, highest)} steps.
   */
  public Series shifted(double offset, int highest) {
    int last = degree();
    int kept = Math.min(last, highest);
    Wide[] shifted = head.clone();
    double rest = 1 - offset * ratio;
    for (int pass = 0; pass <= kept && offset > 0; pass++) {
      Execution.checkInterrupt();
      shifted[last] = shifted[last].over(rest);
      for (int power = last - 1; power >= pass; power--) {
        shifted[power] = shifted[power].plus(shifted[power + 1].times(offset));
      }
    }
    return new Series(Arrays.copyOf(shifted, kept + 1), ratio / rest);
  }
}
