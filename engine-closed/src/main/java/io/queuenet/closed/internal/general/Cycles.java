package io.queuenet.closed.internal.general;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Gives the closed chains' throughputs from their waits, by Little's law. */
final class Cycles {
  private static final int MOST_STEPS = 200;
  private static final double ROUNDING = 1e-13;

  final Queue[] queues;
  final double[] population;

  /** By chain, the time of a cycle without waits. */
  private final double[] freeTime;

  Cycles(Flows flows, Queue[] queues) {
    FlatNetwork network = flows.network();
    this.queues = queues;
    population = network.chains().stream().mapToDouble(network::population).toArray();
    freeTime = network.chains().stream().mapToDouble(flows::thinkTime).toArray();
    double[] times = network.stops().serviceTime().clone();
    for (Queue queue : queues) {
      for (Visit visit : queue.closed()) {
        times[visit.stop()] = visit.time();
      }
    }
    for (FlatClass owner : network.classes()) {
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        freeTime[owner.chain()] += flows.rate()[stop] * times[stop];
      }
    }
  }

  /** Returns the time of a cycle by chain, given the waits by closed visit. */
  double[] times(double[] waits) {
    double[] times = freeTime.clone();
    for (Queue queue : queues) {
      int index = queue.firstClosed();
      for (Visit visit : queue.closed()) {
        times[visit.chain()] += visit.rate() * waits[index++];
      }
    }
    return times;
  }

  /** Returns the cycles per unit time by chain; 0 for an open one. */
  double[] rates(double[] waits) {
    double[] rates = times(waits);
    for (int chain = 0; chain < rates.length; chain++) {
      rates[chain] = population[chain] > 0 ? population[chain] / rates[chain] : 0;
    }
    return rates;
  }

  /**
   * Lengthens the waits at each overloaded queue until its load is its capacity. A longer wait can
   * only lower loads, so one pass is enough; the worst queue goes first, as it may relieve others.
   */
  void enforceCapacities(double[] waits) {
    double[] times = times(waits);
    List<Queue> overloaded =
        Arrays.stream(queues)
            .filter(queue -> overload(queue, times) > 0)
            .sorted(Comparator.comparingDouble(queue -> -overload(queue, times) / queue.servers()))
            .toList();
    for (Queue queue : overloaded) {
      double excess = overload(queue, times);
      // The load is convex in the wait, so Newton's steps approach from one side.
      for (int step = 0; step < MOST_STEPS && excess > ROUNDING * queue.servers(); step++) {
        double longer = excess / relief(queue, times);
        int index = queue.firstClosed();
        for (Visit visit : queue.closed()) {
          waits[index++] += longer;
          times[visit.chain()] += visit.rate() * longer;
        }
        excess = overload(queue, times);
      }
    }
  }

  private double overload(Queue queue, double[] times) {
    double load = 0;
    for (Visit visit : queue.open()) {
      load += visit.rate() * visit.time();
    }
    for (Visit visit : queue.closed()) {
      load += population[visit.chain()] / times[visit.chain()] * visit.rate() * visit.time();
    }
    return load - queue.servers();
  }

  /** Returns how fast a queue's load falls as all its waits grow. */
  private double relief(Queue queue, double[] times) {
    Visit[] closed = queue.closed();
    double relief = 0;
    for (int first = 0, end; first < closed.length; first = end) {
      end = queue.endOfChain(first);
      int chain = closed[first].chain();
      double visits = 0;
      double demand = 0;
      for (int k = first; k < end; k++) {
        visits += closed[k].rate();
        demand += closed[k].rate() * closed[k].time();
      }
      relief += population[chain] * (demand / times[chain]) * (visits / times[chain]);
    }
    return relief;
  }
}
