package io.queuenet.internal.numeric;

import java.util.Arrays;

/** Small operations on dense vectors. */
public final class Vectors {
  private Vectors() {}

  public static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int index = 0; index < left.length; index++) {
      sum += left[index] * right[index];
    }
    return sum;
  }

  static void addMultiple(double[] sum, double factor, double[] term) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
  }
}
