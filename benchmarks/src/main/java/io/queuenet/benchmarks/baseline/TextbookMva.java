package io.queuenet.benchmarks.baseline;

import java.util.Arrays;

/** Mean value analysis of single servers, exact and approximate. Each gives the throughputs. */
public final class TextbookMva {
  private TextbookMva() {}

  /** One class: a pass for the residence times and a pass for the queues, per customer. */
  public static double[] single(Demands model) {
    double[] demand = model.demand()[0];
    double[] queue = new double[demand.length];
    double[] residence = new double[demand.length];
    double throughput = 0;
    for (int customers = 1; customers <= model.population()[0]; customers++) {
      throughput = customers / residence(demand, queue, residence);
      for (int i = 0; i < demand.length; i++) {
        queue[i] = throughput * residence[i];
      }
    }
    return new double[] {throughput};
  }

  /** Several classes, over the population lattice, keeping only the queues still needed. */
  public static double[] lattice(Demands model) {
    int classes = model.population().length;
    int stations = model.servers().length;
    int[] stride = new int[classes + 1];
    stride[0] = 1;
    for (int r = 0; r < classes; r++) {
      stride[r + 1] = stride[r] * (model.population()[r] + 1);
    }
    double[][] queues = new double[stride[classes - 1] + 1][stations];
    double[] residence = new double[stations];
    double[] throughput = new double[classes];
    int[] present = new int[classes];
    for (int point = 1; point < stride[classes]; point++) {
      for (int r = 0; ++present[r] > model.population()[r]; r++) {
        present[r] = 0;
      }
      double[] queue = queues[point % queues.length];
      Arrays.fill(queue, 0);
      for (int r = 0; r < classes; r++) {
        if (present[r] > 0) {
          double[] before = queues[(point - stride[r]) % queues.length];
          double rate = present[r] / residence(model.demand()[r], before, residence);
          throughput[r] = rate;
          for (int i = 0; i < stations; i++) {
            queue[i] += rate * residence[i];
          }
        }
      }
    }
    return throughput;
  }

  /** Schweitzer's fixed point, iterated until no queue moves by more than 1e-8. */
  public static double[] schweitzer(Demands model) {
    int classes = model.population().length;
    int stations = model.servers().length;
    double[][] queue = new double[classes][stations];
    double[] total = new double[stations];
    double[] residence = new double[stations];
    double[] throughput = new double[classes];
    for (double change = 1; change > 1e-8; ) {
      change = 0;
      double[] nextTotal = new double[stations];
      for (int r = 0; r < classes; r++) {
        double[] own = queue[r];
        double[] demand = model.demand()[r];
        double share = 1.0 / model.population()[r];
        double cycle = 0;
        for (int i = 0; i < stations; i++) {
          residence[i] = demand[i] * (1 + total[i] - share * own[i]);
          cycle += residence[i];
        }
        throughput[r] = model.population()[r] / cycle;
        for (int i = 0; i < stations; i++) {
          own[i] = throughput[r] * residence[i];
          nextTotal[i] += own[i];
        }
      }
      for (int i = 0; i < stations; i++) {
        change = Math.max(change, Math.abs(nextTotal[i] - total[i]));
      }
      total = nextTotal;
    }
    return throughput;
  }

  private static double residence(double[] demand, double[] queue, double[] residence) {
    double cycle = 0;
    for (int i = 0; i < demand.length; i++) {
      residence[i] = demand[i] * (1 + queue[i]);
      cycle += residence[i];
    }
    return cycle;
  }
}
