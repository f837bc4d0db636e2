package io.queuenet.closed.internal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.result.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The product form summed term by term in 34 digits: a station's weight for every mix of customers,
 * convolved with all the others'. Open customers are summed up to a number that no longer counts.
 */
public final class DecimalOracle {
  private static final MathContext DIGITS = MathContext.DECIMAL128;
  private static final int MOST_OPEN = 130;

  private final Sample sample;
  private final int[][] points;

  public DecimalOracle(Sample sample) {
    this.sample = sample;
    this.points = new int[Arrays.stream(sample.population()).reduce(1, (p, n) -> p * (n + 1))][];
    for (int index = 0; index < points.length; index++) {
      points[index] = new int[sample.classes()];
      for (int chain = 0, rest = index; chain < sample.classes(); chain++) {
        points[index][chain] = rest % (sample.population()[chain] + 1);
        rest /= sample.population()[chain] + 1;
      }
    }
  }

  /** Checks every mean of some results, each to its own relative tolerance. */
  public void check(double tolerance, Result... results) {
    int stations = sample.stations();
    BigDecimal[][][] sums = new BigDecimal[stations][][];
    BigDecimal[][] mixes = new BigDecimal[stations][];
    BigDecimal[][] after = new BigDecimal[stations + 1][];
    after[stations] = mixes(sample.thinkTime());
    BigDecimal[][] weights = new BigDecimal[stations][points.length];
    for (int station = stations - 1; station >= 0; station--) {
      int at = station;
      sums[at] = openSums(at);
      mixes[at] = mixes(Arrays.stream(sample.demand()).mapToDouble(row -> row[at]).toArray());
      Arrays.setAll(weights[at], n -> mixes[at][n].multiply(sums[at][total(n)][0], DIGITS));
      after[at] = convolve(weights[at], after[at + 1]);
    }
    BigDecimal constant = after[0][points.length - 1];
    for (int chain = 0, stride = 1; chain < sample.classes(); chain++) {
      double expected = after[0][points.length - 1 - stride].divide(constant, DIGITS).doubleValue();
      for (Result result : results) {
        close(result.classes().get(chain).throughput(), expected, tolerance, "throughput");
      }
      stride *= sample.population()[chain] + 1;
    }
    BigDecimal[] before = mixes(new double[sample.classes()]);
    for (int station = 0; station < stations; station++) {
      BigDecimal[] others = convolve(before, after[station + 1]);
      double[] means = means(mixes[station], sums[station], others, constant);
      for (Result result : results) {
        checkStation(result, station, means, tolerance);
      }
      before = convolve(before, weights[station]);
    }
  }

  /** Returns each closed class's customers, then the open, the waiting and those in service. */
  private double[] means(
      BigDecimal[] mixes, BigDecimal[][] sums, BigDecimal[] others, BigDecimal constant) {
    int classes = sample.classes();
    double[] means = new double[classes + 3];
    for (int n = 0; n < points.length; n++) {
      BigDecimal share = mixes[n].multiply(others[points.length - 1 - n]).divide(constant, DIGITS);
      double chance = share.multiply(sums[total(n)][0]).doubleValue();
      for (int chain = 0; chain < classes; chain++) {
        means[chain] += chance * points[n][chain];
      }
      for (int kind = 0; kind < 3; kind++) {
        means[classes + kind] += share.multiply(sums[total(n)][kind + 1]).doubleValue();
      }
    }
    return means;
  }

  private void checkStation(Result result, int station, double[] means, double tolerance) {
    int classes = sample.classes();
    for (int chain = 0; chain < classes + (sample.isMixed() ? 1 : 0); chain++) {
      close(result.classCustomers(chain)[station], means[chain], tolerance, "customers");
    }
    close(result.stations().get(station).waiting(), means[classes + 1], tolerance, "waiting");
    close(result.stations().get(station).busyServers(), means[classes + 2], tolerance, "busy");
  }

  private void close(double actual, double expected, double tolerance, String what) {
    assertThat(actual)
        .as(() -> what + " of " + sample)
        .isCloseTo(expected, within(tolerance * expected + 1e-200));
  }

  /** By closed customers: the weight, and the same times the open, waiting and served customers. */
  private BigDecimal[][] openSums(int station) {
    BigDecimal load = new BigDecimal(sample.openLoad()[station], DIGITS);
    BigDecimal[][] sums = new BigDecimal[total(points.length - 1) + 1][4];
    BigDecimal first = ONE;
    for (int closed = 0; closed < sums.length; closed++) {
      first = closed == 0 ? first : grow(first, station, closed);
      Arrays.fill(sums[closed], ZERO);
      BigDecimal term = first;
      for (int open = 0; open <= MOST_OPEN && term.signum() > 0; open++) {
        int served = Math.min(closed + open, sample.servers()[station]);
        int[] factors = {1, open, closed + open - served, served};
        for (int kind = 0; kind < 4; kind++) {
          sums[closed][kind] =
              sums[closed][kind].add(term.multiply(new BigDecimal(factors[kind])), DIGITS);
        }
        term = grow(term.multiply(load), station, closed + open + 1);
        term = term.divide(new BigDecimal(open + 1), DIGITS);
      }
    }
    return sums;
  }

  private BigDecimal grow(BigDecimal weight, int station, int customers) {
    BigDecimal rate = new BigDecimal(sample.rate(station, customers), DIGITS);
    return weight.multiply(new BigDecimal(customers)).divide(rate, DIGITS);
  }

  /** Returns the product of D^n / n! over the classes, at each point. */
  private BigDecimal[] mixes(double[] demand) {
    BigDecimal[] weight = new BigDecimal[points.length];
    weight[0] = ONE;
    for (int n = 1; n < points.length; n++) {
      int chain = 0;
      int stride = 1;
      while (points[n][chain] == 0) {
        stride *= sample.population()[chain++] + 1;
      }
      weight[n] =
          weight[n - stride]
              .multiply(new BigDecimal(demand[chain]))
              .divide(new BigDecimal(points[n][chain]), DIGITS);
    }
    return weight;
  }

  private BigDecimal[] convolve(BigDecimal[] left, BigDecimal[] right) {
    BigDecimal[] product = new BigDecimal[points.length];
    for (int n = 0; n < points.length; n++) {
      product[n] = ZERO;
      for (int m = 0; m <= n; m++) {
        // Indices subtract like points exactly when no digit borrows.
        if (total(m) + total(n - m) == total(n) && left[m].signum() * right[n - m].signum() > 0) {
          product[n] = product[n].add(left[m].multiply(right[n - m]), DIGITS);
        }
      }
    }
    return product;
  }

  private int total(int index) {
    int total = 0;
    for (int customers : points[index]) {
      total += customers;
    }
    return total;
  }
}
