package io.queuenet.benchmarks.study.general;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The outside arrival rates and the routing matrix of a small network being drawn. */
record Layout(double[] arrivals, double[][] routing) {
  int size() {
    return arrivals.length;
  }

  int any(SplittableRandom random) {
    return random.nextInt(size());
  }

  /** Sends a share of all that leaves one station to another. */
  void divert(int from, int to, double share) {
    Arrays.setAll(routing[from], next -> routing[from][next] * (1 - share));
    routing[from][to] += share;
  }

  /** Scales a station's moves, if it has any, to this total probability. */
  void scaleRow(int from, double total) {
    double sum = Arrays.stream(routing[from]).sum();
    if (sum > 0) {
      Arrays.setAll(routing[from], next -> routing[from][next] / sum * total);
    }
  }

  /** Returns the arrival rate at each station, to the accuracy that setting a load needs. */
  double[] rates() {
    double[] rate = new double[size()];
    for (int sweep = 0; sweep < 500; sweep++) {
      for (int to = 0; to < size(); to++) {
        double sum = arrivals[to];
        for (int from = 0; from < size(); from++) {
          sum += rate[from] * routing[from][to];
        }
        rate[to] = sum;
      }
    }
    return rate;
  }
}
