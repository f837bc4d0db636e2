package io.queuenet.benchmarks.study.general;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Simulates one routed open class at first-come, first-served stations by counting customers.
 *
 * <p>Fitting needs billions of events and only mean queue lengths, so this keeps no record of any
 * customer. Being separate from the product's simulator, it also keeps the fitting data fixed when
 * that one changes, and leaves that one an independent judge of the fit.
 */
final class CountingSimulator {
  private final UniformRandomProvider random;
  private final Transitions routing;
  private final int[] servers;
  private final int size;

  /** By clock: station i's service is clock i, and its outside arrivals are clock size + i. */
  private final ContinuousSampler[] durations;

  private final int[] present;
  private final double[] changed;
  private final double[] waited;
  private double[] heapTime = new double[64];
  private int[] heapClock = new int[64];
  private int pending;
  private double now;

  CountingSimulator(FlatNetwork network, long seed) {
    StopTable stops = network.stops();
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    routing = network.routing();
    servers = network.stations().servers();
    size = servers.length;
    durations = new ContinuousSampler[2 * size];
    present = new int[size];
    changed = new double[size];
    waited = new double[size];
    for (int i = 0; i < size; i++) {
      durations[i] = sampler(stops.serviceTime()[i], stops.serviceScv()[i]);
      if (stops.arrivalRate()[i] > 0) {
        durations[size + i] = sampler(1 / stops.arrivalRate()[i], stops.arrivalScv()[i]);
        schedule(size + i, random.nextDouble() / stops.arrivalRate()[i]);
      }
    }
  }

  /** Runs on for so many events and returns the mean number waiting at each station meanwhile. */
  double[] run(long events) {
    double start = now;
    for (long event = 0; event < events; event++) {
      now = heapTime[0];
      int clock = heapClock[0];
      if (clock >= size) {
        replaceFirst(clock, now + durations[clock].sample());
        arrive(clock - size);
      } else {
        depart(clock);
      }
    }
    double[] waiting = new double[size];
    for (int i = 0; i < size; i++) {
      change(i, 0);
      waiting[i] = waited[i] / (now - start);
      waited[i] = 0;
    }
    return waiting;
  }

  private void arrive(int station) {
    if (change(station, 1) <= servers[station]) {
      schedule(station, now + durations[station].sample());
    }
  }

  private void depart(int station) {
    if (change(station, -1) >= servers[station]) {
      replaceFirst(station, now + durations[station].sample());
    } else {
      pending--;
      replaceFirst(heapClock[pending], heapTime[pending]);
    }
    double draw = random.nextDouble();
    for (int k = routing.start()[station]; k < routing.start()[station + 1]; k++) {
      draw -= routing.probability()[k];
      if (draw < 0) {
        arrive(routing.target()[k]);
        return;
      }
    }
  }

  private int change(int station, int step) {
    waited[station] += Math.max(0, present[station] - servers[station]) * (now - changed[station]);
    changed[station] = now;
    present[station] += step;
    return present[station];
  }

  private void schedule(int clock, double time) {
    if (pending + 1 == heapTime.length) {
      heapTime = Arrays.copyOf(heapTime, 2 * pending);
      heapClock = Arrays.copyOf(heapClock, 2 * pending);
    }
    int hole = pending++;
    while (hole > 0 && heapTime[(hole - 1) / 2] > time) {
      hole = move((hole - 1) / 2, hole);
    }
    heapTime[hole] = time;
    heapClock[hole] = clock;
  }

  private void replaceFirst(int clock, double time) {
    int hole = 0;
    for (int child = 1; child < pending; child = 2 * hole + 1) {
      child += child + 1 < pending && heapTime[child + 1] < heapTime[child] ? 1 : 0;
      if (heapTime[child] >= time) {
        break;
      }
      hole = move(child, hole);
    }
    heapTime[hole] = time;
    heapClock[hole] = clock;
  }

  private int move(int from, int to) {
    heapTime[to] = heapTime[from];
    heapClock[to] = heapClock[from];
    return from;
  }

  private ContinuousSampler sampler(double mean, double scv) {
    if (scv == 0) {
      return () -> mean;
    }
    if (scv < 1) {
      return AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / scv, mean * scv);
    }
    ContinuousSampler unit = ZigguratSampler.Exponential.of(random);
    double often = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
    double shortMean = mean / (2 * often);
    double longMean = mean / (2 * (1 - often));
    return () -> unit.sample() * (random.nextDouble() < often ? shortMean : longMean);
  }
}
