package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.model.Discipline;
import io.queuenet.qna.internal.StationNetwork;

/** The shape of the waits at one station that queues, around the mean that a result gives. */
final class StationModel {
  /** The positive waits' mean is held to this multiple of its value in heavy traffic. */
  private static final double LONGEST_POSITIVE_WAIT = 3;

  /** The squared variation of the time through a long, self-regulating queue, times its length. */
  private static final double SELF_REGULATED_SCV = 0.7;

  private final StationTable stations;
  private final int station;
  private final Service mix;
  private final boolean exponential;
  private final double load;
  private final double work;
  private final double servers;
  private final double meanWait;
  private final double chance;
  private final Visit.Memory memory;

  /**
   * Models a station.
   *
   * @param mix the service of all classes together, at the mean speed if there is a speedup
   * @param returning the chance that a customer who leaves comes back some time
   */
  StationModel(
      StationNetwork merged,
      int station,
      Service mix,
      boolean exponential,
      double meanWait,
      double arrivalScv,
      double returning) {
    this.stations = merged.stations();
    this.station = station;
    this.mix = mix;
    this.exponential = exponential;
    this.load = merged.load()[station];
    this.work = merged.rate()[station] * merged.serviceTime()[station];
    this.servers = merged.effectiveServers(station);
    this.meanWait = meanWait;
    this.chance = meanWait > 0 ? chanceOfWaiting(arrivalScv, merged.serviceScv()[station]) : 0;
    double fading = meanWait > 0 ? (1 - load) * chance / meanWait : 0;
    double parallel = 1 - 1.0 / stations.servers()[station];
    this.memory = new Visit.Memory(fading, returning, load, parallel);
  }

  /** Where a mean and the formula for the chance disagree wildly, the mean wins. */
  private double chanceOfWaiting(double arrivalScv, double serviceScv) {
    if (stations.isLoadDependent(station) && stations.speedup()[station].length > 1) {
      return OpenStation.busy(stations, station, work);
    }
    int count = stations.servers()[station];
    double heavyTraffic = mix.mean() * (arrivalScv + serviceScv) / (2 * count * (1 - load));
    double least =
        Math.min(Erlang.c(count, count * load), meanWait / (LONGEST_POSITIVE_WAIT * heavyTraffic));
    double formula = WaitProbability.of(count, load, arrivalScv, serviceScv);
    return Math.max(Double.MIN_NORMAL, Math.max(least, formula));
  }

  /** Returns the visit of a customer with this service and mean wait. */
  Visit visit(Service service, double wait, boolean exact) {
    if (wait == 0 || meanWait == 0) {
      return new Visit(
          station,
          service,
          Wait.Fitted.NONE,
          Wait.Fitted.NONE,
          service.variance(),
          0,
          memory,
          exact);
    }
    if (stations.discipline()[station] != Discipline.FCFS) {
      return interrupted(service, wait);
    }
    Wait lost = inOrder(wait);
    // Those who queue behind a customer, during its wait and its service, are ahead of it next
    // time.
    double covariance = load * lost.variance() + chance * service.variance() / servers;
    double variance = service.variance() + lost.variance();
    return new Visit(station, service, lost, lost, variance, covariance, memory, exact);
  }

  private Wait inOrder(double wait) {
    if (stations.speedup()[station].length > 1) {
      return Wait.fit(chance, wait, wait * wait * loadDependentScv());
    }
    return exponential ? new Wait.Fitted(chance, wait, 1) : Wait.Queued.of(chance, wait, load, mix);
  }

  /**
   * Uses the distributional form of Little's law, which would hold if later arrivals had no effect.
   */
  private double loadDependentScv() {
    double[] speedup = stations.speedup()[station];
    double logChance = OpenStation.logProbability(stations, station, work, 0);
    double pairs = 0;
    for (int present = 1; present <= speedup.length; present++) {
      logChance += Math.log(work / speedup[present - 1]);
      pairs += Math.exp(logChance) * (present - 1.0) * (present - 2.0);
    }
    double odds = load / (1 - load);
    double last = speedup.length - 1;
    pairs += Math.exp(logChance) * odds * (last * (last - 1) + 2 * (last + odds) * (1 + odds));
    double waiting = OpenStation.waiting(stations, station, work);
    double scv = pairs / waiting / waiting - 1;
    return Math.max(Double.isFinite(scv) ? scv : 0, SELF_REGULATED_SCV / (waiting + chance));
  }

  /**
   * Under sharing or preemption a service x loses x × stretch on average. The variance about that
   * is exact for M/M/1 with sharing and for M/G/1 with preemption.
   */
  private Visit interrupted(Service service, double wait) {
    double stretch = meanWait / mix.mean();
    double pause = mix.mean() / (servers * (1 - load));
    double undisturbed = service.transform(new Complex(stretch / pause, 0)).re();
    double spread;
    double covariance = 0;
    if (stations.discipline()[station] == Discipline.PS) {
      double averaging = 1 + servers * (1 - load) * (1 - load) * (1 + stretch);
      spread = service.secondMoment() * stretch * stretchScale(stretch) / averaging;
      covariance = load * spread * service.mean() * service.mean() / service.secondMoment();
      undisturbed *= 1 - chance;
    } else {
      spread = wait * pause * mix.secondMoment() / (mix.mean() * mix.mean() * (1 - load));
    }
    double disturbed = Math.max(1 - undisturbed, Math.ulp(1.0));
    double ownShare = stretch * stretch * service.variance();
    Wait lost = Wait.fit(disturbed, wait, spread + ownShare);
    Wait added = Wait.fit(disturbed, wait, spread + ownShare + 2 * stretch * service.variance());
    double variance = service.variance() + added.variance();
    return new Visit(station, service, lost, added, variance, covariance, memory, false);
  }

  /** Returns the variance of the stretch at one moment over its mean. */
  private double stretchScale(double stretch) {
    if (stations.speedup()[station].length > 1) {
      return stretch * Math.max(0, loadDependentScv());
    }
    return stretch / chance * (1 + load - chance);
  }
}
