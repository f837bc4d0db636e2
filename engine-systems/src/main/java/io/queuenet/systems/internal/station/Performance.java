package io.queuenet.systems.internal.station;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.time.Wait;
import io.queuenet.model.Network;
import java.util.Collections;
import java.util.List;

/**
 * What a station does with its arrivals.
 *
 * @param fates by kind
 * @param exact whether the means are so, given Poisson arrivals
 * @param steps what its Markov chain cost
 */
public record Performance(List<Fate> fates, Outflow outflow, boolean exact, double steps) {
  /** For a model that solves no chain worth counting. */
  Performance(List<Fate> fates, Outflow outflow, boolean exact) {
    this(fates, outflow, exact, 0);
  }

  /**
   * What becomes of one kind's arrivals.
   *
   * @param blocked the share that finds no place
   * @param abandoned the share that gives up
   * @param meanWait of all who find a place
   * @param servedWait of those who are served
   */
  public record Fate(double blocked, double abandoned, double meanWait, Wait servedWait) {
    static Fate served(Wait wait) {
      return new Fate(0, 0, wait.mean(), wait);
    }

    /** Returns the wait of all who find a place, in the shape of that of the served. */
    public Wait anyWait() {
      if (abandoned == 0) {
        return servedWait;
      }
      double chance = (abandoned + survival() * servedWait.chance()) / (1 - blocked);
      return SingleQueue.shaped(Math.min(1, chance), meanWait, servedWait.positiveScv());
    }

    Fate shortened(double factor) {
      Wait served =
          SingleQueue.shaped(
              servedWait.chance(), factor * servedWait.mean(), servedWait.positiveScv());
      return new Fate(blocked, abandoned, factor * meanWait, served);
    }

    public double survival() {
      return Math.max(0, 1 - blocked - abandoned);
    }
  }

  /**
   * What shapes the departures.
   *
   * @param elasticity of the throughput in the arrival rate: 1 if nobody is lost, 0 if saturated
   * @param backlog the chance that a departure leaves someone waiting
   * @param depth the mean number of departures that one who waits must wait for
   */
  public record Outflow(double elasticity, double backlog, double depth) {
    static final Outflow FREE = new Outflow(1, 0, 1);

    /** A queue that is this full is taken as no fuller while the flows are still being found. */
    private static final double FULLEST = 0.999;

    /** Returns that of an unlimited M/M/c queue with this much work. */
    public static Outflow unlimited(double servers, double work) {
      if (servers >= Network.INFINITE_SERVERS || work == 0) {
        return FREE;
      }
      double load = Math.min(FULLEST, work / servers);
      return new Outflow(1, Erlang.c((int) servers, load * servers), 1 / (1 - load));
    }

    /** Returns the time over which the station remembers its arrivals. */
    public double memory(double servers, double serviceTime) {
      return serviceTime * (1 + (depth * depth - 1) / servers);
    }
  }

  /** For a station at which nobody waits or is lost. */
  static Performance idle(Site site) {
    return new Performance(
        Collections.nCopies(site.kinds(), Fate.served(Wait.Fitted.NONE)), Outflow.FREE, true);
  }
}
