package io.queuenet.internal.numeric;

import static io.queuenet.internal.numeric.Vectors.addMultiple;
import static io.queuenet.internal.numeric.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Anderson's acceleration of a fixed point: each step mixes the last few to cancel their errors
 * (Anderson 1965). The history is orthonormal, and starts afresh when it is full or dependent,
 * which suits maps that are far from linear.
 */
public final class Anderson {
  public static final int USUAL_DEPTH = 8;

  /** A direction that adds less than this share of its length to the earlier ones is dropped. */
  private static final double INDEPENDENT = 1e-6;

  private final int depth;
  private final double damping;

  /** Orthonormal changes of the residual, and the changes of the point that go with them. */
  private final List<double[]> residualChanges = new ArrayList<>();

  private final List<double[]> pointChanges = new ArrayList<>();
  private double[] lastPoint = {};
  private double[] lastResidual = {};

  /** A depth of 0 gives plain damped substitution. */
  public Anderson(int depth, double damping) {
    this.depth = depth;
    this.damping = damping;
  }

  /** Returns the next point, given the current one and the map's value less that point. */
  public double[] next(double[] point, double[] residual) {
    if (depth > 0 && lastPoint.length > 0) {
      remember(difference(point, lastPoint), difference(residual, lastResidual));
    }
    lastPoint = point;
    lastResidual = residual;
    double[] next = point.clone();
    addMultiple(next, damping, residual);
    for (int k = 0; k < residualChanges.size(); k++) {
      double amount = dot(residualChanges.get(k), residual);
      addMultiple(next, -amount, pointChanges.get(k));
      addMultiple(next, -amount * damping, residualChanges.get(k));
    }
    return next;
  }

  private void remember(double[] pointChange, double[] residualChange) {
    if (residualChanges.size() == depth) {
      forget();
    }
    double before = Math.sqrt(dot(residualChange, residualChange));
    for (int k = 0; k < residualChanges.size(); k++) {
      double amount = dot(residualChanges.get(k), residualChange);
      addMultiple(residualChange, -amount, residualChanges.get(k));
      addMultiple(pointChange, -amount, pointChanges.get(k));
    }
    double length = Math.sqrt(dot(residualChange, residualChange));
    if (length > INDEPENDENT * before) {
      residualChanges.add(Arrays.stream(residualChange).map(value -> value / length).toArray());
      pointChanges.add(Arrays.stream(pointChange).map(value -> value / length).toArray());
    } else {
      forget();
    }
  }

  private void forget() {
    residualChanges.clear();
    pointChanges.clear();
  }

  private static double[] difference(double[] left, double[] right) {
    double[] difference = left.clone();
    addMultiple(difference, -1, right);
    return difference;
  }
}
