package io.queuenet.closed.internal.single;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The product form evaluated by its definition, in decimal arithmetic and O(M·N²). */
public final class DecimalConvolution {
  private final SingleChain chain;
  private final MathContext digits;
  private final BigDecimal[][] weights;
  private final BigDecimal[][] others;
  private final BigDecimal[] constants;

  public DecimalConvolution(SingleChain chain) {
    this(chain, 25);
  }

  DecimalConvolution(SingleChain chain, int precision) {
    this.chain = chain;
    this.digits = new MathContext(precision);
    int stations = chain.stations();
    weights = new BigDecimal[stations][];
    others = new BigDecimal[stations][];
    BigDecimal[] before = weights(chain.thinkTime(), -1);
    for (int i = 0; i < stations; i++) {
      weights[i] = weights(chain.demand()[i], i);
      others[i] = before;
      before = convolve(before, weights[i]);
    }
    constants = before;
    BigDecimal[] after = weights(0, -1);
    for (int i = stations - 1; i >= 0; i--) {
      others[i] = convolve(after, others[i]);
      after = convolve(after, weights[i]);
    }
  }

  private BigDecimal[] weights(double demand, int station) {
    BigDecimal[] weight = new BigDecimal[chain.population() + 1];
    weight[0] = BigDecimal.ONE;
    for (int n = 1; n < weight.length; n++) {
      BigDecimal rate = new BigDecimal(station < 0 ? n : rate(chain, station, n));
      weight[n] = weight[n - 1].multiply(new BigDecimal(demand)).divide(rate, digits);
    }
    return weight;
  }

  static double rate(SingleChain chain, int station, int customers) {
    double[] speedup = chain.speedup()[station];
    return speedup.length == 0
        ? Math.min(customers, chain.servers()[station])
        : speedup[Math.min(customers, speedup.length) - 1];
  }

  private BigDecimal[] convolve(BigDecimal[] a, BigDecimal[] b) {
    BigDecimal[] product = new BigDecimal[a.length];
    Arrays.fill(product, BigDecimal.ZERO);
    for (int i = 0; i < a.length && a[i].signum() > 0; i++) {
      for (int j = 0; i + j < a.length && b[j].signum() > 0; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]), digits);
      }
    }
    return product;
  }

  public double logConstant(int n) {
    BigDecimal constant = constants[n];
    int decades = constant.precision() - constant.scale();
    return Math.log(constant.scaleByPowerOfTen(-decades).doubleValue()) + decades * Math.log(10);
  }

  public double throughput(int n) {
    return exactThroughput(n).doubleValue();
  }

  BigDecimal exactThroughput(int n) {
    return n == 0 ? BigDecimal.ZERO : constants[n - 1].divide(constants[n], digits);
  }

  public double[] marginal(int station) {
    double[] marginal = new double[chain.population() + 1];
    Arrays.setAll(marginal, n -> probability(station, n, chain.population()).doubleValue());
    return marginal;
  }

  private BigDecimal probability(int station, int n, int population) {
    return weights[station][n]
        .multiply(others[station][population - n])
        .divide(constants[population], digits);
  }

  /** Returns the mean number of customers beyond so many. */
  BigDecimal excess(int station, int threshold, int population) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int n = population; n > threshold; n--) {
      BigDecimal beyond = BigDecimal.valueOf((long) n - threshold);
      sum = sum.add(probability(station, n, population).multiply(beyond), digits);
    }
    return sum;
  }
}
