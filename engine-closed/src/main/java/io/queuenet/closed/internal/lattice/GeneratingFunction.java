package io.queuenet.closed.internal.lattice;

import io.queuenet.internal.numeric.Wide;

/** One output of a stage: the coefficients of a generating function, a level at a time. */
record GeneratingFunction(Stage stage, int output) {
  int lane(int depth) {
    return stage.lane(output, depth);
  }

  Wide mass(int depth) {
    return stage.mass[lane(depth)];
  }

  double value(int depth, int row) {
    return stage.lanes().now()[row * stage.lanes().width() + lane(depth)];
  }
}
