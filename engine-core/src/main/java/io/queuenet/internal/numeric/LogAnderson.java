package io.queuenet.internal.numeric;

import java.util.Arrays;

/**
 * {@link Anderson}'s acceleration for long positive vectors, in place and over a sliding history.
 * It works on logarithms, so that every entry counts alike whatever its size, and stays positive.
 * The history only steers the search, so single precision serves.
 */
public final class LogAnderson {
  private static final int DEPTH = 8;
  private static final double REGULARISATION = 1e-9;

  /** How the change that a step makes, and the point where it lands, moved between steps. */
  private final float[][] changeSteps = new float[DEPTH][];

  private final float[][] imageSteps = new float[DEPTH][];
  private final double[][] products = new double[DEPTH][DEPTH];
  private final float[] lastChange;
  private final float[] lastJump;
  private int steps;

  public LogAnderson(int size) {
    lastChange = new float[size];
    lastJump = new float[size];
  }

  public void restart() {
    steps = 0;
  }

  /**
   * Moves the latest iterate towards the fixed point.
   *
   * @param change the logarithm of the iterate over the point that it was computed from
   */
  public void improve(double[] iterate, float[] change) {
    int depth = Math.min(steps, DEPTH);
    if (depth > 0) {
      remember(change, (steps - 1) % DEPTH, depth);
    }
    steps++;
    System.arraycopy(change, 0, lastChange, 0, change.length);
    Arrays.fill(lastJump, 0);
    double[] weights = weights(change, depth);
    for (int past = 0; past < weights.length; past++) {
      float weight = (float) weights[past];
      float[] step = imageSteps[past];
      for (int node = 0; node < lastJump.length; node++) {
        lastJump[node] -= weight * step[node];
      }
    }
    for (int node = 0; node < iterate.length; node++) {
      double jump = lastJump[node];
      iterate[node] *= Math.abs(jump) < 1e-4 ? 1 + jump * (1 + jump / 2) : Math.exp(jump);
    }
  }

  private void remember(float[] change, int slot, int depth) {
    if (changeSteps[slot] == null) {
      changeSteps[slot] = new float[change.length];
      imageSteps[slot] = new float[change.length];
    }
    float[] changeStep = changeSteps[slot];
    float[] imageStep = imageSteps[slot];
    for (int node = 0; node < change.length; node++) {
      changeStep[node] = change[node] - lastChange[node];
      imageStep[node] = change[node] + lastJump[node];
    }
    for (int past = 0; past < depth; past++) {
      products[slot][past] = dot(changeStep, changeSteps[past]);
      products[past][slot] = products[slot][past];
    }
  }

  /** Returns the mix of past steps that best cancels the change; empty if there is none. */
  private double[] weights(float[] change, int depth) {
    double[][] normal = new double[depth][depth];
    double[] right = new double[depth];
    for (int row = 0; row < depth; row++) {
      // Rows are scaled because the steps shrink by many orders of magnitude.
      double scale = 1 / (products[row][row] + Double.MIN_NORMAL);
      for (int column = 0; column < depth; column++) {
        normal[row][column] = scale * products[row][column];
      }
      normal[row][row] += REGULARISATION;
      right[row] = scale * dot(change, changeSteps[row]);
    }
    return GaussianElimination.solve(normal, right);
  }

  private static double dot(float[] left, float[] right) {
    double even = 0;
    double odd = 0;
    int node = 0;
    for (; node + 1 < left.length; node += 2) {
      even += (double) left[node] * right[node];
      odd += (double) left[node + 1] * right[node + 1];
    }
    return even + odd + (node < left.length ? (double) left[node] * right[node] : 0);
  }
}
