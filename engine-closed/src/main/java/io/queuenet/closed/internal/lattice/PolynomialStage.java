package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import io.queuenet.internal.numeric.Wide;
import java.util.List;

/**
 * Multiplies its input by a polynomial in y, by Horner's rule.
 *
 * <p>Each lane works towards the output at one depth, taking in one coefficient per level, and is
 * then reused. So a polynomial whose output is read only near N costs only that corner of the
 * lattice, and one read at two depths needs two lanes whatever its degree.
 */
final class PolynomialStage extends Stage {
  private final GeneratingFunction input;
  private final GeneratingFunction leadingInput;

  private final Wide[] coefficient;
  private final int degree;
  private final int lowestPower;

  /** The leading term has an input of its own, which lets it stand for a geometric tail. */
  PolynomialStage(
      GeneratingFunction input, GeneratingFunction leadingInput, Load load, Wide[] coefficient) {
    super(List.of(load));
    this.input = input;
    this.leadingInput = leadingInput;
    this.coefficient = coefficient;
    this.degree = coefficient.length - 1;
    int power = 0;
    while (power < degree && coefficient[power].isZero()) {
      power++;
    }
    this.lowestPower = power;
  }

  @Override
  int laneCount() {
    return Math.min(degree, deepest - shallowest) + 1;
  }

  @Override
  Load load(int lane) {
    return super.load(0);
  }

  @Override
  int lane(int output, int depth) {
    return depth % mass.length;
  }

  @Override
  int startDepth(int top) {
    return (int) Math.min(top, (long) deepest + degree);
  }

  @Override
  void requireInputs(int top) {
    input.stage().require(shallowest + lowestPower, startDepth(top));
    leadingInput.stage().require(shallowest + degree, startDepth(top));
  }

  @Override
  void weigh(int level, int depth) {
    int last = Math.min(depth, deepest);
    for (int target = Math.max(shallowest, depth - degree); target <= last; target++) {
      int power = depth - target;
      int lane = lane(0, target);
      if (power == degree) {
        combine(lane, Wide.ZERO, coefficient[power].times(leadingInput.mass(depth)));
      } else {
        Wide fed = power < lowestPower ? Wide.ZERO : coefficient[power].times(input.mass(depth));
        combine(lane, mass[lane].times(load(lane).total()), fed);
      }
    }
  }

  @Override
  void advance(LatticeKernel kernel, Points points, int depth) {
    if (depth < shallowest + lowestPower) {
      kernel.feed(lanes(), points, NO_INPUT, 0, 0);
      return;
    }
    feed(kernel, points, input, depth);
    if (leadingInput.stage() != input.stage() && depth - degree >= shallowest) {
      double[] now = lanes().now();
      int width = lanes().width();
      int lane = lane(0, depth - degree);
      for (int row = points.firstRow(); row < points.firstRow() + points.count(); row++) {
        now[row * width + lane] = leadingInput.value(depth, row);
      }
    }
  }
}
