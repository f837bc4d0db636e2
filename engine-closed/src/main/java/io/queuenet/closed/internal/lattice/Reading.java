package io.queuenet.closed.internal.lattice;

import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;

/**
 * A function's coefficients at the populations that the means depend on. Position r is N less one
 * customer of chain r, and the position after the last chain is N itself.
 */
final class Reading {
  private final GeneratingFunction function;
  private final Wide[] coefficient;
  private double leastValue = 1;

  Reading(GeneratingFunction function, int chains) {
    this.function = function;
    this.coefficient = new Wide[chains + 1];
    Arrays.fill(coefficient, Wide.ZERO);
  }

  void require() {
    function.stage().require(0, 1);
  }

  /** Records what the level just computed holds, at depth 1 or 0. */
  void take(Lattice lattice, int depth) {
    int chains = lattice.chains();
    int end = depth == 0 ? chains + 1 : chains;
    for (int position = depth == 0 ? chains : 0; position < end; position++) {
      double value = function.value(depth, depth == 0 ? 1 : lattice.rowLacking(position));
      leastValue = Math.min(leastValue, value);
      coefficient[position] = function.mass(depth).times(value);
    }
  }

  Wide at(int position) {
    return coefficient[position];
  }

  /** Returns this reading over the normalising constant: an expected value at that population. */
  double mean(Reading constant, int position) {
    return coefficient[position].shareOf(constant.at(position));
  }

  /** Returns the smallest share of its level's mass that a coefficient had. */
  double leastValue() {
    return leastValue;
  }
}
