package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.open.SpeedupQueue;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.queue.WaitProbability;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Wait;
import io.queuenet.model.Discipline;
import io.queuenet.qna.internal.StationNetwork;
import java.util.ArrayList;
import java.util.List;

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
      return Visit.unhindered(station, service, exact);
    }
    if (!stations.servesInOrder(station)) {
      return interrupted(service, wait);
    }
    Wait lost = inOrder(wait);
    // Whoever arrives during a customer's wait and service is ahead of it next time.
    double covariance = load * lost.variance() + chance * service.variance() / servers;
    List<Visit.Kind> kinds = List.of(new Visit.Kind(1, service, lost, lost));
    return Visit.of(station, service, kinds, covariance, memory, exact);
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
    SpeedupQueue queue = SpeedupQueue.of(stations.speedup()[station], work);
    double waiting = queue.waiting();
    double scv = queue.waitingPairs() / waiting / waiting - 1;
    return Math.max(Double.isFinite(scv) ? scv : 0, SELF_REGULATED_SCV / (waiting + chance));
  }

  /** Under sharing or preemption a customer loses time in proportion to its service. */
  private Visit interrupted(Service service, double wait) {
    double stretch = meanWait / mix.mean();
    List<Visit.Kind> kinds = new ArrayList<>();
    for (int part = 0; part < service.parts(); part++) {
      Service own = service.part(part);
      double lost = service.mean() > 0 ? wait * (own.mean() / service.mean()) : wait;
      kinds.add(interruptedKind(service.share(part), own, lost, stretch));
    }
    double covariance =
        isShared()
            ? load * service.mean() * service.mean() * sharingVariance(mix.mean(), stretch)
            : 0;
    return Visit.of(station, service, List.copyOf(kinds), covariance, memory, false);
  }

  /** The variance is exact for M/M/1 with sharing and for M/G/1 with preemption. */
  private Visit.Kind interruptedKind(double share, Service service, double lost, double stretch) {
    double pause = mix.mean() / (servers * (1 - load));
    double undisturbed = service.transform(new Complex(stretch / pause, 0)).re();
    double spread;
    if (isShared()) {
      spread = service.secondMoment() * sharingVariance(service.mean(), stretch);
      undisturbed *= 1 - chance;
    } else {
      spread = lost * pause * mix.secondMoment() / (mix.mean() * mix.mean() * (1 - load));
    }
    double disturbed = Math.max(1 - undisturbed, Math.ulp(1.0));
    double variance = spread + stretch * stretch * service.variance();
    return new Visit.Kind(
        share,
        service,
        Wait.fit(disturbed, lost, variance),
        Wait.fit(disturbed, lost, variance + 2 * stretch * service.variance()));
  }

  private boolean isShared() {
    return stations.discipline()[station] == Discipline.PS;
  }

  /** Returns the variance of the stretch over one service: a long one averages over many queues. */
  private double sharingVariance(double serviceTime, double stretch) {
    double typical = Math.max(mix.mean(), mix.secondMoment() / (2 * mix.mean()));
    double queues = servers * (1 - load) * (1 - load) * (1 + stretch) * serviceTime / typical;
    return stretch * stretchScale(stretch) / (1 + queues);
  }

  /** Returns the variance of the stretch at one moment over its mean. */
  private double stretchScale(double stretch) {
    if (stations.speedup()[station].length > 1) {
      return stretch * Math.max(0, loadDependentScv());
    }
    return stretch / chance * (1 + load - chance);
  }
}
