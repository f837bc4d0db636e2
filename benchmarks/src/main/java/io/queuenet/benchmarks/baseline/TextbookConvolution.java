package io.queuenet.benchmarks.baseline;

/**
 * Buzen's convolution for one class, with pools. As printed it overflows at these sizes, so each
 * station's factor is scaled to be its queue's distribution at the open network's throughput.
 */
public final class TextbookConvolution {
  /** Smaller values are dropped, because subnormal numbers are slow. */
  private static final double NEGLIGIBLE = 1e-200;

  private TextbookConvolution() {}

  /** Returns the throughput, G(N - 1) / G(N). */
  public static double[] throughput(Demands model) {
    int population = model.population()[0];
    double scale = openThroughput(model);
    double[] constants = new double[population + 1];
    double[] scratch = new double[population + 1];
    constants[0] = 1;
    for (int i = 0; i < model.servers().length; i++) {
      double load = scale * model.demand()[0][i];
      double[] head = head(load, model.servers()[i]);
      double ratio = load / model.servers()[i];
      double tail = 0;
      for (int n = 0; n <= population; n++) {
        tail = constants[n] + ratio * tail;
        tail = tail < NEGLIGIBLE ? 0 : tail;
        scratch[n] = tail;
      }
      for (int n = 0; n <= population; n++) {
        double sum = 0;
        for (int k = Math.min(n, head.length - 1); k >= 0 && scratch[n] > 0; k--) {
          sum += head[k] * scratch[n - k];
        }
        constants[n] = sum;
      }
    }
    return new double[] {scale * constants[population - 1] / constants[population]};
  }

  /** Returns the arrival rate at which the stations, as open queues, hold the population. */
  public static double openThroughput(Demands model) {
    double low = 0;
    double high = Double.MAX_VALUE;
    for (int i = 0; i < model.servers().length; i++) {
      high = Math.min(high, model.servers()[i] / model.demand()[0][i]);
    }
    for (int step = 0; step < 40; step++) {
      double rate = (low + high) / 2;
      double customers = 0;
      for (int i = 0; i < model.servers().length; i++) {
        customers += customers(rate * model.demand()[0][i], model.servers()[i]);
      }
      if (customers < model.population()[0]) {
        low = rate;
      } else {
        high = rate;
      }
    }
    return low;
  }

  private static double customers(double load, int servers) {
    double[] head = head(load, servers);
    double ratio = load / servers;
    double mean = ratio / (1 - ratio);
    for (int k = 1; k < servers; k++) {
      mean += k * head[k] / (1 - ratio);
    }
    return mean;
  }

  /** Returns the polynomial that, over 1 - z load / servers, generates the queue's distribution. */
  private static double[] head(double load, int servers) {
    double[] head = new double[servers];
    double term = 1;
    double sum = 0;
    for (int k = 0; k < servers; k++) {
      head[k] = term * (servers - k) / servers;
      sum += head[k];
      term *= load / (k + 1);
    }
    for (int k = 0; k < servers; k++) {
      head[k] *= (1 - load / servers) / sum;
    }
    return head;
  }
}
