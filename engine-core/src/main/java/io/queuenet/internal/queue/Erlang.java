package io.queuenet.internal.queue;

/**
 * Erlang's loss and delay formulas, for c servers and an offered load a (arrival rate times mean
 * service time). Callers check their arguments.
 *
 * <p>Up to 100 servers, 1/B(k) = 1 + (k/a)/B(k − 1) is run from k = 0. Beyond, B is the Poisson
 * probability of c, in Stirling's form, over the Poisson distribution function, whose shorter tail
 * is summed outwards from c in at most about 9√c terms. Nothing cancels or overflows. The relative
 * error is about 1e-14, rising to 1e-13 with |log B| as B nears underflow.
 */
public final class Erlang {
  private static final int MOST_RECURRED_SERVERS = 100;
  private static final double NEGLIGIBLE = 0x1p-60;

  private Erlang() {}

  /** Returns Erlang B, the share of arrivals lost by M/G/c/c, for any c ≥ 0 and load ≥ 0. */
  public static double b(int servers, double load) {
    if (servers <= MOST_RECURRED_SERVERS) {
      double inverse = 1;
      for (int k = 1; k <= servers; k++) {
        inverse = 1 + inverse * (k / load);
      }
      return 1 / inverse;
    }
    if (load > servers) {
      return 1 / lowerTail(servers, load);
    }
    double mass = Math.exp(logPoisson(servers, load));
    return mass / (1 - mass * upperTail(servers, load));
  }

  /** Returns Erlang C, the chance of waiting at M/M/c; 1 if the load is c or more. */
  public static double c(int servers, double load) {
    if (load >= servers) {
      return 1;
    }
    double loss = b(servers, load);
    return Math.min(1, servers * loss / ((servers - load) + load * loss));
  }

  /** Returns the mean number waiting at M/M/c, for a load below c. */
  public static double waiting(int servers, double load) {
    return (servers == 1 ? load : c(servers, load)) * load / (servers - load);
  }

  /** Returns the logarithm of the Poisson probability of a count, without cancellation. */
  public static double logPoisson(int count, double mean) {
    if (count == 0) {
      return -mean;
    }
    return -deviance(count, mean) - stirlingError(count) - 0.5 * Math.log(2 * Math.PI * count);
  }

  /** Returns P(N ≤ c) / P(N = c) for a Poisson count N with a mean above c. */
  private static double lowerTail(int servers, double load) {
    double sum = 1;
    double term = 1;
    for (int k = servers; k > 0 && term > NEGLIGIBLE * sum; k--) {
      term *= k / load;
      sum += term;
    }
    return sum;
  }

  /** Returns P(N > c) / P(N = c) for a Poisson count N with a mean of at most c. */
  private static double upperTail(int servers, double load) {
    double sum = 0;
    double term = 1;
    for (long k = servers + 1L; term > NEGLIGIBLE * sum; k++) {
      term *= load / (double) k;
      sum += term;
    }
    return sum;
  }

  /** Returns n log(n/a) + a − n, by its series in (n − a)/(n + a) where the terms would cancel. */
  private static double deviance(double count, double mean) {
    double ratio = (count - mean) / (count + mean);
    if (Math.abs(ratio) > 0.5) {
      double quotient = count / mean;
      double log = quotient < 1e300 ? Math.log(quotient) : Math.log(count) - Math.log(mean);
      return count * log + mean - count;
    }
    double sum = 0;
    double power = 1;
    for (int odd = 3; power > NEGLIGIBLE; odd += 2) {
      power *= ratio * ratio;
      sum += power / odd;
    }
    return ratio * (count - mean + 2 * count * sum);
  }

  /** Returns log n! less Stirling's approximation of it. */
  private static double stirlingError(int count) {
    if (count < 30) {
      double scaled = 1;
      for (int k = 1; k <= count; k++) {
        scaled *= k * Math.E / count;
      }
      return Math.log(scaled / Math.sqrt(2 * Math.PI * count));
    }
    double inverse = 1.0 / count;
    double square = inverse * inverse;
    return inverse * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680)));
  }
}
