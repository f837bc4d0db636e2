package io.queuenet.sim.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Rows of totals that are taken as independent, and the ratio estimates that they give. */
public final class Sample {
  private final double[][] rows;
  private final double[] sums;
  private final double quantile;

  public Sample(double[][] rows) {
    this.rows = rows;
    sums = sum(Arrays.asList(rows));
    quantile = TDistribution.of(rows.length - 1).inverseCumulativeProbability(0.975);
  }

  static double[] sum(List<double[]> rows) {
    double[] sums = new double[rows.get(0).length];
    for (double[] row : rows) {
      for (int column = 0; column < sums.length; column++) {
        sums[column] += row[column];
      }
    }
    return sums;
  }

  public double total(int column) {
    return sums[column];
  }

  /** Returns a total over some of the rows. */
  public double total(int column, IntPredicate chosen) {
    return IntStream.range(0, rows.length)
        .filter(chosen)
        .mapToDouble(row -> rows[row][column])
        .sum();
  }

  public int size() {
    return rows.length;
  }

  /** Returns the ratio of two totals, or 0 if the second is 0. */
  public double ratio(int numerator, int denominator) {
    return sums[denominator] > 0 ? sums[numerator] / sums[denominator] : 0;
  }

  /** Returns the 95% half-width of a ratio over the ratio, by the delta method and Student's t. */
  public double relativeHalfWidth(int numerator, int denominator) {
    double squares = 0;
    for (int row = 0; row < rows.length; row++) {
      double residual = residual(row, numerator, denominator);
      squares += residual * residual;
    }
    return quantile * Math.sqrt(squares * rows.length / (rows.length - 1));
  }

  /** Returns how far one row pulls a ratio, as a share of the ratio. */
  double residual(int row, int numerator, int denominator) {
    return sums[numerator] > 0 && sums[denominator] > 0
        ? rows[row][numerator] / sums[numerator] - rows[row][denominator] / sums[denominator]
        : 0;
  }
}
