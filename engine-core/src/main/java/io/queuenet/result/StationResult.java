package io.queuenet.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The means of one station. Times are per visit, and 0 where nobody visits. With replicas, the
 * figures are totals over all copies, and the utilization is their mean.
 */
public interface StationResult {
  /** Returns the station's name. */
  String name();

  /**
   * Returns the server count of one replica, or {@link io.queuenet.model.Network#INFINITE_SERVERS}.
   */
  int servers();

  /** Returns the visits completed per unit time. */
  double throughput();

  /** Returns {@link Measure#UTILIZATION}, which is 0 at a delay. */
  double utilization();

  /** Returns the servers at work. */
  double busyServers();

  /** Returns the customers present, those in service included. */
  double customers();

  /** Returns the customers present, less the busy servers. */
  double waiting();

  /** Returns the time from arrival to departure. */
  double responseTime();

  /** Returns the customers waiting over the throughput. */
  double waitingTime();

  /** Returns the share of arrivals that find the station full and are lost. */
  double blockingProbability();

  /** Returns the share of arrivals that are admitted but give up waiting. */
  double abandonmentProbability();

  /** Returns the busy servers whose customer has finished and waits for a place elsewhere. */
  double blockedServers();

  /** Returns the busy servers that are under repair. */
  double repairingServers();

  /** Returns the busy servers that are being set up. */
  double setupServers();

  /** Returns the SCV of the times between arrivals, from methods that estimate it. */
  OptionalDouble arrivalScv();

  /** Returns the SCV of the times between departures, from methods that estimate it. */
  OptionalDouble departureScv();

  /** Returns the share of each class that comes here, in the network's order. */
  List<ClassResult> classes();
}
