package io.queuenet.closed.internal.general;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Maps the waits of all closed visits to the waits that they would cause.
 *
 * <p>An arrival finds the network with one customer of its chain fewer. That customer is missing
 * from each place in proportion to the variance of the chain's number there, as in an open network
 * that is conditioned on its population. So it is missing mostly from the bottleneck's queue.
 */
final class WaitEquations {
  private final Cycles cycles;
  private final Queue[] queues;
  private final WaitFormula[] formulas;
  private final Crowd[] crowds;
  private final Crowd own = new Crowd();
  private final Crowd found = new Crowd();
  private final double[] openFixed;
  private final double[] openShared;

  WaitEquations(Cycles cycles, Function<Queue, WaitFormula> formula) {
    this.cycles = cycles;
    queues = cycles.queues;
    formulas = Arrays.stream(queues).map(formula).toArray(WaitFormula[]::new);
    crowds = Stream.generate(Crowd::new).limit(queues.length).toArray(Crowd[]::new);
    openFixed = new double[queues.length];
    openShared = new double[queues.length];
  }

  /** Returns an open visit's wait at a queue, as of the last evaluation. */
  double openWait(int index, Visit visit) {
    return openFixed[index] * queues[index].meanTime() + openShared[index] * visit.time();
  }

  /** Tells whether chains meet in a first-come queue, where they can crowd each other out. */
  boolean mayHaveSeveralSolutions() {
    return IntStream.range(0, queues.length)
        .filter(index -> formulas[index].firstCome() && queues[index].closed().length > 0)
        .anyMatch(index -> queues[index].endOfChain(0) < queues[index].closed().length);
  }

  double[] evaluate(double[] waits) {
    double[] rates = cycles.rates(waits);
    double[] variance = cycles.population.clone();
    for (int index = 0; index < queues.length; index++) {
      Queue queue = queues[index];
      gather(crowds[index], queue, 0, queue.closed().length, rates, waits);
      addOpen(index);
      for (int first = 0, end; first < queue.closed().length; first = end) {
        end = queue.endOfChain(first);
        gather(own, queue, first, end, rates, waits);
        int chain = queue.closed()[first].chain();
        variance[chain] += ownBunching(index, chain);
      }
    }
    double[] next = new double[waits.length];
    for (int index = 0; index < queues.length; index++) {
      Queue queue = queues[index];
      for (int first = 0, end; first < queue.closed().length; first = end) {
        end = queue.endOfChain(first);
        gather(own, queue, first, end, rates, waits);
        setWaits(index, first, end, variance[queue.closed()[first].chain()], next);
      }
    }
    return next;
  }

  private void setWaits(int index, int first, int end, double variance, double[] next) {
    Queue queue = queues[index];
    int chain = queue.closed()[first].chain();
    double unseen = Math.min(own.waiting, (own.waiting + ownBunching(index, chain)) / variance);
    found.setLess(crowds[index], own, 1 / variance, unseen > 0 ? unseen / own.waiting : 0);
    for (int k = first; k < end; k++) {
      double time = queue.closed()[k].time() / queue.meanTime();
      next[queue.firstClosed() + k] =
          queue.meanTime()
              * formulas[index].closedWait(time, found, own, unseen, cycles.population[chain]);
    }
  }

  private double ownBunching(int index, int chain) {
    double share = own.customers() / crowds[index].customers();
    return share > 0
        ? share
            * share
            * (1 - 1 / cycles.population[chain])
            * formulas[index].bunching(crowds[index])
        : 0;
  }

  private static void gather(
      Crowd crowd, Queue queue, int first, int end, double[] rates, double[] waits) {
    crowd.clear();
    for (int k = first; k < end; k++) {
      Visit visit = queue.closed()[k];
      crowd.add(queue, visit, rates[visit.chain()] * visit.rate(), waits[queue.firstClosed() + k]);
    }
  }

  /** Open waits are solved for directly, since substitution would crawl under heavy open load. */
  private void addOpen(int index) {
    Queue queue = queues[index];
    if (queue.open().length == 0) {
      return;
    }
    Crowd all = crowds[index];
    double room = queue.servers();
    for (Visit visit : queue.open()) {
      all.add(queue, visit, visit.rate(), 0);
      room -= visit.rate() * visit.time();
    }
    openFixed[index] = formulas[index].openFixedWait(all, room);
    openShared[index] = formulas[index].openSharedWait(all, room);
    for (Visit visit : queue.open()) {
      double waiting = visit.rate() * openWait(index, visit);
      all.waiting += waiting;
      all.waitingWork += waiting * visit.time() / queue.meanTime();
    }
  }
}
