package io.queuenet.closed.internal.general;

import io.queuenet.internal.model.StationTable;

/**
 * The mean wait at one queue, given the customers whom an arrival finds. Times are in units of the
 * queue's mean service time.
 *
 * @param arrivalExcess half of what the arrivals' SCV exceeds 1 by
 * @param feedback the share of departures that come straight back
 * @param measuredFactor the station's variability factor, or NaN
 */
record WaitFormula(
    double servers,
    boolean firstCome,
    double arrivalExcess,
    double feedback,
    double measuredFactor,
    Tuning tuning) {

  /** Returns the formula that holds under product form: processor sharing. */
  static WaitFormula productForm(Queue queue) {
    return new WaitFormula(queue.servers(), false, 0, 0, Double.NaN, Tuning.FITTED);
  }

  static WaitFormula general(Queue queue, Streams streams, StationTable stations, Tuning tuning) {
    int station = queue.station();
    return new WaitFormula(
        queue.servers(),
        stations.servesInOrder(station),
        streams.arrivalExcess(station) / 2,
        streams.feedback(station),
        stations.variabilityFactor()[station],
        tuning);
  }

  /** Returns the chance of finding every server busy, after Sakasegawa. It may pass 1. */
  private double allBusy(double busy) {
    double load = busy / servers;
    return servers == 1 || load >= 1 ? load : Math.pow(load, Math.sqrt(2 * servers + 2) - 1);
  }

  /**
   * Returns a closed customer's wait.
   *
   * @param own the customer's whole chain at this queue
   * @param unseen how many fewer are waiting in the network without this customer
   */
  double closedWait(double time, Crowd found, Crowd own, double unseen, double population) {
    double full = allBusy(found.busy);
    // At a saturated queue a chain sees none of the variability: it only goes round behind itself.
    double exposed = Math.max(0, full - unseen);
    double shared = time * (found.waiting + full) / servers;
    double arrivals = closedArrivalExcess(found);
    if (!firstCome) {
      return Math.max(0, shared + time * exposed * sharedExcess(arrivals) / servers);
    }
    double ahead =
        found.waitingWork
            + full * found.perServer(found.servedWork)
            + exposed * excessWork(found, arrivals);
    double ordered = Math.max(0, ahead) / servers;
    if (ordered <= shared
        || found.servedWork == 0
        || found.servedSquares == 0
        || found.residualWork == 0) {
      return ordered;
    }
    // A hold-up stops each customer only once, however long it lasts.
    double missedRounds =
        Math.max(
            (1 - unseen * unseen) * roundsBehindService(found, own, full),
            roundsBehindLongClasses(found, own, time, ordered));
    return shared + (ordered - shared) * population / (population + missedRounds);
  }

  /**
   * Returns the part of an open customer's wait that is the same for all, given the closed queue
   * and everybody in service.
   *
   * @param room the servers that open customers leave free, which accounts for their own queue
   */
  double openFixedWait(Crowd found, double room) {
    if (!firstCome) {
      return 0;
    }
    double left =
        found.perServer(found.servedWork) + excessWork(found, openArrivalExcess(found, room));
    return (found.waitingWork + allBusy(found.busy) * Math.max(0, left)) / room;
  }

  /** Returns the rest of an open customer's wait, per unit of its own service time. */
  double openSharedWait(Crowd found, double room) {
    return firstCome
        ? 0
        : (found.waiting + allBusy(found.busy) * (1 + sharedExcess(openArrivalExcess(found, room))))
            / room;
  }

  /** Returns about the variance of the queue's length beyond Poisson's, if it were open. */
  double bunching(Crowd all) {
    return all.waiting * (1 + all.waiting + all.busy / servers);
  }

  /** Returns the visits a chain would have made while a long service outlasts its usual stay. */
  private double roundsBehindService(Crowd found, Crowd own, double full) {
    double queued = full > 0 ? found.waitingWork / full : 0;
    double holdUp =
        (tuning.holdByService() * found.residualSquares / found.residualWork
                + tuning.holdByQueue() * queued)
            / servers;
    return Math.max(0, holdUp * own.throughput - tuning.holdAbsorbed() * own.customers());
  }

  /**
   * Returns the same while classes with longer services hold the servers. However long those are,
   * short customers still move freely for the share of the time that they are away.
   */
  private double roundsBehindLongClasses(Crowd found, Crowd own, double time, double wait) {
    double longTime = found.servedSquares / found.servedWork;
    double longWaiting = found.waitingWork / longTime;
    double held =
        Math.max(
            Math.min(1, allBusy(found.servedWork / longTime)),
            longWaiting / (tuning.halfHeldQueue() + longWaiting));
    double holdUp = held > 0 ? wait * (1 - time / longTime) / held : 0;
    return holdUp * own.throughput - own.customers();
  }

  /** Returns what variability adds to the work left on a busy server. */
  private double excessWork(Crowd found, double arrivals) {
    double service = found.perServer(found.servedWork);
    if (!Double.isNaN(measuredFactor)) {
      return (measuredFactor - 1) * service;
    }
    double excess = (1 - feedback) * (found.perServer(found.residualWork) - service);
    // In a pool, the other servers let customers pass a long service.
    double passing = (1 - 1 / servers) * tuning.passing() * (1 + idle(found));
    return (excess > 0 ? excess / (1 + passing) : excess) + arrivals * service;
  }

  private double sharedExcess(double arrivals) {
    return Double.isNaN(measuredFactor) ? arrivals : measuredFactor - 1;
  }

  /** Bursts count for less where the queue is too short to hold them, and regularity for more. */
  private double closedArrivalExcess(Crowd found) {
    double idle = idle(found);
    return arrivalExcess > 0
        ? tuning.burstWeight()
            * arrivalExcess
            / (1
                + tuning.idleWeight() * idle
                + tuning.burstSaturation() * arrivalExcess / (1 + found.waiting))
        : arrivalExcess * (1 + tuning.idleWeight() * idle);
  }

  /** Closed customers cushion bursts, since they come less often while the queue is long. */
  private double openArrivalExcess(Crowd found, double room) {
    double closedShare = 1 - (servers - room) / found.busy;
    return arrivalExcess * (1 - tuning.closedCushion() * closedShare);
  }

  private double idle(Crowd found) {
    return Math.max(0, 1 - found.busy / servers);
  }
}
