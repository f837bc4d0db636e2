package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.Sample;
import io.queuenet.model.Network;

/**
 * Linearizer as first published: dense, O(M R^3), by substitution, for single servers and delays.
 */
final class TextbookLinearizer {
  private final Sample sample;
  private final int classes;
  private final double[] throughput;

  /** By class, station and the class that lost a customer: the change in the fraction there. */
  private final double[][][] change;

  TextbookLinearizer(Sample sample) {
    this.sample = sample;
    this.classes = sample.classes();
    this.throughput = new double[classes];
    this.change = new double[classes][sample.stations()][classes];
  }

  /** Returns the throughputs after so many rounds; after none, they are Schweitzer's. */
  double[] solve(int rounds) {
    for (int round = 0; round < rounds; round++) {
      double[][] full = fractions(sample.population());
      double[][][] reduced = new double[classes][][];
      for (int removed = 0; removed < classes; removed++) {
        int[] population = sample.population().clone();
        population[removed]--;
        reduced[removed] = fractions(population);
      }
      for (int chain = 0; chain < classes; chain++) {
        for (int station = 0; station < sample.stations(); station++) {
          for (int removed = 0; removed < classes; removed++) {
            change[chain][station][removed] =
                reduced[removed][chain][station] - full[chain][station];
          }
        }
      }
    }
    fractions(sample.population());
    return throughput;
  }

  private double[][] fractions(int[] population) {
    double[][] fraction = new double[classes][sample.stations()];
    double moved;
    do {
      moved = 0;
      for (int chain = 0; chain < classes; chain++) {
        double[] time = new double[sample.stations()];
        double cycle = sample.thinkTime()[chain];
        for (int station = 0; station < time.length; station++) {
          time[station] =
              sample.demand()[chain][station] * (1 + seen(population, fraction, chain, station));
          cycle += time[station];
        }
        throughput[chain] = population[chain] / cycle;
        for (int station = 0; station < time.length; station++) {
          moved += Math.abs(time[station] / cycle - fraction[chain][station]);
          fraction[chain][station] = time[station] / cycle;
        }
      }
    } while (moved > 1e-12);
    return fraction;
  }

  private double seen(int[] population, double[][] fraction, int arriving, int station) {
    double seen = 0;
    for (int chain = 0; chain < classes; chain++) {
      int others = population[chain] - (chain == arriving ? 1 : 0);
      seen += others * (fraction[chain][station] + change[chain][station][arriving]);
    }
    return sample.servers()[station] == Network.INFINITE_SERVERS ? 0 : seen;
  }
}
